import { symbolCount } from './fold/ocr-lines.js';
import { CutCosts } from './learn/cut-costs.js';
import { ErrorModel } from './learn/error-model.js';
import type { Counts } from './learn/counts.js';
import type { SeedIndex } from './place/seeds.js';
import { Sweeper } from './place/sweep.js';
import { sizeOf } from './spans.js';
import type { Folded, OcrLine, Span } from './types.js';

/** Lines, and where they may look for their text. */
export interface Task {
  lines: readonly OcrLine[];
  text: Folded;
  /** The parts of the text that the lines may take, sorted. */
  passages: readonly Span[];
  seeds: SeedIndex;
  /** The share of the lines that the text is expected to lack. */
  missing: number;
}

/** What all passes read, and none changes. */
export interface Problem extends Task {
  reading: ErrorModel;
  cuts: CutCosts;
  sweeper: Sweeper;
  /** How many times the lines could be found in the passages, beyond once. */
  surplus: number;
}

/** The task with the costs that follow from what has been seen of this OCR and this transcription. */
export function poseProblem(task: Task, counts: Counts): Problem {
  const { lines, text, passages, seeds, missing } = task;
  const reading = new ErrorModel(task, counts);
  const cuts = new CutCosts(text, counts, reading);
  const surplus = Math.max(0, sizeOf(passages) / (symbolCount(lines) || 1) - 1);
  return {
    lines,
    text,
    passages,
    seeds,
    missing,
    reading,
    cuts,
    sweeper: new Sweeper(text, reading, cuts),
    surplus,
  };
}
