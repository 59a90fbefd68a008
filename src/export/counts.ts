import type { CutPage } from './cut-page.js';
import type { Subset } from './validation.js';

/** Counts what an export has written and left out. Without validation, all lines are for training. */
export class ExportCounts {
  lines = 0;
  /** This counts the lines that the options ask for, whether or not they could be cut out. */
  kept = 0;
  /** This counts the lines that were not written, by reason. */
  readonly leftOut = new Map<string, number>();
  readonly subsets: Record<Subset, { lines: number; pages: string[] }> = {
    train: { lines: 0, pages: [] },
    validation: { lines: 0, pages: [] },
  };
  /** This counts code points, as trainers do, in the training lines. One that only validation has counts 0. */
  readonly characters = new Map<string, number>();

  add({ lines, kept, cuts, leftOut }: CutPage, name: string, subset: Subset): void {
    this.lines += lines;
    this.kept += kept;
    for (const reason of leftOut) increase(this.leftOut, reason, 1);
    this.subsets[subset].lines += cuts.length;
    if (cuts.length > 0) this.subsets[subset].pages.push(name);
    for (const { text } of cuts) {
      for (const character of text) increase(this.characters, character, subset === 'train' ? 1 : 0);
    }
  }
}

function increase(counts: Map<string, number>, key: string, by: number): void {
  counts.set(key, (counts.get(key) ?? 0) + by);
}
