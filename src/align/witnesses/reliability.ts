// The reliability of each witness is estimated from the run: from what the clues say of all its differences together.
import { estimate } from '../splits/learn/counts.js';
import type { Clues } from './clues.js';
import { type Difference, type DifferenceKind, KINDS } from './collate.js';
import type { Chances } from './network.js';
import { changeOf, type CollatedLine, type Usage } from './usage.js';

/** The first network is fitted to differences of which about this share are the transcription's fault. */
export const FITTED_SHARE = 0.3;
/** The estimate for a kind, or for one change, starts from the wider one as if that were so many differences. */
const WEIGHT = { kind: 3, change: 1 };
const EM_STEPS = 20;
/** With so many differences in a run, its own estimate counts by half. */
const FEW_DIFFERENCES = 2;
/** The clues alone count by this share for words that the text lacks, and by this power of the engine's confidence. */
const WHOLE_WORDS = { lacking: 0.5, power: 12 };
/** Differences of these kinds tell whether a transcription is right letter by letter. */
const SPELLING: DifferenceKind[] = ['letters', 'accents', 'case'];

/** A weighed line has for each difference its clues, and the chances that follow from these alone. */
export interface WeighedLine extends CollatedLine {
  clues: Clues[];
  /** These are the values of the key clues. */
  keys: number[][];
  chances: Chances[];
}

interface Blame {
  count: number;
  /** This is the mean chance that the transcription is wrong, going by the clues alone. */
  mean: number;
  /** This is the share of the transcription's faults that best explains those chances. */
  share: number;
  /** This counts the differences that are plainly the transcription's fault. */
  plain: number;
}

export interface Reliability {
  all: Blame;
  kinds: Record<DifferenceKind, Blame>;
  /** Each change has the sum of its chances to be the transcription's fault. */
  changes: Map<string, number>;
  clues: ReturnType<typeof pooledClues>;
}

/** A fault is a difference, with the chance that the transcription is wrong in it. */
interface Fault {
  difference: Difference;
  clues: Clues;
  chance: number;
  weight: number;
}

export function estimateReliability(lines: WeighedLine[], usage: Usage): Reliability {
  const faults: Fault[] = lines.flatMap(({ differences, chances, clues }) =>
    differences.map((difference, k) => ({
      difference,
      clues: clues[k],
      chance: 1 - chances[k].text,
      // A word that is printed again is misread again, so its repeats are little further evidence.
      weight: Math.exp(-clues[k].recurrence.inSameWord),
    })),
  );
  const all = blameOf(faults, { count: 0, mean: FITTED_SHARE, share: FITTED_SHARE, plain: 0 }, 1);
  const ofKind = (kind: DifferenceKind) =>
    blameOf(
      faults.filter(({ difference }) => difference.kind === kind),
      all,
      WEIGHT.kind,
    );
  const changes = new Map<string, number>();
  for (const { difference, chance } of faults) {
    const change = changeOf(difference.ocr, difference.text);
    changes.set(change, (changes.get(change) ?? 0) + chance);
  }
  const kinds = Object.fromEntries(KINDS.map((kind) => [kind, ofKind(kind)])) as Reliability['kinds'];
  return { all, kinds, changes, clues: pooledClues(faults, all, kinds, usage) };
}

/** These clues describe the whole run. A few plain faults say more of a transcription than many vague ones. */
function pooledClues(faults: Fault[], all: Blame, kinds: Record<DifferenceKind, Blame>, usage: Usage) {
  const sum = (value: (fault: Fault) => number) =>
    faults.reduce((total, fault) => total + fault.weight * value(fault), 0);
  const rateInWords = (value: (fault: Fault) => number) =>
    logRate(
      sum((fault) => (SPELLING.includes(fault.difference.kind) ? value(fault) : 0)),
      usage,
    );
  const mean = (clue: (clues: Clues) => number) =>
    sum(({ clues }) => clue(clues)) / (all.count + WEIGHT.kind);
  return {
    runLength: Math.log(usage.signs + 50) / 3 - 2.5,
    runMean: logOdds(all.mean),
    runShare: logOdds(all.share),
    lettersShare: logOdds(kinds.letters.share),
    plainWords: logRate(kinds.words.plain, usage),
    plainPunctuation: logRate(kinds.punctuation.plain, usage),
    runOcrRate: logRate(all.count * (1 - all.share), usage),
    runWordFaults: rateInWords(() => 1),
    runLikelyFaults: rateInWords(({ chance }) => chance ** 2),
    runPlainFaults: rateInWords(({ chance }) => chance ** 8),
    runUnknownWords: rateInWords(({ clues: { language } }) =>
      Number(language.ocrWordInText > 0 && language.textWordInOcr === 0),
    ),
    runWordRank: mean(({ quality }) => quality.wordRank),
    runKnownWords: 2 * mean(({ language }) => language.ocrWordInOcr - language.textWordInText),
  };
}

