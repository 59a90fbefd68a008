// Scans with the real Tesseract, and the PDFs as qpdf and poppler see them. It runs the commands of docs/scans.md.
import fs from 'node:fs';
import path from 'node:path';
import sharp from 'sharp';
import { guideCommands } from '../../scripts/guide-commands.js';
import { linesOf } from '../formats/samples.js';
import { exported } from '../pages/support.js';
import { folderOf, pdfOf, SCAN, showing } from '../pdf/support.js';
import { decide } from '../review/support.js';
import { archiveOf } from '../support/archives.js';
import { nmalign, projectRoot, run } from '../support/commands.js';
import { PATH } from './venv.js';

const sample = (file) => fs.readFileSync(path.join(projectRoot, 'workspaces/sample', file));
const PNG = sample('IMG/IMG_0001.png');
const [TITLE, ...PARAGRAPHS] = sample('GT-TEXT/GT-TEXT_0001.txt').toString().trim().split('\n');
const MARKDOWN = [`# ${TITLE}`, ...PARAGRAPHS].join('\n\n').replace('Miller', '**Miller**');
const scanned = async (image, pages = [{}]) =>
  pdfOf(pages, { jpeg: await image.toColourspace('srgb').jpeg().toBuffer(), size: [1500, 1500] });
const PDF = await scanned(sharp(PNG), [{ content: `${SCAN} ${showing('old layer', 3)}` }]);

const wordsOf = (text) => text.normalize('NFKC').match(/\p{L}+/gu) ?? [];

async function textOf(file, ...options) {
  expect(await run('qpdf', ['--check', file])).toMatchObject({ status: 0, stderr: '' });
  const { stdout, stderr } = await run('pdftotext', [...options, file, '-']);
  expect(stderr).toBe('');
  return stdout;
}

