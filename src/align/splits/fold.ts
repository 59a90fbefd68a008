import { unitsAt } from '../../text/code-points.js';
import type { MappedText, Normalizer } from '../../text/normalize.js';
import { Break, markSyllables, spacedBreak, touchingBreak } from './breaks.js';
import { kindOf, symbolsOf } from './symbols.js';
import type { Folded } from './types.js';

/** Items are normalised in batches, since their offset maps take far more room than the result. */
const BATCH = { items: 2000, units: 200_000 };
const JOINER = 0x200d;

export interface FoldedItems extends Folded {
  /** For each symbol, the UTF-16 offset in its item at which a cut before it falls. */
  offsets: Int32Array;
  /** The first symbol of each item, and the count of all. */
  itemStarts: Int32Array;
}

/** The items as one stream of symbols. */
export function fold(items: readonly string[], normalizer: Normalizer): FoldedItems {
  const stream = new Stream(items.reduce((sum, item) => sum + item.length, 0));
  const itemStarts = new Int32Array(items.length + 1);
  let index = 0;
  for (const batch of batches(items)) {
    for (const mapped of normalizer.normalizeWithOffsets(batch)) {
      stream.add(items[index], mapped);
      itemStarts[++index] = stream.length;
    }
  }
  return { ...stream.finish(), itemStarts };
}

function* batches(items: readonly string[]): Generator<string[]> {
  for (let first = 0, end = 0; first < items.length; first = end) {
    let units = 0;
    while (end < items.length && end - first < BATCH.items && units < BATCH.units)
      units += items[end++].length;
    yield items.slice(first, end);
  }
}

interface Character {
  symbols: number[];
  kinds: number[];
  space: boolean;
  mark: boolean;
}

class Stream {
  length = 0;
  private symbols: Uint16Array;
  private offsets: Int32Array;
  private breaks: Uint8Array;
  private kinds: Uint8Array;
  private readonly characters: Character[] = [];

  constructor(capacity: number) {
    this.symbols = new Uint16Array(capacity + 1);
    this.offsets = new Int32Array(capacity + 1);
    this.breaks = new Uint8Array(capacity + 1);
    this.kinds = new Uint8Array(capacity + 1);
  }

  add(item: string, { text, starts, ends }: MappedText): void {
    const first = this.length;
    // The original is read up to code point `point`, which is unit `unit`. The last symbol's source ends at `sourceEnd`.
    let [point, unit, sourceEnd] = [0, 0, 0];
    for (let at = 0, k = 0; at < text.length; at += unitsAt(text, at), k++) {
      const { symbols, kinds } = this.character(text.codePointAt(at)!);
      for (let n = 0; n < symbols.length; n++) {
        let place: number = Break.never;
        let offset = unit;
        if (starts[k] >= sourceEnd && ends[k] > starts[k]) {
          let afterSpace = unit > 0 && this.character(item.charCodeAt(unit - 1)).space ? unit : -1;
          offset = -1;
          for (; point < ends[k]; point++, unit += unitsAt(item, unit)) {
            if (this.character(item.codePointAt(unit)!).space) {
              if (offset < 0) afterSpace = unit + 1;
            } else if (offset < 0 && point >= starts[k]) offset = unit;
          }
          // A rule that turns white space into a symbol leaves no place to cut.
          if (offset >= 0)
            place = this.placeBefore(
              item,
              afterSpace >= 0 ? (offset = afterSpace) : offset,
              afterSpace >= 0,
              kinds[n],
            );
        }
        for (; point < ends[k]; point++) unit += unitsAt(item, unit);
        sourceEnd = ends[k];
        this.push(symbols[n], kinds[n], this.length === first ? Break.item : place, offset);
      }
    }
  }

  finish() {
    const { length } = this;
    const breaks = this.breaks.slice(0, length + 1);
    breaks[length] = Break.item;
    markSyllables({ symbols: this.symbols, breaks }, this.kinds.subarray(0, length));
    return { symbols: this.symbols.slice(0, length), offsets: this.offsets.slice(0, length), breaks };
  }

  private placeBefore(item: string, offset: number, spaced: boolean, kind: number): number {
    if (this.character(item.codePointAt(offset)!).mark || item.charCodeAt(offset - 1) === JOINER)
      return Break.never;
    const before = this.kinds[this.length - 1];
    return spaced ? spacedBreak(before, kind) : touchingBreak(before, kind, this.symbols[this.length - 1]);
  }

  private push(symbol: number, kind: number, place: number, offset: number): void {
    if (this.length + 1 === this.symbols.length) this.grow();
    this.symbols[this.length] = symbol;
    this.kinds[this.length] = kind;
    this.breaks[this.length] = place;
    this.offsets[this.length++] = offset;
  }

  private grow(): void {
    const capacity = Math.ceil(this.symbols.length * 1.5);
    const filled = <T extends Uint8Array | Uint16Array | Int32Array>(larger: T, old: T) => (
      larger.set(old),
      larger
    );
    this.symbols = filled(new Uint16Array(capacity), this.symbols);
    this.offsets = filled(new Int32Array(capacity), this.offsets);
    this.breaks = filled(new Uint8Array(capacity), this.breaks);
    this.kinds = filled(new Uint8Array(capacity), this.kinds);
  }

  private character(codePoint: number): Character {
    return (this.characters[codePoint] ??= describe(String.fromCodePoint(codePoint)));
  }
}

function describe(character: string): Character {
  const symbols = symbolsOf(character).split('');
  // A quotation mark or a character beyond U+FFFF says more than the symbol that stands for it.
  const kinds = symbols.map((symbol) => kindOf(/\p{L}/u.test(symbol) ? symbol : character));
  return {
    symbols: symbols.map((symbol) => symbol.charCodeAt(0)),
    kinds,
    space: /\s/.test(character),
    mark: /[\p{M}\p{Emoji_Modifier}]/u.test(character),
  };
}
