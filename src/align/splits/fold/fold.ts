import type { MappedText, Normalizer } from '../../../text/normalize.js';
import { Break, spacedBreak, touchingBreak } from './breaks.js';
import { type Character, characterAt } from './characters.js';
import type { Folded } from '../types.js';

/** Items are normalised in batches, since their offset maps take far more room than the result. */
const BATCH = { items: 2000, units: 200_000 };

export interface FoldedItems extends Folded {
  /** For each symbol, this holds the UTF-16 offset in its item of a cut before it, if a cut may fall there. */
  offsets: Int32Array;
  /** This holds the position of each item's first symbol, and then the count of all symbols. */
  itemStarts: Int32Array;
}

/**
 * Folds the items into one stream of symbols, with the `SymbolKind` of each. Syllables are not marked. `edges` holds
 * the kind of `Break` after each item; without it, all are `Break.item`.
 */
export function fold(items: readonly string[], normalizer: Normalizer, edges?: Uint8Array) {
  const stream = new Stream(items.reduce((sum, item) => sum + item.length, 0));
  const itemStarts = new Int32Array(items.length + 1);
  let index = 0;
  for (const batch of batches(items)) {
    normalizer.normalizeWithOffsets(batch).forEach((mapped) => {
      stream.add(items[index], mapped, edges && index > 0 ? edges[index - 1] : Break.item);
      itemStarts[++index] = stream.length;
    });
  }
  return stream.finish(itemStarts);
}

function* batches(items: readonly string[]): Generator<string[]> {
  for (let first = 0, end = 0; first < items.length; first = end) {
    let units = 0;
    while (end < items.length && end - first < BATCH.items && units < BATCH.units)
      units += items[end++].length;
    yield items.slice(first, end);
  }
}

/** Allocates an array for each property of a symbol. One buffer is far quicker to allocate than five. */
function arraysFor(capacity: number) {
  const buffer = new ArrayBuffer(9 * capacity);
  return {
    offsets: new Int32Array(buffer, 0, capacity),
    symbols: new Uint16Array(buffer, 4 * capacity, capacity),
    breaks: new Uint8Array(buffer, 6 * capacity, capacity),
    widths: new Uint8Array(buffer, 7 * capacity, capacity),
    kinds: new Uint8Array(buffer, 8 * capacity, capacity),
  };
}

class Stream {
  length = 0;
  private arrays;

  constructor(units: number) {
    this.arrays = arraysFor(units + 1);
  }

  add(item: string, { text, starts, ends }: MappedText, edge: number): void {
    // A blank item gets no symbols, even if a normalisation rule has put text into it.
    const firstInk = item.search(/\S/);
    if (firstInk < 0) return;
    const first = this.length;
    /** The original item has been read up to code point `point`, at UTF-16 offset `unit`, and ended with `last`. */
    let point = 0;
    let unit = 0;
    let last: Character | undefined;
    for (let at = 0, k = 0; at < text.length; k++) {
      const character = characterAt(text, at);
      at += character.units;
      if (character.symbols.length === 0) continue;

      // A cut before this character falls after any white space, and never inside what one rule has replaced.
      const start = starts[k];
      const isNew = start >= point;
      let offset = -1;
      let isFound = false;
      let isBound = false;
      let spaced = last !== undefined && last.space;
      for (const end = ends[k]; point < end; point++) {
        const next = characterAt(item, unit);
        if (!isFound && next.space) spaced = true;
        else if (!isFound) {
          isFound = point >= start;
          if (spaced ? last!.space : isFound) {
            offset = unit;
            isBound = next.mark || (last !== undefined && last.joiner);
          }
        }
        unit += next.units;
        last = next;
      }
      if (!isNew || !isFound) offset = -1;
      const isCut = offset > firstInk && !isBound;
      const place =
        this.length === first ? edge : isCut ? this.placeBefore(character.kinds[0], spaced) : Break.never;
      this.push(character, place, offset);
    }
  }

  finish(itemStarts: Int32Array): { folded: FoldedItems; kinds: Uint8Array } {
    const { length } = this;
    const { symbols, offsets, widths, breaks, kinds } = this.arrays;
    breaks[0] = breaks[length] = Break.item;
    return {
      folded: {
        symbols: symbols.subarray(0, length),
        offsets: offsets.subarray(0, length),
        widths: widths.subarray(0, length),
        breaks: breaks.subarray(0, length + 1),
        itemStarts,
      },
      kinds: kinds.subarray(0, length),
    };
  }

  private placeBefore(kind: number, spaced: boolean): number {
    const { kinds, symbols } = this.arrays;
    const before = kinds[this.length - 1];
    return spaced ? spacedBreak(before, kind) : touchingBreak(before, kind, symbols[this.length - 1]);
  }

  /** Appends a character. Its symbols after the first have no width, and cannot be parted from the first. */
  private push(character: Character, place: number, offset: number): void {
    const count = character.symbols.length;
    if (this.length + count >= this.arrays.symbols.length) this.grow(count);
    const { symbols, kinds, breaks, offsets, widths } = this.arrays;
    const { length } = this;
    for (let n = 0; n < count; n++) {
      symbols[length + n] = character.symbols[n];
      kinds[length + n] = character.kinds[n];
      offsets[length + n] = -1;
    }
    breaks[length] = place;
    offsets[length] = offset;
    widths[length] = character.width;
    this.length = length + count;
  }

  private grow(least: number): void {
    const larger = arraysFor(Math.ceil(this.arrays.symbols.length * 1.5) + least);
    for (const [name, array] of Object.entries(this.arrays)) larger[name as keyof typeof larger].set(array);
    this.arrays = larger;
  }
}
