// OCR and transcription are two witnesses of a page, and each can err. docs/editions.md describes the method.
import { cluesOf } from './clues.js';
import { type Conventions, learnConventions } from './conventions.js';
import { type Chances, chancesBy, inputsOf, type Network } from './network.js';
import {
  agreementCluesOf,
  estimateReliability,
  type Reliability,
  runCluesOf,
  type WeighedLine,
} from './reliability.js';
import { summarise, type WitnessSummary } from './summary.js';
import { type CollatedLine, collateLine, countUsage, type LinePair, type Usage } from './usage.js';
import FITTED from './weights.json' with { type: 'json' };

/** `clues` judges a difference by itself, `run` again within its run, and `agreement` the rest of a line. */
export type Networks = Record<'clues' | 'run' | 'agreement', Network>;

/** This is what a run has learned of its two witnesses. It is plain data. */
export interface Witnesses {
  networks: Networks;
  usage: Usage;
  reliability: Reliability;
  conventions: Conventions;
  summary: WitnessSummary;
}

/** A judged line has the final chances for each difference, and the chance that both witnesses are right elsewhere. */
export interface JudgedLine extends CollatedLine {
  chances: Chances[];
  agreement: number;
}

/** So many characters are enough to learn from. More would only take time. */
const SAMPLE = 60_000;

export function learnWitnesses(pairs: readonly LinePair[], networks: Networks = FITTED): Witnesses {
  const collated = sampleOf(pairs).map(collateLine);
  const usage = countUsage(collated);
  const weighed = collated.map((line) => weighClues(line, usage, networks));
  const reliability = estimateReliability(weighed);
  const judged = weighed.map((line) => judgeInRun(line, { networks, usage, reliability }));
  let misreadings = 0;
  const settled = judged.map(({ columns, differences, chances }) => {
    const takesOcr = columns.map(() => false);
    differences.forEach(({ first, end }, k) => {
      takesOcr.fill(chances[k].ocr > chances[k].text, first, end);
      misreadings += 1 - chances[k].ocr;
    });
    return { columns, takesOcr };
  });
  const conventions = learnConventions(settled, misreadings);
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
  const inputs = clues.map(inputsOf);
  return Object.assign(line, { clues, inputs, chances: inputs.map((own) => chancesBy(networks.clues, own)) });
}

function judgeInRun(
  line: WeighedLine,
  run: Pick<Witnesses, 'networks' | 'usage' | 'reliability'>,
): JudgedLine {
  const { networks, usage, reliability } = run;
  const chances = line.inputs.map((own, k) =>
    chancesBy(networks.run, own.concat(Object.values(runCluesOf(line, k, reliability, usage)))),
  );
  const agreement = chancesBy(
    networks.agreement,
    Object.values(agreementCluesOf(line, reliability, usage)),
  ).text;
  return Object.assign(line, { chances, agreement });
}
