import type { Point } from '../types.js';
import { confidencesOf, type WordedText } from '../words/confidences.js';
import type { LineShape } from '../words/direction.js';
import { layoutFrom, placeWords } from '../words/place-words.js';
import type { Glyph, NewWord, OldWord } from '../words/types.js';
import type { XmlElement } from '../xml/element.js';
import { orientationOf } from './orientation.js';
import { readGeometry } from './read.js';
import { readingOf, textEquivsOf } from './text-equiv.js';
import { moveTextTags } from './text-tags.js';
import { SINCE } from './upgrade.js';
import { addTextEquiv, writeReading } from './write-text.js';

/** The schema puts these elements after a line's words, and after a word's glyphs. */
const AFTER_PARTS = /^(TextEquiv|TextStyle|UserDefined|Labels)$/;
/** All parts of a split word inherit these attributes. */
const STYLE_ATTRIBUTES = ['language', 'primaryScript', 'secondaryScript', 'production'];
/** Transkribus sorts words by this index in `@custom`. */
const RANK = /(?<=readingOrder\s*\{\s*index:)\d+/;
const TURNS: Partial<Record<string, number>> = { 'top-to-bottom': -90, 'bottom-to-top': 90 };

interface WordWriting {
  version: number;
  newId(): string;
}

export const lineLayoutOf = (line: XmlElement, text: string) =>
  layoutFrom(shapeOf(line), readWords(line), text);

function readWords(line: XmlElement): OldWord[] {
  return line.childrenNamed('Word').map((element): OldWord => ({
    ...readPart(element),
    glyphs: element.childrenNamed('Glyph').map(readPart),
  }));
}

/** Makes the Words of a line spell a text, and returns the words and glyphs that were removed. */
export function writeWords(line: XmlElement, content: WordedText, writing: WordWriting): XmlElement[] {
  const old = readWords(line);
  const { words, isReversed } = placeWords(shapeOf(line), old, content.text);
  const confidences = confidencesOf(
    words.map(({ text }) => text),
    content,
  );
  const oldElements = new Set(old.map(({ element }) => element));
  const isRanked = [line, ...oldElements].some(({ attributes }) => RANK.test(attributes.custom ?? ''));

  const elements = words.map((word, rank) => {
    const element = word.reusesElement ? word.origin!.element : addWord(line, word, writing);
    if (word.outline) setOutline(element, word.outline, writing.version);
    if (word.reusesElement) moveTextTags(element, word.origin!.text, word.text);
    if (isRanked) setRank(element, rank);
    if (!word.reusesElement || word.outline || word.text !== word.origin!.text)
      setGlyphs(element, word.glyphs);
    // Platforms join all the texts of a word, and converters take the last.
    const [textEquiv = addTextEquiv(element), ...others] = textEquivsOf(element);
    element.removeChildren((child) => others.includes(child));
    writeReading(textEquiv, { text: word.text, confidence: confidences[rank] }, writing.version);
    return element;
  });
  // OCR-D expects a right-to-left line's words from the left. If the OCR has them otherwise, they stay so.
  const isFromLeft = line.attributes.readingDirection === 'right-to-left' && (isReversed || old.length < 2);
  line.arrange(isFromLeft ? elements.toReversed() : elements, oldElements, firstAfterParts(line));
  return old
    .flatMap(({ element, glyphs }) => [element, ...glyphs.map((glyph) => glyph.element)])
    .filter(isGone);
}

const isGone = (element: XmlElement) => !element.parent!.children.includes(element);

const firstAfterParts = ({ children }: XmlElement) =>
  children.find(({ localName }) => AFTER_PARTS.test(localName));

function readPart(element: XmlElement): Glyph {
  return { element, text: readingOf(element).text, outline: readGeometry(element).outline };
}

function shapeOf(line: XmlElement): LineShape {
  const turn = TURNS[line.inherited('readingDirection') ?? ''] ?? 0;
  return { ...readGeometry(line), orientation: (orientationOf(line) ?? 0) + turn };
}

function addWord(
  line: XmlElement,
  { origin, outline }: NewWord,
  { newId, version }: WordWriting,
): XmlElement {
  const styles = STYLE_ATTRIBUTES.map((name) => [name, origin?.element.attributes[name]]);
  const word = line.add('Word', { id: newId(), ...Object.fromEntries(styles) }, firstAfterParts(line));
  if (!outline) setOutline(word, [[0, 0]], version);
  else word.add('Coords');
  const style = origin?.element.child('TextStyle');
  if (style) word.add('TextStyle', style.attributes);
  return word;
}

function setOutline(word: XmlElement, outline: Point[], version: number): void {
  const rounded = outline.map((point) => point.map((value) => Math.max(0, Math.round(value))).join());
  const points = rounded.filter((point, at) => point !== rounded.at(at - 1));
  // OCR-D needs at least four points for a polygon.
  while (points.length < 4) points.push(points.at(-1) ?? rounded[0]);
  const coords = word.child('Coords') ?? word.add('Coords', {}, word.children[0]);
  if (version >= SINCE.points) return coords.setAttribute('points', points.join(' '));
  coords.setText('');
  for (const [x, y] of points.map((point) => point.split(','))) coords.add('Point', { x, y });
}

function setRank(word: XmlElement, rank: number): void {
  const { custom = '' } = word.attributes;
  const ranked = RANK.test(custom) ? custom : `readingOrder {index:0;} ${custom}`.trimEnd();
  word.setAttribute('custom', ranked.replace(RANK, String(rank)));
}

function setGlyphs(word: XmlElement, glyphs: Glyph[]): void {
  const elements = glyphs.map(({ element }) => element);
  if (word.attributes.readingDirection === 'right-to-left') elements.reverse();
  word.arrange(elements, new Set(word.childrenNamed('Glyph')), firstAfterParts(word));
}
