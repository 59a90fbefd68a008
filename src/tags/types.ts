export const CODES = { noTags: 0, correct: 1, wrongOrder: 2, missingTags: 3, malformed: 4 } as const;

/** The codes mean: 0 no tags, 1 correct, 2 wrong order, 3 missing tags, 4 a `<` or `>` outside any tag. */
export type TagCode = (typeof CODES)[keyof typeof CODES];

export interface TagLine {
  /** Lines are numbered from 1. */
  line: number;
  /** The code describes the line after repair. It is null for a blank line. */
  code: TagCode | null;
  /** This is the line after repair, or null if it had no damaged tag and no stray bracket. */
  corrected: string | null;
}

export interface TagStatistics {
  /** The total counts the lines that are not blank. */
  total: number;
  /** Each row counts lines. `percent` is their share of `total`, rounded to two decimals. */
  rows: { label: string; count: number; percent: number }[];
}

export interface TagReport {
  /** There is one entry for each input line. */
  lines: TagLine[];
  statistics: TagStatistics;
}
