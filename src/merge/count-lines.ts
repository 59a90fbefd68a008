import type { Insertion } from '../formats/types.js';

/** A line is sure from this confidence on. */
const SURE = 0.9;

/** These figures count what a merge put into a page. */
export interface LineCounts {
  sure: number;
  /** The file with the most lines comes first. A line that is joined from two counts for both. */
  sources: { file: string; lines: number }[];
}

/** `fileOf` gives the file that the marks of a line name. */
export function countLines(insertions: Insertion[], fileOf: (name: string) => string): LineCounts {
  const counts = new Map<string, number>();
  // A reviewed line keeps the text that it had.
  for (const { source } of insertions.filter(({ reviewed }) => !reviewed)) {
    const files = source.split(' ').map((piece) => fileOf(piece.slice(0, piece.lastIndexOf('/'))));
    for (const file of new Set(files)) counts.set(file, (counts.get(file) ?? 0) + 1);
  }
  return {
    // The confidence is rounded as in the file, so that an export at this cutoff takes the same lines.
    sure: insertions.filter(
      ({ reviewed, confidence = 0 }) => reviewed || Number(confidence.toFixed(6)) >= SURE,
    ).length,
    sources: [...counts].map(([file, lines]) => ({ file, lines })).sort((a, b) => b.lines - a.lines),
  };
}
