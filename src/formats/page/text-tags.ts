import type { Crux } from '../types.js';
import { lettersOf, linkLetters, type Grapheme } from '../words/link-letters.js';
import type { XmlElement } from '../xml/element.js';

/** Transkribus marks a stretch of a line or word in `@custom`, as in `person {offset:4; length:6;}`. */
const TAG = /[^\s{}]+\s*\{[^{}]*\} ?/g;
const OFFSET = /(?<=[{;]\s*offset:\s*)\d+/;
const LENGTH = /(?<=[{;]\s*length:\s*)\d+/;

/** These tags say that the source cannot be read, and these that its text is struck out or stands beside the line. */
const LOST = /^(unclear|gap|supplied|damage|blackening)\b/i;
const OPTIONAL = /^(add|del)\b|strikethrough:\s*true/i;

/** Makes cruxes of the tags on a line and its words, as of the same elements in TEI. The text starts at `indent`. */
export function cruxesOfTags(line: XmlElement, text: string, indent: number): Crux[] | undefined {
  const tagsOf = ({ attributes }: XmlElement) => attributes.custom?.match(TAG) ?? [];
  const within = (offset: number) => Math.min(text.length, Math.max(0, offset - indent));
  const tagged = tagsOf(line).flatMap((tag): Crux | never[] => {
    const [offset, length] = [OFFSET, LENGTH].map((pattern) => Number(pattern.exec(tag)?.[0]));
    const [start, end] = Number.isNaN(offset)
      ? [0, text.length]
      : [within(offset), within(offset + (length || 0))];
    if (LOST.test(tag)) return { start, end, readings: [], lost: true };
    return OPTIONAL.test(tag) && start < end ? { start, end, readings: [''] } : [];
  });
  const hasLostWord = line.childrenNamed('Word').some((word) => tagsOf(word).some((tag) => LOST.test(tag)));
  if (hasLostWord && !tagged.some(({ lost }) => lost))
    return [{ start: 0, end: text.length, readings: [], lost: true }];

  const cruxes: Crux[] = [];
  for (const crux of tagged.sort((a, b) => a.start - b.start)) {
    const last = cruxes.at(-1);
    if (!last || crux.start > last.end) cruxes.push(crux);
    else Object.assign(last, { end: Math.max(last.end, crux.end) }, crux.lost && { lost: true });
  }
  return cruxes.length > 0 ? cruxes : undefined;
}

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
