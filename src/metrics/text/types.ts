export interface EvaluateTextOptions {
  /** Each letter adds a board: D drops digits, U and L force a case, P drops punctuation, X drops diacritics. */
  transforms?: string;
  /** The three costs price the edits; they do not change which edits are found. Each defaults to 1. */
  insertionCost?: number;
  substitutionCost?: number;
  deletionCost?: number;
  /** Multiplies the rates by 100. */
  percent?: boolean;
  /** Cuts the rates toward zero, after `decimals` places. */
  truncate?: boolean;
  /** `truncate` keeps this many decimals, from 0 to 12. The default is 2. */
  decimals?: number;
  /** Adds the scores that KaMI-lib lacks. */
  extended?: boolean;
}

/** A rate is null if the reference has no words. */
export type Rate = number | null;

/** A board holds KaMI-lib's scores, under its keys and with their spelling. A character is a code point. */
export interface Board {
  levensthein_distance_char: number;
  levensthein_distance_words: number;
  /** The distance is `Ø` for texts of different lengths. */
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

/** There is a board for the texts as given, one after each chosen transform alone, and one after all of them. */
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

/** These scores compare the untransformed texts in NFC, at unit costs. A character is a letter with its marks. */
export interface ExtendedScores {
  /** OCR-D's character error rate divides the errors by errors plus hits. */
  ocrd_cer: Rate;
  /** This rate sums the differences in each word's count, and divides by the words of both texts. */
  bag_of_words_error_rate: Rate;
  /** This rate divides the errors that other line breaks and another order cannot mend by the reference's length. */
  order_free_cer: Rate;
  /** The 20 commonest confusions are listed. */
  confusions: Confusion[];
}

/** The result is one board, or several if `transforms` is not empty. */
export type TextEvaluation<Options = EvaluateTextOptions> = ('transforms' extends keyof Options
  ? Board | TransformedBoards
  : Board) & { extended?: ExtendedScores };
