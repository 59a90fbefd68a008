import type { Point } from '../types.js';
import type { XmlElement } from '../xml/element.js';

export interface Glyph {
  element: XmlElement;
  text: string;
  outline?: Point[];
}

/** An OldWord is a word as the file has it. */
export interface OldWord extends Glyph {
  glyphs: Glyph[];
  /** No blank stands between this word and the one before. */
  touches?: boolean;
}

/** A NewWord is a word of the text that a line is to have. */
export interface NewWord {
  text: string;
  /** No blank stands between this word and the one before. */
  touches: boolean;
  /** This old word has most of the letters, and gives the style. It is undefined if the OCR lost the word. */
  origin?: OldWord;
  /** The word takes over its origin's element. Among the parts of one old word, only the largest does. */
  reusesElement: boolean;
  /** The outline is undefined if the origin's box stays, or if nothing tells where the line lies. */
  outline?: Point[];
  /** These old glyphs spell the word. The list is empty if the old glyphs do not fit. */
  glyphs: Glyph[];
}
