import type { Evidence } from './evidence.js';

/** A neighbour bounds a line's text if its own stretch is at least this likely. */
const FIRM_NEIGHBOUR = 0.7;
/** The line must own its text beyond these log odds, so that only its cuts and its words are in doubt. */
const MOST_PIECE_DOUBT = -4;
/** The text between two such neighbours is the line's stretch about this often, however badly it fits. */
const LEAST_CHANCE = 0.55;

interface Rated {
  evidence: Evidence;
  stretch: number;
}

/**
 * Raises the chance of each line that has all the text between two well-placed lines. No other line can have that text,
 * so a word that differs or a note that runs into the line makes it doubtful, but does not leave it empty.
 */
export function withEnclosedLines<Line extends Rated>(
  lines: readonly (Line | undefined)[],
): (Line | undefined)[] {
  // An enclosed line lacks a neighbour only where the text starts or ends.
  const isFirm = (line: number) => (lines[line]?.stretch ?? 1) >= FIRM_NEIGHBOUR;
  return lines.map((line, k) => {
    if (!line || line.stretch >= LEAST_CHANCE) return line;
    const { enclosed, unread, pieceDoubt } = line.evidence;
    const isBounded = enclosed && !unread && pieceDoubt < MOST_PIECE_DOUBT && isFirm(k - 1) && isFirm(k + 1);
    return isBounded && (lines[k - 1] || lines[k + 1]) ? { ...line, stretch: LEAST_CHANCE } : line;
  });
}
