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
      bias: -0.52,
      pieceDoubt: 0.35,
      score: -1.36,
      length: -0.97,
      support: -0.44,
      twin: 2.93,
      blankNeighbours: 1.6,
      pieces: 4.78,
      pageNoise: -0.55,
      unread: 1.97,
      leftoverLetters: 0.68,
      added: 1.37,
      exchanged: 0.77,
      ocrConfidence: 0.33,
      freeText: 0.61,
      weakSupport: -1.41,
    },
  },
  {
    doubt: 'it is unclear where the text starts or ends',
    weights: {
      bias: -0.12,
      cutDoubt: 0.81,
      leftoverLetters: 0.81,
      faultless: -2.37,
      tooLong: 0.98,
      pageNoise: -0.12,
      unread: 4.4,
      added: 0.06,
      length: -0.32,
      cutErrors: 0.96,
      addedWords: 1.51,
      enclosed: -0.89,
      exchanged: -0.48,
    },
  },
  {
    doubt: 'a part of the text may be missing',
    weights: {
      bias: -9.91,
      scraps: 0.66,
      tooShort: 0.92,
      pieces: 2.24,
      looseCuts: 1.44,
      omitted: 1.02,
      edgeErrors: 0.98,
      leftoverDigits: 0.58,
      ocrConfidence: 2.85,
      cutDoubt: 0.22,
      score: 1.01,
      leftoverLetters: 0.69,
      enclosed: -0.76,
      misreadScrap: 0.82,
    },
  },
  {
    doubt: 'a line that looks alike may own the text',
    weights: {
      bias: -15.59,
      otherDigits: 2.97,
      support: -0.74,
      twin: 3.93,
      pageNoise: -2.04,
      exchanged: 2.17,
    },
  },
];
