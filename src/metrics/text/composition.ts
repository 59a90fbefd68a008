import { graphemes } from '../../text/graphemes.js';
import { mapSides, type Sides } from './units.js';

/** Finds a letter that the two texts encode differently, such as é in one code point and in two. Gives its NFC. */
export function findCompositionClash(texts: Sides): string | undefined {
  if (texts.every((text) => text === text.normalize('NFC'))) return undefined;
  const [reference, prediction] = mapSides(texts, (text) => new Set(graphemes(text)));
  return findOtherForm(reference, prediction) ?? findOtherForm(prediction, reference);
}

function findOtherForm(own: Set<string>, others: Set<string>): string | undefined {
  const composed = new Set([...others].map((letter) => letter.normalize('NFC')));
  return [...own]
    .find((letter) => !others.has(letter) && composed.has(letter.normalize('NFC')))
    ?.normalize('NFC');
}
