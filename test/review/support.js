import fs from 'node:fs';
import { formatNote } from '../../src/formats/note.js';
import { formatDecisions } from '../../src/review/decisions/format.js';
import { keysOf } from '../../src/review/decisions/keys.js';
import { read } from '../formats/samples.js';

/** A file of decisions, as the page saves it. `texts` has a text by line number: true accepts, false rejects. */
export function decisionsFor(file, texts, name = 'p') {
  const [page] = read(fs.readFileSync(file)).pages;
  const { key, lines } = keysOf(page);
  const decisions = Object.entries(texts).map(([number, given]) => ({
    page: name,
    line: page.lines[number - 1].id,
    number: Number(number),
    verdict: { true: 'accept', false: 'reject' }[given] ?? 'edit',
    text: given === true ? page.lines[number - 1].text : given || undefined,
    pageKey: key,
    lineKey: lines[number - 1].key,
  }));
  return formatDecisions(decisions);
}

export const decide = (target, ...what) => fs.writeFileSync(target, decisionsFor(...what));

/** Reads `in [Not|Noth] und` as a text whose word the OCR disputes. `other` is the chance of all else in the line. */
export function disputedText(notation, confidence = 0.5, other = 1) {
  const disputes = [];
  let text = '';
  for (const [, plain, transcription, ocr] of notation.matchAll(/([^[]+)|\[(.*?)\|(.*?)\]/g)) {
    const start = [...text].length;
    text += plain ?? transcription;
    if (!plain) disputes.push({ start, end: [...text].length, ocr, transcription, confidence });
  }
  return { text, confidence: other * confidence ** disputes.length, disputes };
}

/** The same as a line for `mergedPage`. */
export function disputedLine(notation, ...chances) {
  const { text, confidence, disputes } = disputedText(notation, ...chances);
  const note = formatNote({ text, disputes, doubt: 'a word differs' }).replace('nmalign: ', '');
  return { gt: text, ocr: notation.replace(/\[.*?\|(.*?)\]/g, '$1'), conf: confidence, note };
}
