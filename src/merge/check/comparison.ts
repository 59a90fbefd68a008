// This module finds what is left over on each side of a merged page. Whether that means anything is judged elsewhere.
import type { Match } from '../../align/types.js';
import { boundsOf } from '../../formats/values.js';
import { piecesUsed } from '../cruxes.js';
import type { OcrPage } from '../ocr-page.js';
import type { Transcription } from '../transcription.js';
import { Legibility, type ReadingOfLine } from './legibility.js';
import { type OwnGap, ownGaps } from './own-gaps.js';
import { Room } from './room.js';
import { type Difference, differencesIn, LetterRuns, lettersOf, type Word, wordsOf } from './words.js';

export interface ComparedLine extends ReadingOfLine {
  id: string;
  /** The line's text ends a paragraph or line of the transcription. */
  endsItem?: boolean;
  /** All words of an unmatched line are one difference. */
  differences: Difference[];
}

/** Leftovers of the two sides are the same text, misread or out of order, if runs of this length cover this share. */
const SAME_TEXT = { run: 4, share: 0.6 };

/** Fewer edits than this make no finding, unless they change a number. */
const FEW_EDITS = 5;

/** Most lines pass this test, which spares the time of comparing their words. */
function isNearlySame(ocr: string, text: string, score: number): boolean {
  const digitsOf = (line: string) => line.replace(/\P{N}+/gu, '');
  return (1 - score) * Math.max(ocr.length, text.length) < FEW_EDITS && digitsOf(ocr) === digitsOf(text);
}

export class Comparison {
  readonly lines: ComparedLine[];
  readonly gaps: (OwnGap & { words: Word[] })[];
  readonly legibility: Legibility;
  private readonly leftOver: { ocr?: LetterRuns; text?: LetterRuns } = {};
  private readonly unread: boolean[] = [];
  private measured?: Room;

  constructor(
    private readonly page: OcrPage,
    matches: (Match | undefined)[],
    transcription: Transcription,
  ) {
    this.lines = page.lines.map(({ id, confidence, inserted }, at) => {
      const ocr = page.texts[at].text;
      // A review or an earlier merge has settled such a line.
      if (inserted?.reviewed || (inserted && !matches[at]))
        return { id, ocr, text: inserted.text, score: 1, differences: [] };
      const { text, score = 0, pieces } = matches[at] ?? {};
      const last = pieces?.at(-1);
      const endsItem = last && last.end >= transcription.texts[last.index].length;
      const differences =
        text && isNearlySame(ocr, text, score) ? [] : differencesIn(wordsOf(ocr), wordsOf(text ?? ''));
      return { id, ocr, confidence, text, score, endsItem, differences };
    });
    const length = this.lines.reduce((sum, { ocr, text = ocr }) => sum + text.length, 0);
    const gaps = ownGaps(piecesUsed(matches, transcription), transcription, length);
    this.gaps = gaps.map((gap) => ({ ...gap, words: wordsOf(gap.text) }));
    // The words of a merged line spell the inserted text.
    this.legibility = new Legibility(this.lines, (at) =>
      page.lines[at].inserted ? undefined : page.editor.wordsOf(page.lines[at]),
    );
  }

  /** The boxes take time to read, so the room is measured only for a page that needs it. */
  get room(): Room {
    return (this.measured ??= new Room(
      this.page.lines.map((line, at) => {
        const { outline } = this.page.editor.shapeOf(line);
        return { box: outline && boundsOf(outline), characters: this.lines[at].text?.length ?? 0 };
      }),
    ));
  }

  /** Tells whether a line is unmatched for no other reason than that the OCR has garbled it, or has only a part of it. */
  isUnread(line: number): boolean {
    const { text, differences } = this.lines[line];
    if (text) return false;
    const words = differences.at(0)?.ocr ?? [];
    return (this.unread[line] ??=
      !this.legibility.isWellRead(line, words) || this.isLeftOverIn('text', words));
  }

  /** Tells whether one side has these words left over too, so that only the alignment has missed them. */
  isLeftOverIn(side: 'ocr' | 'text', words: Word[]): boolean {
    this.leftOver[side] ??= new LetterRuns(
      [
        ...this.lines.flatMap(({ differences }) => differences.map((one) => one[side])),
        ...(side === 'text' ? this.gaps.map((gap) => gap.words) : []),
      ].map(lettersOf),
      SAME_TEXT.run,
    );
    return this.leftOver[side].coverageOf(lettersOf(words)) >= SAME_TEXT.share;
  }
}
