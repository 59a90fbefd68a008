import { lettersOf, linkLetters, type Grapheme } from '../words/link-letters.js';
import type { XmlElement } from '../xml/element.js';

/** Transkribus marks a stretch of a line or word in `@custom`, as in `person {offset:4; length:6;}`. */
const TAG = /[^\s{}]+\s*\{[^{}]*\} ?/g;
const OFFSET = /(?<=[{;]\s*offset:\s*)\d+/;
const LENGTH = /(?<=[{;]\s*length:\s*)\d+/;

/** Keeps the tags of Transkribus on their words when a text changes. A tag whose text is gone is removed. */
export function moveTextTags(element: XmlElement, before: string, after: string): void {
  const { custom } = element.attributes;
  if (!custom?.includes('offset:') || before === after) return;
  const follow = follower(lettersOf(before), lettersOf(after));
  const moved = custom.replace(TAG, (tag) => {
    const [offset, length] = [OFFSET, LENGTH].map((pattern) => Number(pattern.exec(tag)?.[0]));
    if (Number.isNaN(offset + length)) return tag;
    const [start, end] = follow(offset, offset + length);
    if (start === end && length > 0) return '';
    return tag.replace(OFFSET, String(start)).replace(LENGTH, String(end - start));
  });
  element.setAttribute('custom', moved.trimEnd() || undefined);
}

const isInWord = (letter?: Grapheme) => /^[\p{L}\p{N}\p{Co}]/u.test(letter?.text ?? '');

/** Returns a function that maps a range of the old text to the new text, in UTF-16 units. */
function follower(old: Grapheme[], fresh: Grapheme[]) {
  const { links } = linkLetters(old, fresh);
  const indexAt = (offset: number) => old.findLastIndex((letter) => letter.offset < offset) + 1;
  const offsetOf = (at: number) => (at > 0 ? fresh[at - 1].offset + fresh[at - 1].text.length : 0);
  return (start: number, end: number): number[] => {
    const [first, next] = [indexAt(start), indexAt(end)];
    let to = links.findLastIndex((link) => link >= 0 && link < next) + 1;
    let from = links.findIndex((link) => link >= first);
    if (from < 0 || from >= to) return [offsetOf(to), offsetOf(to)];
    // Letters that the OCR had lost at the edge of a tagged word, or of a wholly tagged line, belong to the tag.
    const isWhole = first === 0 && next === old.length;
    const joins = (at: number) => links[at] < 0 && (isWhole || isInWord(fresh[at]));
    while (!isInWord(old[first - 1]) && joins(from - 1)) from--;
    while (!isInWord(old[next]) && joins(to)) to++;
    return [offsetOf(from), offsetOf(to)];
  };
}
