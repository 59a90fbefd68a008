import fs from 'node:fs';
import path from 'node:path';
import { linkFiles } from '../../src/link/link-files.js';
import { LinkSummary } from '../../src/link/summary.js';
import { parametersFrom } from '../../src/merge/options.js';
import { tempFolder } from '../support/commands.js';
import { pageOf } from './samples.js';

/** Links an edition to pages, each a list of lines or a whole file. Pages are named `p1`, `p2` and so on; null leaves one out. */
export async function link(edition, pages, { imageUrl, ed, ...options } = {}) {
  const files = pages.flatMap((page, at) =>
    page ? [[`ocr/p${at + 1}.xml`, Array.isArray(page) ? pageOf(page, `p${at + 1}.png`) : page]] : [],
  );
  const folder = tempFolder({ 'edition.xml': edition, ...Object.fromEntries(files) });
  const [ocr, file, output] = ['ocr', 'edition.xml', 'linked.xml'].map((name) => path.join(folder, name));
  const parameters = parametersFrom({ ...options, spelling: 'edition' });
  const summary = new LinkSummary();
  await linkFiles({ ocr, edition: file, output, overwrite: false, parameters, imageUrl, ed }, summary, {
    threads: 1,
    warn() {},
  });
  const bytes = fs.readFileSync(output);
  return { bytes, text: String(bytes), pages: summary.pages };
}
