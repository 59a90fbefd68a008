import { isMostlyFormulaic } from '../align/book/formulaic.js';
import { firstWhere, union } from '../align/splits/spans.js';
import type { Span } from '../align/splits/types.js';
import { Edit, editScript } from '../text/edit-script.js';
import type { Chain } from './chains.js';
import { type Letters, withoutForms } from './letters.js';
import { lettersOfPage, type PageIndex } from './page-index.js';

/** A page's text lies within this many page lengths of its best chain. */
const REACH = 1.5;
/** For one page in one work, at most this many chains are examined and this many hits are kept. */
const MOST = { chains: 1000, hits: 24 };
/** Shared vocabulary alone gives a chain near a hit this many nats of evidence. */
const FURTHER_CHAIN = 13;
/** A hit with fewer nats of evidence is never credible, even in a work that the page is known to draw on. */
export const LEAST_HIT_EVIDENCE = 32;
/** A letter that matches but is written differently, as with another accent, adds this much to the fit. */
const OTHER_FORM = 0.5;
/** Longer anchors are cut into several stretches, because another work may win a part of them. */
const LONGEST_STRETCH = 32;

/** A stretch pairs the letters `from`…`to` of a page with the letters `start`…`end` of a work, both half-open. */
export interface Stretch extends Span {
  from: number;
  to: number;
  evidence: number;
  /** The fit counts the letters that page and work share exactly, less those that only the work has. */
  fit: number;
}

/** A hit is a place in a work that a page may show. It is plain data, so that it can cross threads. */
export interface SearchHit {
  page: number;
  work: number;
  stretches: Stretch[];
  evidence: number;
  /** This is set on a page's best hit in a work, if that lies in a register or the like. */
  isFormulaic?: boolean;
}

/** Groups nearby chains into hits, since the work may have a page's lines in another order. */
export function hitsFrom(chains: Chain[], index: PageIndex, letters: Letters, work: number): SearchHit[] {
  const byPage = new Map<number, Chain[]>();
  for (const chain of chains.sort((a, b) => b.evidence - a.evidence)) {
    const page = firstWhere(index.ends.length, (k) => index.ends[k] > chain.anchors[0].from);
    const own = byPage.get(page) ?? [];
    if (own.length < MOST.chains) own.push(chain);
    byPage.set(page, own);
  }
  let plain: Letters | undefined;
  return [...byPage].flatMap(([page, own]) => {
    const [start, pageLetters] = [index.starts[page], lettersOfPage(index, page)];
    const hits: SearchHit[] = [];
    // Each further chain pays a penalty, because it is one of many that could have occurred nearby.
    const penalty = Math.log(2 * REACH * pageLetters.length ** 2) + FURTHER_CHAIN;
    for (const group of groups(own, start, pageLetters.length)) {
      const contributions = group.map(({ evidence }, k) =>
        k === 0 ? evidence : Math.max(0, evidence - penalty),
      );
      const evidence = contributions.reduce((sum, one) => sum + one);
      if (evidence < LEAST_HIT_EVIDENCE) continue;
      const stretches = group.flatMap((chain, k) =>
        stretchesOf(chain, start, pageLetters, letters).map((one) => ({
          ...one,
          evidence: (one.evidence * contributions[k]) / chain.evidence,
        })),
      );
      hits.push({ page, work, stretches, evidence });
    }
    const [best] = hits.sort((a, b) => b.evidence - a.evidence);
    if (best) best.isFormulaic = isMostlyFormulaic((plain ??= withoutForms(letters)), union(best.stretches));
    return hits.slice(0, MOST.hits);
  });
}

/** Yields the best chain with its neighbours that explain other parts of the page, then repeats with the rest. */
function* groups(bestFirst: Chain[], pageStart: number, pageSize: number): Generator<Chain[]> {
  const explained = new Uint8Array(pageSize);
  for (let rest = bestFirst; rest.length > 0;) {
    const [{ from, at }] = rest[0].anchors;
    const middle = at - (from - pageStart) + pageSize / 2;
    const group: Chain[] = [];
    explained.fill(0);
    rest = rest.filter((chain) => {
      const [first, last] = [chain.anchors[0], chain.anchors.at(-1)!];
      if (Math.abs(first.at - middle) > REACH * pageSize) return true;
      const part = explained.subarray(first.from - pageStart, last.from + last.length - pageStart);
      if (shareSet(part) > 0.5) return true;
      part.fill(1);
      group.push(chain);
      return false;
    });
    yield group;
  }
}

export function shareSet(flags: Uint8Array): number {
  let count = 0;
  for (let at = 0; at < flags.length; at++) count += flags[at];
  return count / flags.length;
}

/** Cuts a chain into stretches. Each holds an anchor, or a part of one, and the gap before it. */
function stretchesOf({ anchors }: Chain, pageStart: number, page: Letters, work: Letters): Stretch[] {
  let [to, end] = [anchors[0].from - pageStart, anchors[0].at];
  return anchors.flatMap(({ from: place, at, length, evidence }) => {
    const parts = Math.ceil(length / LONGEST_STRETCH);
    return Array.from({ length: parts }, (_, part) => {
      const [from, start, done] = [to, end, Math.ceil(((part + 1) * length) / parts)];
      [to, end] = [place - pageStart + done, at + done];
      const fit = fitOf(page.subarray(from, to), work.subarray(start, end));
      return { from, to, start, end, evidence: evidence / parts, fit };
    });
  });
}

function fitOf(page: Letters, work: Letters): number {
  let [fit, from, at] = [0, 0, 0];
  for (const step of editScript(withoutForms(page), withoutForms(work))) {
    if (step === Edit.keep) fit += page[from] === work[at] ? 1 : OTHER_FORM;
    if (step === Edit.insert) fit--;
    else from++;
    if (step !== Edit.delete) at++;
  }
  return Math.max(0, fit);
}
