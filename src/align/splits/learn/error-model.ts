import { SLOTS } from '../../../text/kernel/dp-layout.js';
import { isSign, UNKNOWN } from '../fold/symbols.js';
import type { Folded, OcrLine, Span } from '../types.js';
import { WEIGHTS } from '../weights.js';
import { count, countOf, type Histogram, estimate, NOTHING, pairOf, type Counts, totalOf } from './counts.js';

/** These prior rates, as shares of the printed symbols, describe an OCR engine before any line is placed. */
const EXPECTED = { misread: 0.1, lost: 0.025, added: 0.025, blank: 0.17, blankLost: 0.15, blankAdded: 0.04 };
/** Confusing similar shapes, or losing or adding a speck, is this many times likelier than another error. */
const LIKELIER = 6;
/** The symbols of each group look alike in print, some as Greek or Cyrillic capitals. The long s is an `s`. */
const LOOK_ALIKES = `sf sl eco ao nu uv il1!| ij it lt rt ct ft hb ßb ßf o0 s5 s8 38 gq9 vy mn
  aαа bβвь cс eεе hηн iιі kκк mμм nνп oοо pρр tτт xχх yυу zζ`.split(/\s+/);
/** The prior counts as much as seeing a symbol this often. */
const EXPECTATION_WEIGHT = 10;
/** Frequencies are smoothed with `madeUp` symbols of `usual` frequency, and never fall below `rarest`. */
const FREQUENCY = { usual: 0.05, madeUp: 30, rarest: 0.001 };

/** U+FFFF is a noncharacter, so it can stand for a reading that was never seen. */
const NEVER_READ = 0xffff;

const ALIKE = new Map<number, number[]>();
for (const group of LOOK_ALIKES) {
  const symbols = Array.from(group, (symbol) => symbol.charCodeAt(0));
  for (const symbol of symbols) ALIKE.set(symbol, [...(ALIKE.get(symbol) ?? []), ...symbols]);
}

/** Holds the scores of one OCR symbol against all that may be printed. */
export interface ReadScores {
  /** Symbols are numbered in the order in which their scores are first asked for. */
  number: number;
  right: number;
  /** The scores of substitutions are indexed by the slot of the printed symbol. */
  wrong: number[];
  /** The OCR symbol costs this much if nothing is printed for it. */
  added: number;
}

/** Models an OCR engine as a noisy channel. A score is the log odds of a reading of a symbol against chance. */
export class ErrorModel {
  /** The commonest symbols of the text have scores of their own; all others share slot 0. */
  readonly slotOf: Uint8Array;
  /** For each slot, this holds the cost of a printed symbol for which nothing is read. */
  readonly lost = new Float32Array(SLOTS);
  /** The scores of blanks are indexed by `spacingOf`. */
  readonly spacing: number[];
  /** The scores expect this share of the symbols to be misread, lost or added. */
  readonly noise: number;
  private readonly printedBySlot: number[];
  private readonly signs: number[];
  private readonly rates: { misread: number; lost: number; added: number };
  private readonly printed: Histogram = new Map();
  private readonly read: Histogram = new Map();
  /** For each printed symbol, this counts its different readings. */
  private readonly variety: Histogram = new Map();
  private readonly frequencies: Histogram;
  private readonly symbolCount: number;
  /** For each slot, this holds the score of a misreading that was never seen and is no look-alike. */
  private readonly unseen: number[];
  /** For each OCR symbol, this lists the printed symbols that were read as it more than once. */
  private readonly confusions = new Map<number, number[]>();
  private readonly scores = new Map<number, ReadScores>();

  constructor(
    { lines, text, passages }: { lines: readonly OcrLine[]; text: Folded; passages: readonly Span[] },
    private readonly counts: Counts,
  ) {
    const errors = { misread: 0, lost: 0, added: 0 };
    counts.readings.forEach((amount, pair) => {
      const printed = pair >>> 16;
      const read = pair & 0xffff;
      if (amount > 1 && !this.confusions.get(read)?.push(printed)) this.confusions.set(read, [printed]);
      count(this.printed, printed, amount);
      count(this.read, read, amount);
      count(this.variety, printed);
      if (printed !== read)
        errors[printed === NOTHING ? 'added' : read === NOTHING ? 'lost' : 'misread'] += amount;
    });
    const total = totalOf(this.printed);
    const rate = (kind: keyof typeof errors) =>
      estimate(errors[kind], total, EXPECTED[kind], EXPECTATION_WEIGHT ** 2);
    this.rates = { misread: rate('misread'), lost: rate('lost'), added: rate('added') };
    this.noise = this.rates.misread + this.rates.lost + this.rates.added;

    const inText = frequenciesOf(passages.map(({ start, end }) => text.symbols.subarray(start, end)));
    const commonest = [...inText.keys()].sort((a, b) => inText.get(b)! - inText.get(a)!);
    this.printedBySlot = [NOTHING, ...commonest.slice(0, SLOTS - 1)];
    this.signs = this.printedBySlot.filter(isSign);
    this.slotOf = new Uint8Array(0x10000);
    this.unseen = [tempered(this.rates.misread)];
    this.lost.fill(-tempered(this.rates.lost));
    this.printedBySlot.forEach((symbol, slot) => {
      if (slot === 0) return;
      this.slotOf[symbol] = slot;
      this.unseen[slot] = tempered(this.chance(symbol, NEVER_READ, this.rates.misread));
      this.lost[slot] = -tempered(this.chance(symbol, NOTHING, this.rates.lost * gapFactor(symbol)));
    });

    this.frequencies = frequenciesOf(lines.map(({ symbols }) => symbols));
    this.read.forEach((amount, symbol) => symbol !== NOTHING && count(this.frequencies, symbol, amount));
    this.symbolCount = totalOf(this.frequencies);
    this.spacing = spacingScores(counts.spacings);
  }

