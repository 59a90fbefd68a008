/** A box includes both edges, so it covers `width + 1` by `height + 1` pixels. */
export interface OrderBox {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface OrderLine {
  text: string;
  box: OrderBox;
  /** This is the NDLOCR line type. Without one, the line is body text. */
  type?: string;
  /** This is the NDLOCR type of the line's first inline element. */
  inlineType?: string;
}

export interface OrderPage {
  /** Pages of the same name are compared. */
  name: string;
  /** The lines are in reading order. */
  lines: readonly OrderLine[];
}

export interface OrderDocument {
  id: string;
  reference: readonly OrderPage[];
  prediction: readonly OrderPage[];
}

export interface OrderOptions {
  /** Two lines match if their intersection over union reaches this threshold. The default is 0.5. */
  iouThreshold?: number;
  /** All lines but body text are discarded first, on both sides. */
  mainTextOnly?: boolean;
  /** Headnotes and inline notes take part in the order. */
  orderAnnotations?: boolean;
  /** A line that is only `〓` has no text score, whatever the type of its inline element. */
  skipAnyInline?: boolean;
  /** A predicted line takes part in the order even if its reference line does not. */
  orderAllPredicted?: boolean;
}

/** Each score is an edit distance divided by the reference's length: 0 is perfect, and both can exceed 1. */
export interface OrderScores {
  text: number;
  order: number;
}

/** These scores are free of the biases of NDL's evaluator. They are null where there is nothing to score. */
export interface CorrectedOrderScores {
  text: number | null;
  order: number | null;
}

export interface OrderLineResult {
  reference: string;
  /** The prediction is null if no predicted line matches. */
  prediction: string | null;
  /** The distance is null if the line has no text score. */
  distance: number | null;
}

export interface OrderPageResult extends OrderScores {
  name: string;
  corrected: CorrectedOrderScores;
  /** This counts the predicted lines that no reference line matches. */
  extraLines: number;
  /** There is one entry for each reference line. */
  lines: OrderLineResult[];
  /** This gives, for the reference lines in turn, the position of the match in the predicted order, from 0. */
  sequence: number[];
}

export interface OrderDocumentResult extends OrderScores {
  id: string;
  corrected: CorrectedOrderScores;
  pages: OrderPageResult[];
  /** These pages are only in the reference. */
  missingPages: string[];
  /** These pages are only in the prediction. */
  extraPages: string[];
}

export interface OrderMedian {
  value: number;
  /** These are the documents that the middle values come from. */
  ids: string[];
}

export interface OrderReport {
  /** The average is the mean of the documents' scores. */
  average: OrderScores;
  /** The median is taken over all pages. */
  median: { text: OrderMedian; order: OrderMedian };
  corrected: { average: CorrectedOrderScores; median: CorrectedOrderScores };
  documents: OrderDocumentResult[];
}
