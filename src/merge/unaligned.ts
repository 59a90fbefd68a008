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

/** A Gap is a stretch of the transcription between two pieces, or between a piece and an end of the text. */
export interface Gap {
  from: Spot;
  to: Spot;
  /** These lines have the pieces before and after the gap. */
  last?: number;
  next?: number;
}

/** Lists the gaps that the lines' pieces leave in the items from `first` up to `end`. A gap may hold only blanks. */
export function gapsBetween(lines: Piece[][], texts: string[], first = 0, end = texts.length): Gap[] {
  const taken = lines
    .flatMap((pieces, line) => pieces.map(({ index, start, end }) => ({ index, start, end, line })))
    .filter(({ index }) => index >= first && index < end)
    .sort((a, b) => a.index - b.index || a.start - b.start);
  const gaps: Gap[] = [];
  for (let at = 0; at <= taken.length && first < end; at++) {
    const last = at > 0 ? taken[at - 1] : undefined;
    const next = taken.at(at);
    if (last && next && last.index === next.index && last.end === next.start) continue;
    gaps.push({
      from: last ? [last.index, last.end] : [first, 0],
      to: next ? [next.index, next.start] : [end - 1, texts[end - 1].length],
      last: last?.line,
      next: next?.line,
    });
  }
  return gaps;
}

/**
 * Gives for each line the unaligned text that ends at its first piece or starts at its last.
 * Of a whole work, most belongs to other pages: there a long gap gives only as much as unmatched lines could hold.
 */
export function unalignedBeside(lines: Piece[][], texts: string[], isWholeWork: boolean): Beside[] {
  const beside = lines.map((): Beside => ({}));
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

  for (const gap of gapsBetween(lines, texts)) {
    const { last, next } = gap;
    const head = textIn(gap, texts);
    const isInside = !isWholeWork || (next !== undefined && head.length <= WORK.inside);
    if (isInside && last !== undefined) note(last, 'textAfter', head);
    else {
      if (last !== undefined) note(last, 'textAfter', startOf(head, roomBeside(last, 1)));
      if (next !== undefined) note(next, 'textBefore', endOf(textIn(gap, texts, -1), roomBeside(next, -1)));
    }
  }
  return beside;
}

/** Reads a gap from its start or its end, and no further than can be noted. */
export function textIn(
  { from: [first, start], to: [last, end] }: Gap,
  texts: string[],
  step: 1 | -1 = 1,
): string {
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
