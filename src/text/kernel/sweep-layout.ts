// Where the numbers of a sweep lie. This file is both TypeScript and AssemblyScript.

/** The most columns and the most rows. */
export const WIDEST = 2048;
/** The printed symbols that have scores of their own. */
export const SLOTS = 256;

/** What there is for each printed symbol, or for the place before it. Each is an array. */
export enum Column {
  symbols,
  /** Int32: where a row's `wrong` has its score. */
  slots,
  /** 1 if a blank stands before it. */
  blanks,
  /** The cost of going on from the symbol before. */
  runOn,
  /** The cost of skipping all symbols up to and with it. */
  skipped,
  /** The cost of losing it at the edge of a line: as the first symbol lost, and after another. */
  lostFirst,
  lostNext,
  entering,
  /** The results, by place: the best way to end there, and to end there with a hyphen. */
  leaving,
  hyphenated,
  previous,
  current,
  count,
}

/** What there is for each symbol that was read. */
export enum Row {
  symbol,
  right,
  /** Where its scores against other symbols start. */
  wrong,
  mostIfWrong,
  atBlank,
  inWord,
  /** The costs of its standing for nothing, of starting with it, and of ending with it, before a hyphen or not. */
  added,
  before,
  after,
  asHyphen,
  size,
}

/** Vectors reach a little past the last column. */
export const PART_SIZE = WIDEST + 8;
export const PART_BYTES = 8 * PART_SIZE;
/** These count numbers. There is room for as many lists of scores as there are rows. */
export const ROWS_START = Column.count * PART_SIZE;
export const SCORES_START = ROWS_START + Row.size * WIDEST;
export const SCORES_END = SCORES_START + SLOTS * WIDEST;
