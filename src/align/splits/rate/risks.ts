import type { Evidence } from './evidence.js';

/** A risk is one way for a line to be wrong. Its log odds are linear in the evidence. */
export interface Risk {
  doubt: string;
  weights: { bias: number } & Partial<Evidence>;
}

// The weights are fitted by bench/accuracy/fit-confidence.js.

/** These are the risks that the text is not exactly the line's stretch of the transcription. */
export const CUT_RISKS: readonly Risk[] = [
  {
    doubt: 'the text may belong to another line',
    weights: {
      bias: 0.65,
      pieceDoubt: 0.4,
      score: -1.2,
      length: -1.2,
      misread: -0.51,
      support: -0.63,
      twin: 2.33,
      blankNeighbours: 2.36,
      pieces: 3.31,
      pageNoise: -0.41,
      unread: 2.47,
      leftoverLetters: 1.07,
      added: 0.97,
      exchanged: 0.69,
      ocrConfidence: 0.46,
      freeText: 0.44,
      weakSupport: -0.88,
    },
  },
  {
    doubt: 'it is unclear where the text starts or ends',
    weights: {
      bias: -2.1,
      cutDoubt: 0.79,
      leftoverLetters: 0.97,
      faultless: -2.28,
      edgeErrors: 0.6,
      tooLong: 1.29,
      pageNoise: -0.59,
      unread: 4.97,
      pieces: 1.03,
      added: 0.23,
      length: -0.6,
      cutErrors: 0.82,
      support: -0.19,
      addedWords: 1.63,
    },
  },
  {
    doubt: 'a part of the text may be missing',
    weights: {
      bias: -9.61,
      scraps: 0.57,
      tooShort: 0.86,
      pieces: 3.14,
      looseCuts: 1.75,
      omitted: 0.91,
      edgeErrors: 0.98,
      leftoverDigits: 1.07,
      ocrConfidence: 2.48,
      isWhole: -0.29,
      cutDoubt: 0.29,
      score: 1.05,
    },
  },
  {
    doubt: 'a line that looks alike may own the text',
    weights: { bias: -14.11, otherDigits: 2.76, support: -0.68, twin: 4, pageNoise: -1.76, exchanged: 1.99 },
  },
];
