/** A piece is a slice of a list-2 item. Offsets count code points of the item as given; `end` is exclusive. */
export interface Piece {
  index: number;
  start: number;
  end: number;
}

/** A box is given as left, top, right and bottom, in any unit. */
export type Box = readonly [number, number, number, number];

/** A match holds the text that one list-1 item gets. */
export interface Match {
  /** The pieces stand in the order of the line. An unmatched line has none. */
  pieces: Piece[];
  /** The text joins the pieces with the blanks and hyphens that the page has. It is empty if there are none. */
  text: string;
  /** The score is the similarity of the line and `text`, 0…1. */
  score: number;
  /** With splits, this is the estimated chance that `text` is exactly what the page has; without, it is `score`. */
  confidence: number;
  /** With splits, this says in a few words why the confidence is below 0.9. The wording may change. */
  doubt?: string;
  /** With splits, these are the words in which OCR and transcription differ, and whose confidence is below 0.9. */
  disputes?: Dispute[];
}

/** A dispute is a word of a line that the OCR and the transcription read differently. */
export interface Dispute {
  /** The word stands here in the line's `text`. Offsets count code points; `end` is exclusive. */
  start: number;
  end: number;
  /** These are the two readings, with any punctuation. One has several words where the other lacks some. */
  ocr: string;
  transcription: string;
  /** This is the estimated chance that the word in `text` is what the page has. */
  confidence: number;
}

export const noMatch = (): Match => ({ pieces: [], text: '', score: 0, confidence: 0 });

export const SPELLINGS = ['same', 'edition', 'page'] as const;

/** A proposal is a match that awaits approval. */
export interface Proposal extends Match {
  /** This is the index of the line in list 1. */
  line: number;
}

/** Python patterns and their replacements are applied in order. Objects put keys like "1" first; pairs do not. */
export type Normalization = Readonly<Record<string, string>> | Iterable<readonly [string, string]>;

export interface MatchOptions {
  /** These rules are applied to both lists, for comparison only. */
  normalization?: Normalization;
  /** A line stays unmatched rather than get a match of lower `confidence`. The range is 0…1, the default 0. */
  cutoff?: number;
  /** Splits let a line have a slice of an item, several joined, or nothing. They are off by default. */
  allowSplits?: boolean;
  /**
   * `same`, the default, takes list 2 to be in the page's spelling. `edition` gives its text however it is spelled,
   * and `page` adapts it to the page. These two imply `allowSplits`, and change what `confidence` is the chance of.
   */
  spelling?: (typeof SPELLINGS)[number];
  /** `allowSplits` uses the OCR engine's confidence in each list-1 item, 0…1, where it is known. */
  confidences?: readonly (number | null | undefined)[];
  /** `allowSplits` uses the box of each list-1 item on its page, where it is known. */
  boxes?: readonly (Box | null | undefined)[];
  /** This function is asked about each proposal. A rejected proposal gives way to the next best. */
  approve?: (proposal: Proposal) => boolean;
}
