// Derives from a page's ground truth the transcriptions that users have. docs/accuracy.md describes them.

import { distance } from 'fastest-levenshtein';

export const HYPHENS = /[-=¬⸗\u00ad\u2010\u2011]/;
const MISSING_SHARE = 0.3;
const WRAP_WIDTH = 52;
/** One line in so many differs from the page, or has no OCR. */
const EVERY = 7;
const LONGEST_CLIP = 6;

/**
 * Each takes a page's `lines` of ground truth and gives the transcription's `items`. It may change `lines`
 * to what the transcription has for each, and change the `ocr` lines or mark them as missing.
 */
export const SCENARIOS = {
  lines: ({ lines }) => ({ items: textsOf(lines) }),
  gaps({ lines, random, otherPage }) {
    const size = Math.floor(lines.length * MISSING_SHARE);
    const first = Math.floor(random() * (lines.length - size + 1));
    const own = new Set(textsOf(lines));
    const strangers = textsOf(otherPage).filter((text) => !own.has(text));
    for (const line of lines.slice(first, first + size)) line.text = '';
    return { items: [...textsOf(lines), ...strangers.slice(0, size)] };
  },
  paragraphs: (page) => ({ items: paragraphsOf(page) }),
  book: (page) => ({ items: paragraphsOf(page) }),
  wrapped: (page) => ({ items: paragraphsOf(page).flatMap((text) => wrapped(text, page.blank)) }),
  edited: (page) => ({ items: paragraphsOf(edited(page)) }),
  'edited-lines': (page) => ({ items: textsOf(edited(page).lines) }),
  /** The transcription has another word at a line's start or end, as where it spells out or corrects one. */
  'edited-edges'(page) {
    const { lines, blank, random } = page;
    const stock = stockOf(page);
    for (const [k, line] of lines.entries()) {
      const words = wordsOf(line.text, blank);
      const at = random() < 0.5 ? 0 : words.length - 1;
      const isBroken = HYPHENS.test((at ? line : lines[k - 1])?.text.at(-1) ?? '');
      if (random() > 1 / EVERY || words.length < 2 || stock.length === 0 || isBroken) continue;
      const other = words[at].replace(/[\p{L}\p{M}]+/u, stock[Math.floor(random() * stock.length)]);
      line.text = words.with(at, other).join(blank);
    }
    return { items: paragraphsOf(page) };
  },
  /** The OCR skips up to six characters at a line's start or end, although its box holds them. */
  clipped(page) {
    for (const line of page.ocr) {
      const signs = [...line.text];
      const count = Math.ceil(page.random() * Math.min(LONGEST_CLIP, signs.length / 3));
      const kept = page.random() < 0.5 ? signs.slice(count) : signs.slice(0, -count);
      if (page.random() < 1 / EVERY && kept.length > 0) line.text = kept.join('').trim();
    }
    return { items: paragraphsOf(page) };
  },
  /** Short lines are what transcribers leave out: notes, page numbers, signature marks, repeated words. */
  partial(page) {
    for (const line of page.lines) if (page.random() < (line.text.length < 16 ? 0.4 : 0.05)) line.text = '';
    for (const line of page.ocr)
      if (line.truth?.length && page.random() < 0.04) addMarginalMark(line, page.random);
    return { items: page.number % 2 ? paragraphsOf(page) : textsOf(page.lines) };
  },
  /** Of two lines that look alike, the transcription lacks one, and half the time the OCR lacks the other. */
  twins(page) {
    const { lines, ocr, random } = page;
    for (const [k, line] of lines.entries()) {
      const isTwin = ({ text }, other) =>
        other < k && text !== line.text && distance(text, line.text) < 0.4 * text.length;
      const twin = lines.findLastIndex(isTwin);
      if (twin < 0 || random() < 0.5) continue;
      line.text = '';
      for (const read of random() < 0.5 ? ocr : []) if (read.truth?.[0]?.line === twin) read.isMissing = true;
    }
    return { items: page.number % 2 ? paragraphsOf(page) : textsOf(lines) };
  },
  unread(page) {
    for (const line of page.ocr) if (page.number % 5 === 4 || page.random() < 1 / EVERY) line.text = '';
    return { items: page.number % 2 ? paragraphsOf(page) : textsOf(page.lines) };
  },
};

