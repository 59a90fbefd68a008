import type { ItemOffset } from '../align/splits/fold/transcript.js';
import { firstWhere } from '../align/splits/spans.js';
import type { Span } from '../align/splits/types.js';
import type { Line } from '../formats/types.js';
import { countCodePoints } from '../text/code-points.js';
import { type Letters, lettersOf } from './letters.js';

/** A whole book may stand on one line, so lines are handled in pieces of so many UTF-16 units. */
const PIECE = 500;
/** The pieces kept on both sides of a passage. The aligner judges a line's end by the lines around it. */
const CONTEXT = 2;
/** These match the remains of a word or a character that a cut has gone through. */
const TORN = { start: /^\S{0,40}\s+|^[\p{Cs}\p{M}]+/u, end: /\s+\S{0,40}$|\p{Cs}$/u };

/** An excerpt is a line of a work, or a part of a long line. */
export interface Excerpt extends Pick<Line, 'id' | 'text' | 'endsInWord' | 'cruxes'> {
  /** For a part of a line, this counts the code points before it. */
  offset?: number;
}

/** A work is one text of the library, encoded as letters that can be traced back to its lines. */
export class Work {
  readonly letters: Letters;
  /** For each piece, `starts` holds its first letter, and `pieces` its line and its offset in that line. */
  private readonly starts: Int32Array;
  private readonly pieces: ItemOffset[] = [];

  constructor(
    private readonly lines: Line[],
    normalize: (texts: string[]) => string[],
  ) {
    const texts: string[] = [];
    lines.forEach(({ text }, index) => {
      for (let offset = 0; offset < text.length; offset += PIECE) {
        texts.push(text.slice(offset, offset + PIECE));
        this.pieces.push({ index, offset });
      }
    });
    ({ letters: this.letters, starts: this.starts } = lettersOf(normalize(texts)));
  }

  /** Extracts the text around the spans, in order and without repeats. `placeOf` locates a letter in the excerpts. */
  excerpts(spans: Span[]): { excerpts: Excerpt[]; placeOf(letter: number): ItemOffset } {
    const isWanted = new Uint8Array(this.pieces.length);
    for (const { start, end } of spans)
      isWanted.fill(1, Math.max(0, this.pieceAt(start) - CONTEXT), this.pieceAt(end) + 1 + CONTEXT);
    const parts: (Span & { index: number })[] = [];
    this.pieces.forEach(({ index, offset }, piece) => {
      if (!isWanted[piece]) return;
      if (offset === 0 || !isWanted[piece - 1]) parts.push({ index, start: offset, end: offset });
      parts.at(-1)!.end += PIECE;
    });
    const excerpts = parts.map((part) => cut(this.lines[part.index], part));
    const inExcerpts = (letter: number): ItemOffset => {
      const { index: line, offset } = this.placeOf(letter);
      const index =
        firstWhere(parts.length, (k) => (parts[k].index - line || parts[k].start - offset) > 0) - 1;
      return { index, offset: offset - parts[index].start };
    };
    return { excerpts, placeOf: inExcerpts };
  }

  private pieceAt(letter: number): number {
    return firstWhere(this.pieces.length - 1, (piece) => this.starts[piece + 1] > letter);
  }

  /** The offset within a piece is interpolated. A passage's margins allow for the error. */
  private placeOf(letter: number): ItemOffset {
    const piece = this.pieceAt(letter);
    const { index, offset } = this.pieces[piece];
    const share = (letter - this.starts[piece]) / (this.starts[piece + 1] - this.starts[piece] || 1);
    const length = Math.min(PIECE, this.lines[index].text.length - offset);
    return { index, offset: offset + Math.round(length * Math.max(0, Math.min(1, share))) };
  }
}

/** Cuts a part out of a line. `part` itself is narrowed to whole words. */
function cut({ id, text, endsInWord, cruxes }: Line, part: Span): Excerpt {
  if (part.start === 0 && part.end >= text.length) return { id, text, endsInWord, cruxes };
  if (part.start > 0) part.start += TORN.start.exec(text.slice(part.start, part.end))?.[0].length ?? 0;
  if (part.end < text.length)
    part.end -= TORN.end.exec(text.slice(part.end - PIECE, part.end))?.[0].length ?? 0;
  const { start, end } = part;
  return {
    id,
    text: text.slice(start, end),
    offset: countCodePoints(text.slice(0, start)),
    endsInWord: endsInWord && end >= text.length,
    cruxes: cruxes
      ?.filter((crux) => crux.start >= start && crux.end <= end)
      .map((crux) => ({ ...crux, start: crux.start - start, end: crux.end - start })),
  };
}
