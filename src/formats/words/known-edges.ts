// This module derives the edges of the new words from the OCR's word and glyph boxes.
import { widthOfCharacter } from '../../text/letters.js';
import type { Point } from '../types.js';
import { extentOf, type Extent } from './cut-outline.js';
import { lettersOf } from './link-letters.js';
import type { LinkedWord } from './link-words.js';
import type { Glyph, OldWord } from './types.js';

/** Widths are in tenths of a usual letter. */
export const BLANK_WIDTH = 8;
const USUAL_WIDTH = 10;
/** A box with less than this share of the room that a word needs lacks the letters that the OCR lost. */
const TOO_SHORT = 0.72;

export interface LineAxis {
  direction: Point;
  /** This is the outline of the whole line. */
  outline: Point[];
}

/** Side 0 faces the line's start, and side 1 its end. */
type Side = 0 | 1;
const SIDES: Side[] = [0, 1];
const senseOf = (side: Side) => 2 * side - 1;

export const widthOf = (letters: { text: string }[]): number =>
  letters.reduce((sum, { text }) => sum + (widthOfCharacter(text) || 1), 0);

/** This class takes the words in the order in which they stand along the line. */
export class KnownEdges {
  /** This maps each old word to the first and the last new word that have letters of it. */
  private readonly shares = new Map<OldWord, Extent>();
  /** The scale is the median length that a tenth of a letter takes in this line. */
  private readonly scale: number;

  constructor(
    private readonly words: LinkedWord[],
    private readonly axis: LineAxis,
  ) {
    words.forEach(({ sources }, at) => {
      for (const source of sources) this.shares.set(source, [this.shares.get(source)?.[0] ?? at, at]);
    });
    const scales = [...this.shares.keys()].flatMap((source) => {
      const extent = this.extentOf([source]);
      return extent ? (extent[1] - extent[0]) / widthOf(lettersOf(source.text)) : [];
    });
    this.scale = scales.sort((a, b) => a - b)[scales.length >> 1];
  }

  /** A word has the edges of its old words. Where it shares one with a neighbour, only glyphs can give the edge. */
  of(at: number): (number | undefined)[] {
    return SIDES.map((side) => {
      if (this.isShared(at, side)) return this.glyphEdge(at, side);
      return this.mendedEdge(at, side) ?? this.extentOf(this.words[at].sources)?.[side];
    });
  }

  keepsBox(at: number): boolean {
    const { sources } = this.words[at];
    const hasOneBox = sources.length === 1 && sources[0].outline !== undefined;
    return (
      hasOneBox && !SIDES.some((side) => this.isShared(at, side) || this.mendedEdge(at, side) !== undefined)
    );
  }

  private isShared(at: number, side: Side): boolean {
    return this.words[at].sources.some((source) => this.shares.get(source)![side] !== at);
  }

  /** Corrects the edge of a misread word, whose box may swallow the next word or lack the letters that were lost. */
  private mendedEdge(at: number, side: Side): number | undefined {
    const { text, sources, letters } = this.words[at];
    const [own, sense] = [this.extentOf(sources), senseOf(side)];
    const read = sources.map((source) => source.text).join('');
    if (!own || read === text) return undefined;
    const [needed, blank] = [this.scale * widthOf(letters), this.scale * BLANK_WIDTH];
    const next = this.extentOf(this.words[at + sense]?.sources ?? []);
    const isFarIn = next && sense * (next[1 - side] - own[1 - side]) > blank + needed / 2;
    if (isFarIn && sense * (own[side] - next[side]) >= 0) return next[1 - side] - sense * blank;

    const shares = [(own[1] - own[0]) / needed, widthOf(lettersOf(read)) / widthOf(letters)];
    if (Math.max(...shares) >= TOO_SHORT) return undefined;
    const rooms = SIDES.map((each) => this.roomBeside(at, each, own));
    if (rooms[side] < this.scale || rooms.lastIndexOf(Math.max(...rooms)) !== side) return undefined;
    return own[side] + sense * Math.min(rooms[side], needed - (own[1] - own[0]));
  }

  /** Returns the free room beside a word, less a blank. There is none beside a lost word, which needs that room. */
  private roomBeside(at: number, side: Side, own: Extent): number {
    const [beside, sense] = [this.words[at + senseOf(side)], senseOf(side)];
    if (!beside) return sense * (extentOf(this.axis.outline, this.axis.direction)[side] - own[side]);
    const next = this.extentOf(beside.sources);
    return next ? sense * (next[1 - side] - own[side]) - this.scale * BLANK_WIDTH : 0;
  }

  /** Many engines leave no room between glyphs, so that one of the two at a cut holds the blank. */
  private glyphEdge(at: number, side: Side): number | undefined {
    const [own, next] = [this.edgeGlyph(at, side), this.edgeGlyph(at + senseOf(side), (1 - side) as Side)];
    if (!own || !next) return own?.edge;
    const gap = senseOf(side) * (next.edge - own.edge);
    if (gap > 1) return own.edge;
    const blank = this.words[at + side].touches ? 0 : this.scale * BLANK_WIDTH;
    const share = own.excess * Math.min(1, blank / (own.excess + next.excess || 1));
    return own.edge - senseOf(side) * (share + Math.max(0, -gap) / 2);
  }

  /** Returns a word's outer edge by its glyphs, and how much wider the glyph there is than its letter needs. */
  private edgeGlyph(at: number, side: Side) {
    const { letters, sources } = this.words[at];
    const hasEnds = [letters[0], letters.at(-1)!].every(({ old }) => old?.glyphs.length);
    if (!hasEnds || !sources.every((source) => this.areInOrder(source.glyphs))) return undefined;
    const glyphs = letters.flatMap(({ old, text }) => {
      const extent = this.extentOf(old?.glyphs ?? []);
      if (!extent) return [];
      const width = extent[1] - extent[0];
      const excess = width > this.scale * USUAL_WIDTH ? width - this.scale * widthOf([{ text }]) : 0;
      return { edge: extent[side], excess: Math.max(0, excess) };
    });
    return glyphs.sort((a, b) => senseOf(side) * (b.edge - a.edge)).at(0);
  }

  private areInOrder(glyphs: Glyph[]): boolean {
    const middles = glyphs
      .map((glyph) => this.extentOf([glyph]) ?? [NaN, NaN])
      .map(([from, to]) => from + to);
    const steps = middles.slice(1).map((middle, at) => middle - middles[at]);
    return steps.every((step) => step > 0) || steps.every((step) => step < 0);
  }

  private extentOf(parts: Glyph[]): Extent | undefined {
    const points = parts.flatMap(({ outline }) => outline ?? []);
    return points.length > 0 ? extentOf(points, this.axis.direction) : undefined;
  }
}
