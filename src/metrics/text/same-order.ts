import { match } from '../../align/match.js';
import type { Match, Piece } from '../../align/types.js';
import { hasSurrogates } from '../../text/code-points.js';
import { findExactOrder } from './exact-order.js';
import type { Sides } from './units.js';

/** Comparing a book in sections is many times faster. A section ends only between two lines that match well. */
const SECTION = { lines: 100, edgeScore: 0.8 };

/**
 * Cuts and moves the lines of two texts so that both run in the same order, and gives them in sections that can be
 * compared one by one. No text is lost or doubled.
 */
export function putInSameOrder(lines: Sides<string[]>): Sides<string[]>[] {
  const exact = findExactOrder(lines);
  if (exact) return [exact];
  const [reference, prediction] = lines;
  const matches = match(prediction, reference, { allowSplits: true });
  const { opening, byLine } = shareOut(reference, matches);
  const starts = sectionStarts(matches);
  return starts.map((start, at) => {
    const text = (at === 0 ? opening : '') + byLine.slice(start, starts[at + 1]).join('');
    return [text.split('\n'), prediction.slice(start, starts[at + 1])];
  });
}

function sectionStarts(matches: Match[]): number[] {
  const starts = [0];
  for (let line = SECTION.lines; line < matches.length; line++) {
    const isClearEdge = Math.min(matches[line - 1].score, matches[line].score) >= SECTION.edgeScore;
    if (isClearEdge && line - starts[starts.length - 1] >= SECTION.lines) starts.push(line);
  }
  return starts;
}

/**
 * Gives each matched line its pieces of the reference. Text that no piece claims stays behind the piece
 * before it, where its garbled counterpart is most likely to stand; `opening` is what precedes all pieces.
 */
function shareOut(reference: string[], matches: Match[]) {
  const lineStarts = [0];
  for (const line of reference) lineStarts.push(lineStarts[lineStarts.length - 1] + line.length + 1);
  const text = reference.join('\n');
  const isAstral = reference.map(hasSurrogates);
  const offsetOf = ({ index, start }: Piece) =>
    lineStarts[index] + (isAstral[index] ? [...reference[index]].slice(0, start).join('').length : start);
  const starts = matches.map(({ pieces }) => pieces.map(offsetOf));
  const cuts = [...starts.flat(), text.length].sort((a, b) => a - b);
  const ends = new Map(cuts.map((cut, at) => [cut, cuts[at + 1]]));

  let previousEnd: number | undefined = cuts[0];
  const take = (start: number) => {
    const jump = start === previousEnd ? '' : '\n';
    previousEnd = ends.get(start);
    return jump + text.slice(start, previousEnd);
  };
  return { opening: text.slice(0, cuts[0]), byLine: starts.map((own) => own.map(take).join('')) };
}
