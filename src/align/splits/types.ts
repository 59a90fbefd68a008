/** Symbols of the transcript, from `start` up to but not including `end`. */
export interface Span {
  start: number;
  end: number;
}

/** Symbols of one OCR line, from `from` up to but not including `to`. */
export interface Fragment {
  line: number;
  from: number;
  to: number;
}

/** A part of an OCR line and the stretch of the transcript that it reads. */
export interface Placement extends Fragment, Span {
  /** How much better that stretch explains the OCR than chance does, in nats. */
  score: number;
}

/** Text as it is compared. */
export interface Folded {
  symbols: Uint16Array;
  /** The kind of `Break` before each symbol, and after the last. */
  breaks: Uint8Array;
}

export interface OcrLine extends Folded {
  text: string;
  /** Where each symbol stands in `text`. */
  offsets: Int32Array;
  /** Scales what a difference costs: above 1 in a line that the OCR engine was sure of. */
  strictness: number;
}
