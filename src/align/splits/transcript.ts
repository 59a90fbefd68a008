import type { Normalizer } from '../../text/normalize.js';
import type { Piece } from '../types.js';
import { Break } from './breaks.js';
import { fold } from './fold.js';
import { firstWhere } from './spans.js';
import type { Folded, Span } from './types.js';

/** A piece and its text. */
export interface Excerpt {
  piece: Piece;
  text: string;
}

/** List 2 as one stream of symbols, with the way back to the items as given. */
export class Transcript implements Folded {
  readonly symbols: Uint16Array;
  readonly breaks: Uint8Array;
  private readonly offsets: Int32Array;
  private readonly itemStarts: Int32Array;
  /** By item, the UTF-16 offsets of its characters beyond U+FFFF. */
  private readonly pairs = new Map<number, Int32Array>();

  constructor(
    private readonly items: readonly string[],
    normalizer: Normalizer,
  ) {
    const folded = fold(items, normalizer);
    this.symbols = folded.symbols;
    this.breaks = folded.breaks;
    this.offsets = folded.offsets;
    this.itemStarts = folded.itemStarts;
  }

  private itemAt(position: number): number {
    return firstWhere(this.items.length, (index) => this.itemStarts[index + 1] > position);
  }

  itemAround(position: number): Span {
    const index = this.itemAt(position);
    return { start: this.itemStarts[index], end: this.itemStarts[index + 1] };
  }

  /** One for each item that the span touches. */
  excerpts({ start, end }: Span): Excerpt[] {
    const excerpts: Excerpt[] = [];
    while (start < end) {
      const index = this.itemAt(start);
      const span = { start, end: Math.min(end, this.itemStarts[index + 1]) };
      const item = this.items[index];
      const first = this.breaks[start] === Break.item ? 0 : this.offsets[start];
      const text =
        this.breaks[span.end] === Break.item
          ? item.slice(first)
          : item.slice(first, this.offsets[span.end]).trimEnd();
      const piece = {
        index,
        start: this.codePoints(index, first),
        end: this.codePoints(index, first + text.length),
      };
      excerpts.push({ piece, text });
      start = span.end;
    }
    return excerpts;
  }

  private codePoints(index: number, units: number): number {
    let pairs = this.pairs.get(index);
    if (!pairs) {
      pairs = Int32Array.from(this.items[index].matchAll(/[\u{10000}-\u{10ffff}]/gu), (found) => found.index);
      this.pairs.set(index, pairs);
    }
    return units - firstWhere(pairs.length, (k) => pairs[k] >= units);
  }
}
