export const CODES = { noTags: 0, correct: 1, wrongOrder: 2, missingTags: 3, malformed: 4 } as const;

/** 0 no tags, 1 correct, 2 wrong order, 3 missing tags, 4 a `<` or `>` outside any tag. */
export type TagCode = (typeof CODES)[keyof typeof CODES];

export interface TagLine {
  /** From 1. */
  line: number;
  /** Of the line after repair. Null for a blank line. */
  code: TagCode | null;
  /** The line after repair. Null if it had no damaged tag and no stray bracket. */
  corrected: string | null;
}

export interface TagStatistics {
  /** Lines that are not blank. */
  total: number;
  /** Each counts lines. `percent` is of `total`, rounded to two decimals. */
  rows: { label: string; count: number; percent: number }[];
}

export interface TagReport {
  /** One for each input line. */
  lines: TagLine[];
  statistics: TagStatistics;
}
