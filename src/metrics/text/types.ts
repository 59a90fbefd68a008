export interface EvaluateTextOptions {
  /** Any of `DULPX`: without digits, in upper case, in lower case, without punctuation, without diacritics. */
  transforms?: string;
  /** The three costs price the edits; they do not change which edits are found. Default 1. */
  insertionCost?: number;
  substitutionCost?: number;
  deletionCost?: number;
  /** Multiplies the rates by 100. */
  percent?: boolean;
  /** Cuts the rates toward zero, after `decimals` places. */
  truncate?: boolean;
  /** 0…12, default 2. */
  decimals?: number;
  /** Adds the scores that KaMI-lib lacks. */
  extended?: boolean;
}

/** Null if the reference has no words. */
export type Rate = number | null;

/** KaMI-lib's scores, with its keys and their spelling. A character is a code point. */
export interface Board {
  levensthein_distance_char: number;
  levensthein_distance_words: number;
  /** `Ø` for texts of different lengths. */
  hamming_distance: number | 'Ø';
  wer: Rate;
  cer: Rate;
  wacc: Rate;
  wer_hunt: Rate;
  mer: Rate;
  cil: Rate;
  cip: Rate;
  hits: number;
  substitutions: number;
  deletions: number;
  insertions: number;
  Length_reference: number;
  Length_prediction: number;
}

/** The boards of the texts as given, after each chosen transform alone, and after all of them. */
export interface TransformedBoards {
  default: Board;
  non_digits?: Board;
  uppercase?: Board;
  lowercase?: Board;
  remove_punctuation?: Board;
  remove_diacritics?: Board;
  all_transforms: Board;
  Total_char_removed_from_reference: number;
  Total_char_removed_from_prediction: number;
  Total_diacritics_removed_from_reference?: number;
  Total_diacritics_removed_from_prediction?: number;
  Total_char_pass_in_uppercase_in_reference?: number;
  Total_char_pass_in_uppercase_in_prediction?: number;
  Total_char_pass_in_lowercase_in_reference?: number;
  Total_char_pass_in_lowercase_in_prediction?: number;
  Length_reference_transformed: number;
  Length_prediction_transformed: number;
}

/** `reference` is empty for an insertion, `prediction` for a deletion. */
export interface Confusion {
  reference: string;
  prediction: string;
  count: number;
}

/** Of the untransformed texts in NFC, at unit costs. A character is a letter with its marks. */
export interface ExtendedScores {
  /** Errors over errors plus hits. */
  ocrd_cer: Rate;
  /** The differences in each word's count, over the words of both texts. */
  bag_of_words_error_rate: Rate;
  /** The errors that other line breaks and another order cannot mend, over the reference's length. */
  order_free_cer: Rate;
  /** The 20 commonest. */
  confusions: Confusion[];
}

/** A board, or several if `transforms` is not empty. */
export type TextEvaluation<Options = EvaluateTextOptions> = ('transforms' extends keyof Options
  ? Board | TransformedBoards
  : Board) & { extended?: ExtendedScores };
