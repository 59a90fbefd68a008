// An example is what one of the networks is fitted to: its `inputs`, and as `label` who is right.
import { distance } from 'fastest-levenshtein';
import aligner from './aligner.js';

const { agreementCluesOf, chancesBy, collateLine, countUsage, estimateReliability, readingOf } = aligner;
const { runCluesOf, sampleOf, signsOf, weighClues } = aligner;

const [TEXT, OCR, NEITHER] = [0, 1, 2];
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
    const { pair, differences, clues, inputs, columns } = weighClues(line, usage, UNFITTED);
    const { truth, isRight, isMiscut } = byPair.get(pair);
    const page = truth && !isMiscut && usual(isRight ? pair.text : truth);
    const { labels, best } = page ? labelsOf(line, page) : {};
    const agreement =
      labels?.includes(NEITHER) === false ? (isSame(best.replace(/=$/, '-'), page) ? TEXT : OCR) : undefined;
    const pooled = clues.map(({ recurrence: { inSameWord }, quality: { wordRank }, language }) => ({
      recurrence: { inSameWord },
      quality: { wordRank },
      language,
    }));
    return {
      pair,
      differences,
      clues: pooled,
      inputs: inputs.map((own) => new Float32Array(own)),
      columns: { length: columns.length },
      labels,
      agreement,
    };
  });
  return { lines, usage: { ...usage, ngrams: undefined, words: undefined } };
}

export const clueExamples = ({ lines }) =>
  lines.flatMap(({ inputs, labels = [] }) => labels.map((label, k) => ({ inputs: [inputs[k]], label })));

/** Gives the examples for the other two networks, whose inputs follow from the first. */
export function runExamples({ lines, usage }, network) {
  for (const line of lines) line.chances = line.inputs.map((own) => chancesBy(network, own));
  const reliability = estimateReliability(lines);
  const run = lines.flatMap((line) =>
    (line.labels ?? []).map((label, k) => ({
      inputs: [line.inputs[k], Object.values(runCluesOf(line, k, reliability, usage))],
      label,
    })),
  );
  const agreement = lines.flatMap((line) =>
    line.agreement === undefined
      ? []
      : { inputs: [Object.values(agreementCluesOf(line, reliability, usage))], label: line.agreement },
  );
  return { run, agreement };
}

/** Names the inputs of each network, from a line that has a difference. */
export function inputNames() {
  const line = collateLine({ ocr: 'a', text: 'b' });
  const usage = countUsage([line]);
  const weighed = weighClues(line, usage, UNFITTED);
  const reliability = estimateReliability([weighed]);
  const clues = Object.values(weighed.clues[0]).flatMap(Object.keys);
  const run = [...clues, ...Object.keys(runCluesOf(weighed, 0, reliability, usage))];
  return { clues, run, agreement: Object.keys(agreementCluesOf(weighed, reliability, usage)) };
}
