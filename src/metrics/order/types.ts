/** Includes both edges, so it covers `width + 1` by `height + 1` pixels. */
export interface OrderBox {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface OrderLine {
  text: string;
  box: OrderBox;
  /** The NDLOCR line type. Without one, the line is body text. */
  type?: string;
  /** The NDLOCR type of the line's first inline element. */
  inlineType?: string;
}

export interface OrderPage {
  /** Pages of the same name are compared. */
  name: string;
  /** In reading order. */
  lines: readonly OrderLine[];
}

export interface OrderDocument {
  id: string;
  reference: readonly OrderPage[];
  prediction: readonly OrderPage[];
}

export interface OrderOptions {
  /** The least intersection over union at which two lines match. Default 0.5. */
  iouThreshold?: number;
  /** First discard all lines but body text, on both sides. */
  mainTextOnly?: boolean;
  /** Headnotes and inline notes take part in the order. */
  orderAnnotations?: boolean;
  /** A line that is only `〓` has no text score, whatever the type of its inline element. */
  skipAnyInline?: boolean;
  /** A predicted line takes part in the order even if its reference line does not. */
  orderAllPredicted?: boolean;
}

/** Edit distances over the reference's length: 0 is perfect, and both can exceed 1. */
export interface OrderScores {
  text: number;
  order: number;
}

/** Without the biases of NDL's evaluator. Null where there is nothing to score. */
export interface CorrectedOrderScores {
  text: number | null;
  order: number | null;
}

export interface OrderLineResult {
  reference: string;
  /** Null if no predicted line matches. */
  prediction: string | null;
  /** Null if the line has no text score. */
  distance: number | null;
}

export interface OrderPageResult extends OrderScores {
  name: string;
  corrected: CorrectedOrderScores;
  /** Predicted lines that no reference line matches. */
  extraLines: number;
  /** One for each reference line. */
  lines: OrderLineResult[];
  /** For the reference lines in turn, the position of the match in the predicted order, from 0. */
  sequence: number[];
}

export interface OrderDocumentResult extends OrderScores {
  id: string;
  corrected: CorrectedOrderScores;
  pages: OrderPageResult[];
  /** Names of pages that only the reference has. */
  missingPages: string[];
  /** Names of pages that only the prediction has. */
  extraPages: string[];
}

export interface OrderMedian {
  value: number;
  /** The documents that the middle values come from. */
  ids: string[];
}

export interface OrderReport {
  /** Means of the documents. */
  average: OrderScores;
  /** Over all pages. */
  median: { text: OrderMedian; order: OrderMedian };
  corrected: { average: CorrectedOrderScores; median: CorrectedOrderScores };
  documents: OrderDocumentResult[];
}
