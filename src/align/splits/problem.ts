import { Break } from './breaks.js';
import { SeedIndex } from './seeds.js';
import { substitutionScores } from './symbol-scores.js';
import type { Folded, OcrLine, Span } from './types.js';
import { WEIGHTS } from './weights.js';

const SEED_LENGTHS = [3, 5, 8, 16, 32];
/** An item this many times as long as the longer OCR lines cannot be one printed line. */
const RUNNING_TEXT = 1.5;

/** What all passes read, and none changes. */
export interface Problem {
  lines: readonly OcrLine[];
  text: Folded;
  /** The parts of the text that the lines may take, sorted. */
  passages: readonly Span[];
  seeds: SeedIndex;
  substitutions: Float32Array;
  /** What any cut inside an item costs: little in running text, much where the items are lines already. */
  cutCost: number;
}

export function poseProblem(lines: readonly OcrLine[], text: Folded, passages: readonly Span[]): Problem {
  const running = Math.min(1, 3 * runningShare(lines, text, passages));
  return {
    lines,
    text,
    passages,
    seeds: new SeedIndex(text.symbols, passages, SEED_LENGTHS),
    substitutions: substitutionScores(),
    cutCost: running * WEIGHTS.cutInRunning + (1 - running) * WEIGHTS.cutInLines,
  };
}

/** The share of the passages that stands in items too long for a line. */
function runningShare(lines: readonly OcrLine[], text: Folded, passages: readonly Span[]): number {
  const lengths = lines.map((line) => line.symbols.length).sort((a, b) => a - b);
  const longLine = lengths[Math.floor(lengths.length * 0.9)] ?? 0;
  let [running, all] = [0, 0];
  for (const { start, end } of passages) {
    for (let itemStart = start, at = start + 1; at <= end; at++) {
      if (at < end && text.breaks[at] !== Break.item) continue;
      if (at - itemStart > RUNNING_TEXT * longLine) running += at - itemStart;
      itemStart = at;
    }
    all += end - start;
  }
  return running / (all || 1);
}
