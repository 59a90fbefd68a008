import type { Box } from '../types.js';

/** A span covers the symbols of the transcript from `start` up to but not including `end`. */
export interface Span {
  start: number;
  end: number;
}

/** A fragment covers the symbols of one OCR line from `from` up to but not including `to`. */
export interface Fragment {
  line: number;
  from: number;
  to: number;
}

/** A placement pairs a fragment of an OCR line with the span of the transcript that it shows. */
export interface Placement extends Fragment, Span {
  /** The score is the log odds, in nats, of the OCR being a reading of that span rather than chance. */
  score: number;
}

/** Folded text is reduced to the symbols that are compared: it has no case, accents or white space. */
export interface Folded {
  symbols: Uint16Array;
  /** This holds the kind of `Break` before each symbol, and after the last. */
  breaks: Uint8Array;
  /** This holds the printed width of each symbol, in tenths of a usual letter. */
  widths: Uint8Array;
}

/** Holds a line as the OCR engine gave it. */
export interface ReadLine {
  text: string;
  confidence?: number;
  /** These are the words of `text` in their order, where the engine gave each a confidence. */
  words?: { text: string; confidence: number }[];
  box?: Box;
}

export interface OcrLine extends ReadLine, Folded {
  /** This holds the offset of each symbol in `text`. */
  offsets: Int32Array;
  /** The noise is the share of the line's symbols that are expected to be misread. */
  noise: number;
  /** `widthInLine` caches the prefix sums of the widths here. */
  widthsUpTo?: number[];
}
