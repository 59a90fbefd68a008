import type { Point } from '../types.js';
import { areSpaceless, boundsOf, collapseBlanks, parseConfidence, rectangle } from '../values.js';
import { confidencesOf, scoredWords, type WordedText } from '../words/confidences.js';
import { layoutFrom, placeWords } from '../words/place-words.js';
import type { Glyph, OldWord } from '../words/types.js';
import type { XmlElement } from '../xml/element.js';
import { isLine, isWord, kindOf, readGeometry, visibleText } from './read.js';
import { numbersOf, propertyOf, setProperties } from './title.js';

/** These properties describe the old letters of a line or word. Setting them to undefined removes them. */
export const OF_OLD_TEXT = Object.fromEntries(
  ['x_wconf', 'x_confs', 'x_bboxes', 'cuts', 'nlp'].map((name) => [name, undefined]),
);
const STYLE_TAG = /^(b|strong|i|em|u|sub|sup)$/;
const STYLE_ATTRIBUTES = ['lang', 'xml:lang', 'dir', 'style'];
const STYLE_PROPERTIES = ['x_font', 'x_fsize'];

/** Lists a line's words, without those of nested lines. */
function wordsIn(line: XmlElement): XmlElement[] {
  return line.children.flatMap((child) => (isWord(child) ? child : isLine(child) ? [] : wordsIn(child)));
}

/** Tells whether a line has word boxes. A merge without words leaves a single word with the line's box. */
export function hasWords(line: XmlElement): boolean {
  const words = wordsIn(line);
  return words.length > 1 || words.some((word) => propertyOf(word, 'bbox') !== propertyOf(line, 'bbox'));
}

export const lineLayoutOf = (line: XmlElement, text: string) =>
  layoutFrom(readGeometry(line), wordsIn(line).map(readWord), text);

export function scoredWordsOf(line: XmlElement, text: string) {
  const read = (word: XmlElement) => ({
    text: collapseBlanks(visibleText(word, true)),
    confidence: parseConfidence(propertyOf(word, 'x_wconf'), 100),
  });
  return scoredWords(hasWords(line) ? wordsIn(line) : [], read, text);
}

/** A line that had words gets one word with all its text, since programs that make a PDF read only words. */
export function writeLineText(line: XmlElement, { text, insertion }: WordedText): void {
  const [first] = wordsIn(line);
  if (!first) return setContent(line, [], text);
  const word = addWord(line, first.attributes.id);
  setProperties(word, { bbox: propertyOf(line, 'bbox'), x_wconf: percent(insertion?.confidence) });
  word.setText(text);
  setContent(line, [word]);
}

/** Makes the words of a line spell a text. */
export function writeWords(line: XmlElement, content: WordedText, newId: () => string): void {
  const old = wordsIn(line).map(readWord);
  const { words } = placeWords(readGeometry(line), old, content.text, areSpaceless);
  const confidences = confidencesOf(
    words.map(({ text }) => text),
    content,
  );
  const styles = new Map(old.map((word) => [word, stylesOf(word.element, line)]));
  const hasIds = line.attributes.id !== undefined || old.some(({ element }) => element.attributes.id);

  const elements = words.map(({ text, origin, reusesElement, outline }, at) => {
    const element = reusesElement
      ? origin!.element
      : addWord(line, hasIds ? newId() : undefined, origin?.element);
    if (outline) setBox(element, outline);
    if (!reusesElement || text !== origin!.text || element.parent !== line) {
      setProperties(element, { ...OF_OLD_TEXT, x_wconf: propertyOf(element, 'x_wconf') });
      element.setText('');
      const tags = (origin && styles.get(origin)) ?? [];
      tags.reduce((outer, tag) => (outer.children[0] = outer.create(tag)), element).setText(text);
    }
    setProperties(element, { x_wconf: percent(confidences[at]) });
    return element;
  });
  setContent(line, elements);
  words.slice(1).forEach(({ touches }, at) => {
    elements[at].tail = elements[at].rawTail = touches ? '' : elements[at].rawTail || ' ';
  });
}

const percent = (confidence: number | undefined) =>
  confidence === undefined ? undefined : String(Math.round(100 * confidence));

/** Replaces the content of a line, but keeps the lines nested in it. */
function setContent(line: XmlElement, words: XmlElement[], text = ''): void {
  const holdsLine = (element: XmlElement) => [element, ...element.descendants()].some(isLine);
  const inner = line.children.filter((child) => holdsLine(child));
  const [indent, closing] = [line.rawText, line.children.at(-1)?.rawTail ?? ''].map((gap) =>
    gap.trim() ? '' : gap,
  );
  line.setText(text);
  if (words.length > 0) line.text = line.rawText = indent;
  line.children = [...words, ...inner];
  for (const child of line.children) Object.assign(child, { parent: line, tail: indent, rawTail: indent });
  if (words.length > 0) Object.assign(line.children.at(-1)!, { tail: closing, rawTail: closing });
  // HTML has no `<span/>`.
  line.rawEndTag ||= `</${line.name}>`;
  if (line.rawStartTag?.endsWith('/>')) line.rawStartTag = undefined;
}

function addWord(line: XmlElement, id: string | undefined, origin?: XmlElement): XmlElement {
  const styles = STYLE_ATTRIBUTES.map((name) => [name, origin?.attributes[name]]);
  const word = line.create('span', {
    class: origin?.attributes.class ?? 'ocrx_word',
    id,
    ...Object.fromEntries(styles),
  });
  word.rawEndTag = `</${word.name}>`;
  const properties = STYLE_PROPERTIES.map((name) => [name, origin && propertyOf(origin, name)]);
  setProperties(word, { bbox: origin && propertyOf(origin, 'bbox'), ...Object.fromEntries(properties) });
  return word;
}

/** Lists the style tags, such as `em`, that enclose the whole word, outside or inside its element. */
function stylesOf(word: XmlElement, line: XmlElement): string[] {
  const around: XmlElement[] = [];
  for (let outer = word.parent!; outer !== line; outer = outer.parent!) around.unshift(outer);
  const whole = word.textContent.trim();
  const inside = word.descendants().filter((inner) => inner.textContent.trim() === whole);
  return [...around, ...inside].map(({ localName }) => localName).filter((name) => STYLE_TAG.test(name));
}

function readWord(element: XmlElement): OldWord {
  const glyphs = element
    .descendants()
    .filter((inner) => /_(cinfo|glyph)$/.test(kindOf(inner)))
    .flatMap((inner): Glyph | never[] => {
      const [left, top, right, bottom] = [...numbersOf(inner, 'x_bboxes'), ...numbersOf(inner, 'bbox')];
      if (bottom === undefined) return [];
      return { element: inner, text: inner.textContent.trim(), outline: rectangle(left, top, right, bottom) };
    });
  return {
    element,
    text: collapseBlanks(visibleText(element, true)),
    outline: readGeometry(element).outline,
    glyphs,
  };
}

function setBox(word: XmlElement, outline: Point[]): void {
  const points = outline.map(([x, y]): Point => [Math.round(x), Math.round(y)]);
  const poly = propertyOf(word, 'poly') && points.flat().join(' ');
  setProperties(word, { bbox: boundsOf(points).join(' '), poly, baseline: undefined });
}
