import { LETTER, type Letters } from './letters.js';
import { GRAM, LONGEST_GAP, type PageIndex, rolled, slotFor } from './page-index.js';

/** A gram is followed up so often in a work, and once more for so many letters. That bounds the time for common words. */
const BUDGET = { first: 24, letters: 1 << 16 };
/** The evidence of a gram that the work has not had yet, in nats, and as how many letters that belief counts. */
const RARE = { nats: 12, letters: 20_000 };
/** The letters right after a gram count this much, as they mostly just complete a word. */
const COMPLETION = 0.5;
/** Lost and added letters may shift a run against the one before by so many, and by this share of the gap. */
const DRIFT = { least: 8, share: 0.25 };
/** What a link costs in nats besides the choice of its gap and its drift. */
const LINK = 2;
/** Runs are kept by their shift against the pages, in bands of 2 to the power of this. */
const BAND_BITS = 4;
/** Chains with less evidence come by chance even right beside a page's passage. */
const LEAST_CHAIN = 22;

/** Letters that the pages have from `from` on, and a work from `at` on. */
interface Run {
  from: number;
  at: number;
  length: number;
  /** The evidence of the best chain that ends with it: how much likelier it is a copy than chance, in nats. */
  score: number;
  before?: Run;
}

/** Runs that follow each other on a page as they do in a work. Each has what it adds to the `evidence`. */
export interface Chain {
  runs: (Pick<Run, 'from' | 'at' | 'length'> & { evidence: number })[];
  evidence: number;
}

/** Reads works past the index of the pages. What it finds in one does not depend on the others. */
export class ChainFinder {
  /** By slot, how often the work has had the gram so far. */
  private readonly seen: Int32Array;
  /** By band, the run that the next would best go on from. */
  private readonly open: (Run | undefined)[];
  private readonly usedBands: number[] = [];

  constructor(readonly index: PageIndex) {
    this.seen = new Int32Array(index.hashes.length);
    this.open = Array.from({ length: 2 ** Math.ceil(Math.log2(index.letters.length) + 1 - BAND_BITS) });
  }

  chainsIn(work: Letters): Chain[] {
    const { seen, open, usedBands } = this;
    const { hashes, latest, earlier } = this.index;
    const [ends, usedSlots]: [Run[], number[]] = [[], []];
    for (let end = 0, hash = 0; end < work.length;) {
      hash = rolled(hash, work[end++]);
      const slot = slotFor(hashes, hash);
      if (hashes[slot] === 0) continue;
      if (seen[slot] <= BUDGET.first + end / BUDGET.letters)
        for (let from = latest[slot]; from > 0; from = earlier[from])
          this.follow(work, from, end - GRAM, ends);
      if (seen[slot]++ === 0) usedSlots.push(slot);
    }
    // Clearing all would take longer than reading a small file.
    for (const slot of usedSlots) seen[slot] = 0;
    for (const band of usedBands.splice(0)) open[band] = undefined;
    return chainsTo(ends);
  }

  /** Grows a gram to a run, and links that to the chains so far. */
  private follow(work: Letters, from: number, at: number, ends: Run[]): void {
    const { open } = this;
    const { letters } = this.index;
    const [shift, mask] = [at - from, open.length - 1];
    const band = (shift >> BAND_BITS) & mask;
    const held = open[band];
    if (held && held.at - held.from === shift && held.at + held.length > at) return;
    let end = at;
    while (end < work.length && ((work[end] ^ letters[end - shift]) & LETTER) === 0) end++;
    if (end < at + GRAM) return;
    while (at > 0 && ((work[at - 1] ^ letters[at - 1 - shift]) & LETTER) === 0) at--;

    const own = this.evidenceOf(at - shift, end - at, at);
    const run: Run = { from: at - shift, at, length: end - at, score: own, before: undefined };
    for (let step = -1; step <= 1; step++) {
      const before = open[(band + step) & mask];
      const score = before ? before.score + own - linkCost(before, run) : 0;
      if (score <= run.score) continue;
      run.score = score;
      run.before = before;
    }
    if (!held) this.usedBands.push(band);
    if (!held || held.score < run.score || held.at + held.length + LONGEST_GAP < at) open[band] = run;
    if (run.score >= LEAST_CHAIN) ends.push(run);
  }

  /** Words that a work is full of say little, so text that only shares the pages' words gathers no evidence. */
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

function linkCost(before: Run, run: Run): number {
  const onPage = run.from - before.from - before.length;
  const inWork = run.at - before.at - before.length;
  const gap = Math.min(onPage, inWork);
  const drift = Math.abs(onPage - inWork);
  if (gap <= -GRAM || gap + drift > LONGEST_GAP || drift > DRIFT.least + DRIFT.share * gap) return Infinity;
  // Letters that both runs have count once.
  const forGap = gap < 0 ? (-gap * RARE.nats) / GRAM : Math.log(1 + gap);
  return LINK + forGap + Math.log(1 + 2 * drift);
}

/** Each run goes to the best chain that it is part of. */
function chainsTo(ends: Run[]): Chain[] {
  const used = new Set<Run>();
  const chains: Chain[] = [];
  for (const last of ends.sort((a, b) => b.score - a.score)) {
    const runs: Chain['runs'] = [];
    let run: Run | undefined = last;
    for (; run && !used.has(run); run = run.before) {
      const { from, at, length, score, before } = run;
      runs.push({ from, at, length, evidence: score - (before?.score ?? 0) });
      used.add(run);
    }
    const evidence = last.score - (run?.score ?? 0);
    if (evidence >= LEAST_CHAIN) chains.push({ runs: runs.reverse(), evidence });
  }
  return chains;
}
