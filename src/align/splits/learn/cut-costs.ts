import { Break, isEdge, isInsideWord } from '../fold/breaks.js';
import { HYPHEN, isSign } from '../fold/symbols.js';
import type { Folded } from '../types.js';
import { WEIGHTS } from '../weights.js';
import type { ErrorModel } from './error-model.js';
import { countOf, estimate, NOTHING, type Counts, totalOf } from './counts.js';

/** A line is expected to end at each kind of `Break` this often, relative to a space. */
const RARER_THAN_SPACE: Record<number, number> = {
  [Break.glued]: 0.001,
  [Break.letters]: 0.015,
  [Break.syllable]: 0.3,
  [Break.afterSign]: 0.15,
  [Break.initial]: 0.15,
  [Break.oddSpace]: 0.02,
  [Break.spaceless]: 0.5,
  [Break.space]: 1,
};
/** A line is expected to end at these shares of the spaces, of the ends of full lines, and of other items' ends. */
const EXPECTED = { space: 0.1, wrap: 0.5, item: 0.9 };
/** After a broken word, the OCR is expected to have a hyphen or nothing this often, and else a misread hyphen. */
const ENDINGS = { hyphen: 0.6, nothing: 0.2, weight: 4 };

/** The edges of full lines are one kind, whether or not they break a word. */
export const kindOfCut = (place: number): number => (place === Break.brokenEdge ? Break.wrap : place);

/** Models where these pages break their lines, and how often the transcription's own breaks agree with them. */
export class CutCosts {
  /** For each kind of `Break`, these hold the cost of a line ending there, and of its running on over it. */
  private readonly ending: Float64Array;
  readonly runOn: Float64Array;
  /** A kind of `Break` is firm, and has 1 here, if it is an edge of an item at which most lines end. */
  readonly firm: Uint8Array;
  /** A broken word costs this much if the OCR has nothing after it. */
  readonly unmarked: number;
  private readonly hyphenCosts: (number | undefined)[] = [];

  constructor(
    private readonly text: Folded,
    private readonly counts: Counts,
    private readonly errorModel: ErrorModel,
  ) {
    const { cuts, places } = counts;
    const rateOf = (kind: number, expected: number, weight: number) =>
      estimate(countOf(cuts, kind), countOf(places, kind), expected, weight);
    const inner = Object.entries(RARER_THAN_SPACE).map(([kind, share]) => ({ kind: Number(kind), share }));
    const [innerCuts, asSpaces] = inner.reduce(
      ([seen, all], { kind, share }) => [seen + countOf(cuts, kind), all + share * countOf(places, kind)],
      [0, 0],
    );
    const atSpace = estimate(innerCuts, asSpaces, EXPECTED.space, 0.5 / EXPECTED.space);
    const rates = new Float64Array(Break.item + 1);
    // The prior counts as much as two cuts.
    for (const { kind, share } of inner) rates[kind] = rateOf(kind, share * atSpace, 2 / (share * atSpace));
    rates[Break.wrap] = rates[Break.brokenEdge] = rateOf(Break.wrap, EXPECTED.wrap, 1);
    rates[Break.item] = rateOf(Break.item, EXPECTED.item, 2);

    // The usual cut is free, since every line has one.
    let usual = Math.log(EXPECTED.space);
    for (const [kind, amount] of cuts) usual += amount * Math.log(rates[kind]);
    usual /= 1 + totalOf(cuts);
    this.ending = rates.map((rate) => Math.max(0, usual - Math.log(rate)));
    this.runOn = rates.map((rate, kind) => (isEdge(kind) ? -Math.log(1 - rate) : 0));
    this.firm = Uint8Array.from(rates, (rate, kind) => Number(isEdge(kind) && rate > EXPECTED.wrap));
    this.unmarked = -Math.log(this.endingShare(NOTHING, ENDINGS.nothing));
  }

  /** Returns the cost of a cut where it is not known how the line before it ends. */
  at(position: number): number {
    return this.ending[this.text.breaks[position]];
  }

  /** Returns the cost of a line's end, without the cost of reading its hyphen. */
  atEnd(position: number, hyphen: boolean): number {
    return this.at(position) + (!hyphen && isInsideWord(this.text.breaks[position]) ? this.unmarked : 0);
  }

  /** Returns the further cost of a cut whose other side no line takes. */
  loose(position: number): number {
    return this.isFirm(position) ? 0 : WEIGHTS.loose;
  }

  isFirm(position: number): boolean {
    return this.firm[this.text.breaks[position]] === 1;
  }

  /** Tells whether any break is firm from `start` up to but not including `end`. */
  hasFirm(start: number, end: number): boolean {
    for (let at = start; at < end; at++) if (this.isFirm(at)) return true;
    return false;
  }

  /** Returns the cost of taking a symbol for a hyphen. Engines read old print's `⸗` as `z`, `s`, `:` and more. */
  asHyphen(read: number): number {
    return (this.hyphenCosts[this.errorModel.scoresOf(read).number] ??= this.computeHyphenCost(read));
  }

  private computeHyphenCost(read: number): number {
    const frequency = this.errorModel.frequencyOf(read);
    const misread = (1 - ENDINGS.hyphen - ENDINGS.nothing) * frequency * (isSign(read) ? 3 : 1);
    const share = this.endingShare(read, read === HYPHEN ? ENDINGS.hyphen : misread);
    return -WEIGHTS.temper * Math.log(share / frequency);
  }

  private endingShare(read: number, expected: number): number {
    const { afterBrokenWord } = this.counts;
    const seen = countOf(afterBrokenWord, read) - Number(read !== HYPHEN && read !== NOTHING);
    return estimate(Math.max(0, seen), totalOf(afterBrokenWord), expected, ENDINGS.weight);
  }
}
