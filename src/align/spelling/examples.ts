import { weightOf } from './alarm.js';
import { type Conventions, fromOcr } from './conventions.js';
import type { Segment } from './pieces.js';
import { type SpellingCounts, timesSeen } from './counts.js';

const MOST_EXAMPLES = 4;

/** For each of the commonest differences that speak for an edition, a well-read word as page and edition have it. */
export function examplesIn(
  pieces: Segment[],
  counts: SpellingCounts,
  conventions: Conventions,
): [string, string][] {
  const candidates = pieces
    .filter((piece) => piece.kind && weightOf(piece, counts) > 0)
    .map((piece) => ({ piece, rank: timesSeen(piece, counts) * Math.sqrt(weightOf(piece, counts)) }))
    .sort((a, b) => a.piece.word.misreadings - b.piece.word.misreadings || b.rank - a.rank);
  const chosen: Segment[] = [];
  for (const { piece } of candidates) {
    const repeats = ({ ocr, text, word }: Segment) =>
      (ocr === piece.ocr && text === piece.text) || word.ocr === piece.word.ocr;
    if (chosen.length < MOST_EXAMPLES && !chosen.some(repeats)) chosen.push(piece);
  }
  return chosen.map(({ kind, word }) => {
    const own = pieces.filter((piece) => piece.word === word);
    const joined = (signs: string[]) =>
      kind === 'pause' ? signs.join('').trim() : signs.join('').replace(/(?:(?!&|⁊)[\s\p{P}]){1,9}$/u, '');
    return [joined(own.map((piece) => fromOcr(piece, conventions))), joined(own.map(({ text }) => text))];
  });
}
