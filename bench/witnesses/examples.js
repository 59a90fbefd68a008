// An example is what one of the networks is fitted to: its `inputs`, and as `label` who is right.
import { distance } from 'fastest-levenshtein';
import aligner from './aligner.js';

const { chancesBy, collateLine, countUsage, estimateReliability, lineCluesOf, readingOf } = aligner;
const { FITTED_SHARE, inputsOf, keyCluesOf, runCluesOf, sampleOf, signsOf, weighClues } = aligner;

const [TEXT, OCR, NEITHER] = [0, 1, 2];
/** An OCR is poor above this `rate` of errors a sign. It hides faults that are under a `hidden` share of the differences. */
const POOR_OCR = { rate: 0.1, hidden: 0.2, faithful: 3 };
/** A run is reworded if over this `share` of its faults are whole words. */
const REWORDED = { share: 0.3, weight: 2 };
/** Balancing adds between nothing and `most` to the `least` weight of an example. */
const BALANCE = { least: 0.15, most: 4 };
const UNFITTED = { clues: { hidden: [], outputs: [[0], [0]] } };

const usual = (text) =>
  signsOf(text)
    .map((sign) => sign.usual)
    .join('')
    .replace(/=$/, '-');

/** A witness is right if taking its side brings the line as much nearer to the truth as the two sides differ. */
function labelsOf({ columns, differences }, truth) {
  const readings = differences.flatMap(({ first, text }, k) => [
    readingOf(columns, { first: differences[k - 1]?.end ?? 0, end: first }, 'text'),
    text,
  ]);
  readings.push(readingOf(columns, { first: differences.at(-1)?.end ?? 0, end: columns.length }, 'text'));
  const errorsWith = (k, side) =>
    distance(
      readings
        .with(2 * k + 1, differences[k][side])
        .join('')
        .replace(/=$/, '-'),
      truth,
    );
  if (readings.join('') === truth) return { labels: differences.map(() => TEXT), best: truth };
  // The first round mends the line, so that no other error blurs a difference in the second.
  differences.forEach(
    ({ ocr }, k) => errorsWith(k, 'ocr') < errorsWith(k, 'text') && (readings[2 * k + 1] = ocr),
  );
  const labels = differences.map(({ ocr, text }, k) => {
    const gain = (errorsWith(k, 'text') - errorsWith(k, 'ocr')) / distance(ocr, text);
    return gain >= 1 ? OCR : gain <= -1 ? TEXT : NEITHER;
  });
  return { labels, best: readings.join('') };
}

/** Works out the clues and the labels of a run once, and keeps only what the later fits need. */
export function prepareRun(rows, isSame = (one, other) => one === other) {
  const byPair = new Map(rows.filter(({ isTrusted }) => isTrusted).map((row) => [row.pair, row]));
  const collated = sampleOf([...byPair.keys()]).map(collateLine);
  const usage = countUsage(collated);
  const lines = collated.map((line) => {
    const { pair, differences, clues, keys, columns } = weighClues(line, usage, UNFITTED);
    const { truth, isRight, isMiscut } = byPair.get(pair);
    const page = truth && !isMiscut && usual(isRight ? pair.text : truth);
    const { labels, best } = page ? labelsOf(line, page) : {};
    const canBeRight = page && isSame(best.replace(/=$/, '-'), page);
    const pooled = clues.map(({ recurrence, quality, language }) => ({
      recurrence: { inSameWord: recurrence.inSameWord },
      quality: { wordRank: quality.wordRank },
      language,
    }));
    return {
      pair,
      differences,
      clues: pooled,
      inputs: clues.map((own) => new Float32Array(inputsOf(own))),
      keys,
      columns: { length: columns.length },
      labels,
      canBeRight,
    };
  });
  return { lines, usage: { ...usage, ngrams: undefined, words: undefined } };
}

/**
 * Tells how much a run counts in the fit. A poor OCR hides a few wrong letters of its text altogether. Fitted to such
 * runs, the networks would doubt every line of handwriting on no evidence. Wrong words show, and do most harm.
 */
export function weightOf({ lines, usage }) {
  const all = lines.flatMap(({ labels = [], differences }) =>
    labels.map((label, k) => ({ label, kind: differences[k].kind })),
  );
  const faults = all.filter(({ label }) => label !== TEXT);
  if (faults.filter(({ kind }) => kind === 'words').length > REWORDED.share * faults.length)
    return REWORDED.weight;
  if (all.filter(({ label }) => label !== OCR).length <= POOR_OCR.rate * usage.signs) return 1;
  return faults.length === 0 ? POOR_OCR.faithful : Number(faults.length >= POOR_OCR.hidden * all.length);
}

/**
 * Gives the examples for the first network. A run has both witnesses' faults in a fixed ratio, as far as it has them,
 * so that the network judges a difference by itself, and not by how faulty such a run tends to be.
 */
export function clueExamples({ lines }) {
  const examples = lines.flatMap(({ inputs, labels = [] }) =>
    labels.map((label, k) => ({ inputs: [inputs[k]], label })),
  );
  const faults = examples.filter(({ label }) => label !== TEXT).length;
  const [forText, forOcr] = [
    (FITTED_SHARE * examples.length) / faults,
    ((1 - FITTED_SHARE) * examples.length) / (examples.length - faults),
  ];
  const scale = Math.min(1, BALANCE.most / Math.max(forText, forOcr));
  for (const example of examples)
    example.weight = BALANCE.least + scale * (example.label === TEXT ? forOcr : forText);
  return examples;
}

/** Gives the examples for the second network, whose inputs follow from the first. */
export function runExamples(run, network) {
  const { lines, usage } = run;
  for (const line of lines) line.chances = line.inputs.map((own) => chancesBy(network, own));
  run.reliability = estimateReliability(lines, usage);
  return lines.flatMap((line) => {
    line.examples = (line.labels ?? []).map((label, k) => ({
      inputs: [line.keys[k], Object.values(runCluesOf(line, k, run.reliability, usage))],
      label,
    }));
    return line.examples;
  });
}

/** Gives the examples for the third network, after `runExamples`: each line as written, and adapted if that differs. */
export const lineExamples = ({ lines, reliability }, network) =>
  lines.flatMap((line) => {
    if (!line.labels) return [];
    const chances = line.examples.map(({ inputs }) => chancesBy(network, [...inputs[0], ...inputs[1]]));
    const likelier = chances.map(({ ocr, text }) => (ocr > text ? OCR : TEXT));
    return (likelier.includes(OCR) ? [false, true] : [false]).map((adapts) => {
      const sides = likelier.map((side) => (adapts ? side : TEXT));
      const chosen = chances.map(({ ocr, text }, k) => (sides[k] === OCR ? ocr : text));
      const isRight = line.canBeRight && sides.every((side, k) => side === line.labels[k]);
      const inputs = [Object.values(lineCluesOf(line, chosen, adapts, reliability))];
      return { inputs, label: isRight ? TEXT : NEITHER };
    });
  });

/** Names the inputs of each network, from a line that has a difference. */
export function inputNames() {
  const line = collateLine({ ocr: 'a', text: 'b' });
  const usage = countUsage([line]);
  const weighed = weighClues(line, usage, UNFITTED);
  const reliability = estimateReliability([weighed], usage);
  const clues = Object.values(weighed.clues[0]).flatMap(Object.keys);
  const keys = Object.values(keyCluesOf(weighed.clues[0])).flatMap(Object.keys);
  const run = [...keys, ...Object.keys(runCluesOf(weighed, 0, reliability, usage))];
  return { clues, run, line: Object.keys(lineCluesOf(weighed, [], false, reliability)) };
}
