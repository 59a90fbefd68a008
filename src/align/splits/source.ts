import { inSharedMemory } from '../../base/shared.js';
import { compileNormalization } from '../../text/normalize.js';
import { findPassages, type FoundPassages, indexForPassages } from '../book/passages.js';
import type { MatchOptions } from '../types.js';
import { Break } from './fold/breaks.js';
import { inLogicalOrder } from './fold/direction.js';
import type { FoldedItems } from './fold/fold.js';
import { foldItems, type ItemNotes, Transcript } from './fold/transcript.js';
import { SeedIndex, type SeedTable } from './place/seeds.js';
import { union, within } from './spans.js';
import type { Folded, ReadLine, Span } from './types.js';

/** The shortest seeds fit into one word of a marginal note. */
const SEED_LENGTHS = [3, 5, 8, 16, 32];

interface SourceOptions extends Pick<MatchOptions, 'normalization' | 'spelling'> {
  /** The notes are keyed by the index of their item. */
  notes?: ReadonlyMap<number, ItemNotes>;
  /** A book is the text of many pages, in which each page has to find its own passages. */
  isBook?: boolean;
  /** The index must have been made from the same items with the same options. */
  index?: BookIndex;
}

/** Holds what takes long to compute for a book, as plain data in memory that the threads share. */
export interface BookIndex {
  folded: FoldedItems;
  seeds: SeedTable[];
}

export function indexBook(items: readonly string[], { normalization, notes }: SourceOptions): BookIndex {
  const folded = inSharedMemory(foldItems(items, compileNormalization(normalization), notes));
  return { folded, seeds: indexForPassages(folded).allTables().map(inSharedMemory) };
}

/** A source is a transcription that is prepared for lines to look for their text in. It serves many pages. */
export class Source {
  readonly transcript: Transcript;
  readonly spelling: MatchOptions['spelling'];
  private readonly all: Span[];
  private readonly bookIndex?: SeedIndex;

  constructor(
    items: readonly string[],
    { normalization, notes, isBook, index, spelling }: SourceOptions = {},
  ) {
    this.transcript = new Transcript(items, compileNormalization(normalization), notes, index?.folded);
    this.spelling = spelling;
    this.all = [{ start: 0, end: this.transcript.symbols.length }];
    if (isBook) this.bookIndex = indexForPassages(this.transcript, index?.seeds);
  }

  get isBook(): boolean {
    return this.bookIndex !== undefined;
  }

  inLogicalOrder(lines: readonly ReadLine[]): readonly ReadLine[] {
    let seeds = this.bookIndex;
    return inLogicalOrder(lines, this.transcript.normalizer, () => (seeds ??= this.seedsIn(this.all)));
  }

  passagesFor(lines: readonly Folded[]): FoundPassages {
    return this.bookIndex ? findPassages(lines, this.bookIndex) : { passages: this.all };
  }

  /** Clips passages to whole characters of the text, and unites them. */
  clipped(passages: Span[]): Span[] {
    const { breaks } = this.transcript;
    return union(
      passages
        .flatMap((span) => within(this.all, span))
        .map(({ start, end }) => {
          while (breaks[start] === Break.never) start++;
          while (breaks[end] === Break.never) end--;
          return { start, end };
        }),
    );
  }

  seedsIn(passages: readonly Span[]): SeedIndex {
    return new SeedIndex(this.transcript.symbols, passages, SEED_LENGTHS);
  }
}
