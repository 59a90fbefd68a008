import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { projectRoot, run, tempFolder } from '../support/commands.js';
import { copyOfSample, idsIn } from '../support/workspace.js';

const MINUTES = 60_000;
const USER_PROGRAM = `import { match, type Match } from 'nmalign';
const [first]: Match[] = match(['the rnill'], ['a pond', 'the mill']);
// @ts-expect-error -- would pass if the types were lost
const wrong: number = first.text;
console.log(wrong);
`;

async function succeeding(program, args, cwd) {
  const result = await run(program, args, { cwd });
  expect(result).toMatchObject({ status: 0 });
  return result.stdout;
}

/** Packed from a copy, because packing builds anew. */
async function packed() {
  const folder = tempFolder();
  await succeeding('git', ['clone', '-q', projectRoot, folder]);
  fs.symlinkSync(path.join(projectRoot, 'node_modules'), path.join(folder, 'node_modules'));
  await succeeding('npm', ['pack'], folder);
  return path.join(
    folder,
    fs.readdirSync(folder).find((name) => name.endsWith('.tgz')),
  );
}

test.each([
  ['npm pack', packed],
  ['a git URL', () => `git+${pathToFileURL(projectRoot)}`],
])(
  'installed from %s, the last commit has both commands and a typed API',
  async (_, source) => {
    const folder = tempFolder({ 'package.json': '{"type": "module"}', 'use.ts': USER_PROGRAM });
    await succeeding('npm', ['install', await source()], folder);
    const installed = (name) => path.join(folder, 'node_modules/.bin', name);

    expect(await succeeding(installed('nmalign'), ['--strings1', 'b', '--strings2', 'a', 'b'])).toBe(
      '0\t1\t1.00\n',
    );
    const sample = copyOfSample();
    const args = ['-I', 'OCR,GT', '-O', 'OUT', '-p', 'historical-german'];
    await succeeding(
      'env',
      ['OCRD_PROCESSING_PAGE_TIMEOUT=60', installed('ocrd-nmalign-merge'), ...args],
      sample,
    );
    expect(idsIn(sample)).toHaveLength(3);
    await succeeding(
      installed('nmalign'),
      ['report', '-m', 'mets.xml', '-I', 'OUT', '-o', 'report.html'],
      sample,
    );

    await succeeding(
      path.join(projectRoot, 'node_modules/.bin/tsc'),
      ['--strict', '--module', 'nodenext', 'use.ts'],
      folder,
    );
    expect(await succeeding(process.execPath, ['use.js'], folder)).toBe('the mill\n');
  },
  10 * MINUTES,
);
