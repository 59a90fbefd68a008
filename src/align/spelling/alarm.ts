import type { Segment } from './pieces.js';
import { isHabit, oldShapesIn, type SpellingCounts } from './counts.js';

/** What one difference says for an edition. */
const WEIGHT = {
  /** Editors often do this and an OCR seldom: `&` for `et`, `u` for `v`, `R` for `r`, a comma more. */
  telling: 1,
  /** A letter more or less, in the same setting in different words. An OCR's gaps are scattered. */
  habitualGap: 1.5,
  /** One sign regularly for another, as an OCR with the wrong model has it too, or a transcriber without `ſ`. */
  habitualSwap: 0.06,
};
/** The evidence that an OCR alone can give for each of its misreadings. */
const PER_MISREADING = 0.33;
/** So much more may be chance. Less is asked of a transcription that is seen to drop old letter shapes. */
const BY_CHANCE = { usually: 5, withoutOldShapes: 1 };
const LEAST_OLD_SHAPES = 10;

/** The evidence for an edition, as a multiple of what an OCR alone could give. */
export function evidenceOfEdition(differences: Segment[], counts: SpellingCounts): number {
  const evidence = weightsOf(differences, counts).reduce((sum, weight) => sum + weight, 0);
  const dropsOldShapes = oldShapesIn(counts) >= Math.max(LEAST_OLD_SHAPES, counts.misreadings);
  const byChance = dropsOldShapes ? BY_CHANCE.withoutOldShapes : BY_CHANCE.usually;
  return evidence / (byChance + PER_MISREADING * counts.misreadings);
}

function weightsOf(differences: Segment[], counts: SpellingCounts): number[] {
  const counted = new Set<string>();
  return differences.map((piece) => {
    const weight = weightOf(piece, counts);
    if (weight !== WEIGHT.habitualGap) return weight;
    // A word that is printed again is misread again.
    const isNew = !counted.has(piece.word.text);
    counted.add(piece.word.text);
    return isNew ? weight : 0;
  });
}

export function weightOf(piece: Segment, counts: SpellingCounts): number {
  const { kind, word } = piece;
  switch (kind) {
    case 'abbreviation':
      return WEIGHT.telling;
    case 'sound':
    case 'capital':
    case 'pause':
      return word.misreadings ? 0 : WEIGHT.telling;
    case 'extraLetter':
    case 'missingLetter':
      return !word.misreadings && isHabit(piece, counts) ? WEIGHT.habitualGap : 0;
    case 'shape':
    case 'longS':
    case 'missingAccent':
    case 'otherAccent':
    case 'otherLetter':
      return isHabit(piece, counts) ? WEIGHT.habitualSwap : 0;
    default:
      return 0;
  }
}
