import { isHyphen } from '../../../text/letters.js';
import type { Normalizer } from '../../../text/normalize.js';
import type { Piece } from '../../types.js';
import { firstWhere } from '../spans.js';
import type { Folded, Span } from '../types.js';
import { Break, isEdge, markSyllables } from './breaks.js';
import { fold } from './fold.js';

/** An item is a full line if it has this share of the length of the longest near it, and is no paragraph. */
const FULL_LINE = { share: 0.7, around: 2, longest: 200 };

/** An item may start with a drop capital, which a quotation mark may precede. */
const INITIAL = /^(\p{P}?)\p{Lu}/u;

/** Holds what an edition says about an item besides its text. Offsets count UTF-16 units. */
export interface ItemNotes {
  endsInWord?: boolean;
  /** A crux is a span for which the page may have other `readings`, or which the page has `lost`. */
  cruxes?: (Span & { readings: string[]; lost?: boolean })[];
}

/** A slice is a span of an item, in UTF-16 units. */
export interface Slice extends Span {
  index: number;
}

/** Points into an item, in UTF-16 units. */
export interface ItemOffset {
  index: number;
  offset: number;
}

/** Holds list 2 as one stream of symbols, and maps positions in it back to the items as given. */
export class Transcript implements Folded {
  readonly symbols: Uint16Array;
  readonly breaks: Uint8Array;
  readonly widths: Uint8Array;
  private readonly offsets: Int32Array;
  private readonly itemStarts: Int32Array;
  /** The item last looked up is tried first, because the next line is mostly in it too. */
  private latest = 0;
  /** For each item, this caches the UTF-16 offsets of its surrogate pairs. */
  private readonly pairs = new Map<number, Int32Array>();

  constructor(
    readonly items: readonly string[],
    readonly normalizer: Normalizer,
    readonly notes: ReadonlyMap<number, ItemNotes> = new Map(),
    folded = foldItems(items, normalizer, notes),
  ) {
    this.symbols = folded.symbols;
    this.breaks = folded.breaks;
    this.widths = folded.widths;
    this.offsets = folded.offsets;
    this.itemStarts = folded.itemStarts;
  }

  private itemAt(position: number): number {
    const { itemStarts, latest } = this;
    if (position < itemStarts[latest] || position >= itemStarts[latest + 1])
      this.latest = firstWhere(this.items.length, (index) => itemStarts[index + 1] > position);
    return this.latest;
  }

  /** Returns the first position at or after the offset where a cut may fall. */
  positionOf({ index, offset }: ItemOffset): number {
    const [start, end] = [this.itemStarts[index], this.itemStarts[index + 1]];
    const cutFrom = (position: number) => {
      while (position < end && this.offsets[position] < 0) position++;
      return position;
    };
    const isReached = (position: number) => position === end || this.offsets[position] >= offset;
    return cutFrom(start + firstWhere(end - start, (k) => isReached(cutFrom(start + k))));
  }

  itemAround(position: number): Span {
    const index = this.itemAt(position);
    return { start: this.itemStarts[index], end: this.itemStarts[index + 1] };
  }

  /** Returns a slice for each item that the span touches, with the position at which the slice ends. */
  slices({ start, end }: Span): { slice: Slice; position: number }[] {
    const slices = [];
    while (start < end) {
      const index = this.itemAt(start);
      const position = Math.min(end, this.itemStarts[index + 1]);
      const item = this.items[index];
      const first = isEdge(this.breaks[start]) ? 0 : this.offsets[start];
      const text = isEdge(this.breaks[position])
        ? item.slice(first)
        : item.slice(first, this.offsets[position]).trimEnd();
      slices.push({ slice: { index, start: first, end: first + text.length }, position });
      start = position;
    }
    return slices;
  }

  textOf({ index, start, end }: Slice): string {
    return this.items[index].slice(start, end);
  }

  pieceOf({ index, start, end }: Slice): Piece {
    let pairs = this.pairs.get(index);
    if (!pairs) {
      pairs = Int32Array.from(this.items[index].matchAll(/[\u{10000}-\u{10ffff}]/gu), (found) => found.index);
      this.pairs.set(index, pairs);
    }
    if (pairs.length === 0) return { index, start, end };
    const codePoints = (units: number) => units - firstWhere(pairs.length, (k) => pairs[k] >= units);
    return { index, start: codePoints(start), end: codePoints(end) };
  }
}

export function foldItems(
  items: readonly string[],
  normalizer: Normalizer,
  notes?: ReadonlyMap<number, ItemNotes>,
) {
  const edges = Uint8Array.from(items, (_, index) => edgeAfter(items, index, notes?.get(index)));
  const compared = items.map((item, index) =>
    edges[index] === Break.brokenEdge && isHyphen(item.at(-1)) ? item.slice(0, -1) : item,
  );
  const { folded, kinds } = fold(compared, normalizer, edges);
  markSyllables(folded, kinds);
  items.forEach((item, index) => {
    const after = folded.itemStarts[index] + (INITIAL.exec(item)?.[1].length ?? NaN) + 1;
    if (folded.breaks[after] === Break.letters || folded.breaks[after] === Break.syllable)
      folded.breaks[after] = Break.initial;
  });
  return folded;
}

function edgeAfter(items: readonly string[], index: number, notes?: ItemNotes): number {
  const [item, next = ''] = [items[index], items[index + 1]];
  const isBroken = isHyphen(item.at(-1)) && /[\p{L}\p{M}\p{Co}].$/u.test(item.slice(-3));
  if (notes?.endsInWord || (isBroken && /^[\p{Ll}\p{Lo}\p{Co}]/u.test(next))) return Break.brokenEdge;
  const around = items.slice(Math.max(0, index - FULL_LINE.around), index + FULL_LINE.around + 1);
  const longest = Math.max(...around.map(({ length }) => length));
  return item.length >= FULL_LINE.share * longest && item.length <= FULL_LINE.longest
    ? Break.wrap
    : Break.item;
}
