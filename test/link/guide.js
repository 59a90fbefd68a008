// Runs the commands of docs/link.md as they stand there, on the sample's pages and its edition without the breaks.
import fs from 'node:fs';
import path from 'node:path';
import { guideCommands } from '../../scripts/guide-commands.js';
import { projectRoot, run, tempFolder } from '../support/commands.js';

const read = (file) => fs.readFileSync(path.join(projectRoot, file), 'utf8');

export const WITH_BREAKS = read('test/link/tide-mills.xml');
export const EDITION = WITH_BREAKS.replace(/<[lp]b[^>]*>/g, '');

/** By heading, these are the commands of the guide. */
export const COMMANDS = new Map([...guideCommands('link.md')].filter(([, blocks]) => blocks.length > 0));

export function sampleFolder(files = {}) {
  const folder = tempFolder({ 'edition.xml': EDITION, ...files });
  for (const name of ['OCR', 'IMG'])
    fs.cpSync(path.join(projectRoot, 'workspaces/sample', name), path.join(folder, name), {
      recursive: true,
    });
  return folder;
}

export async function runSection(heading, cwd) {
  const PATH = [path.join(projectRoot, 'bin'), path.dirname(process.execPath), process.env.PATH].join(
    path.delimiter,
  );
  const result = await run('sh', ['-euc', COMMANDS.get(heading).join('')], {
    cwd,
    env: { PATH, OMP_THREAD_LIMIT: '1' },
  });
  expect(result).toMatchObject({ status: 0 });
  return result;
}

/** Lists the breaks of a file, each with the number of letters before it. */
export const breaksIn = (text) =>
  [...text.matchAll(/<([lp]b)\b[^>]*?( break="no")?\/>/g)].map(
    ({ 1: name, 2: inWord = '', index }) =>
      `${name} ${text.slice(0, index).replace(/<[^>]*>|\s/g, '').length}${inWord}`,
  );