/** The share is found by expectation maximisation, as in Saerens, Latinne and Decaestecker (2002). */
function blameOf(faults: Fault[], expected: Blame, weight: number): Blame {
  const count = faults.reduce((sum, fault) => sum + fault.weight, 0);
  const meanOf = (adjust: (chance: number) => number, start: number) =>
    estimate(
      faults.reduce((sum, fault) => sum + fault.weight * adjust(fault.chance), 0),
      count,
      start,
      weight,
    );
  let { share } = expected;
  for (let step = 0; step < EM_STEPS; step++) {
    const [up, down] = [share / FITTED_SHARE, (1 - share) / (1 - FITTED_SHARE)];
    share = meanOf((chance) => (up * chance) / (up * chance + down * (1 - chance)), expected.share);
  }
  const plain = faults.reduce((sum, fault) => sum + fault.weight * fault.chance ** 8, 0);
  return { count, mean: meanOf((chance) => chance, expected.mean), share, plain };
}

/**
 * Draws the chances of a difference towards those that its clues give if both witnesses are equally good. A run with
 * only a few differences does not show which is the better, so a typing error must not pass for a misreading there.
 * Nor does a run vouch for its text against whole words: the most exact transcriber may leave out the margins.
 */
export function evened(inRun: Chances, line: WeighedLine, k: number, { all }: Reliability): Chances {
  const [byClues, { kind, text, first }] = [line.chances[k], line.differences[k]];
  const lead = (1 - FITTED_SHARE) / FITTED_SHARE;
  const total = byClues.text + lead * (1 - byClues.text);
  const even = { text: byClues.text / total, ocr: (lead * byClues.ocr) / total };
  let weight = 1 / (1 + (all.count / FEW_DIFFERENCES) ** 2);
  if (kind === 'words' && even.text < inRun.text) {
    const confidence = line.confidences?.[first] ?? line.pair.confidence ?? 0;
    weight = Math.max(weight, text === '' ? WHOLE_WORDS.lacking : 0, confidence ** WHOLE_WORDS.power);
  }
  const mixed = (side: keyof Chances) => (1 - weight) * inRun[side] + weight * even[side];
  return { text: mixed('text'), ocr: mixed('ocr') };
}

const logOdds = (chance: number): number => Math.log((chance + 0.001) / (1.001 - chance)) / 3;
const logRate = (count: number, { signs }: Usage): number => Math.log((count + 0.2) / (signs + 50)) / 3 + 2;

/** These further clues put a difference into its run. With them, the second network gives the final chances. */
export function runCluesOf(line: WeighedLine, k: number, reliability: Reliability, usage: Usage) {
  const { all, kinds, changes } = reliability;
  const { differences, chances } = line;
  const kind = kinds[differences[k].kind];
  const own = Number(usage.lines.has(line.pair.ocr));
  const change = changeOf(differences[k].ocr, differences[k].text);
  const sameChange = estimate(
    Math.max(0, (changes.get(change) ?? 0) - own * (1 - chances[k].text)),
    Math.max(0, (usage.changes.get(change) ?? 0) - own),
    kind.mean,
    WEIGHT.change,
  );
  /** Gives the mean blame of those differences nearby that pass a test. */
  const nearby = (test: (other: Difference) => boolean) => {
    let [sum, count] = [0, 0];
    for (let at = Math.max(0, k - 4); at <= k + 4 && at < differences.length; at++) {
      if (at === k || !test(differences[at])) continue;
      sum += 1 - chances[at].text;
      count++;
    }
    return count > 0 ? logOdds(sum / count) - logOdds(all.mean) : 0;
  };
  return {
    textWrong: logOdds(1 - chances[k].text),
    ocrRight: logOdds(chances[k].ocr),
    sameChange: logOdds(Math.min(1, sameChange)),
    sameWord: nearby(({ word }) => word === differences[k].word),
    sameLine: nearby(() => true),
    kindMean: logOdds(kind.mean),
    kindShare: logOdds(kind.share),
    kindPlainRate: logRate(kind.plain, usage),
    kindCount: Math.log1p(kind.count) / 3,
    kindTextRate: logRate(kind.count * kind.share, usage),
    kindOcrRate: logRate(kind.count * (1 - kind.share), usage),
    ...reliability.clues,
  };
}

/**
 * These clues tell how likely a whole line is right, given the chance of the side that is taken in each difference.
 * The product of those would be too low: the differences of a run stand and fall together with its transcription.
 */
export function lineCluesOf(line: CollatedLine, chosen: number[], adapts: boolean, { clues }: Reliability) {
  const risk = chosen.reduce((sum, chance) => sum - Math.log(chance), 0);
  return {
    risk: Math.log(Math.min(10, risk) + 0.002) / 2 + 1,
    weakest: logOdds(chosen.reduce((least, chance) => Math.min(least, chance), 1)),
    differences: Math.log1p(chosen.length) / 2,
    adapts: Number(adapts),
    length: Math.log(line.columns.length) - 3,
    tooLong: line.pair.tooLong ?? 0,
    tooShort: line.pair.tooShort ?? 0,
    ...clues,
  };
}
