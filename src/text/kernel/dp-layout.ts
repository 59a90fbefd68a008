// This file lays out the dynamic-programming table in memory. It is both TypeScript and AssemblyScript.

/** The table has at most this many columns, and as many rows. */
export const MAX_COLUMNS = 2048;
/** This many printed symbols have scores of their own. */
export const SLOTS = 256;

/** A column stands for a printed symbol, or for the boundary before it. Each of these fields is an array. */
export enum Column {
  symbols,
  /** A slot is an Int32 index into a row's `wrong` scores. */
  slots,
  /** This is 1 if a blank stands before the symbol. */
  blanks,
  /** It costs this much to run on from the symbol before. */
  runOn,
  /** It costs this much to skip all symbols up to and including this one. */
  skipped,
  /** It costs this much to lose the symbol at the edge of a line, as the first one lost and after another. */
  lostFirst,
  lostNext,
  entering,
  /** These two are the results: the best score of ending at each boundary, without a hyphen and with one. */
  leaving,
  hyphenated,
  previous,
  current,
  count,
}

/** A row stands for an OCR symbol, and is a record of these fields. */
export enum Row {
  symbol,
  right,
  /** The symbol's scores against other symbols start at this index. */
  wrong,
  mostIfWrong,
  atBlank,
  inWord,
  /** These are the costs of inserting the symbol, of starting with it, and of ending with it or a hyphen after it. */
  added,
  before,
  after,
  asHyphen,
  size,
}

/** Each array is padded, because vectors reach a little past the last column. */
export const PART_SIZE = MAX_COLUMNS + 8;
export const PART_BYTES = 8 * PART_SIZE;
/** These offsets count float64 numbers, not bytes. There is room for one list of scores for each row. */
export const ROWS_START = Column.count * PART_SIZE;
export const SCORES_START = ROWS_START + Row.size * MAX_COLUMNS;
export const SCORES_END = SCORES_START + SLOTS * MAX_COLUMNS;
