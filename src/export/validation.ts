// Lines of one page share its ink, paper and words, so a fair validation set is made of whole pages.
import { createHash } from 'node:crypto';
import { InputError } from '../base/errors.js';

export const SUBSETS = ['train', 'validation'] as const;
export type Subset = (typeof SUBSETS)[number];

/**
 * Chooses a share of the pages, at least one and never all. They are ranked by a hash of their names, so the choice is
 * the same in every run, a larger share only adds to it, and most of it stays if the book gains pages.
 */
export function heldOutPages(names: string[], share: number): Set<string> {
  if (names.length < 2)
    throw new InputError(
      `--validation holds out whole pages, so it needs two with lines to export, not ${names.length}`,
    );
  const count = Math.min(names.length - 1, Math.max(1, Math.round(share * names.length)));
  const ranked = names
    .map((name) => ({ name, hash: createHash('sha256').update(name).digest() }))
    .sort((a, b) => a.hash.compare(b.hash));
  return new Set(ranked.slice(0, count).map(({ name }) => name));
}
