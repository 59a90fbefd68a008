// Reads cases, and works out what each of their lines should get in a scenario.
import fs from 'node:fs';
import path from 'node:path';
import { SCENARIOS } from './scenarios.js';

export function readSets(folder) {
  const files = fs.readdirSync(folder).filter((file) => file.endsWith('.json'));
  if (files.length === 0) throw new Error(`${folder}: no .json files`);
  return files.sort().map((file) => {
    const { pages, spaces = true } = JSON.parse(fs.readFileSync(path.join(folder, file), 'utf8'));
    if (!pages?.every(({ gt, ocr }) => Array.isArray(gt) && Array.isArray(ocr))) {
      throw new Error(`${file}: expected "pages", each with "gt" and "ocr"`);
    }
    return { name: path.basename(file, '.json'), folder: path.basename(folder), pages, spaces };
  });
}

/**
 * Gives each page its `items` and its `ocr` lines. Each line has the pieces that stand on the `page` and those of
 * its `stretch` of the transcription, either null if unclear. It is `due` if the two are the same.
 * With `clean`, a nearly faultless reading stands in for the real OCR.
 */
export function tasksOf({ pages, spaces }, scenario, { seed = 1, clean = false } = {}) {
  let state = seed;
  const random = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  return pages.map(({ id, gt, ocr: read }, number) => {
    const [lines, ocr] = structuredClone([gt, read]);
    if (clean) for (const line of ocr) readCleanly(line, gt, number, random);
    const otherPage = (pages[number + 1] ?? pages[0]).gt;
    const { items } = SCENARIOS[scenario]({
      lines,
      ocr,
      number,
      otherPage,
      random,
      blank: spaces ? ' ' : '',
    });
    const stretchOf = ({ line, text }) => {
      if (!gt[line]) return '';
      if (lines[line].text === gt[line].text) return text;
      return text === gt[line].text || !lines[line].text ? lines[line].text : null;
    };
    for (const line of ocr) {
      const stretch = line.truth?.map(stretchOf);
      line.page = line.truth?.map(({ text }) => text) ?? null;
      line.stretch = !stretch || stretch.includes(null) ? null : stretch.filter(Boolean);
      line.due = line.page?.length > 0 && line.page.join() === line.stretch?.join();
    }
    return { id, ocr: ocr.filter(({ isMissing }) => !isMissing), items };
  });
}

/** The real sets have hardly any good OCR, which many users do have. */
function readCleanly(line, gt, page, random) {
  if (!line.truth) return;
  const rate = [0, 0.005, 0.02][page % 3];
  const letters = [...gt[0].text.replace(/\P{L}/gu, ''), 'e'];
  const wrong = (sign) => {
    const other = letters[Math.floor(random() * letters.length)];
    return [other, other, '', sign + other, `${sign}.`][Math.floor(random() * 5)];
  };
  const text = line.truth.map((piece) => piece.text).join(' ');
  if (text)
    Object.assign(line, {
      conf: null,
      text: text.replace(/./gu, (sign) => (random() < rate ? wrong(sign) : sign)),
    });
}
