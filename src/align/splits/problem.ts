import { Break } from './breaks.js';
import { SeedIndex } from './seeds.js';
import { sizeOf } from './spans.js';
import { symbolCount } from './ocr-lines.js';
import { Sweeper } from './sweep.js';
import { symbolScores } from './symbol-scores.js';
import type { Folded, OcrLine, Span } from './types.js';
import { WEIGHTS } from './weights.js';

/** Short enough for a word of a marginal note. */
const SEED_LENGTHS = [3, 5, 8, 16, 32];
/** An item this many times as long as the longer OCR lines cannot be one printed line. */
const RUNNING_TEXT = 1.5;
/** With this share in such items, the shorter ones are taken for running text too. */
const RUNNING_SHARE = 1 / 3;

/** What all passes read, and none changes. */
export interface Problem {
  lines: readonly OcrLine[];
  text: Folded;
  /** The parts of the text that the lines may take, sorted. */
  passages: readonly Span[];
  seeds: SeedIndex;
  sweeper: Sweeper;
  /** What any cut inside an item costs: little in running text, much where the items are lines already. */
  anyCut: number;
  /** How many times the lines could be found in the passages, beyond once. */
  surplus: number;
}

export function poseProblem(lines: readonly OcrLine[], text: Folded, passages: readonly Span[]): Problem {
  const running = Math.min(1, runningShare(lines, text, passages) / RUNNING_SHARE);
  return {
    lines,
    text,
    passages,
    seeds: new SeedIndex(text.symbols, passages, SEED_LENGTHS),
    sweeper: new Sweeper(text, symbolScores(text, passages)),
    anyCut: (1 - running) * WEIGHTS.cutInLines,
    surplus: surplusOf(lines, passages),
  };
}

export function surplusOf(lines: readonly OcrLine[], passages: readonly Span[]): number {
  return Math.max(0, sizeOf(passages) / (symbolCount(lines) || 1) - 1);
}

/** The share of the passages that stands in items too long for a line. */
function runningShare(lines: readonly OcrLine[], text: Folded, passages: readonly Span[]): number {
  const lengths = lines.map((line) => line.symbols.length).sort((a, b) => a - b);
  const longLine = lengths[Math.floor(lengths.length * 0.9)] ?? 0;
  let running = 0;
  for (const { start, end } of passages) {
    for (let itemStart = start, at = start + 1; at <= end; at++) {
      if (at < end && text.breaks[at] !== Break.item) continue;
      if (at - itemStart > RUNNING_TEXT * longLine) running += at - itemStart;
      itemStart = at;
    }
  }
  return running / (sizeOf(passages) || 1);
}
