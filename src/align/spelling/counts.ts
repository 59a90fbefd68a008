import { type DifferenceKind, MISREADINGS } from './kinds.js';
import type { Segment } from './pieces.js';

type Histogram = Record<string, number | undefined>;

/** What was counted in the pieces of a run. */
export interface SpellingCounts {
  pieces: number;
  /** Without habits, which may be the edition's. */
  misreadings: number;
  kinds: Partial<Record<DifferenceKind, number>>;
  /** How often each difference occurs, alone and beside a given sign. */
  changes: Histogram;
  /** For a difference beside a given sign, how often the OCR has the same signs, whatever the transcription has. */
  occasions: Histogram;
  /** How often the OCR has each word. */
  words: Histogram;
  readsAccents: boolean;
}

/** A difference is a habit if it comes again, on this share of the occasions for it. */
const HABIT = 1 / 3;

const changeOf = ({ ocr, text }: Segment) => `${ocr}\n${text}`;

/** The OCR's signs in which a difference stands: `th` and `he` for the `h` that `Theil` has and `Teil` lacks. */
function settingsOf({ before, ocr, after }: Segment): string[] {
  return (
    ocr
      ? [
          [before, ocr],
          [ocr, after],
        ]
      : [[before, after]]
  ).map(([left, right]) => settingOf(left, right));
}

const settingOf = (left: string, right: string) => `${left.toLowerCase()}\t${right}`;

export function countPieces(pieces: Segment[]): SpellingCounts {
  const readsAccents = pieces.some(({ ocr }) => ocr > '\x7f' && /\p{M}/u.test(ocr.normalize('NFD')));
  const counts: SpellingCounts = {
    readsAccents,
    pieces: pieces.length,
    misreadings: 0,
    kinds: {},
    changes: {},
    occasions: {},
    words: {},
  };
  const add = (seen: Histogram, key: string) => (seen[key] = (seen[key] ?? 0) + 1);
  const differences = pieces.filter(({ kind }) => kind);
  for (const piece of differences) {
    add(counts.kinds, piece.kind!);
    add(counts.changes, changeOf(piece));
    for (const setting of settingsOf(piece)) {
      add(counts.changes, `${changeOf(piece)}\n${setting}`);
      counts.occasions[setting] = 0;
    }
  }
  for (const { before, ocr } of pieces) {
    const setting = settingOf(before, ocr);
    if (ocr && setting in counts.occasions) add(counts.occasions, setting);
  }
  for (const { ocr } of new Set(pieces.map(({ word }) => word))) add(counts.words, wordKey(ocr));
  counts.misreadings = differences.filter(
    (piece) => MISREADINGS.has(piece.kind) && !isHabit(piece, counts),
  ).length;
  return counts;
}

/** The blank keeps a word such as `constructor` from meaning something to JavaScript. */
const wordKey = (word: string) => ` ${word}`;

export const timesRead = (word: string, counts: SpellingCounts) =>
  (word.length > 1 && counts.words[wordKey(word)]) || 0;

export const oldShapesIn = ({ kinds }: SpellingCounts) => (kinds.shape ?? 0) + (kinds.longS ?? 0);

export const timesSeen = (piece: Segment, counts: SpellingCounts) => counts.changes[changeOf(piece)] ?? 1;

/** On what share of the other occasions for it a difference occurs too, in the setting that explains it best. */
export function regularity(piece: Segment, { changes, occasions }: SpellingCounts): number {
  const shares = settingsOf(piece).map((setting) => {
    const times = changes[`${changeOf(piece)}\n${setting}`] ?? 1;
    return (times - 1) / Math.max(times, occasions[setting] ?? 0);
  });
  return Math.max(...shares);
}

export const isHabit = (piece: Segment, counts: SpellingCounts) => regularity(piece, counts) >= HABIT;
