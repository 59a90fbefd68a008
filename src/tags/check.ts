import type { Warn } from '../base/errors.js';
import { findTags, type Tag } from './find-tags.js';
import type { TagLetter } from './marks.js';
import { tagStatistics } from './statistics.js';
import { CODES, type TagCode, type TagLine, type TagReport } from './types.js';

export interface TagOptions {
  /** This is called for each repair that kept a `b` or `i` as text although it may have been the tag's letter. */
  warn?: Warn;
}

/** A warning shows this many characters on either side of a tag. */
const EXCERPT_MARGIN = 12;

/** Checks the `<b>` and `<i>` tags of each line on its own, proposes repairs, and counts the outcomes. */
export function checkTags(lines: readonly string[], { warn }: TagOptions = {}): TagReport {
  if (!Array.isArray(lines) || lines.some((line) => typeof line !== 'string')) {
    throw new TypeError('lines must be an array of strings');
  }
  const checked = lines.map((text, index) => checkLine(text, index + 1, warn));
  return { lines: checked, statistics: tagStatistics(checked) };
}

function checkLine(text: string, line: number, warn: Warn | undefined): TagLine {
  if (text.trim() === '') return { line, code: null, corrected: null };
  const tags = findTags(text);
  for (const { start, end, letter } of tags.filter((tag) => tag.doubtful)) {
    const excerpt = text.slice(Math.max(0, start - EXCERPT_MARGIN), end + EXCERPT_MARGIN).toWellFormed();
    warn?.(`line ${line}: kept the "${letter}" in "${excerpt}" as text, but it may belong to the tag`);
  }
  const malformed = /[<>]/.test(replaceTags(text, tags, () => ''));
  const damaged = malformed || tags.some((tag) => tag.damaged);
  return {
    line,
    code: malformed ? CODES.malformed : judge(tags),
    corrected: damaged ? replaceTags(text, tags, spell) : null,
  };
}

function judge(tags: Tag[]): TagCode {
  if (tags.length === 0) return CODES.noTags;
  const unclosed = { b: 0, i: 0 };
  for (const { letter, closes } of tags) unclosed[letter] += closes ? -1 : 1;
  if (unclosed.b !== 0 || unclosed.i !== 0) return CODES.missingTags;
  return isNested(tags) ? CODES.correct : CODES.wrongOrder;
}

/** Bold may lie within italics or the reverse, but neither within itself, and pairs may not cross. */
function isNested(tags: Tag[]): boolean {
  const open: TagLetter[] = [];
  for (const { letter, closes } of tags) {
    if (closes ? open.pop() !== letter : open.includes(letter)) return false;
    if (!closes) open.push(letter);
  }
  return true;
}

function spell({ letter, closes }: Tag): string {
  return closes ? `</${letter}>` : `<${letter}>`;
}

function replaceTags(text: string, tags: Tag[], replacement: (tag: Tag) => string): string {
  const parts = tags.map((tag, index) => text.slice(tags[index - 1]?.end ?? 0, tag.start) + replacement(tag));
  return parts.join('') + text.slice(tags.at(-1)?.end ?? 0);
}
