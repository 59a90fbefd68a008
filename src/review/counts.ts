import type { LineFacts, PageFacts } from './data.js';
import { isChecked } from './decisions/format.js';

/** Lines can be counted and filtered by these kinds. The cutoff is in hundredths. */
export const KINDS = {
  all: () => true,
  kept: isKept,
  doubtful: (line, cutoff) => line.hasConflict || (!isChecked(line.verdict) && !isKept(line, cutoff)),
  unmatched: (line) => levelNow(line) === undefined,
  split: (line) => line.split === true,
  joined: (line) => line.joined === true,
  suspect: (line) => line.suspect === true,
  decided: (line) => isChecked(line.verdict) && !line.hasConflict,
  changed: (line) => line.verdict === 'change',
  conflicting: (line) => line.hasConflict === true,
  exported: (line, cutoff) => isKept(line, cutoff) && !line.uncut,
} satisfies Record<string, (line: LineFacts, cutoff: number) => boolean>;

type LineKind = keyof typeof KINDS;
export type KindCounts = Record<LineKind, number>;

/** Gives the level that a line will have once its decision is applied. A conflict leaves the line as it is. */
export function levelNow({ level, verdict, changedLevel, hasConflict }: LineFacts): number | undefined {
  if (!verdict || hasConflict) return level;
  if (verdict === 'change') return changedLevel;
  return verdict === 'reject' ? undefined : 100;
}

function isKept(line: LineFacts, cutoff: number): boolean {
  return (levelNow(line) ?? -1) >= cutoff;
}

export function countLines(pages: PageFacts[], cutoff: number): KindCounts {
  return countEach((kind) => {
    const test = KINDS[kind];
    let count = 0;
    for (const page of pages) for (const line of page.lines) if (test(line, cutoff)) count++;
    return count;
  });
}

export function total(parts: KindCounts[]): KindCounts {
  return countEach((kind) => parts.reduce((sum, counts) => sum + counts[kind], 0));
}

function countEach(count: (kind: LineKind) => number): KindCounts {
  return Object.fromEntries(
    (Object.keys(KINDS) as LineKind[]).map((kind) => [kind, count(kind)]),
  ) as KindCounts;
}

export function commonestFirst(items: string[]): [item: string, count: number][] {
  const counts = new Map<string, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a);
}
