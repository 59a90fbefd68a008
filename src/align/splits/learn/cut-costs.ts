import { Break, isEdge, isInsideWord } from '../fold/breaks.js';
import { HYPHEN, isSign } from '../fold/symbols.js';
import type { Folded } from '../types.js';
import { WEIGHTS } from '../weights.js';
import type { ErrorModel } from './error-model.js';
import { countOf, estimate, NOTHING, type Counts, totalOf } from './counts.js';

/** By kind of `Break`, how much less often than at a space a line is expected to end there. */
const RARER_THAN_SPACE: Record<number, number> = {
  [Break.glued]: 0.001,
  [Break.letters]: 0.015,
  [Break.syllable]: 0.3,
  [Break.afterSign]: 0.15,
  [Break.oddSpace]: 0.02,
  [Break.spaceless]: 0.5,
  [Break.space]: 1,
};
/** The share of spaces, of ends of full lines and of other items' ends at which a line is expected to end. */
const EXPECTED = { space: 0.1, wrap: 0.5, item: 0.9 };
/** What the OCR is expected to have after a broken word. The rest is a misread hyphen. */
const ENDINGS = { hyphen: 0.6, nothing: 0.2, weight: 4 };

/** The edges of full lines are one kind, whether or not they break a word. */
export const kindOfCut = (place: number): number => (place === Break.brokenEdge ? Break.wrap : place);

/** Where these pages break their lines, and how far the transcription's own breaks have proved to be theirs. */
export class CutCosts {
  /** By kind of `Break`: the cost of a line ending there, and of running on over it. */
  private readonly ending: Float64Array;
  readonly runOn: Float64Array;
  /** By kind of `Break`: 1 if it is an edge of an item at which most lines end. */
  readonly firm: Uint8Array;
  /** The cost of a broken word after which the OCR has nothing. */
  readonly unmarked: number;
  private readonly hyphenCosts: (number | undefined)[] = [];

  constructor(
    private readonly text: Folded,
    private readonly counts: Counts,
    private readonly reading: ErrorModel,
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
    // What is expected counts as much as two cuts.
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

  /** Of a cut, if it is not known how the line before it ends. */
  at(position: number): number {
    return this.ending[this.text.breaks[position]];
  }

  /** Of a line's end, apart from reading its hyphen. */
  atEnd(position: number, hyphen: boolean): number {
    return this.at(position) + (!hyphen && isInsideWord(this.text.breaks[position]) ? this.unmarked : 0);
  }

  /** The further cost of a cut where no line takes the other side. */
  loose(position: number): number {
    return this.isFirm(position) ? 0 : WEIGHTS.loose;
  }

  isFirm(position: number): boolean {
    return this.firm[this.text.breaks[position]] === 1;
  }

  /** Whether any place is firm from `start` up to but not including `end`. */
  hasFirm(start: number, end: number): boolean {
    for (let at = start; at < end; at++) if (this.isFirm(at)) return true;
    return false;
  }

  /** Of reading a symbol for the hyphen. Engines make `z`, `s`, `:` and much else of the double one of old print. */
  asHyphen(read: number): number {
    return (this.hyphenCosts[this.reading.scoresOf(read).number] ??= this.workOutHyphen(read));
  }

  private workOutHyphen(read: number): number {
    const frequency = this.reading.frequencyOf(read);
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
