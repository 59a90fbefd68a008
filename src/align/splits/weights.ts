/**
 * All scores and costs of the aligner, in nats: a cost of 2.3 makes a reading ten times less likely.
 * They began as estimates of such odds and were adjusted in coarse steps with bench/accuracy.js.
 */
export const WEIGHTS = {
  // Reading one symbol. The costs are multiplied by the line's strictness.

  /** A symbol of usual frequency read right, and how much of a rarer symbol's surprise is added. */
  match: 1.9,
  rarity: 0.3,
  substitution: 1.5,
  /** Letters of like shape, or two punctuation marks. */
  lookAlike: 0.3,
  /** A reward for an f read for an s: engines that do not know the long s hardly read it otherwise. */
  longS: 0.5,
  /** Anything read for half a private-use character of unknown meaning, and nothing read for it. */
  unknown: 0.5,
  unknownGap: 0.8,
  /** A symbol that only one side has. Specks come and go more easily than letters. */
  gap: 2.4,
  signGap: 1.2,
  /** Both sides start a word at a symbol, or only one does. */
  sameSpacing: 0.5,
  otherSpacing: 0.4,
  /** Errors come in bursts, so a faultless reading says more than its symbols do one by one. */
  exactPerSymbol: 0.3,
  exactAtMost: 5,
  /** The rise in strictness from an OCR confidence of 0 to one of 1. */
  strictSlope: 0.75,

  // The ends of a line.

  /** The OCR loses whole words there: a cost to begin, then this share of each gap. */
  edgeGapOpen: 2.5,
  edgeGapShare: 0.45,

  /** Each OCR symbol left over, and parting it from the rest. Less than a chance alignment would cost. */
  junk: 0.25,
  signJunk: 0.2,
  junkAtSpace: 0.5,
  junkInWord: 2.5,
  /** A hyphen read as something else. */
  signForHyphen: 0.7,
  letterForHyphen: 1.5,

  // Cuts. One at the edge of an item, or at a space in running text, is free.

  /** Any cut where the items are lines already. The search pays less, so that it claims no more than it reads. */
  cutInLines: 5,
  cutInSearch: 2,
  /** It grows by this many times if the OCR's lines turn out to be those very lines. */
  agreement: 2.2,
  /** By the kind of `Break`. */
  cutGlued: 7,
  cutLetters: 6,
  cutLettersAtHyphen: 3.5,
  cutOddSpace: 4,
  cutSyllable: 3,
  cutAfterSign: 2,
  /** A syllable break after a line that is not known, as on top of a page. */
  cutSyllableUnseen: 1.5,
  /** A hyphen at a cut between words. */
  oddHyphen: 2,
  /** A cut whose other side no line takes, and more if the text goes on in the very next line. */
  loose: 0.7,
  orphan: 4,
  /** Going on into the next item within a line. */
  runOn: 3,

  // Order.

  /** Singling out one place among the thousand or so of a page. A perfect link pays it back. */
  placing: 7,
  /** What a link loses if text lies between, and more by the logarithm of its length in `wordLength`s. */
  jump: 3.5,
  wordLength: 10,
  backJump: 1,
  /** What it loses by the logarithm of the placements read in between; a swapped one counts several times. */
  lag: 2,
  swapped: 4,
  /** The share of a link's reward that is lost by coming between its two ends. */
  parting: 0.5,
  /** Taken off `placing` when hardly any text is free. */
  scarcity: 4,

  // Giving no text, beyond the cost of the junk.

  blankLine: 1,
  blankLineAtMost: 4,
  /** For each of the first letters left over beside a line's text: they look like a marginal note. */
  leftoverLetter: 0.3,
};
