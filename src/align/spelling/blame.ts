import { type DifferenceKind, MISREADINGS } from './kinds.js';
import type { Segment } from './pieces.js';
import { oldShapesIn, regularity, type SpellingCounts, timesRead, timesSeen } from './counts.js';

/** What is known of a run when its differences are judged. */
export interface RunStatistics {
  counts: SpellingCounts;
  /** See `evidenceOfEdition`. */
  evidence: number;
  /** The mean of `doubtOf` over the lines that have a confidence, or 0. */
  ocrDoubt: number;
}

/** The log odds that a difference is the edition's, by its kind alone. */
const BY_KIND: Record<DifferenceKind, number> = {
  abbreviation: 2.5,
  shape: 2.3,
  longS: 0.8,
  sound: 0.9,
  capital: 1.2,
  size: -1.5,
  pause: 1.4,
  missingAccent: 0.4,
  otherAccent: -4,
  extraLetter: 0,
  missingLetter: -0.7,
  otherLetter: -2.7,
  extraPunctuation: -1.9,
  missingPunctuation: -2.2,
  otherPunctuation: -0.7,
  extraWord: 1,
  missingWord: 1.8,
  otherWord: 0.9,
  typography: 0,
  blank: -4,
  speck: -2.4,
  slip: -3.8,
};

/** What each clue adds to these. Both tables come from one logistic regression. */
const BY_CLUE = {
  /** The plainer it is that the text is an edition, the likelier any difference is its own. */
  edition: 1.2,
  /** An editor does the same thing again and again, and on most occasions. */
  frequent: 0.3,
  regular: 0.5,
  /** Misreadings come together, and the OCR often knows where. */
  noisyRun: -0.2,
  noisyLine: -0.3,
  doubtedLine: -0.9,
  /** The pages tend to spell a word in one way. */
  ocrWordRecurs: 0.7,
  textWordIsRead: -0.9,
  /** At a line's end, a word more or less is a wrong cut, but a sign or two is dirt in the margin. */
  wordAtEdge: 1.1,
  signAtEdge: -1.2,
};
type Clues = Record<keyof typeof BY_CLUE, number>;
const CLUES = Object.keys(BY_CLUE) as (keyof Clues)[];

/** Beyond these, less or more evidence tells nothing new. */
const EVIDENCE = { least: 0.1, most: 30 };
/** Where nothing shows that the OCR could tell, the transcription stands, though not surely. */
const IF_UNPROVEN = 0.4;
/** A middling OCR. A small sample is taken to have this much more of it. */
const MIDDLING = { misreadings: 1, pieces: 50 };
/** Keeps a difference from seeming frequent just because there are next to no misreadings. */
const FEW_MISREADINGS = 3;
const MOST_SIGNS_OF_DIRT = 3;

/** Never 0, as no OCR is as sure as it says. */
export const doubtOf = (ocrConfidence: number) => 1.01 - Math.min(1, ocrConfidence);

export const misreadingRate = ({ misreadings, pieces }: SpellingCounts) =>
  (misreadings + MIDDLING.misreadings) / (pieces + MIDDLING.pieces);

/** For each piece of a line, the chance that it differs because the edition departs from the page. */
export function blameOnEdition(pieces: Segment[], run: RunStatistics, ocrConfidence?: number): number[] {
  const cluesOf = cluesIn(pieces, run, ocrConfidence);
  return pieces.map((piece, at) => {
    // The aligner has decided on the final hyphen, knowing the next line.
    if (!piece.kind || (at === pieces.length - 1 && /^[-⸗¬=]$/.test(piece.text))) return 0;
    const clues = cluesOf(piece);
    const logOdds = CLUES.reduce((sum, clue) => sum + BY_CLUE[clue] * clues[clue], BY_KIND[piece.kind]);
    return Math.min(isUnproven(piece.kind, run) ? IF_UNPROVEN : 1, 1 / (1 + Math.exp(-logOdds)));
  });
}

/** An OCR that never gives an accent may know none, and the `f` of a very poor one may be any misreading. */
function isUnproven(kind: DifferenceKind, { evidence, counts }: RunStatistics): boolean {
  if (kind === 'missingAccent') return !counts.readsAccents;
  return kind === 'longS' && evidence <= 1 && oldShapesIn(counts) < counts.misreadings / 2;
}

function cluesIn(pieces: Segment[], { counts, evidence, ocrDoubt }: RunStatistics, ocrConfidence?: number) {
  const rate = misreadingRate(counts);
  const misreadings = pieces.filter(({ kind }) => MISREADINGS.has(kind)).length;
  return (piece: Segment): Clues => {
    const { kind, word, atEdge } = piece;
    const wordDiffers = word.ocr !== word.text;
    const isSmall = piece.ocr.length + piece.text.length <= MOST_SIGNS_OF_DIRT;
    return {
      edition: Math.log(Math.min(EVIDENCE.most, Math.max(EVIDENCE.least, evidence))),
      frequent: Math.log(timesSeen(piece, counts) / (counts.misreadings + FEW_MISREADINGS)),
      regular: regularity(piece, counts),
      noisyRun: Math.log((rate * MIDDLING.pieces) / MIDDLING.misreadings),
      noisyLine: Math.log((misreadings - Number(MISREADINGS.has(kind)) + 1) / (rate * pieces.length + 1)),
      doubtedLine: ocrDoubt && ocrConfidence !== undefined ? Math.log(doubtOf(ocrConfidence) / ocrDoubt) : 0,
      ocrWordRecurs: Number(wordDiffers && timesRead(word.ocr.trim(), counts) > 1),
      textWordIsRead: Number(wordDiffers && timesRead(word.text, counts) > 0),
      wordAtEdge: Number(atEdge && !isSmall),
      signAtEdge: Number(atEdge && isSmall && kind !== 'pause'),
    };
  };
}
