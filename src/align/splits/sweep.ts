import { Break, startsWord } from './breaks.js';
import { placeCost } from './costs.js';
import { type Junk, junkCosts } from './junk.js';
import { gapCost, slotOf, SLOTS, type SymbolScores } from './symbol-scores.js';
import type { Folded, Fragment, OcrLine, Span } from './types.js';
import { WEIGHTS } from './weights.js';

export interface Sweep {
  line: OcrLine;
  fragment: Fragment;
  window: Span;
  /** The score of entering at each place of the window. */
  entry: ArrayLike<number>;
  /** Run from the ends of both to their starts. Places and rows then count from the ends. */
  backward: boolean;
}

/** The best alignment that leaves the window at some place. */
export interface Exit {
  score: number;
  /** The place where it entered the window. */
  entered: number;
  /** The symbols of the fragment that it explains. */
  firstRow: number;
  endRow: number;
  /** Whether the next OCR symbol is taken for the hyphen of a broken word. */
  hyphen: boolean;
}

/** For each place of the window: a score, where its alignment began (place · rows + row), and its last row. */
class Cells {
  readonly score: Float64Array;
  readonly origin: Int32Array;
  readonly row: Int32Array;

  constructor(capacity: number) {
    this.score = new Float64Array(capacity);
    this.origin = new Int32Array(capacity);
    this.row = new Int32Array(capacity);
  }
}

/**
 * Aligns a fragment of a line with a window of the text, row by row. An alignment may enter and leave the
 * window anywhere, and may leave OCR symbols at both ends unexplained. The arrays are kept between sweeps.
 */
export class Sweeper {
  static readonly WIDEST = 2048;

  private readonly symbols = new Uint16Array(Sweeper.WIDEST);
  private readonly wordStarts = new Uint8Array(Sweeper.WIDEST);
  private readonly skip = new Float64Array(Sweeper.WIDEST);
  private readonly runOn = new Float64Array(Sweeper.WIDEST);
  private readonly entering = new Cells(Sweeper.WIDEST + 1);
  private readonly current = new Cells(Sweeper.WIDEST + 1);
  private readonly leaving = new Cells(Sweeper.WIDEST + 1);
  private readonly hyphenated = new Cells(Sweeper.WIDEST + 1);
  private rows = 0;
  private columns = 0;

  constructor(
    private readonly text: Folded,
    private readonly scores: SymbolScores,
  ) {}

  /** The exits that score above `floor`, by their place in the window. */
  sweep(task: Sweep, floor = -Infinity): Map<number, Exit> {
    const { line, fragment, backward } = task;
    this.prepare(task);
    this.skipAtEdge(this.entering);
    const junk = junkCosts(line, fragment, backward);
    for (let row = 0; row < this.rows; row++) {
      this.advance(line, backward ? fragment.to - 1 - row : fragment.from + row, row, junk);
      if (junk.asHyphen[row + 1] < Infinity) this.noteHyphen(row + 1, junk.asHyphen[row + 1]);
    }
    this.skipAtEdge(this.leaving);
    return this.exits(task.window, floor);
  }

  private prepare({ line, fragment, window, entry, backward }: Sweep): void {
    const { symbols, breaks } = this.text;
    this.rows = fragment.to - fragment.from;
    this.columns = window.end - window.start;
    for (let j = 0; j < this.columns; j++) {
      const at = backward ? window.end - 1 - j : window.start + j;
      this.symbols[j] = symbols[at];
      this.wordStarts[j] = startsWord(breaks[at]) ? 1 : 0;
      this.skip[j] = line.strictness * gapCost(symbols[at]);
      this.runOn[j] = breaks[backward ? at + 1 : at] === Break.item ? WEIGHTS.runOn : 0;
    }
    for (let j = 0; j <= this.columns; j++) {
      this.entering.score[j] = entry[j];
      this.entering.origin[j] = j * this.rows;
      this.current.score[j] = this.leaving.score[j] = this.hyphenated.score[j] = -Infinity;
    }
  }

