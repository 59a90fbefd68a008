// Unaligned text is what no line of a page took of the transcription. It is noted, so that a review can offer it.
import type { Piece } from '../align/types.js';
import type { Insertion } from '../formats/types.js';
import { hasSurrogates, unitsAt } from '../text/code-points.js';

/** In the text of a whole work, a gap of up to `inside` characters is taken to belong to the page. */
const WORK = { inside: 300, perLine: 80 };
/** One line notes at most so many characters on a side. */
const MOST_NOTED = 4000;

export type Beside = Pick<Insertion, 'textBefore' | 'textAfter'>;
/** A spot lies between two code points of an item. */
type Spot = [index: number, offset: number];

/**
 * Gives for each line the unaligned text that ends at its first piece or starts at its last.
 * Of a whole work, most belongs to other pages: there a long gap gives only as much as unmatched lines could hold.
 */
export function unalignedBeside(lines: Piece[][], texts: string[], isWholeWork: boolean): Beside[] {
  const beside = lines.map((): Beside => ({}));
  const taken = lines
    .flatMap((pieces, line) => pieces.map(({ index, start, end }) => ({ index, start, end, line })))
    .sort((a, b) => a.index - b.index || a.start - b.start);
  const roomBeside = (line: number, step: 1 | -1) => {
    let count = 0;
    while (lines[line + step * (count + 1)]?.length === 0) count++;
    return isWholeWork ? Math.min(MOST_NOTED, count * WORK.perLine) : MOST_NOTED;
  };
  const note = (line: number, side: keyof Beside, text: string) => {
    if (!text || !/[\p{L}\p{N}]/u.test(text)) return;
    beside[line][side] = [beside[line][side], text.trim()]
      .filter(Boolean)
      .join(' ')
      .slice(0, MOST_NOTED)
      .toWellFormed();
  };

  for (let at = 0; at <= taken.length && taken.length > 0; at++) {
    const last = at > 0 ? taken[at - 1] : undefined;
    const next = taken.at(at);
    if (last && next && last.index === next.index && last.end === next.start) continue;
    const from: Spot = last ? [last.index, last.end] : [0, 0];
    const to: Spot = next ? [next.index, next.start] : [texts.length - 1, texts.at(-1)!.length];
    const head = textBetween(texts, from, to, 1);
    const isInside = !isWholeWork || (last && next && head.length <= WORK.inside);
    if (isInside && last) note(last.line, 'textAfter', head);
    else {
      if (last) note(last.line, 'textAfter', startOf(head, roomBeside(last.line, 1)));
      if (next)
        note(next.line, 'textBefore', endOf(textBetween(texts, from, to, -1), roomBeside(next.line, -1)));
    }
  }
  return beside;
}

/** Reads the text between two spots from its start or its end, and no further than can be noted. */
function textBetween(texts: string[], [first, start]: Spot, [last, end]: Spot, step: 1 | -1): string {
  const parts: string[] = [];
  for (
    let index = step > 0 ? first : last, length = 0;
    index >= first && index <= last && length <= MOST_NOTED;
    index += step
  ) {
    const from = index === first ? start : 0;
    const to = index === last ? end : texts[index].length;
    const part = from < to ? sliceOf(texts[index], from, to).trim() : '';
    if (part) parts.push(part);
    length += part.length;
  }
  return (step > 0 ? parts : parts.reverse()).join(' ');
}

/** Offsets count code points. The text may be a whole book, so it is not spread out. */
function sliceOf(text: string, start: number, end: number): string {
  if (!hasSurrogates(text)) return text.slice(start, end);
  const skip = (at: number, count: number) => {
    for (; count > 0 && at < text.length; count--) at += unitsAt(text, at);
    return at;
  };
  const from = skip(0, start);
  return text.slice(from, skip(from, end - start));
}

/** Gives the start of a text, without the word that the cut would break. */
function startOf(text: string, length: number): string {
  return text.length <= length ? text : text.slice(0, length).replace(/\s\S*$/, '');
}

function endOf(text: string, length: number): string {
  return text.length <= length ? text : text.slice(text.length - length).replace(/^\S*\s/, '');
}
