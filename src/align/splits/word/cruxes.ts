import { similarity } from '../../../text/similarity.js';
import type { Transcript } from '../fold/transcript.js';
import { type TextPart, replaced, textOf } from './parts.js';

/** The text has these chances to be the page's where the source is damaged, and where several readings fit alike. */
const CHANCE = { lost: 0.3, undecided: 0.7 };

/** Where an edition offers several readings, takes the one that the OCR has. */
export function withPageReadings(
  given: TextPart[],
  { notes }: Transcript,
  ocr: string,
): { parts: TextPart[]; chance: number } {
  let parts = given;
  let chance = 1;
  if (notes.size === 0) return { parts, chance };
  // The parts are edited from the end, so that the offsets before a change still hold.
  let offset = textOf(given).length;
  for (const { text, slice } of given.toReversed()) {
    offset -= text.length;
    if (!slice) continue;
    for (const { start, end, readings, lost } of notes.get(slice.index)?.cruxes?.toReversed() ?? []) {
      if (end < slice.start || start > slice.end) continue;
      if (lost) chance *= CHANCE.lost;
      const [from, to] = [Math.max(start, slice.start), Math.min(end, slice.end)];
      if (from === to && start < end) continue;
      const span = { start: offset + from - slice.start, end: offset + to - slice.start };
      const shares = readings.flatMap((reading) => sharesOf(reading, from - start, to - from, end - to));
      const [best, ...others] = [parts, ...shares.map((share) => replaced(parts, span, share))]
        .map((tried) => ({ tried, text: textOf(tried).trim() }))
        .map((one) => ({ ...one, fit: similarity(ocr, one.text) }))
        .sort((a, b) => b.fit - a.fit);
      if (others.some(({ fit, text }) => fit === best.fit && text !== best.text)) chance *= CHANCE.undecided;
      parts = best.tried;
    }
  }
  return { parts, chance };
}

/**
 * Lists what a line may have of a reading, if it has `inside` units of the crux and other lines have those `before` and
 * `after`. A reading of another length may differ on either side of the line's end.
 */
function sharesOf(reading: string, before: number, inside: number, after: number): string[] {
  const shares = [reading.slice(before, Math.max(0, reading.length - after))];
  if (before > 0 && after === 0) shares.push(reading.slice(-inside));
  if (after > 0 && before === 0) shares.push(reading.slice(0, inside));
  // No cut parts a letter from its marks, or the halves of a surrogate pair.
  return before + after > 0 ? shares.filter((share) => !/^\p{M}|\p{Cs}/u.test(share)) : shares;
}
