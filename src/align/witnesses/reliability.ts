// The reliability of each witness is estimated from the run: from what the clues say of all its differences together.
import { estimate } from '../splits/learn/counts.js';
import type { Clues } from './clues.js';
import { type Difference, type DifferenceKind, KINDS } from './collate.js';
import type { Chances } from './network.js';
import { changeOf, type CollatedLine, type Usage } from './usage.js';

/** The first network is fitted to differences of which about this share are the transcription's fault. */
const FITTED_SHARE = 0.3;
/** The estimate for a kind, or for one change, starts from the wider one as if that were so many differences. */
const WEIGHT = { kind: 3, change: 1 };
const EM_STEPS = 20;

/** A weighed line has for each difference its clues, and the chances that follow from these alone. */
export interface WeighedLine extends CollatedLine {
  clues: Clues[];
  inputs: number[][];
  chances: Chances[];
}

interface Blame {
  count: number;
  /** This is the mean chance that the transcription is wrong, going by the clues alone. */
  mean: number;
  /** This is the share of the transcription's faults that best explains those chances. */
  share: number;
}

export interface Reliability {
  all: Blame;
  kinds: Record<DifferenceKind, Blame>;
  /** Each change has the sum of its chances to be the transcription's fault. */
  changes: Map<string, number>;
  /** These are the means of some clues over the run. */
  wordRank: number;
  knownWords: number;
  strangeness: number;
}

export function estimateReliability(lines: WeighedLine[]): Reliability {
  const faults = lines.flatMap(({ differences, chances, clues }) =>
    differences.map((difference, k) => ({
      difference,
      clues: clues[k],
      chance: 1 - chances[k].text,
      // A word that is printed again is misread again, so its repeats are little further evidence.
      weight: Math.exp(-clues[k].recurrence.inSameWord),
    })),
  );
  const all = blameOf(faults, { count: 0, mean: FITTED_SHARE, share: FITTED_SHARE }, 1);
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
  const mean = (clue: (clues: Clues) => number) =>
    faults.reduce((sum, { clues, weight }) => sum + weight * clue(clues), 0) / (all.count + WEIGHT.kind);
  return {
    all,
    kinds: Object.fromEntries(KINDS.map((kind) => [kind, ofKind(kind)])) as Reliability['kinds'],
    changes,
    wordRank: mean(({ quality }) => quality.wordRank),
    knownWords: mean(({ language }) => language.ocrWordInOcr - language.textWordInText),
    strangeness: mean(({ language }) => language.textStrangeToItself - language.ocrStrangeToItself),
  };
}

/** The share is found by expectation maximisation, as in Saerens, Latinne and Decaestecker (2002). */
function blameOf(faults: { chance: number; weight: number }[], expected: Blame, weight: number): Blame {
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
  return { count, mean: meanOf((chance) => chance, expected.mean), share };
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
    kindCount: Math.log1p(kind.count) / 3,
    kindTextRate: logRate(kind.count * kind.share, usage),
    kindOcrRate: logRate(kind.count * (1 - kind.share), usage),
    lettersShare: logOdds(kinds.letters.share),
    runMean: logOdds(all.mean),
    runShare: logOdds(all.share),
    runTextRate: logRate(all.count * all.share, usage),
    runOcrRate: logRate(all.count * (1 - all.share), usage),
    runWordRank: reliability.wordRank,
    runKnownWords: 2 * reliability.knownWords,
    runStrangeness: 2 * reliability.strangeness,
  };
}

/** These clues tell how likely it is that both witnesses have the same error somewhere in a line. */
export function agreementCluesOf(
  { columns, differences, pair }: CollatedLine,
  { all }: Reliability,
  usage: Usage,
) {
  return {
    length: Math.log(columns.length) - 3,
    differences: Math.log1p(differences.length) / 2,
    tooLong: pair.tooLong ?? 0,
    tooShort: pair.tooShort ?? 0,
    runTextRate: logRate(all.count * all.share, usage),
    runOcrRate: logRate(all.count * (1 - all.share), usage),
  };
}
