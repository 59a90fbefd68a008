import { countCodePoints } from '../../text/code-points.js';
import { Edit, editScript } from '../../text/edit-script.js';
import { distance } from '../../text/similarity.js';
import { mean } from './averages.js';
import { bestOverlap, indexBoxes } from './box-index.js';
import { hasTextScore, isBody, isOrdered } from './line-types.js';
import type { OrderLine, OrderLineResult, OrderOptions, OrderPage, OrderPageResult } from './types.js';

export const DEFAULT_IOU_THRESHOLD = 0.5;
/** NDL's evaluator adds this to every union, so that an overlap exactly at the threshold fails. */
const NDL_EPSILON = 0.000001;

interface Matching {
  reference: readonly OrderLine[];
  prediction: readonly OrderLine[];
  /** This holds, for each reference line, the index of its predicted line. */
  matches: (number | undefined)[];
}

export function scorePage(
  referencePage: OrderPage,
  predictedPage: OrderPage,
  options: OrderOptions,
): OrderPageResult {
  const [reference, prediction] = [referencePage, predictedPage].map(({ lines }) =>
    options.mainTextOnly ? lines.filter(isBody) : lines,
  );
  const match = matcher(reference, prediction, options.iouThreshold ?? DEFAULT_IOU_THRESHOLD);
  const [asNdl, exact] = [match(NDL_EPSILON), match(0)];
  const lines = compareLines(asNdl, options);
  const sequence = predictedSequence(asNdl, options);
  const length = reference.filter((line) => isOrdered(line, options)).length;
  return {
    name: referencePage.name,
    text: textScore(lines) ?? 0,
    order: orderScore(sequence, length) ?? 0,
    corrected: {
      text: textScore(compareLines(exact, options)),
      order: orderScore(ranks(predictedSequence(exact, options)), length),
    },
    extraLines: prediction.length - new Set(exact.matches.filter((index) => index !== undefined)).size,
    lines,
    sequence,
  };
}

function matcher(reference: readonly OrderLine[], prediction: readonly OrderLine[], threshold: number) {
  const tree = indexBoxes(prediction.map((line) => line.box));
  // At a threshold of 0, all predicted lines tie for a reference line that overlaps none, and the last wins.
  const withoutOverlap = threshold === 0 ? prediction.length - 1 : undefined;
  return (epsilon: number): Matching => ({
    reference,
    prediction,
    matches: reference.map(
      ({ box }) => tree && (bestOverlap(tree, box, { threshold, epsilon }) ?? withoutOverlap),
    ),
  });
}

function compareLines(matching: Matching, options: OrderOptions): OrderLineResult[] {
  const { reference, prediction, matches } = matching;
  return reference.map((line, at) => {
    const match = matches[at];
    const predicted = match === undefined ? null : prediction[match].text;
    const edits = hasTextScore(line, options) ? distance(line.text, predicted ?? '') : null;
    return { reference: line.text, prediction: predicted, distance: edits };
  });
}

function textScore(lines: OrderLineResult[]): number | null {
  return mean(
    lines.map((line) => line.distance && line.distance / Math.max(1, countCodePoints(line.reference))),
  );
}

function predictedSequence({ reference, prediction, matches }: Matching, options: OrderOptions): number[] {
  let count = 0;
  const positions = prediction.map((line) => (isOrdered(line, options) ? count++ : undefined));
  return matches.flatMap((match, at) => {
    const takesPart = match !== undefined && (options.orderAllPredicted || isOrdered(reference[at], options));
    return takesPart ? (positions[match] ?? []) : [];
  });
}

/** Closes the gaps that predicted lines outside the sequence leave in its numbers. */
function ranks(sequence: number[]): number[] {
  const rankOf = new Map([...new Set(sequence)].sort((a, b) => a - b).map((number, rank) => [number, rank]));
  return sequence.map((number) => rankOf.get(number)!);
}

/** Gives the edit distance of the sequence from 0 … length − 1, divided by `length`. */
function orderScore(sequence: number[], length: number): number | null {
  if (length === 0 && sequence.length === 0) return null;
  const inOrder = Array.from({ length }, (_, number) => number);
  return editScript(inOrder, sequence).filter((edit) => edit !== Edit.keep).length / Math.max(1, length);
}
