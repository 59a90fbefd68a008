/**
 * The aligner does not learn these weights. Costs are in nats: 2.3 makes a reading ten times less likely. They began as
 * estimates of such odds and were adjusted in coarse steps with bench/accuracy.js.
 */
export const WEIGHTS = {
  // These weights score the symbols of a line.

  /** Letters are not independent of each other, so their log odds are multiplied by this factor. */
  temper: 0.8,
  /** Errors come in bursts, so even a clean line is aligned as if this share were misread. */
  leastNoise: 0.08,
  /** A letter that a ligature or an abbreviation only implies costs this much where the other side lacks it. */
  impliedGap: 0.6,
  /** It costs this much to assume that a line's OCR has nothing to do with what the line shows. */
  garbage: 4,

  // These weights score the ends of a line.

  /** The OCR may lose or garble whole words at an end. The cost hardly depends on their length. */
  lostWords: 6,
  /** It costs less where the OCR has something else in their place, and more beyond the hyphen of a broken word. */
  otherWords: 4,
  pastHyphen: 10,
  /** The OCR loses a few letters more easily. That is an affine gap: an opening cost, and a share of each gap. */
  edgeGapOpen: 2.5,
  edgeGapShare: 0.55,
  /** Junk, or OCR symbols left over, costs by the symbol and for the cut, in all less than a chance alignment. */
  junk: 0.4,
  junkAtSpace: 1.2,
  junkInWord: 2.5,
  /** A cut is loose if no line takes its other side. Text left out between two successive lines is an orphan. */
  loose: 0.5,
  orphan: 5,

  // These weights score the order of the placements. Two that follow each other earn a reward, called a link.

  /** It costs this much to single out one position among a page's thousand or so. A perfect link pays it back. */
  placing: 7,
  /** A link loses this much if text lies between its placements, plus the logarithm of that text's length. */
  jump: 3,
  /** A link loses `lag` times the logarithm of the placements read in between. A swapped one counts several times. */
  lag: 2.5,
  swapped: 4,
  /** Two items of one line that are swapped count only as this share of a placement in between. */
  swappedItems: 0.3,
};
