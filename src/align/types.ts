/** A slice of a list-2 item. Offsets count code points of the item as given; `end` is exclusive. */
export interface Piece {
  index: number;
  start: number;
  end: number;
}

/** What one list-1 item gets. */
export interface Match {
  /** In the order of the line. None if it is unmatched. */
  pieces: Piece[];
  /** The pieces joined by spaces, with the line's own hyphen after a broken word. Empty if unmatched. */
  text: string;
  /** Similarity of the line and `text`, 0…1. */
  score: number;
  /** With splits, the estimated chance that `text` is exactly right; without, the similarity. */
  confidence: number;
}

/** A match up for approval. */
export interface Proposal extends Match {
  /** The index in list 1. */
  line: number;
}

/** Python patterns and their replacements, applied in order. Objects put keys like "1" first; pairs do not. */
export type Normalization = Readonly<Record<string, string>> | Iterable<readonly [string, string]>;

export interface MatchOptions {
  /** Applied to both lists, for comparison only. */
  normalization?: Normalization;
  /** Leave a line unmatched rather than give it a match of lower `confidence`. 0…1, default 0. */
  cutoff?: number;
  /** Let a line have a slice of an item, several joined, or nothing. Default false. */
  allowSplits?: boolean;
  /** The OCR engine's confidence in each list-1 item, 0…1, where known. Used with `allowSplits`. */
  confidences?: readonly (number | null | undefined)[];
  /** Asked about each proposal. A rejected one gives way to the next best. */
  approve?: (proposal: Proposal) => boolean;
}
