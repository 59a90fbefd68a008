import { Edit, editScriptOfStrings } from '../../text/edit-script.js';
import { graphemes } from '../../text/graphemes.js';
import { countEdits, errorsOf } from './counts.js';
import { putInSameOrder } from './same-order.js';
import { hasWords, mapSides, type Sides, words, wordSurplus } from './units.js';

const LINE_BREAK = /[\n\v\f\r\x85\u2028\u2029]/;

interface Word {
  text: string;
  endsLine: boolean;
}

/** A stretch holds words of the two texts that are aligned with each other, and counts the errors between them. */
interface Stretch {
  sides: Sides<Word[]>;
  errors: number;
}

/**
 * Counts the errors that remain when both texts are in the same order, and a line break may stand for a space or for
 * nothing. All of both texts is compared, whether the aligner found a place for it or not.
 */
export function countOrderFreeErrors(texts: Sides): number {
  // If the bags of words are equal, some way of breaking and ordering lines turns one text into the other.
  if ([...wordSurplus(mapSides(texts, words)).values()].every((surplus) => surplus === 0)) return 0;
  const faulty = putInSameOrder(mapSides(texts, tidyLines)).flatMap((section) =>
    faultyStretches(mapSides(section, (lines) => lines.flatMap(wordsOfLine))),
  );
  return withoutMovedWords(faulty).reduce((sum, { errors }) => sum + errors, 0);
}

function tidyLines(text: string): string[] {
  const lines = text.split(LINE_BREAK).filter(hasWords);
  return lines.map((line) => words(line).join(' '));
}

function wordsOfLine(line: string): Word[] {
  return words(line).map((text, at, all) => ({ text, endsLine: at === all.length - 1 }));
}

/** Aligns the letters alone, and cuts the texts wherever both are between words. */
function faultyStretches(sides: Sides<Word[]>): Stretch[] {
  const [reference, prediction] = mapSides(sides, spellOut);
  const faulty: Stretch[] = [];
  let [inReference, inPrediction] = [0, 0];
  let start = [0, 0];
  for (const edit of editScriptOfStrings(reference.letters, prediction.letters)) {
    if (edit !== Edit.insert) inReference++;
    if (edit !== Edit.delete) inPrediction++;
    const end = [reference.wordsBefore[inReference], prediction.wordsBefore[inPrediction]];
    if (end.includes(-1)) continue;
    const stretch = compare([sides[0].slice(start[0], end[0]), sides[1].slice(start[1], end[1])]);
    if (stretch.errors > 0) faulty.push(stretch);
    start = end;
  }
  return faulty;
}

/** Splits words into letters. `wordsBefore` counts the words before each letter boundary, or is −1 inside a word. */
function spellOut(side: Word[]) {
  const letters: string[] = [];
  const ends = side.map(({ text }) => {
    for (const letter of graphemes(text)) letters.push(letter);
    return letters.length;
  });
  const wordsBefore = new Int32Array(letters.length + 1).fill(-1, 1);
  ends.forEach((end, at) => (wordsBefore[end] = at + 1));
  return { letters, wordsBefore };
}

function compare(sides: Sides<Word[]>): Stretch {
  const [spaced, joined] = [' ', ''].map((lineBreak) => mapSides(sides, (side) => write(side, lineBreak)));
  const isAlike = spaced.every((text, side) => text === joined[side]);
  return { sides, errors: isAlike ? distance(spaced) : Math.min(distance(spaced), distance(joined)) };
}

/** The text ends in a space, so that a missing word also costs the gap after it. */
function write(side: Word[], lineBreak: string): string {
  return side
    .map(({ text, endsLine }, at) => text + (endsLine && at < side.length - 1 ? lineBreak : ' '))
    .join('');
}

function distance(texts: Sides): number {
  return texts[0] === texts[1] ? 0 : errorsOf(countEdits(editScriptOfStrings(...mapSides(texts, graphemes))));
}

/**
 * The aligner leaves a page number or a table cell unmatched rather than guess. A word has only moved
 * if it is missing just as often as it is extra; words that are merely misread take no part in that.
 */
function withoutMovedWords(faulty: Stretch[]): Stretch[] {
  const unrelated = faulty.filter(isUnrelated);
  const textsOf = (side: number) => unrelated.flatMap(({ sides }) => sides[side].map(({ text }) => text));
  const surplus = wordSurplus([textsOf(0), textsOf(1)]);
  const stays = ({ text }: Word) => surplus.get(text) !== 0;
  return faulty.map((stretch) =>
    isUnrelated(stretch) ? compare(mapSides(stretch.sides, (side) => side.filter(stays))) : stretch,
  );
}

function isUnrelated({ sides, errors }: Stretch): boolean {
  return sides.every((side) => 2 * errors > write(side, ' ').length);
}
