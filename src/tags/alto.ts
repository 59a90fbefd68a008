import { REPLACED_BY } from '../formats/alto/read.js';
import { parseXml, serializeXml } from '../formats/xml/document.js';
import type { XmlElement } from '../formats/xml/element.js';
import { AltoStyles } from './alto-styles.js';
import { IN_TAG, type StyledRun, styledRuns, styleUnits } from './styled-text.js';

interface StyledWord {
  element: XmlElement;
  style: number;
}

/** Turns the `<b>` and `<i>` tags in ALTO, whole or damaged, into styles. All else stays as written. */
export function tagsToAltoStyles(xml: string): string {
  const document = parseXml(xml);
  const freeId = idMaker(document.root);
  const styles = new AltoStyles(document.root, freeId);
  for (const line of document.root.descendants('TextLine')) {
    removeTags(line).forEach(({ element, style }, at) => {
      const { ID } = line.attributes;
      if (ID && !element.attributes.ID) element.setAttribute('ID', freeId(`${ID}_${at + 1}`));
      styles.apply(element, style);
    });
  }
  return serializeXml(document);
}

function removeTags(line: XmlElement): StyledWord[] {
  const { text: lineText, starts } = joinWords(line);
  const units = styleUnits(lineText);
  // In a line of several Strings and no SP, a first SP would make all the others touch.
  const spaced = starts.size === 1 || line.child('SP') !== undefined;
  return [...starts].flatMap(([word, start]) => {
    const { CONTENT = '' } = word.attributes;
    const ownUnits = units.subarray(start, start + CONTENT.length);
    const runs = styledRuns(CONTENT, ownUnits);
    removeTagsFromOtherReadings(word);
    if (runs.length > 1 && !isIndivisible(word)) return split(word, runs, spaced);
    const text = runs.map((run) => run.text).join(' ');
    if (text !== CONTENT) setContent(word, text, ownUnits);
    return { element: word, style: runs.reduce((style, run) => style | run.style, 0) };
  });
}

/** Gives the text of a line, spaced as the ALTO reader spaces it, and where each `String` starts in it. */
function joinWords(line: XmlElement): { text: string; starts: Map<XmlElement, number> } {
  const implied = line.child('SP') ? '' : ' ';
  const starts = new Map<XmlElement, number>();
  let text = '';
  for (const child of line.children) {
    if (child.localName === 'SP') text += ' ';
    if (child.localName !== 'String') continue;
    if (text) text += implied;
    starts.set(child, text.length);
    text += child.attributes.CONTENT ?? '';
  }
  return { text, starts };
}

function isIndivisible(word: XmlElement): boolean {
  return Boolean(word.child('Glyph') ?? word.attributes.CC ?? word.attributes.SUBS_CONTENT);
}

/** Splits a `String` of several words. Their positions are unknown, so each part keeps the whole box. */
function split(word: XmlElement, [first, ...rest]: StyledRun[], spaced: boolean): StyledWord[] {
  const line = word.parent!;
  const next = line.children[line.children.indexOf(word) + 1];
  const { HPOS, VPOS, WIDTH } = word.attributes;
  word.setAttribute('CONTENT', first.text);
  const added = rest.map(({ text, style }) => {
    if (spaced) line.add('SP', { HPOS, VPOS, WIDTH: WIDTH && '0' }, next);
    return { element: line.add('String', { ...word.attributes, ID: undefined, CONTENT: text }, next), style };
  });
  return [{ element: word, style: first.style }, ...added];
}

/** Sets a word's text, and removes the glyphs and character confidences that belonged to its tags. */
function setContent(word: XmlElement, text: string, units: Uint8Array): void {
  const content = word.attributes.CONTENT!;
  const inTag = Array.from(content.matchAll(/./gsu), ({ index }) => units[index] === IN_TAG);
  const glyphs = word.childrenNamed('Glyph');
  if (glyphs.length === inTag.length) {
    const ofTags = new Set(glyphs.filter((_, at) => inTag[at]));
    word.removeChildren((child) => ofTags.has(child));
  }
  const { CC = '' } = word.attributes;
  const separator = CC.trim().includes(' ') ? ' ' : '';
  const confidences = CC.trim().split(separator);
  if (confidences.length === inTag.length) {
    word.setAttribute('CC', confidences.filter((_, at) => !inTag[at]).join(separator));
  }
  word.setAttribute('CONTENT', text);
}

/** Removes only whole tags, since these readings have no line around them by which to judge a damaged one. */
function removeTagsFromOtherReadings(word: XmlElement): void {
  const withoutTags = (text: string) => text.replace(/<\/?[bi]>/g, '');
  const { SUBS_CONTENT } = word.attributes;
  if (SUBS_CONTENT) word.setAttribute('SUBS_CONTENT', withoutTags(SUBS_CONTENT));
  for (const alternative of word.childrenNamed('ALTERNATIVE')) {
    // The text that a merge replaced is kept as a record, so it must not change.
    if (alternative.attributes.PURPOSE?.startsWith(REPLACED_BY)) continue;
    const text = withoutTags(alternative.text);
    if (text !== alternative.text) alternative.setText(text);
  }
}

/** Hands out IDs that the file does not have yet. */
function idMaker(root: XmlElement): (wanted: string) => string {
  const taken = new Set(root.descendants().map((element) => element.attributes.ID));
  let serial = 1;
  return (wanted) => {
    let id = wanted;
    while (taken.has(id)) id = `${wanted}_${++serial}`;
    taken.add(id);
    return id;
  };
}
