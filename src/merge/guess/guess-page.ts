// This module places a page's own gaps: in the lines that the OCR could not read, or else beside their neighbours.
import type { Insertion, Line } from '../../formats/types.js';
import { ocrTextOf } from '../ocr-page.js';
import { describePiece } from '../transcription.js';
import type { FlatText, Range } from './flat-text.js';
import { GUESSED } from './guessed.js';
import { breakIntoLines } from './into-lines.js';
import type { Gap } from './own-gaps.js';
import type { PageRoom } from './page-room.js';

/** From this confidence on, the OCR has read a line. */
const WELL_READ = 0.7;

export interface Guesses {
  /** These lines are new, or have loose text beside them now. */
  insertions: Map<Line, Insertion>;
  /** This text is the page's own, but there is no line to put it in or beside. */
  unplaced: string;
}

export function guessPlaces(lines: Line[], room: PageRoom, gaps: Gap[], flat: FlatText): Guesses {
  const insertions = new Map<Line, Insertion>();
  const unplaced: string[] = [];
  const isOpen = (at: number) => room.lines[at].capacity > 0 && !insertions.has(lines[at]);

  function putBeside(at: number, side: 'looseBefore' | 'looseAfter', range: Range): void {
    const [insertion, text] = [insertions.get(lines[at]) ?? lines[at].inserted!, flat.lineOf(range)];
    if (text) insertions.set(lines[at], { ...insertion, [side]: `${insertion[side] ?? ''} ${text}`.trim() });
  }

  /** The start of the next line's item stays with that line, and all else follows the last line. */
  function putBetween({ start, end, last, next }: Gap): void {
    const itemStart = flat.text.lastIndexOf('\n', end - 1);
    const cut = last === undefined ? start : next === undefined || itemStart < start ? end : itemStart;
    if (last !== undefined) putBeside(last, 'looseAfter', { start, end: cut });
    if (next !== undefined) putBeside(next, 'looseBefore', { start: cut, end });
    if ((last ?? next) === undefined) unplaced.push(flat.lineOf({ start, end }));
  }

  for (const gap of gaps) {
    const open = linesBetween(gap, room).filter(isOpen);
    const ranges = breakIntoLines(
      flat.text.slice(gap.start, gap.end),
      open.map((at) => ({
        ocr: lines[at].text,
        isWellRead: lines[at].text !== '' && (lines[at].confidence ?? 0) >= WELL_READ,
        capacity: room.lines[at].capacity,
      })),
    );
    let { start, last } = gap;
    for (const [place, at] of open.entries()) {
      if (!ranges[place]) continue;
      const range = { start: gap.start + ranges[place].start, end: gap.start + ranges[place].end };
      const source = flat.piecesOf(range).map((piece) => describePiece(piece, flat.transcription));
      const ocrText = ocrTextOf(lines[at]);
      insertions.set(lines[at], { text: flat.lineOf(range), source: source.join(' '), ocrText, ...GUESSED });
      putBetween({ start, end: range.start, last, next: at });
      [start, last] = [range.end, at];
    }
    putBetween({ ...gap, start, last });
  }
  return { insertions, unplaced: unplaced.join(' ').trim() };
}

/** Lists the lines between a gap's neighbours. If those are out of order, it lists the unmatched lines next to them. */
function linesBetween({ last, next }: Gap, { lines }: PageRoom): number[] {
  const isMatched = (at: number) => lines[at].pieces.length > 0;
  const run = (from: number, step: 1 | -1) => {
    const found: number[] = [];
    for (let at = from + step; at >= 0 && at < lines.length && !isMatched(at); at += step) found.push(at);
    return step > 0 ? found : found.reverse();
  };
  if (last === undefined && next === undefined) return [...lines.keys()];
  return [
    ...new Set([...(last === undefined ? [] : run(last, 1)), ...(next === undefined ? [] : run(next, -1))]),
  ];
}