const textsOf = (lines) => lines.map(({ text }) => text).filter(Boolean);
const wordsOf = (text, blank) => (blank ? text.split(' ') : (text.match(/(?:\P{M}\p{M}*){1,2}/gu) ?? []));

const stockOf = ({ lines, blank }) =>
  lines.flatMap(({ text }) => wordsOf(text, blank).slice(1, -1)).filter((word) => /^\p{L}{2,}$/u.test(word));

/** A page number, a line number or a signature mark that the OCR has read into the line. */
function addMarginalMark(line, random) {
  const number = Math.ceil(400 ** random());
  const mark =
    random() < 0.7 ? String(number) : `${'ABCDEF'[number % 6]}${number % 2 ? ' ' : ''}${number % 5 || 'ij'}`;
  const room = line.box
    ? Math.round(((line.box[2] - line.box[0]) * (mark.length + 1)) / (line.text.length + 1))
    : 0;
  const at = random() < 0.5 ? 0 : line.truth.length;
  line.text = at ? `${line.text} ${mark}` : `${mark} ${line.text}`;
  line.truth.splice(at, 0, { text: mark });
  if (line.box) line.box[2] += room;
}

function paragraphsOf({ lines, blank }) {
  const items = [];
  const kept = lines.filter(({ text }) => text);
  for (const [k, { text, region }] of kept.entries()) {
    if (k === 0 || region !== kept[k - 1].region) items.push(text);
    else items.push(continued(items.pop(), text, blank));
  }
  return items;
}

function continued(text, line, blank) {
  const [stem, sign] = [text.slice(0, -1), text.slice(-1)];
  const isBrokenWord = HYPHENS.test(sign) && /\p{L}$/u.test(stem) && /^\p{Ll}/u.test(line);
  return isBrokenWord ? stem + line : text + blank + line;
}

function wrapped(text, blank) {
  const lines = [];
  let words = [];
  for (let word of wordsOf(text, blank)) {
    if (words.length > 0 && [...words, word].join(blank).length > WRAP_WIDTH) {
      const [, head, tail] = (blank && /^(\p{L}{2,}?[aeiou])(\p{Ll}{3,}.*)$/u.exec(word)) || [];
      lines.push([...words, ...(head ? [`${head}-`] : [])].join(blank));
      [words, word] = [[], tail ?? word];
    }
    words.push(word);
  }
  return [...lines, words.join(blank)];
}

/** Words are dropped, added, exchanged or swapped, also at a line's ends, or a number or a mark comes, goes or changes. */
function edited(page) {
  const { lines, blank, random } = page;
  const pick = (list) => list[Math.floor(random() * list.length)];
  const stock = stockOf(page);
  for (const line of lines) {
    const words = wordsOf(line.text, blank);
    if (random() > 1 / EVERY || words.length < 4 || stock.length === 0) continue;
    const inner = 1 + Math.floor(random() * (words.length - 3));
    const end =
      HYPHENS.test(line.text.at(-1)) || /^\p{Ll}/u.test(line.text) ? inner : pick([0, words.length - 1]);
    const number = String(Math.ceil(300 ** random()));
    const change = pick([
      [inner, 1],
      [inner, 2],
      [end, 1],
      [inner, 0, pick(stock)],
      [inner, 0, pick(stock), pick(stock)],
      [inner, 0, pick([number, `[${number}]`, `[p. ${number}]`])],
      [inner, 1, pick(stock)],
      [inner, 1, pick(stock)],
      [inner, 2, words[inner + 1], words[inner]],
    ]);
    const recounts = /\d/.test(line.text) && random() < 0.3;
    const text = recounts
      ? line.text.replace(/\d(?=\D*$)/, (digit) => (Number(digit) + inner) % 10)
      : words.toSpliced(...change).join(blank);
    // A stray sign is no word.
    const letters = (some) => some.replace(/[^\p{L}\p{N}]/gu, '').toLowerCase();
    if (letters(text) !== letters(line.text)) line.text = text;
  }
  return page;
}
