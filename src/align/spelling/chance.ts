import { misreadingRate, type RunStatistics } from './blame.js';
import { type Conventions, fromEdition } from './conventions.js';
import type { Segment } from './pieces.js';
import { oldShapesIn } from './counts.js';

export interface Learned extends RunStatistics {
  conventions: Conventions;
  /** The share of pieces in which the edition is seen to depart from the pages. */
  departures: number;
}

/** The share of the edition's departures that the OCR hides, by misreading them or by modernising too. */
const HIDDEN = { perMisreading: 1, anyway: 0.025 };
/** Both agree on a letter that the pages mostly write otherwise. */
const IF_UNUSUAL = 0.5;
/** Many an OCR reads `ſ` as `s`. If it shows no old shape at all, an edition's `s` is not quite sure. */
const IF_LONG_S_MAY_HIDE = 0.85;
/** So many may be misreadings. */
const STRAY_OLD_SHAPES = 2;

/** The chance that a whole line is the page's, from that of each choice between its two readings. */
export function chanceOfLine(pieces: Segment[], choices: number[], learned: Learned): number {
  const { counts, departures, conventions } = learned;
  const hidden = departures * Math.min(1, HIDDEN.anyway + HIDDEN.perMisreading * misreadingRate(counts));
  return pieces.reduce(
    (chance, piece, at) => {
      if (!matters(piece)) return chance;
      const isUnusual = !piece.kind && fromEdition(piece, conventions) !== piece.text;
      return chance * (isUnusual ? IF_UNUSUAL : choices[at]) * (1 - hidden);
    },
    mayHideLongS(pieces, learned) ? IF_LONG_S_MAY_HIDE : 1,
  );
}

function mayHideLongS(pieces: Segment[], { evidence, counts }: Learned): boolean {
  const showsOldShapes = oldShapesIn(counts) > STRAY_OLD_SHAPES;
  return (
    evidence > 1 && !showsOldShapes && pieces.some(({ text, after }) => text === 's' && /\p{L}/u.test(after))
  );
}

/** Transcribers of one page differ in the apostrophe's shape, the hyphen's sign and blanks beside punctuation. */
const matters = ({ kind, before, after }: Segment) =>
  kind !== 'typography' && (kind !== 'blank' || (/\p{L}/u.test(before) && /\p{L}/u.test(after)));
