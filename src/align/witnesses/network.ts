/** This is a perceptron with one hidden layer of rectified linear units. bench/witnesses/fit.js fits its weights. */
export interface Network {
  /** The inputs are named only so that a test can tell when the weights are out of date. */
  inputs: string[];
  /** Each hidden unit has a weight for each input, and then its bias. The two outputs have the same for the units. */
  hidden: number[][];
  outputs: number[][];
}

/** These are the chances that the page has the transcription's reading, and the OCR's. Else it has a third. */
export interface Chances {
  text: number;
  ocr: number;
}

export function chancesBy({ hidden, outputs }: Network, inputs: number[]): Chances {
  const units = hidden.map((weights) => Math.max(0, weighted(weights, inputs)));
  const ocr = Math.exp(Math.min(30, weighted(outputs[0], units)));
  const total = 1 + ocr + Math.exp(Math.min(30, weighted(outputs[1], units)));
  return { text: 1 / total, ocr: ocr / total };
}

function weighted(weights: number[], inputs: number[]): number {
  let sum = weights[inputs.length];
  for (let k = 0; k < inputs.length; k++) sum += weights[k] * inputs[k];
  return sum;
}

/** Lines up groups of named features as the inputs of a network. */
export const inputsOf = (groups: Record<string, Record<string, number>>): number[] =>
  ([] as number[]).concat(...Object.values(groups).map((group) => Object.values(group)));
