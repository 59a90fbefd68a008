// This module decides which of several editions is the closest to a page.
import type { SearchHit, Stretch } from './hits.js';

/** OCR noise moves a fit by a multiple of the square root of the unfitting letters: mostly 0.5, hardly ever over 3. */
const NOISE = { mostly: 0.5, atMost: 3 };

export const sumOf = (stretches: Stretch[], of: (stretch: Stretch) => number): number =>
  stretches.reduce((sum, stretch) => sum + of(stretch), 0);
export const fitOf = ({ stretches }: SearchHit): number => sumOf(stretches, ({ fit }) => fit);
export const extentOf = ({ stretches }: SearchHit): number => sumOf(stretches, ({ from, to }) => to - from);

function sumUnder({ stretches }: SearchHit, byLetter: ArrayLike<number>): number {
  let sum = 0;
  for (const { from, to } of stretches) for (let at = from; at < to; at++) sum += byLetter[at];
  return sum;
}

/** Counts for each work how many letters of the page it fits. Overlapping hits count a letter once. */
export function fitsOf(hits: SearchHit[], pageSize: number): Map<number, number> {
  const byWork = new Map<number, SearchHit[]>();
  for (const hit of hits) byWork.set(hit.work, [...(byWork.get(hit.work) ?? []), hit]);
  const fit = (own: SearchHit[]) =>
    own.length === 1 ? fitOf(own[0]) : fitByLetter(own, pageSize).reduce((sum, one) => sum + one, 0);
  return new Map([...byWork].map(([work, own]) => [work, fit(own)]));
}

function fitByLetter(hits: SearchHit[], pageSize: number): Float32Array {
  const fits = new Float32Array(pageSize);
  for (const { from, to, fit } of hits.flatMap(({ stretches }) => stretches))
    for (let at = from; at < to; at++) fits[at] = Math.max(fits[at], fit / (to - from));
  return fits;
}

/**
 * Gives the best hit of the work that fits most of the page, unless another fits a part of it clearly better. Where
 * only noise would decide between works, the one that fits all pages together best wins.
 */
export function closest(
  hits: SearchHit[],
  pageSize: number,
  runFits: ReadonlyMap<number, number>,
): SearchHit {
  const fits = [...fitsOf(hits, pageSize)].sort(([, a], [, b]) => b - a);
  const ofWork = (work: number) => hits.filter((hit) => hit.work === work);
  const bestOf = (some: SearchHit[]) => some.reduce((best, hit) => (fitOf(hit) > fitOf(best) ? hit : best));
  const noiseOf = (extent: number, fit: number) => Math.sqrt(Math.max(0, extent - fit));

  const first = bestOf(ofWork(fits[0][0]));
  const least = fits[0][1] - NOISE.mostly * noiseOf(extentOf(first), fitOf(first));
  const [work] = fits
    .flatMap(([one, fit]) => (fit >= least ? one : []))
    .sort((a, b) => runFits.get(b)! - runFits.get(a)! || a - b);

  const byLetter = fitByLetter(ofWork(work), pageSize);
  const closer = hits.filter((hit) => {
    const [extent, fit] = [extentOf(hit), sumUnder(hit, byLetter)];
    return fit > extent / 2 && fitOf(hit) - fit > NOISE.atMost * noiseOf(extent + 1, fit);
  });
  return closer.length > 0 ? closest(closer, pageSize, runFits) : bestOf(ofWork(work));
}
