import type { Normalizer } from '../../text/normalize.js';
import { similarity } from '../../text/similarity.js';
import type { Match, MatchOptions } from '../types.js';
import { isInsideWord } from './breaks.js';
import { fold } from './fold.js';
import { placeLines } from './place.js';
import { poseProblem } from './problem.js';
import { settleCuts, type Settled } from './settle.js';
import { HYPHEN_SIGNS } from './symbols.js';
import type { Transcript } from './transcript.js';
import type { OcrLine, Span } from './types.js';
import { WEIGHTS } from './weights.js';

export interface Task {
  list1: readonly string[];
  lines: readonly OcrLine[];
  transcript: Transcript;
  passages: readonly Span[];
  normalizer: Normalizer;
}

export function readLines(
  list1: readonly string[],
  normalizer: Normalizer,
  confidences: MatchOptions['confidences'],
): OcrLine[] {
  const { symbols, breaks, itemStarts } = fold(list1, normalizer);
  return list1.map((_, line) => ({
    symbols: symbols.subarray(itemStarts[line], itemStarts[line + 1]),
    breaks: breaks.subarray(itemStarts[line], itemStarts[line + 1] + 1),
    strictness: WEIGHTS.strictBase + WEIGHTS.strictSlope * (confidences?.[line] ?? 0.8),
  }));
}

export function alignLines(task: Task, { cutoff = 0 }: MatchOptions): Match[] {
  const { transcript, normalizer } = task;
  const problem = poseProblem(task.lines, transcript, task.passages);
  const layout = placeLines(problem);
  settleCuts(problem, layout);
  return task.list1.map((ocr, line) => {
    const placements = layout.ofLine(line) as Settled[];
    const none = { pieces: [], text: '', score: 0, confidence: 0 };
    if (placements.length === 0) return none;
    const excerpts = placements.flatMap((placement) => transcript.excerpts(placement));
    const last = placements.at(-1)!;
    const sign = ocr.trimEnd().at(-1)!;
    const broken = isInsideWord(transcript.breaks[last.end]) && HYPHEN_SIGNS.includes(sign);
    const text = excerpts.map((excerpt) => excerpt.text).join(' ') + (broken ? sign : '');
    const score = similarity(...(normalizer.normalize([ocr, text]) as [string, string]));
    const confidence = placements.reduce((p, { startChance, endChance }) => p * startChance * endChance, 1);
    if (confidence < cutoff || score < 0.4) return none;
    return { pieces: excerpts.map(({ piece }) => piece), text, score, confidence };
  });
}
