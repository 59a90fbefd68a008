import { symbolCount } from './fold/ocr-lines.js';
import { CutCosts } from './learn/cut-costs.js';
import { ErrorModel } from './learn/error-model.js';
import type { Counts } from './learn/counts.js';
import type { SeedIndex } from './place/seeds.js';
import { DpPass } from './place/dp-pass.js';
import { sizeOf } from './spans.js';
import type { Folded, OcrLine, Span } from './types.js';

/** Holds the lines of a page and says where they may look for their text. */
interface ProblemInput {
  lines: readonly OcrLine[];
  text: Folded;
  /** The lines may take only these spans of the text, which are sorted. */
  passages: readonly Span[];
  seeds: SeedIndex;
  /** The text is expected to lack this share of the lines. */
  missing: number;
}

/** A problem holds what all passes of a page read and none of them changes. */
export interface Problem extends ProblemInput {
  errorModel: ErrorModel;
  cuts: CutCosts;
  dpPass: DpPass;
  /** The passages hold this many times the lines' length in further text. */
  surplus: number;
}

/** Adds the costs that follow from the counts, which describe this OCR engine and this transcription. */
export function poseProblem(input: ProblemInput, counts: Counts): Problem {
  const { lines, text, passages, seeds, missing } = input;
  const errorModel = new ErrorModel(input, counts);
  const cuts = new CutCosts(text, counts, errorModel);
  const surplus = Math.max(0, sizeOf(passages) / (symbolCount(lines) || 1) - 1);
  const dpPass = new DpPass(text, errorModel, cuts);
  return { lines, text, passages, seeds, missing, errorModel, cuts, dpPass, surplus };
}