async function expectAllWords(file) {
  const text = await textOf(file);
  const found = new Set(wordsOf(text));
  expect(wordsOf(MARKDOWN).filter((word) => !found.has(word))).toEqual([]);
  expect(text).not.toMatch(/[*#]|old layer/);
  return text;
}

/** Gives the middle of a word, in percent of the page. */
async function placeOf(word, file) {
  const boxes = await textOf(file, '-bbox');
  const numbers = (pattern) =>
    pattern
      .exec(boxes)[0]
      .match(/\d+\.\d+/g)
      .map(Number);
  const [[width, height], [left, top, right, bottom]] = [/<page .*>/, new RegExp(`<word .*>${word}<`)].map(
    numbers,
  );
  return [(50 * (left + right)) / width, (50 * (top + bottom)) / height].map(Math.round);
}

test('the guide', async () => {
  const better = MARKDOWN.replace('Church', 'Chapel');
  const { cwd, at } = folderOf({ 'book.pdf': PDF, 'transcription.md': MARKDOWN, 'better.md': better });
  const blocks = [...guideCommands('scans.md').values()].flat();
  const runNext = async () =>
    expect(await run('bash', ['-euc', blocks.shift()], { cwd, env: { PATH } })).toMatchObject({ status: 0 });
  await runNext();
  await expectAllWords(at('searchable.pdf'));
  expect(await placeOf('KEEPING', at('searchable.pdf'))).toEqual([35, 14]);

  await runNext();
  expect(fs.readFileSync(at('report.html'), 'utf8')).toContain('data:image/webp');
  const number =
    linesOf(fs.readFileSync(at('merged/page-0001.hocr'))).findIndex(({ text }) => text === TITLE) + 1;
  decide(
    at('report.decisions.json'),
    at('merged/page-0001.hocr'),
    { [number]: 'OF THE KEEPING OF WIND-MILLS.' },
    'page-0001',
  );
  await runNext();
  expect(await textOf(at('reviewed.pdf'))).toContain('OF THE KEEPING OF WIND-MILLS.');

  await runNext();
  expect(await textOf(at('better.pdf'))).toContain('Chapel');
  expect(blocks).toEqual([]);
});

test.each([
  [90, [86, 35]],
  [180, [65, 86]],
])('a scan that is turned by %d degrees has its words in their places', async (angle, place) => {
  const { at, run } = folderOf({ 'book.pdf': await scanned(sharp(PNG).rotate(angle)), 'gt.md': MARKDOWN });
  expect(await run('merge book.pdf gt.md -o out.pdf')).toMatchObject({ status: 0 });
  await expectAllWords(at('out.pdf'));
  expect(await placeOf('KEEPING', at('out.pdf'))).toEqual(place);
});

test('a PDF in any form that qpdf writes takes text, unless it is locked', async () => {
  const { cwd, at, run: merge } = folderOf({ 'book.pdf': PDF, 'gt.md': MARKDOWN });
  await merge('merge book.pdf gt.md -o ocr');
  const saved = async (options) => {
    expect(await run('qpdf', [...options.split(' '), 'book.pdf', 'in.pdf'], { cwd })).toMatchObject({
      status: 0,
    });
    return merge('merge ocr gt.md --images in.pdf -o out.pdf --overwrite');
  };
  for (const options of [
    '--object-streams=generate',
    '--linearize',
    '--linearize --object-streams=generate',
    '--qdf',
  ]) {
    expect(await saved(options)).toMatchObject({ status: 0 });
    await expectAllWords(at('out.pdf'));
  }
  for (const options of ['--encrypt user owner 256 --', '--encrypt  owner 256 --modify=none --'])
    expect(await saved(options)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('in.pdf: is locked'),
    });
});

test('images in a ZIP: one that EXIF data turn, a pale one, and a bad one that stops no other', async () => {
  const images = {
    'a.jpg': await sharp(PNG).rotate(-90).withMetadata({ orientation: 6 }).jpeg().toBuffer(),
    "b's & c.png": await sharp(PNG).linear(0.25, 180).png().toBuffer(),
    'd.png': 'no image',
  };
  const texts = { 'gt/a.md': MARKDOWN, "gt/b's & c.md": MARKDOWN };
  const { at, run } = folderOf({ 'scans.zip': await archiveOf(images), ...texts });
  const stderr = expect.stringContaining('error: scans.zip/d.png: is not a PNG');
  expect(await run('merge scans.zip gt -o merged')).toMatchObject({ status: 1, stderr });
  expect(await run('export merged -c 0.5 -o lines')).toMatchObject({ status: 0 });
  expect(Object.values(exported(at('lines'))).filter((text) => text.trim() === TITLE)).toHaveLength(2);
});

test('text that the OCR cannot read is in the PDF, and is not exported', async () => {
  const greek = 'Ὁ μυλωνᾶς ζῇ παρὰ τὴν θάλασσαν καὶ ἐγείρεται ὅταν ἡ σελήνη κελεύῃ. '.repeat(9).trim();
  const { at, run } = folderOf({ 'p.png': await sharp(PNG).flop().png().toBuffer(), 'gt.txt': greek });
  await run('merge p.png gt.txt -o merged');
  const guessed = linesOf(fs.readFileSync(at('merged/p.hocr'))).flatMap(({ inserted }) => inserted ?? []);
  expect(guessed.length).toBeGreaterThan(5);
  expect(guessed.filter(({ confidence, doubt }) => confidence > 0 || !doubt)).toEqual([]);
  expect((await run('export merged -c 0.01 -o lines')).stdout).toMatch(/^0 of /);
  decide(at('d.json'), at('merged/p.hocr'), {});
  await run('apply d.json merged -o out.pdf');
  expect(wordsOf(await textOf(at('out.pdf'), '-raw')).filter((word) => /\p{sc=Grek}/u.test(word))).toEqual(
    wordsOf(greek),
  );

  fs.writeFileSync(at('other.txt'), 'quite another text');
  await run('merge merged other.txt -o again');
  expect(fs.readFileSync(at('again/p.hocr'), 'utf8')).not.toContain('θάλασσαν');
});

test('a missing language is named, with the way to get it', async () => {
  const { run } = folderOf({ 'p.png': PNG, 'gt.md': MARKDOWN });
  const stderr = expect.stringMatching(/lacks the language "abc_def".*apt install tesseract-ocr-abc-def/);
  expect(await run('merge p.png gt.md --lang eng+abc_def -o out.pdf')).toMatchObject({ status: 1, stderr });
});

test('Ctrl-C during the OCR leaves nothing behind', async () => {
  const { cwd, at } = folderOf({
    'book.pdf': await scanned(sharp(PNG), Array(20).fill({})),
    'gt.md': MARKDOWN,
    'tmp/.keep': '',
  });
  const running = nmalign(['merge', 'book.pdf', 'gt.md', '-o', 'out.pdf'], {
    cwd,
    env: { TMPDIR: at('tmp') },
  });
  const hasBegun = () => fs.readdirSync(at('tmp'), { recursive: true }).some((name) => name.endsWith('.pgm'));
  while (!hasBegun() && running.child.exitCode === null)
    await new Promise((resolve) => setTimeout(resolve, 50));
  running.child.kill('SIGINT');
  expect(await running).toMatchObject({ status: 130 });
  expect(fs.readdirSync(cwd, { recursive: true }).sort()).toEqual(['book.pdf', 'gt.md', 'tmp', 'tmp/.keep']);
});