  /** Returns what a line's own error rate adds to the score of each wrong and each right symbol. */
  shiftsFor({ noise }: OcrLine): { wrong: number; right: number } {
    const expected = Math.max(noise, WEIGHTS.leastNoise);
    return { wrong: tempered(expected / this.noise), right: tempered((1 - expected) / (1 - this.noise)) };
  }

  /** Returns a symbol's relative frequency in the engine's output. */
  frequencyOf(read: number): number {
    const share = estimate(
      countOf(this.frequencies, read),
      this.symbolCount,
      FREQUENCY.usual,
      FREQUENCY.madeUp,
    );
    return Math.max(share, FREQUENCY.rarest);
  }

  /** Rates an error from 1, if it is no more common than most, down to 0, if this engine makes it all the time. */
  surprise(printed: number, read: number): number {
    const { misread, lost, added } = this.rates;
    let cost = this.lost[this.slotOf[printed]];
    if (read !== NOTHING)
      cost =
        printed === NOTHING ? this.scoresOf(read).added : -this.scoresOf(read).wrong[this.slotOf[printed]];
    const usual = read === NOTHING ? lost : printed === NOTHING ? added : misread;
    return Math.min(1, Math.max(0, cost / -tempered(usual)));
  }

  scoresOf(read: number): ReadScores {
    let scores = this.scores.get(read);
    if (!scores) this.scores.set(read, (scores = this.computeScores(read)));
    return scores;
  }

  private computeScores(read: number): ReadScores {
    const { misread, lost, added } = this.rates;
    const frequency = this.frequencyOf(read);
    const { slotOf, unseen } = this;
    const wrong = unseen.slice();
    const alikes = ALIKE.get(read) ?? [];
    const likelier = (printed: number) =>
      printed === UNKNOWN || read === UNKNOWN
        ? 1 / misread
        : (isSign(printed) && isSign(read)) || alikes.includes(printed)
          ? LIKELIER
          : 1;
    const raise = (printed: number) => {
      const slot = slotOf[printed];
      if (slot > 0) wrong[slot] = unseen[slot] + tempered(likelier(printed));
    };
    for (const printed of read === UNKNOWN ? this.printedBySlot : isSign(read) ? this.signs : [])
      raise(printed);
    for (const printed of alikes) raise(printed);
    raise(UNKNOWN);
    for (const printed of this.confusions.get(read) ?? []) {
      const expected = misread * likelier(printed) * frequency;
      if (slotOf[printed] > 0)
        wrong[slotOf[printed]] = tempered(this.chance(printed, read, expected) / frequency);
    }
    const timesAdded = Math.max(0, countOf(this.counts.readings, pairOf(NOTHING, read)) - 1);
    return {
      number: this.scores.size,
      right: tempered(this.chance(read, read, 1 - misread - lost) / frequency),
      wrong,
      added: -tempered(
        estimate(timesAdded, countOf(this.read, read), added * gapFactor(read), EXPECTATION_WEIGHT),
      ),
    };
  }

  /** Estimates the chance of a reading. One sighting is discounted, since it may be the very line that is judged. */
  private chance(printed: number, read: number, expected: number): number {
    const variety = countOf(this.variety, printed);
    const seen = Math.max(0, countOf(this.counts.readings, pairOf(printed, read)) - 1);
    return estimate(seen, countOf(this.printed, printed) - variety, expected, EXPECTATION_WEIGHT + variety);
  }
}

const tempered = (odds: number): number => WEIGHTS.temper * Math.log(odds);
const gapFactor = (symbol: number): number => (isSign(symbol) ? LIKELIER / 2 : 1);

/**
 * Counting in an array is far faster than in a map. The array takes 256 kB, so it is allocated once for each thread
 * rather than for each call. `frequenciesOf` sets what it used back to zero, so no call affects the next.
 */
const scratchCounts = new Int32Array(0x10000);

function frequenciesOf(texts: Uint16Array[]): Histogram {
  const histogram: Histogram = new Map();
  texts.forEach((symbols) => {
    for (let at = 0; at < symbols.length; at++)
      if (scratchCounts[symbols[at]]++ === 0) histogram.set(symbols[at], 0);
  });
  histogram.forEach((_, symbol) => {
    histogram.set(symbol, scratchCounts[symbol]);
    scratchCounts[symbol] = 0;
  });
  return histogram;
}

function spacingScores(spacings: Histogram): number[] {
  const [neither, added, lost, both] = [0, 1, 2, 3].map((kind) => countOf(spacings, kind));
  const weight = EXPECTATION_WEIGHT * 2;
  const printed = estimate(lost + both, neither + added + lost + both, EXPECTED.blank, weight);
  const inWord = estimate(added, neither + added, EXPECTED.blankAdded, weight);
  const atBlank = estimate(both, lost + both, 1 - EXPECTED.blankLost, weight);
  const read = printed * atBlank + (1 - printed) * inWord;
  return [(1 - inWord) / (1 - read), inWord / read, (1 - atBlank) / (1 - read), atBlank / read].map(tempered);
}
