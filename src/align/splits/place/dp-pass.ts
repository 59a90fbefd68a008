import {
  Column,
  PART_SIZE,
  Row,
  ROWS_START,
  SCORES_END,
  SCORES_START,
  SLOTS,
} from '../../../text/kernel/dp-layout.js';
import { DpTable } from '../../../text/kernel/dp-table.js';
import { Break, hasBlank, isInsideWord } from '../fold/breaks.js';
import { isSign } from '../fold/symbols.js';
import type { CutCosts } from '../learn/cut-costs.js';
import type { ErrorModel, ReadScores } from '../learn/error-model.js';
import { NOTHING, spacingOf } from '../learn/counts.js';
import type { Folded, Fragment, OcrLine, Span } from '../types.js';
import { WEIGHTS } from '../weights.js';
import { hyphenCost, PARTING_COSTS, symbolAfter } from './junk.js';

/** However noisy a line is, a symbol that only one side has costs at least this much. */
const LEAST_GAP = 0.4;

/**
 * Scores are multiples of the grain. The bits below it encode where an alignment entered the window and which rows it
 * explains. Taking a maximum carries them along, so no traceback is needed. Of equal scores the earliest wins.
 */
const GRAIN = 2 ** -10;
const TAG = GRAIN / 2 ** 26;
/** Adding and subtracting this number rounds to the grain, far faster than `Math.round` does. */
const ROUNDER = 1.5 * 2 ** 52 * GRAIN;
const coarse = (score: number): number => score + ROUNDER - ROUNDER;

/** This table has 1 for each kind of `Break` with a blank. It avoids a branch that would often be mispredicted. */
const BLANKS = Float64Array.from({ length: Break.item + 1 }, (_, place) => Number(hasBlank(place)));

/** One table serves all passes of a thread. It caches the rows of one fragment and the scores of one error model. */
class Table extends DpTable {
  fragment: Fragment | undefined = undefined;
  errorModel: ErrorModel | undefined = undefined;
  /** For each `ReadScores.number`, this holds the index at which those scores start. */
  starts: number[] = [];
  end = SCORES_START;
}

/** Each thread makes its table when it first needs one. */
let sharedTable: Table | undefined;

/**
 * Aligns a fragment of a line (rows) with a window of the text (columns) by dynamic programming. An alignment may enter
 * and leave the window anywhere, and leave junk at both ends. The results hold until the thread's next pass.
 */
export class DpPass {
  private readonly table = (sharedTable ??= new Table());
  /** The caller sets the score of entering at each column before a pass. The best should be near 0. */
  readonly entry = this.table.parts[Column.entering];
  /** After a pass, these hold the best score of leaving at each column, without a hyphen and with one. */
  readonly leaving = this.table.parts[Column.leaving];
  readonly hyphenated = this.table.parts[Column.hyphenated];
  /** By kind of `Break`, these hold the cost of running over it, and its score against a printed blank or none. */
  private readonly runOn: Float64Array;
  private readonly atBlank: Float64Array;
  private readonly inWord: Float64Array;
  private leniency = 0.5;
  private rows = 0;
  private start = 0;

  constructor(
    private readonly text: Folded,
    private readonly errorModel: ErrorModel,
    private readonly cuts: CutCosts,
  ) {
    this.runOn = cuts.runOn.map(coarse);
    this.atBlank = BLANKS.map((blank) => coarse(errorModel.spacing[spacingOf(true, blank === 1)]));
    this.inWord = BLANKS.map((blank) => coarse(errorModel.spacing[spacingOf(false, blank === 1)]));
  }

  /** Fills the table. A `backward` pass goes from the ends to the starts, and counts columns and rows from the ends. */
  run(line: OcrLine, fragment: Fragment, window: Span, backward: boolean): void {
    const { entry, table } = this;
    const columns = window.end - window.start;
    if (table.errorModel !== this.errorModel || table.fragment !== fragment)
      this.setRows(line, fragment, backward);
    this.setColumns(window, backward);
    const perPlace = this.rows * (this.rows + 1) * TAG;
    for (let j = 0; j <= columns; j++) entry[j] = coarse(entry[j]) - j * perPlace;
    table.fill(this.rows, columns, this.leniency);
  }

  /** Tells whether the best alignment that leaves at a column takes the next OCR symbol for a word's hyphen. */
  hasHyphen(place: number): boolean {
    return (
      this.hyphenated[place] > this.leaving[place] - this.cuts.unmarked &&
      isInsideWord(this.text.breaks[this.start + place])
    );
  }

  scoreAt(place: number): number {
    return this.hasHyphen(place) ? this.hyphenated[place] : this.leaving[place];
  }

