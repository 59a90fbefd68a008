import fs from 'node:fs';
import path from 'node:path';
import { printShop } from '../align/splits/print-shop.js';
import { linesOf, pageOf } from '../formats/samples.js';
import { nmalign, tempFolder } from '../support/commands.js';

/** All works share its words. */
export const shop = printShop(16);

/** Its `pages`, each with its printed `lines`, and its `text` in paragraphs. */
export function work(pageCount, paragraphs = 2) {
  const pages = Array.from({ length: pageCount }, () => shop.page(paragraphs));
  return { pages, text: pages.flatMap(({ items }) => items).join('\n') };
}

export const misread = (lines, rate) => lines.map((line) => shop.misread(line, rate));

export const insertedIn = (...file) =>
  linesOf(fs.readFileSync(path.join(...file))).map(({ inserted }) => inserted);

/** A folder with each page's lines as `ocr/pN.xml`, and the texts in `texts`. */
export function project(pages, texts, others = {}) {
  return tempFolder({
    ...Object.fromEntries(pages.map((lines, at) => [`ocr/p${at + 1}.xml`, pageOf(lines)])),
    ...Object.fromEntries(Object.entries(texts).map(([name, content]) => [`texts/${name}`, content])),
    ...others,
  });
}

/** Gives the run's result, and by page what its lines got: all of it, the `texts`, and the `files` that they name. */
export async function searchIn(cwd, { library = 'texts', output = 'out', options = [] } = {}) {
  const result = await nmalign(['merge', 'ocr', library, '--search', '-o', output, ...options], { cwd });
  const names = fs.existsSync(path.join(cwd, output)) ? fs.readdirSync(path.join(cwd, output)) : [];
  const inserted = names.map((_, at) => insertedIn(cwd, output, `p${at + 1}.xml`));
  const fileOf = (line) => line?.source.replace(/\/[^/ ]*( .*)?$/, '');
  return {
    ...result,
    inserted,
    texts: inserted.map((lines) => lines.map((line) => line?.text)),
    files: inserted.map((lines) => [...new Set(lines.map(fileOf))]),
  };
}

export const search = (pages, texts, ...options) => searchIn(project(pages, texts), { options });
