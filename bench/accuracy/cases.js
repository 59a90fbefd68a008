// Reads cases and derives the transcription of each scenario. docs/accuracy.md describes both.
import fs from 'node:fs';
import path from 'node:path';

export const HYPHENS = /[-=¬⸗\u00ad\u2010\u2011]/;
const MISSING_SHARE = 0.3;
/** Moves the missing stretch on from page to page. */
const GAP_STEP = 7;

export function readSets(folder) {
  const files = fs.readdirSync(folder).filter((file) => file.endsWith('.json'));
  if (files.length === 0) throw new Error(`${folder}: no .json files`);
  return files.sort().map((file) => {
    const { pages } = JSON.parse(fs.readFileSync(path.join(folder, file), 'utf8'));
    if (!pages?.every(({ gt, ocr }) => Array.isArray(gt) && Array.isArray(ocr))) {
      throw new Error(`${file}: expected "pages", each with "gt" and "ocr"`);
    }
    return { name: path.basename(file, '.json'), pages };
  });
}

/** Each gives a page's `items`, and the numbers of the GT lines that are `missing` from them. */
const TRANSCRIBE = { lines, gaps, paragraphs, book: paragraphs };
export const SCENARIOS = Object.keys(TRANSCRIBE);

/** For each page its `ocr` lines, its `items`, and for each line the texts `due` to it, or null if unclear. */
export function tasksOf({ pages }, scenario) {
  return pages.map((page, number) => {
    const { items, missing = [] } = TRANSCRIBE[scenario](page, number, pages);
    const present = (truth) => truth.filter(({ line }) => !missing.includes(line)).map(({ text }) => text);
    return {
      id: page.id,
      ocr: page.ocr,
      items,
      due: page.ocr.map(({ truth }) => (truth ? present(truth) : null)),
    };
  });
}

function lines({ gt }) {
  return { items: gt.map(({ text }) => text) };
}

function gaps(page, number, pages) {
  const { items } = lines(page);
  const size = Math.floor(items.length * MISSING_SHARE);
  const first = (number * GAP_STEP) % (items.length - size + 1);
  const strangers = lines(pages[number + 1] ?? pages[0]).items.filter((text) => !items.includes(text));
  return {
    items: items.toSpliced(first, size).concat(strangers.slice(0, size)),
    missing: Array.from({ length: size }, (_, k) => first + k),
  };
}

function paragraphs({ gt }) {
  const items = [];
  for (const [k, { text, region }] of gt.entries()) {
    if (k === 0 || region !== gt[k - 1].region) items.push(text);
    else items.push(continued(items.pop(), text));
  }
  return { items };
}

function continued(text, line) {
  const [stem, sign] = [text.slice(0, -1), text.slice(-1)];
  const isBrokenWord = HYPHENS.test(sign) && /\p{L}$/u.test(stem) && /^\p{Ll}/u.test(line);
  return isBrokenWord ? stem + line : `${text} ${line}`;
}
