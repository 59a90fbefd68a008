import type { Segment } from './pieces.js';
import { signsOf } from './signs.js';

/** How the pages write what the edition writes otherwise. This serves where the OCR is of no help. */
export interface Conventions {
  /** By a letter of the edition and its place in the word, what the pages mostly have instead. */
  letters: Record<string, string | undefined>;
  /** The OCR's `f` stands for `ſ` unless the edition has `f` too. */
  readsLongSAsF: boolean;
}

/** Fewer cases make no convention. */
const LEAST_CASES = 3;
/** In the languages that had it, `ſ` is commoner than `f`. An OCR that knows it confuses far fewer. */
const LEAST_SHARE_OF_LONG_S = 1 / 3;

const LETTER = /[\p{L}\p{M}]/u;
const placeOf = (sign: string, before: string, after: string) =>
  `${LETTER.test(before) ? '-' : ' '}${sign}${LETTER.test(after) ? '-' : ' '}`;

/** `blame` is for each piece the chance that the edition departs from the page there. */
export function conventionsOf(pieces: Segment[], blame: number[]): Conventions {
  const readings = new Map<string, string[]>();
  const f = { all: 0, forLongS: 0 };
  pieces.forEach((piece, at) => {
    const isEditions = blame[at] > 0.5;
    if (piece.ocr === 'f' && piece.text) f.all++;
    if (piece.kind === 'longS' && isEditions) f.forLongS++;
    if (!piece.ocr || (piece.kind && !isEditions) || !LETTER.test(piece.text)) return;
    const place = placeOf(piece.text, piece.before, piece.after);
    if (!readings.has(place)) readings.set(place, []);
    readings.get(place)!.push(piece.kind === 'longS' ? 'ſ' : piece.kind ? piece.ocr : piece.text);
  });
  const letters: Conventions['letters'] = {};
  for (const [place, all] of readings) {
    // What more than half of a sorted list are is also in its middle.
    const middle = all.sort()[all.length >> 1];
    const cases = all.filter((reading) => reading === middle).length;
    if (middle !== place.slice(1, -1) && cases >= LEAST_CASES && cases > all.length / 2)
      letters[place] = middle;
  }
  return { letters, readsLongSAsF: f.forLongS >= LEAST_CASES && f.forLongS > f.all * LEAST_SHARE_OF_LONG_S };
}

/** What the page has if the OCR has misread it. */
export function fromEdition({ text, before, after }: Segment, { letters }: Conventions): string {
  const signs = signsOf(text).map(({ raw }) => raw);
  return signs
    .map((sign, at) => letters[placeOf(sign, signs[at - 1] ?? before, signs[at + 1] ?? after)] ?? sign)
    .join('');
}

/** What the page has if the edition departs from it: the OCR's reading, with the signs that it does not know. */
export function fromOcr({ kind, ocr, text, before }: Segment, { readsLongSAsF }: Conventions): string {
  if (kind === 'longS') return 'ſ';
  // A capital inside a word is the OCR's.
  if (kind === 'extraLetter' && /\p{Ll}/u.test(before) && ocr !== 'f') return ocr.toLowerCase();
  const withLongS = readsLongSAsF && !text.includes('f') ? ocr.replaceAll('f', 'ſ') : ocr;
  if (kind !== 'abbreviation' || signsOf(ocr).some(({ abbreviates }) => abbreviates)) return withLongS;
  // Only an accent stands for the missing letters, so it is a misread tilde.
  return withLongS.normalize('NFD').replace(/\p{M}/gu, '\u0303').normalize('NFC');
}
