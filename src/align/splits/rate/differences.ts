import { Edit, editScript } from '../../../text/edit-script.js';
import { Break, hasBlank } from '../fold/breaks.js';
import { isSign, UNKNOWN } from '../fold/symbols.js';
import type { ErrorModel } from '../learn/error-model.js';
import { NOTHING } from '../learn/counts.js';
import type { Folded } from '../types.js';

export const BLANK = 0x20;
/** A blank that only one side has weighs `blank` letters. Each right symbol takes `right` off a discrepancy. */
const WEIGHT = { blank: 0.5, right: 0.5 };

/** These steps of an edit script run from `first` up to but not including `end`. */
export interface Steps {
  first: number;
  end: number;
}

/** A discrepancy is the run of steps in which a line and its text differ most in one way. */
export interface Discrepancy extends Steps {
  weight: number;
}

/** Gains say what each `Edit` adds to a kind of discrepancy. `null` stands for the step's own weight. */
type Gains = (number | null)[];
const EXCHANGED: Gains = [-WEIGHT.right, null, null, null];
const ONLY_READ: Gains = [-WEIGHT.right, 0, null, -1];
const ONLY_PRINTED: Gains = [-WEIGHT.right, 0, -1, null];

/** Aligns a line with the text that it got, and finds where they differ most. */
export class Comparison {
  readonly length: number;
  /** These hold the OCR symbol and the printed symbol of each step. */
  readonly read: number[] = [];
  readonly printed: number[] = [];
  private readonly edits: Uint8Array;
  /** A step weighs 1 if it is an error, and less if this engine often makes that error. */
  private readonly weights: number[] = [];
  /** The inner steps run from the first pair of aligned symbols to the last. */
  readonly inner: Steps = { first: 0, end: 0 };
  /** These runs look most like an exchanged word, words that only the text has, and words that only the OCR has. */
  readonly exchanged: Discrepancy;
  readonly added: Discrepancy;
  readonly omitted: Discrepancy;
  readonly errors: number;
  /** The worst place of a line is left out, since it may be no error of the OCR. */
  readonly errorsBesideWorst: number;

  constructor(line: Folded, text: Folded, errorModel: ErrorModel) {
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
          !isPair && (read === BLANK || printed === BLANK)
            ? WEIGHT.blank
            : errorModel.surprise(printed, read);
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

  /** Tells whether a run of steps begins and ends between words of the OCR or of the text. */
  isWords({ first, end }: Steps): boolean {
    const isGap = (k: number) =>
      k < 0 || k >= this.length || this.read[k] === BLANK || this.printed[k] === BLANK;
    return end > first + 1 && (isGap(first - 1) || isGap(first)) && (isGap(end) || isGap(end - 1));
  }

  private heaviest(within: Steps, gains: Gains): Discrepancy {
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

/** Returns the symbols with the blanks put back between them, and marks those that are only implied. */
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
