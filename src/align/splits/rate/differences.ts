import { Edit, editScript } from '../../../text/edit-script.js';
import { Break, hasBlank } from '../fold/breaks.js';
import { isSign, UNKNOWN } from '../fold/symbols.js';
import type { ErrorModel } from '../learn/error-model.js';
import { NOTHING } from '../learn/counts.js';
import type { Folded } from '../types.js';

export const BLANK = 0x20;
/** What a blank that only one side has weighs beside a letter, and what a symbol read right takes off a difference. */
const WEIGHT = { blank: 0.5, right: 0.5 };

/** From `first` up to but not including `end`. */
export interface Steps {
  first: number;
  end: number;
}

/** Where a line and its text differ most in one way. */
export interface Difference extends Steps {
  weight: number;
}

/** By `Edit`, what a step adds to a kind of difference. `null` stands for its own weight. */
type Gains = (number | null)[];
const EXCHANGED: Gains = [-WEIGHT.right, null, null, null];
const ONLY_READ: Gains = [-WEIGHT.right, 0, null, -1];
const ONLY_PRINTED: Gains = [-WEIGHT.right, 0, -1, null];

/** A line and the text that it got, side by side. */
export class Comparison {
  readonly length: number;
  /** By step. */
  readonly read: number[] = [];
  readonly printed: number[] = [];
  private readonly edits: Uint8Array;
  /** 1 for an error, and less if this engine often makes it. */
  private readonly weights: number[] = [];
  /** From the first pair of symbols to the last. */
  readonly inner: Steps = { first: 0, end: 0 };
  /** The stretches that most look like a word exchanged, like words that only the text has, and only the OCR within it. */
  readonly exchanged: Difference;
  readonly added: Difference;
  readonly omitted: Difference;
  readonly errors: number;
  /** The worst place of a line is left out, since it may be no error of the OCR. */
  readonly errorsBesideWorst: number;

  constructor(line: Folded, text: Folded, reading: ErrorModel) {
    const { inner } = this;
    const ocr = spelledOut(line);
    const given = spelledOut(text);
    const edits = (this.edits = editScript(ocr.symbols, given.symbols));
    for (let k = 0, row = 0, position = 0; k < edits.length; k++) {
      const edit = edits[k];
      const isImplied = edit === Edit.delete ? ocr.implied[row] : given.implied[position];
      const read = edit === Edit.insert ? NOTHING : ocr.symbols[row++];
      const printed = edit === Edit.delete ? NOTHING : given.symbols[position++];
      const isPair = edit === Edit.keep || edit === Edit.substitute;
      let weight = 0;
      if (edit !== Edit.keep && !isImplied && printed !== UNKNOWN)
        weight =
          !isPair && (read === BLANK || printed === BLANK) ? WEIGHT.blank : reading.surprise(printed, read);
      this.read.push(read);
      this.printed.push(printed);
      this.weights.push(weight);
      if (isPair && inner.end === 0) inner.first = k;
      if (isPair) inner.end = k + 1;
    }
    this.length = edits.length;
    const all = { first: 0, end: edits.length };
    this.errors = this.errorsIn(all);
    this.exchanged = this.heaviest(inner, EXCHANGED);
    this.added = this.heaviest(all, ONLY_PRINTED);
    this.omitted = this.heaviest(inner, ONLY_READ);
    this.errorsBesideWorst = Math.max(0, this.errorsIn(inner) - this.errorsIn(this.exchanged));
  }

  /** Counts the steps in which the two sides differ and that pass a test. */
  count({ first, end }: Steps, test: (read: number, printed: number) => boolean): number {
    let count = 0;
    for (let k = first; k < end; k++)
      if (this.edits[k] !== Edit.keep && test(this.read[k], this.printed[k])) count++;
    return count;
  }

  errorsIn({ first, end }: Steps): number {
    const { weights } = this;
    let sum = 0;
    for (let k = first; k < end; k++) sum += weights[k];
    return sum;
  }

  /** Whether a stretch begins and ends between words of the OCR or of the text. */
  isWords({ first, end }: Steps): boolean {
    const isGap = (k: number) =>
      k < 0 || k >= this.length || this.read[k] === BLANK || this.printed[k] === BLANK;
    return end > first + 1 && (isGap(first - 1) || isGap(first)) && (isGap(end) || isGap(end - 1));
  }

  private heaviest(within: Steps, gains: Gains): Difference {
    const { edits, weights } = this;
    const best = { first: 0, end: 0, weight: 0 };
    for (let k = within.first, first = k, weight = 0; k < within.end && this.errors > 0; k++) {
      if (weight <= 0) {
        first = k;
        weight = 0;
      }
      weight += gains[edits[k]] ?? weights[k];
      if (weight <= best.weight) continue;
      best.first = first;
      best.end = k + 1;
      best.weight = weight;
    }
    return best;
  }
}

export const isDigit = (symbol: number): boolean => symbol >= 0x30 && symbol <= 0x39;
export const isLetter = (symbol: number): boolean => symbol > BLANK && !isSign(symbol);
/** What an editor's page marks and note anchors are made of. */
export const isMark = (symbol: number): boolean =>
  isDigit(symbol) || '[]{}<>'.includes(String.fromCharCode(symbol));

/** With its blanks as symbols. */
function spelledOut({ symbols, breaks }: Folded): { symbols: number[]; implied: boolean[] } {
  const spelled: number[] = [];
  const implied: boolean[] = [];
  for (let at = 0; at < symbols.length; at++) {
    if (at > 0 && hasBlank(breaks[at])) {
      spelled.push(BLANK);
      implied.push(false);
    }
    spelled.push(symbols[at]);
    implied.push(breaks[at] === Break.never);
  }
  return { symbols: spelled, implied };
}
