import { Edit, editScript } from '../../text/edit-script.js';
import type { Normalizer } from '../../text/normalize.js';
import { similarity, similarityOf } from '../../text/similarity.js';
import type { Match } from '../types.js';
import { startsWord } from './breaks.js';
import { HYPHEN_SIGNS } from './symbols.js';
import type { Transcript } from './transcript.js';
import type { OcrLine, Placement } from './types.js';

/** From this length on, a distance is found faster in a band around the diagonal. */
const LONG_LINE = 2000;

/** The pieces and the text that a line gets from its placements. */
export function wordingOf(
  line: OcrLine,
  placements: readonly Placement[],
  transcript: Transcript,
): Pick<Match, 'pieces' | 'text'> {
  const excerpts = placements.flatMap((placement, k) => {
    const parts = transcript.excerpts(placement);
    const last = parts.at(-1)!;
    const brokenWord = !startsWord(transcript.breaks[placement.end]) && !isHyphen(last.text.at(-1));
    if (brokenWord) last.text += hyphenAfter(line, placement, k === placements.length - 1);
    return parts;
  });
  return { pieces: excerpts.map(({ piece }) => piece), text: excerpts.map(({ text }) => text).join(' ') };
}

const isHyphen = (character?: string): character is string => !!character && HYPHEN_SIGNS.includes(character);

/** The OCR's own hyphen sign, if it has one there. */
function hyphenAfter({ text, offsets }: OcrLine, { to }: Placement, endsLine: boolean): string {
  return [endsLine ? text.trimEnd().at(-1) : undefined, text[offsets[to]]].find(isHyphen) ?? '';
}

/** The similarity of each line with its text. */
export function similarities(
  lines: readonly OcrLine[],
  texts: readonly string[],
  normalizer: Normalizer,
): number[] {
  const normalized = normalizer.normalize([...lines.map(({ text }) => text), ...texts]);
  return texts.map((_, k) => {
    const [a, b] = [normalized[k], normalized[lines.length + k]];
    if (Math.min(a.length, b.length) < LONG_LINE) return similarity(a, b);
    const [left, right] = [a, b].map((text) =>
      Int32Array.from(text, (character) => character.codePointAt(0)!),
    );
    const edits = editScript(left, right).reduce((count, step) => count + Number(step !== Edit.keep), 0);
    return similarityOf(edits, Math.max(left.length, right.length));
  });
}