  /** One more OCR symbol. This loop is where the time goes. */
  private advance(line: OcrLine, at: number, row: number, junk: Junk): void {
    const { symbols, wordStarts, skip, runOn, columns } = this;
    const { score, origin } = this.current;
    const { score: enteringScore, origin: enteringOrigin } = this.entering;
    const { score: leavingScore, origin: leavingOrigin, row: leavingRow } = this.leaving;
    const { substitutions, matches } = this.scores;
    const { strictness } = line;
    const symbol = line.symbols[at];
    const match = matches[slotOf(symbol)];
    const readings = slotOf(symbol) * SLOTS;
    const extra = strictness * gapCost(symbol);
    const wordStart = startsWord(line.breaks[at]);
    const atWordStart = wordStart ? WEIGHTS.sameSpacing : -WEIGHTS.otherSpacing;
    const inWord = wordStart ? -WEIGHTS.otherSpacing : 0;
    const junkBefore = junk.before[row];
    const junkAfter = junk.after[row + 1];
    let diagonal = -Infinity;
    let diagonalOrigin = 0;
    let left = -Infinity;
    let leftOrigin = 0;
    for (let j = 0; j < columns; j++) {
      let value = diagonal - runOn[j];
      let from = diagonalOrigin;
      if (enteringScore[j] - junkBefore > value) {
        value = enteringScore[j] - junkBefore;
        from = enteringOrigin[j] + row;
      }
      if (symbols[j] === symbol) value += match;
      else {
        const reading = substitutions[readings + slotOf(symbols[j])];
        value += reading < 0 ? reading * strictness : reading;
      }
      value += wordStarts[j] ? atWordStart : inWord;
      if (value - junkAfter > leavingScore[j + 1]) {
        leavingScore[j + 1] = value - junkAfter;
        leavingOrigin[j + 1] = from;
        leavingRow[j + 1] = row + 1;
      }
      diagonal = score[j + 1];
      diagonalOrigin = origin[j + 1];
      if (diagonal - extra > value) {
        value = diagonal - extra;
        from = diagonalOrigin;
      }
      left -= skip[j] + runOn[j];
      if (left > value) {
        value = left;
        from = leftOrigin;
      }
      score[j + 1] = left = value;
      origin[j + 1] = leftOrigin = from;
    }
  }

  private noteHyphen(row: number, cost: number): void {
    const { current, hyphenated } = this;
    for (let j = 1; j <= this.columns; j++) {
      if (current.score[j] - cost <= hyphenated.score[j]) continue;
      hyphenated.score[j] = current.score[j] - cost;
      hyphenated.origin[j] = current.origin[j];
      hyphenated.row[j] = row;
    }
  }

  /** Lets each cell move on over printed symbols that the OCR lost at the edge of its line. */
  private skipAtEdge({ score, origin, row }: Cells): void {
    let open = -Infinity;
    let openedAt = 0;
    for (let j = 0; j < this.columns; j++) {
      // The edge of a line never lies beyond the edge of an item.
      if (this.runOn[j] > 0) open = -Infinity;
      if (score[j] - WEIGHTS.edgeGapOpen > open) {
        open = score[j] - WEIGHTS.edgeGapOpen;
        openedAt = j;
      }
      open -= this.skip[j] * WEIGHTS.edgeGapShare;
      if (open <= score[j + 1]) continue;
      score[j + 1] = open;
      origin[j + 1] = origin[openedAt];
      row[j + 1] = row[openedAt];
    }
  }

  private exits(window: Span, floor: number): Map<number, Exit> {
    const { leaving, hyphenated, rows } = this;
    const exits = new Map<number, Exit>();
    for (let j = 1; j <= this.columns; j++) {
      if (leaving.score[j] <= floor && hyphenated.score[j] <= floor) continue;
      const place = this.text.breaks[window.start + j];
      const hyphen =
        hyphenated.score[j] - placeCost(place, 'hyphen') > leaving.score[j] - placeCost(place, 'plain');
      const { score, origin, row } = hyphen ? hyphenated : leaving;
      exits.set(j, {
        score: score[j],
        entered: Math.floor(origin[j] / rows),
        firstRow: origin[j] % rows,
        endRow: row[j],
        hyphen,
      });
    }
    return exits;
  }
}
