import { SeedIndex } from '../splits/seeds.js';
import { union } from '../splits/spans.js';
import type { Folded, Span } from '../splits/types.js';

const SEED_LENGTHS = [4, 8, 16, 32];
const MARGIN = 300;

export function indexForPassages({ symbols }: Folded): SeedIndex {
  return new SeedIndex(symbols, [{ start: 0, end: symbols.length }], SEED_LENGTHS);
}

export function findPassages(lines: readonly Folded[], text: Folded, index: SeedIndex): Span[] {
  const spans: Span[] = [];
  for (const { symbols } of lines) {
    const [hit] = index.find(symbols, 0);
    if (hit && hit.covered >= Math.max(14, symbols.length * 0.4))
      spans.push({
        start: Math.max(0, hit.start - MARGIN),
        end: Math.min(text.symbols.length, hit.end + MARGIN),
      });
  }
  return union(spans);
}
