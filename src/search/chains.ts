import { LETTER, type Letters } from './letters.js';
import { GRAM, LONGEST_GAP, type PageIndex, rollHash, slotFor } from './page-index.js';

/** An n-gram is extended `first` times in a work, plus once per so many `letters`, so common words take little time. */
const BUDGET = { first: 24, letters: 1 << 16 };
/** An n-gram new to the work gives `nats` of evidence. That prior weighs as much as reading so many `letters`. */
const RARE = { nats: 12, letters: 20_000 };
/** The letters right after a seed get this weight, because they mostly just complete a word. */
const COMPLETION = 0.5;
/** Two linked anchors may lie on diagonals that differ by `least` letters plus this `share` of their gap. */
const DRIFT = { least: 8, share: 0.25 };
/** Linking two anchors costs this many nats, on top of the costs of the gap's length and of the drift. */
const LINK = 2;
/** Anchors are looked up by their diagonal, in bands that are 2 ** BAND_BITS diagonals wide. */
const BAND_BITS = 4;
/** Chains with fewer nats of evidence arise by chance, even right beside a page's passage. */
const LEAST_CHAIN = 22;

/** An anchor is a maximal exact match. It starts at `from` in the page index and at `at` in the work. */
interface Anchor {
  from: number;
  at: number;
  length: number;
  /** The score is the log-likelihood ratio, copy against chance, of the best chain that ends in this anchor. */
  score: number;
  before?: Anchor;
}

/** A chain is a series of anchors in the same order on a page and in a work. Their evidence adds up to its own. */
export interface Chain {
  anchors: (Pick<Anchor, 'from' | 'at' | 'length'> & { evidence: number })[];
  evidence: number;
}

/** Scans works against the page index by seed, extend and chain. No state carries over from work to work. */
export class ChainFinder {
  /** This counts, for each slot of the index, how often the work has had its n-gram so far. */
  private readonly seen: Int32Array;
  /** This holds, for each band of diagonals, the best anchor for a chain to continue from. */
  private readonly open: (Anchor | undefined)[];
  private readonly usedBands: number[] = [];

  constructor(readonly index: PageIndex) {
    this.seen = new Int32Array(index.hashes.length);
    this.open = Array.from({ length: 2 ** Math.ceil(Math.log2(index.letters.length) + 1 - BAND_BITS) });
  }

  chainsIn(work: Letters): Chain[] {
    const { seen, open, usedBands } = this;
    const { hashes, latest, earlier } = this.index;
    const [ends, usedSlots]: [Anchor[], number[]] = [[], []];
    for (let end = 0, hash = 0; end < work.length;) {
      hash = rollHash(hash, work[end++]);
      const slot = slotFor(hashes, hash);
      if (hashes[slot] === 0) continue;
      if (seen[slot] <= BUDGET.first + end / BUDGET.letters)
        for (let from = latest[slot]; from > 0; from = earlier[from])
          this.extendSeed(work, from, end - GRAM, ends);
      if (seen[slot]++ === 0) usedSlots.push(slot);
    }
    // Only the used entries are reset, because clearing the arrays would take longer than reading a small file.
    for (const slot of usedSlots) seen[slot] = 0;
    for (const band of usedBands.splice(0)) open[band] = undefined;
    return chainsTo(ends);
  }

  /** Extends a seed to an anchor, and links that to the best chain in its own or a neighbouring band. */
  private extendSeed(work: Letters, from: number, at: number, ends: Anchor[]): void {
    const { open } = this;
    const { letters } = this.index;
    const [diagonal, mask] = [at - from, open.length - 1];
    const band = (diagonal >> BAND_BITS) & mask;
    const held = open[band];
    if (held && held.at - held.from === diagonal && held.at + held.length > at) return;
    let end = at;
    while (end < work.length && ((work[end] ^ letters[end - diagonal]) & LETTER) === 0) end++;
    if (end < at + GRAM) return;
    while (at > 0 && ((work[at - 1] ^ letters[at - 1 - diagonal]) & LETTER) === 0) at--;

    const own = this.evidenceOf(at - diagonal, end - at, at);
    const anchor: Anchor = { from: at - diagonal, at, length: end - at, score: own, before: undefined };
    for (let step = -1; step <= 1; step++) {
      const before = open[(band + step) & mask];
      const score = before ? before.score + own - linkCost(before, anchor) : 0;
      if (score <= anchor.score) continue;
      anchor.score = score;
      anchor.before = before;
    }
    if (!held) this.usedBands.push(band);
    if (!held || held.score < anchor.score || held.at + held.length + LONGEST_GAP < at) open[band] = anchor;
    if (anchor.score >= LEAST_CHAIN) ends.push(anchor);
  }

  /** Frequent n-grams of a work count for little, so text that only shares the pages' words gathers no evidence. */
  private evidenceOf(from: number, length: number, lettersRead: number): number {
    let sum = 0;
    for (let done = 0; done < length; done += GRAM) {
      const size = Math.min(GRAM, length - done);
      const seen = this.seen[this.index.slots[from + done + size - GRAM]];
      const nats =
        seen === 0 ? RARE.nats : Math.min(RARE.nats, Math.log((lettersRead + RARE.letters) / seen));
      sum += ((done === GRAM ? COMPLETION : 1) * nats * size) / GRAM;
    }
    return sum;
  }
}

function linkCost(before: Anchor, anchor: Anchor): number {
  const onPage = anchor.from - before.from - before.length;
  const inWork = anchor.at - before.at - before.length;
  const gap = Math.min(onPage, inWork);
  const drift = Math.abs(onPage - inWork);
  if (gap <= -GRAM || gap + drift > LONGEST_GAP || drift > DRIFT.least + DRIFT.share * gap) return Infinity;
  // Where the anchors overlap, the letters that they share must count only once.
  const forGap = gap < 0 ? (-gap * RARE.nats) / GRAM : Math.log(1 + gap);
  return LINK + forGap + Math.log(1 + 2 * drift);
}

/** Traces the chains back from their ends, best first, so that each anchor goes to the best chain that has it. */
function chainsTo(ends: Anchor[]): Chain[] {
  const used = new Set<Anchor>();
  const chains: Chain[] = [];
  for (const last of ends.sort((a, b) => b.score - a.score)) {
    const anchors: Chain['anchors'] = [];
    let anchor: Anchor | undefined = last;
    for (; anchor && !used.has(anchor); anchor = anchor.before) {
      const { from, at, length, score, before } = anchor;
      anchors.push({ from, at, length, evidence: score - (before?.score ?? 0) });
      used.add(anchor);
    }
    const evidence = last.score - (anchor?.score ?? 0);
    if (evidence >= LEAST_CHAIN) chains.push({ anchors: anchors.reverse(), evidence });
  }
  return chains;
}
