import type { Line } from '../types.js';
import { collapseBlanks } from '../values.js';

/** This matches the heading of a transcriber's note, in the languages that have the word from Latin. */
const TRANSCRIBERS_NOTE = /^(?=.{0,30}trans[ck]ri)\W*(\S+ )?(not[ae]s?|anmerkung(en)?)\b/i;
/** This matches `[Footnote 3: ` in any language, and the opening bracket of a caption or side note. */
const WRAPPER = /^\[(?:(?:Footnote|Illustration|Sidenote)(?: \S{1,4})?|(\p{L}+) (\w{1,4})):\s*/u;
const ANCHOR = /\s?\[(\d{1,3}|[A-Za-z*†‡])\]/g;
const PLACEHOLDER = /\[(Illustration|Decoration|Blank Page|Pg \w+)\.?\]|^[ *]{5,}$/gm;
/** Superscripts are written `^{…}`, and subscripts `_{…}`. */
const SCRIPT = /[_^]\{([^{}\n]*)\}/g;
const ITALICS = /(?<!_)_(?![\s_])([^_]+)(?<!\s)_(?!_)/g;
/** A lone underscore is left of italics that span paragraphs. A row of underscores is printed on the page. */
const LONE_UNDERSCORE = /(?<![\p{L}\p{N}_])_(?=[^\s_])|(?<=[^\s_])_(?![\p{L}\p{N}_])/gu;
/** This matches the marks for bold or letter-spaced text, but not `a=b`. */
const EMPHASIS = /(?<![\p{L}\p{N}=~])([=~])(?![\s=~])([^=~]+)(?<!\s)\1(?![=~])/gu;

/** Returns the lines of a Gutenberg e-book's paragraphs, without what its transcribers added. */
export function withoutMarks(paragraphs: Line[][]): Line[] {
  const texts = paragraphs.map((lines) => lines.map(({ text }) => text).join('\n'));
  const noteWords = wordsForNote(texts);
  const noteLabels = new Set(
    texts.map((text) => /^\[(?:\p{L}+ (\S):|(\S)\]\s)/u.exec(text)?.slice(1).join('')),
  );
  const closings = closingBrackets(texts);
  const lines: Line[] = [];
  /** This maps a paragraph to the offset at which a wrapper's bracket closes in it. */
  const unwrapped = new Map<number, number>();
  for (let at = 0; at < texts.length; at++) {
    const closing = closings.get(at);
    const isSetOff = closing && /^\[\s/.test(texts[at]) && /^\]$/m.test(texts[closing.paragraph]);
    if (isSetOff || TRANSCRIBERS_NOTE.test(texts[at])) {
      at = closing?.paragraph ?? at;
      continue;
    }
    const [opening, word] = WRAPPER.exec(texts[at]) ?? [];
    const isWrapped = opening && closing && (!word || noteWords.has(word));
    if (isWrapped) unwrapped.set(closing.paragraph, closing.offset);
    const end = unwrapped.get(at);
    let text = end === undefined ? texts[at] : texts[at].slice(0, end) + texts[at].slice(end + 1);
    if (isWrapped) text = lineBreaksOf(opening) + text.slice(opening.length);
    const cleaned = withoutInlineMarks(text, noteLabels).split('\n').map(collapseBlanks);
    paragraphs[at].forEach((line, place) => cleaned[place] && lines.push({ ...line, text: cleaned[place] }));
  }
  return lines;
}

/** Finds the e-book's words for "footnote". Unlike in `[Scene 2: …]`, the labels after them have anchors. */
function wordsForNote(texts: string[]): Set<string> {
  const anchors = new Set(texts.flatMap((text) => [...text.matchAll(ANCHOR)].map(([, label]) => label)));
  const openings = texts.map((text) => WRAPPER.exec(text) ?? []);
  return new Set(openings.filter(([, , label]) => anchors.has(label)).map(([, word]) => word));
}

const lineBreaksOf = (text: string) => text.replace(/[^\n]/g, '');

function withoutInlineMarks(text: string, noteLabels: Set<string | undefined>): string {
  return (
    text
      // A letter in brackets is printed on the page, unless a note has it as its label.
      .replace(ANCHOR, (anchor, label) =>
        /\d/.test(label) || noteLabels.has(label) ? lineBreaksOf(anchor) : anchor,
      )
      .replace(PLACEHOLDER, '')
      .replace(SCRIPT, '$1')
      .replace(ITALICS, '$1')
      .replace(LONE_UNDERSCORE, '')
      .replace(EMPHASIS, '$2')
  );
}

/** Maps each paragraph that begins with a bracket to the place where that bracket closes. */
function closingBrackets(texts: string[]): Map<number, { paragraph: number; offset: number }> {
  const closings = new Map<number, { paragraph: number; offset: number }>();
  const open: (number | undefined)[] = [];
  texts.forEach((text, paragraph) => {
    // Plays leave the brackets of stage directions open, so only those that begin a paragraph outlast it.
    while (open.length > 0 && open.at(-1) === undefined) open.pop();
    for (const { 0: bracket, index: offset } of text.matchAll(/[[\]]/g)) {
      if (bracket === '[') open.push(offset === 0 ? paragraph : undefined);
      const start = bracket === ']' ? open.pop() : undefined;
      if (start !== undefined) closings.set(start, { paragraph, offset });
    }
  });
  return closings;
}
