import type { Piece } from '../../align/types.js';
import { countCodePoints, hasSurrogates } from '../../text/code-points.js';
import { HYPHEN_SIGNS } from '../../text/letters.js';
import type { Transcription } from '../transcription.js';

/** A range is half-open, and counts the UTF-16 units of a flat text. */
export interface Range {
  start: number;
  end: number;
}

const BREAK_IN_WORD = new RegExp(`(?<=[\\p{L}\\p{M}])[${HYPHEN_SIGNS}]\\n(?=\\p{Ll})`, 'gu');

/** A flat text is a transcription as one string, with a line feed between its items. */
export class FlatText {
  readonly text: string;
  private readonly starts: number[] = [];

  constructor(readonly transcription: Transcription) {
    this.text = transcription.texts.join('\n');
    let start = 0;
    for (const { length } of transcription.texts) {
      this.starts.push(start);
      start += length + 1;
    }
  }

  /** Lists the pages that the transcription marks. */
  get pages(): Range[] {
    const starts = (this.transcription.pageStarts ?? [0]).map(
      (item) => this.starts[item] ?? this.text.length,
    );
    return starts.map((start, at) => ({ start, end: starts[at + 1] ?? this.text.length }));
  }

  rangeOf({ index, start, end }: Piece): Range {
    const item = this.transcription.texts[index];
    const units = (count: number) =>
      hasSurrogates(item) ? [...item].slice(0, count).join('').length : count;
    return { start: this.starts[index] + units(start), end: this.starts[index] + units(end) };
  }

  piecesOf({ start, end }: Range): Piece[] {
    const first = this.starts.findLastIndex((one) => one <= start);
    const indent = countCodePoints(this.text.slice(this.starts[first], start));
    return this.text
      .slice(start, end)
      .split('\n')
      .map((part, at) => {
        const from = at === 0 ? indent : 0;
        return { index: first + at, start: from, end: from + countCodePoints(part) };
      });
  }

  /** Gives the text of a range as one line, with the words whole that are broken between its items. */
  lineOf({ start, end }: Range): string {
    return this.text.slice(start, end).replace(BREAK_IN_WORD, '').replaceAll('\n', ' ').trim();
  }
}
