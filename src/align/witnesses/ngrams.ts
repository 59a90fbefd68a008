// A run has three character n-gram models: of its OCR, of its transcription, and of what both agree on.
import { agrees, type ColumnRange, type Witness } from './collate.js';
import type { SignPair } from './columns.js';

const ORDER = 5;
/** Each order is interpolated with the next lower one, which counts as so many more sightings of the context. */
const SMOOTHING = 3;
/** A sign that was never seen is taken to be one of so many. */
const ALPHABET = 200;
const BLANK = 0x20;

/** The counts of each n-gram stand in this order, after its hash. */
export const MODELS = { ocr: 1, text: 2, agreed: 3 } as const;
const SLOT = 4;

/** This is a hash table with open addressing. A `Map` would take far longer to send to each thread. */
export type NgramTable = Int32Array;

/** A sequence is one witness's line between two blanks. */
export interface SignSequence {
  side: Witness;
  codes: number[];
  /** For each sign, the witnesses agree on so many signs up to and including it. */
  agreed: number[];
  /** For each column, this is the index of its sign, or of the next one. */
  indices: number[];
}

export function sequenceOf(columns: SignPair[], side: Witness): SignSequence {
  const sequence: SignSequence = { side, codes: [BLANK], agreed: [1], indices: [] };
  let run = 1;
  for (const column of columns) {
    sequence.indices.push(sequence.codes.length);
    run = agrees(column) ? run + 1 : 0;
    if (!column[side]) continue;
    sequence.codes.push(column[side].code);
    sequence.agreed.push(run);
  }
  sequence.indices.push(sequence.codes.length);
  sequence.codes.push(BLANK);
  sequence.agreed.push(run + 1);
  return sequence;
}

/** The empty n-gram has this hash, and counts all signs. No hash is 0, which marks a free slot. */
const EMPTY = 1;
const extended = (hash: number, code: number): number =>
  Math.imul((hash >>> 15) ^ (hash << 5) ^ code, 0x9e3779b1) || 2;

function slotOf(table: NgramTable, hash: number): number {
  let slot = ((hash >>> 7) * SLOT) & (table.length - 1);
  while (table[slot] !== hash && table[slot] !== 0) slot = (slot + SLOT) & (table.length - 1);
  return slot;
}

export function countNgrams(sequences: SignSequence[]): NgramTable {
  const most = sequences.reduce((sum, { codes, agreed, side }) => {
    // What both agree on is in the table only once.
    const shared = side === 'ocr' ? agreed.reduce((count, run) => count + Math.min(run, ORDER), 0) : 0;
    return sum + ORDER * codes.length - shared;
  }, 2);
  const table = new Int32Array(SLOT * 2 ** Math.ceil(Math.log2(most)));
  for (const { side, codes, agreed } of sequences) {
    for (let at = 0; at < codes.length; at++) {
      for (let n = 0, hash = EMPTY; n <= Math.min(ORDER, at + 1); hash = extended(hash, codes[at - n++])) {
        const slot = slotOf(table, hash);
        table[slot] = hash;
        table[slot + MODELS[side]]++;
        if (side === 'text' && Math.max(1, n) <= agreed[at]) table[slot + MODELS.agreed]++;
      }
    }
  }
  return table;
}

/** Tells how often a model has the signs of a sequence from `from` up to `to`, or as many of them as it can know. */
export function timesSeen(
  table: NgramTable,
  model: number,
  { codes }: SignSequence,
  from: number,
  to: number,
): number {
  let hash = EMPTY;
  for (let at = to - 1; at >= Math.max(from, to - ORDER); at--) hash = extended(hash, codes[at]);
  return table[slotOf(table, hash) + model];
}

/**
 * Gives the cost in nats that each model puts on a witness's reading of some columns, and on the signs that follow.
 * If the line `isCounted` in the table, its own n-grams are left out: a wrong reading would confirm itself.
 */
export function costsOf(table: NgramTable, sequence: SignSequence, range: ColumnRange, isCounted: boolean) {
  const { side, codes, agreed, indices } = sequence;
  const from = indices[range.first];
  const to = Math.min(codes.length, indices[range.end] + ORDER - 2);
  const costs = [0, 0, 0, 0];
  let contexts = slotsAt(table, codes, from - 1);
  for (let at = from; at < to; at++) {
    const slots = slotsAt(table, codes, at);
    for (let model = MODELS.ocr; model <= MODELS.agreed; model++) {
      const isOwn = isCounted && model === MODELS[side];
      let chance = 1 / ALPHABET;
      for (let n = 1; n < slots.length; n++) {
        const seen = table[slots[n] + model] - Number(isOwn || (isCounted && n <= agreed[at]));
        const trials =
          table[contexts[n - 1] + model] - Number(isOwn || (isCounted && n - 1 <= agreed[at - 1]));
        chance = (Math.max(0, seen) + SMOOTHING * chance) / (Math.max(0, seen, trials) + SMOOTHING);
      }
      costs[model] -= Math.log(chance);
    }
    contexts = slots;
  }
  return { ocr: costs[MODELS.ocr], text: costs[MODELS.text], agreed: costs[MODELS.agreed], signs: to - from };
}

/** Gives the slots of the n-grams that end with a sign, from the empty one on. */
function slotsAt(table: NgramTable, codes: number[], at: number): number[] {
  const slots: number[] = [];
  for (let n = 0, hash = EMPTY; n <= Math.min(ORDER, at + 1); hash = extended(hash, codes[at - n++]))
    slots.push(slotOf(table, hash));
  return slots;
}
