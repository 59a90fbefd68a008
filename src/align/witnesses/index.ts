// OCR and transcription are two witnesses of a page, and each can err. docs/editions.md describes the method.
import { cluesOf, keyCluesOf } from './clues.js';
import type { SignPair } from './columns.js';
import { type Conventions, learnConventions } from './conventions.js';
import { chancesBy, inputsOf, type Network } from './network.js';
import {
  estimateReliability,
  evened,
  lineCluesOf,
  type Reliability,
  runCluesOf,
  type WeighedLine,
} from './reliability.js';
import { summarise, type WitnessSummary } from './summary.js';
import { type CollatedLine, collateLine, countUsage, type LinePair, type Usage } from './usage.js';
import type { JudgedLine } from './verdict.js';
import FITTED from './weights.json' with { type: 'json' };

/** `clues` judges a difference by itself, `run` again within its run, and `line` all of a line together. */
export type Networks = Record<'clues' | 'run' | 'line', Network>;

/** This is what a run has learned of its two witnesses. It is plain data. */
export interface Witnesses {
  networks: Networks;
  usage: Usage;
  reliability: Reliability;
  conventions: Conventions;
  summary: WitnessSummary;
}

/** So many characters are enough to learn from. More would only take time. */
const SAMPLE = 60_000;
/** The odds against a line count so many times, as wrong ground truth does more harm than a line that is checked in vain. */
const CAUTION = 1.4;

export function learnWitnesses(pairs: readonly LinePair[], networks: Networks = FITTED): Witnesses {
  const collated = sampleOf(pairs).map(collateLine);
  const usage = countUsage(collated);
  const weighed = collated.map((line) => weighClues(line, usage, networks));
  const reliability = estimateReliability(weighed, usage);
  const judged = weighed.map((line) => judgeInRun(line, { networks, usage, reliability }));
  let [misreadings, departures] = [0, 0];
  const settled = judged.map(({ columns, differences, chances, takesOcr: sides }) => {
    const takesOcr = columns.map(() => false);
    differences.forEach(({ first, end }, k) => {
      takesOcr.fill(sides[k], first, end);
      misreadings += 1 - chances[k].ocr;
      departures += 1 - chances[k].text;
    });
    return { columns, takesOcr };
  });
  const conventions = learnConventions(settled, misreadings, departures);
  return { networks, usage, reliability, conventions, summary: summarise(judged, conventions) };
}

/** Takes lines evenly from the run. A line that stands twice, as on two scans of a page, counts once. */
export function sampleOf(pairs: readonly LinePair[]): LinePair[] {
  const distinct = [...new Map(pairs.map((pair) => [pair.ocr, pair])).values()];
  const step = Math.ceil(distinct.reduce((sum, { text }) => sum + text.length, 1) / SAMPLE);
  return distinct.filter(({ text }, k) => k % step === 0 && text.length < SAMPLE);
}

export function judge(pair: LinePair, witnesses: Witnesses): JudgedLine {
  return judgeInRun(weighClues(collateLine(pair), witnesses.usage, witnesses.networks), witnesses);
}

export function weighClues(line: CollatedLine, usage: Usage, networks: Networks): WeighedLine {
  const clues = line.differences.map((difference) => cluesOf(difference, line, usage));
  const chances = clues.map((own) => chancesBy(networks.clues, inputsOf(own)));
  return Object.assign(line, { clues, chances, keys: clues.map((own) => inputsOf(keyCluesOf(own))) });
}

function judgeInRun(
  line: WeighedLine,
  run: Pick<Witnesses, 'networks' | 'usage' | 'reliability'>,
): JudgedLine {
  const { networks, usage, reliability } = run;
  const chances = line.keys.map((own, k) => {
    const inputs = own.concat(Object.values(runCluesOf(line, k, reliability, usage)));
    return evened(chancesBy(networks.run, inputs), line, k, reliability);
  });
  const takesOcr = line.differences.map(
    ({ first, end }, k) => chances[k].ocr > chances[k].text && !isGarbage(line.columns.slice(first, end)),
  );
  const chanceOfLine = (adapts: boolean) => {
    const chosen = chances.map(({ ocr, text }, k) => (adapts && takesOcr[k] ? ocr : text));
    const whole = chancesBy(
      networks.line,
      Object.values(lineCluesOf(line, chosen, adapts, reliability)),
    ).text;
    const cautious = whole / (whole + CAUTION * (1 - whole));
    return chosen.reduce((least, chance) => Math.min(least, chance), cautious);
  };
  const written = chanceOfLine(false);
  const adapted = takesOcr.includes(true) ? chanceOfLine(true) : written;
  return Object.assign(line, { chances, takesOcr, chance: { written, adapted } });
}

/** No page has a stray symbol for a letter, as in `{on` for `son`. */
const isGarbage = (run: SignPair[]): boolean =>
  run.some(({ ocr }) => ocr?.type === 'symbol') && run.some(({ text }) => text?.type === 'letter');
