// The aligner chooses among a crux's readings. These functions draw the consequences for the page.
import type { Candidate } from '../align/run/candidate.js';
import type { Match, Piece } from '../align/types.js';
import { countCodePoints } from '../text/code-points.js';
import type { Transcription } from './transcription.js';

/** A whole line with a lost crux has at most this confidence. */
const LOST_CEILING = 0.3;

const lettersOf = (text: string) => text.replace(/[^\p{L}\p{N}]+/gu, '');

/** Lists each line's pieces, with the cruxes beside them of which the page has another reading. Those are not unaligned. */
export function piecesUsed(matches: (Match | undefined)[], { texts, notes }: Transcription): Piece[][] {
  if (notes.size === 0) return matches.map((match) => match?.pieces ?? []);
  const onPage = lettersOf(matches.map((match) => match?.text ?? '').join(''));
  const isOnPage = (reading: string) => lettersOf(reading) !== '' && onPage.includes(lettersOf(reading));
  const items = new Set(matches.flatMap((match) => match?.pieces.map(({ index }) => index) ?? []));
  const used = matches.map((match) => [...(match?.pieces ?? [])]);
  for (const index of items) {
    const text = texts[index];
    let [unit, end] = [0, 0];
    for (const crux of notes.get(index)?.cruxes ?? []) {
      const start = end + countCodePoints(text.slice(unit, crux.start));
      end = start + countCodePoints(text.slice(crux.start, (unit = crux.end)));
      const within = (reach: number) => (pieces: Piece[]) =>
        pieces.some(
          (piece) => piece.index === index && piece.start < end + reach && piece.end > start - reach,
        );
      if (start === end) continue;
      // A blank may part the crux from the piece.
      const line = used.find(within(2));
      if (line && !used.some(within(0)) && crux.readings.some(isOnPage)) line.push({ index, start, end });
    }
  }
  return used;
}

/** Whole lines are paired by similarity alone, which knows nothing of a source that is illegible. */
export function doubtingLostCruxes(
  candidate: Candidate | undefined,
  { notes }: Transcription,
): Candidate | undefined {
  if (!candidate?.match.pieces.some(({ index }) => notes.get(index)?.cruxes?.some(({ lost }) => lost)))
    return candidate;
  const confidence = Math.min(candidate.match.confidence, LOST_CEILING);
  return {
    ...candidate,
    match: { ...candidate.match, confidence, doubt: 'the edition is unsure of the reading' },
  };
}