  /** Decodes where the best alignment that leaves at a column entered the window, and which rows it explains. */
  traceTo(place: number): { entered: number; firstRow: number; endRow: number } {
    const { rows } = this;
    const score = this.scoreAt(place);
    const tag = ((Math.ceil(score / GRAIN) * GRAIN - score) / TAG) | 0;
    const origin = (tag / (rows + 1)) | 0;
    return { entered: (origin / rows) | 0, firstRow: origin % rows, endRow: tag % (rows + 1) };
  }

  private setRows(line: OcrLine, fragment: Fragment, backward: boolean): void {
    const { errorModel, table } = this;
    const { numbers } = table;
    const { from, to } = fragment;
    const rows = (this.rows = to - from);
    if (table.errorModel !== errorModel || table.end + SLOTS * rows > SCORES_END) {
      table.starts = [];
      table.end = SCORES_START;
    }
    table.errorModel = errorModel;
    table.fragment = fragment;
    const shifts = errorModel.shiftsFor(line);
    const leniency = (this.leniency = coarse(shifts.wrong));
    const { symbols, breaks } = line;
    const step = backward ? -1 : 1;
    let parting = 0;
    for (let row = 0, at = backward ? to - 1 : from; row < rows; row++, at += step) {
      const cell = ROWS_START + row * Row.size;
      const scores = errorModel.scoresOf(symbols[at]);
      const right = scores.right + shifts.right;
      const place = breaks[at];
      numbers[cell + Row.symbol] = symbols[at];
      numbers[cell + Row.wrong] = table.starts[scores.number] ?? this.store(scores);
      numbers[cell + Row.right] = coarse(right);
      numbers[cell + Row.mostIfWrong] = coarse(0.8 * right);
      numbers[cell + Row.atBlank] = at === 0 ? 0 : this.atBlank[place];
      numbers[cell + Row.inWord] = at === 0 ? 0 : this.inWord[place];
      numbers[cell + Row.added] = coarse(gapCost(place, scores.added - leniency));
      numbers[cell + Row.before] = coarse(row * WEIGHTS.junk + parting) + row * (rows + 1) * TAG;
      parting = row + 1 < rows ? PARTING_COSTS[backward ? place : breaks[at + 1]] : 0;
      numbers[cell + Row.after] = coarse((rows - 1 - row) * WEIGHTS.junk + parting) + (row + 1) * TAG;
      numbers[cell + Row.asHyphen] = Infinity;
    }
    for (let row = 0; row < rows - 1 && !backward; row++) {
      const read = symbolAfter(line, from + row + 1);
      if (read === NOTHING) continue;
      const cost = hyphenCost(read, rows - row - 2, this.cuts);
      numbers[ROWS_START + row * Row.size + Row.asHyphen] = coarse(cost) + (row + 1) * TAG;
    }
  }

  private store({ number, wrong }: ReadScores): number {
    const { table } = this;
    const start = (table.starts[number] = table.end);
    for (let slot = 0; slot < wrong.length; slot++) table.numbers[start + slot] = coarse(wrong[slot]);
    table.end += wrong.length;
    return start;
  }

  private setColumns({ start, end }: Span, backward: boolean): void {
    const {
      text: { symbols, breaks },
      errorModel: { lost, slotOf },
      cuts: { firm },
      table: { numbers, slots },
      leniency,
      runOn,
    } = this;
    const { edgeGapOpen, edgeGapShare } = WEIGHTS;
    const step = backward ? -1 : 1;
    this.start = start;
    for (let j = 0, at = backward ? end - 1 : start, sum = 0; j < end - start; j++, at += step) {
      const symbol = symbols[at];
      const place = breaks[at];
      const passed = backward ? breaks[at + 1] : place;
      const skip = gapCost(place, lost[(slots[j] = slotOf[symbol])] - leniency);
      numbers[Column.symbols * PART_SIZE + j] = symbol;
      numbers[Column.blanks * PART_SIZE + j] = BLANKS[place];
      numbers[Column.runOn * PART_SIZE + j] = runOn[passed];
      numbers[Column.skipped * PART_SIZE + j] = sum += coarse(skip) + runOn[passed];
      // Punctuation is lost at an edge as easily as anywhere.
      const opening = coarse(isSign(symbol) ? skip * (1 - edgeGapShare) : edgeGapOpen);
      const going = coarse(skip * edgeGapShare);
      numbers[Column.lostFirst * PART_SIZE + j] = opening + going;
      numbers[Column.lostNext * PART_SIZE + j] = firm[passed] ? Infinity : going;
    }
  }
}

const gapCost = (place: number, cost: number): number =>
  place === Break.never ? WEIGHTS.impliedGap : cost > LEAST_GAP ? cost : LEAST_GAP;
