import fs from 'node:fs';
import path from 'node:path';
import { projectRoot, run, tempFolder } from '../support/commands.js';
import { idsIn, pairs, workspaceOf } from '../support/workspace.js';

/** So many pages are enough for two threads. */
const PAGES = 24;

/** Copies the built package, and lets one of its functions throw if a condition holds. */
function packageWithBugIn(name, condition = 'true') {
  const folder = tempFolder();
  for (const part of ['bin', 'dist', 'presets', 'package.json'])
    fs.cpSync(path.join(projectRoot, part), path.join(folder, part), { recursive: true });
  fs.symlinkSync(path.join(projectRoot, 'node_modules'), path.join(folder, 'node_modules'));
  const head = new RegExp(`^(async )?function ${name}\\(.*\\{$`, 'm');
  const files = [];
  for (const file of fs.readdirSync(path.join(folder, 'dist')).filter((name) => name.endsWith('.js'))) {
    const code = fs.readFileSync(path.join(folder, 'dist', file), 'utf8');
    if (!head.test(code)) continue;
    const bug = `$& if (${condition}) throw new TypeError('injected', { cause: new RangeError('deeper') });`;
    fs.writeFileSync(path.join(folder, 'dist', file), code.replace(head, bug));
    files.push(file);
  }
  expect(files).toHaveLength(1);
  return (command, args, options) =>
    run(process.execPath, [path.join(folder, 'bin', command), ...args], options);
}

function bookWorkspace() {
  const [ocr, gt] = ['OCR', 'GT'].map((name) => pairs(PAGES).filter(({ group }) => group === name));
  const content = gt.map((page) => page.content).join('\n');
  return workspaceOf([...ocr, { group: 'GT', id: 'book', type: 'text/plain', content }]);
}

const PROCESSOR = ['-I', 'OCR,GT', '-O', 'OUT'];
const env = { OCRD_MAX_PARALLEL_PAGES: '2', OCRD_MAX_MISSING_OUTPUTS: '-1' };

test.each([
  ['draftPage', 'align/splits/passes.ts'],
  ['measurePage', 'align/run/steps.ts'],
  ['learnModel', 'align/run/model.ts'],
  ['finishPage', 'align/run/finish.ts'],
  ['withoutOverlaps', 'align/run/overlaps.ts'],
  ['mergePage', 'merge/merge-page.ts'],
  ['writeFileAtomicallyAsync', 'base/write-file.ts'],
])('a bug in %s fails both commands, with its own stack', async (name, source) => {
  const command = packageWithBugIn(name);
  const cwd = bookWorkspace();
  const results = await Promise.all([
    command('ocrd-nmalign-merge', [...PROCESSOR, '--debug'], { cwd, env }),
    command('nmalign', ['merge', 'OCR', 'GT/book.txt', '-o', 'out', '-j', '2', '--debug'], { cwd }),
  ]);
  for (const { status, stderr } of results) {
    expect(status).toBe(1);
    expect(stderr).toMatch(/internal error.*TypeError: injected/);
    expect(stderr).toMatch(new RegExp(`injected\\n.* at .*src/${source}:\\d+`));
    expect(stderr).toContain('caused by RangeError: deeper');
    expect(stderr).not.toMatch(/OCR_\d/);
  }
});

test('a bug is no failed page that the run may skip, and the pages before it are kept', async () => {
  const command = packageWithBugIn('mergePage', "page.texts[0].text.endsWith('page 3')");
  const cwd = workspaceOf(pairs(5));
  const { status, stderr } = await command('ocrd-nmalign-merge', PROCESSOR, { cwd, env });
  expect(status).toBe(1);
  expect(stderr).toMatch(/internal error.*--debug/);
  expect(stderr).not.toMatch(/ at .*:\d+/);
  expect(idsIn(cwd)).toEqual(['OUT_1', 'OUT_2']);
});

test('a bug leaves no archive that lacks some pages', async () => {
  const command = packageWithBugIn('mergePage', "page.texts[0].text.endsWith('page 3')");
  const cwd = workspaceOf(pairs(5));
  const { status, stdout } = await command(
    'nmalign',
    ['merge', 'OCR', 'GT/GT_3.txt', '-o', 'out.zip', '--json'],
    { cwd },
  );
  expect(status).toBe(1);
  expect(JSON.parse(stdout).errors).toEqual([expect.stringContaining('internal error')]);
  expect(fs.existsSync(path.join(cwd, 'out.zip'))).toBe(false);
});

test.each(['merge', 'report', 'apply', 'export', 'eval', 'order', 'tags', '--lines1'])(
  'nmalign %s --debug shows where a failure was thrown',
  async (command) => {
    const { status, stderr } = await run(process.execPath, [
      path.join(projectRoot, 'bin/nmalign'),
      command,
      'none',
      '--debug',
    ]);
    expect(status).not.toBe(0);
    expect(stderr).toMatch(/ at .*src\/.*\.ts:\d+/);
    expect(stderr).not.toMatch(/internal error|Unknown argument/);
  },
);
