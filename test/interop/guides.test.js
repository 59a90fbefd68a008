// Runs the commands of docs/guides.md and docs/training.md as they stand there, on the sample's scans.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchChromium } from '../../scripts/chromium.js';
import { guideCommands } from '../../scripts/guide-commands.js';
import { exported } from '../pages/support.js';
import { archiveOf, contentsOf } from '../support/archives.js';
import { projectRoot, run, tempFolder } from '../support/commands.js';
import { serve } from '../support/servers.js';
import { ALTO_TYPE, select, workspaceOf } from '../support/workspace.js';
import { PATH } from './venv.js';

const PAGES = ['0001', '0002', '0003'];
const SAMPLE = path.join(projectRoot, 'workspaces/sample');
const sample = (file) => fs.readFileSync(path.join(SAMPLE, file));
const eachPage = (entry) => Object.fromEntries(PAGES.map(entry));
const BOOK = { 'book.txt': sample('GT-BOOK/GT-BOOK.txt') };
const TRUE_LINES = PAGES.flatMap((page) => select(SAMPLE, `GT/GT_${page}.xml`, '//p:TextLine//p:Unicode'));
const NOTE = ['Of Eels, and', 'other Gueſts.'];
const env = { PATH, OMP_THREAD_LIMIT: '1' };

/** By heading, the blocks of commands that no test has run yet. */
const blocks = new Map([...guideCommands('guides.md'), ...guideCommands('training.md')]);

async function runShell(commands, cwd) {
  const { status, stdout, stderr } = await run('bash', ['-euc', commands], { cwd, env });
  expect(status === 0 ? 'done' : `${commands}\n${stderr}`).toBe('done');
  return stdout + stderr;
}

/** Training is cut short, as bench/train.js measures what it achieves. */
const runNext = (heading, cwd) =>
  runShell(
    blocks
      .get(heading)
      .shift()
      .replace(/--max_iterations \d+/g, '--max_iterations 100'),
    cwd,
  );

/** All are lines of the pages, and few of those are missing: the text has no page numbers or catchwords. */
function expectTrueLines(lines) {
  // Tesseract takes a line and the note beside it for one.
  const onPages = new Set([
    ...TRUE_LINES,
    ...TRUE_LINES.flatMap((line) => NOTE.map((part) => `${line} ${part}`)),
  ]);
  expect(lines.filter((line) => !onPages.has(line))).toEqual([]);
  expect(lines.length).toBeGreaterThan(0.8 * TRUE_LINES.length);
}

const lineTextsIn = (cwd, folder) =>
  PAGES.flatMap((page) => select(cwd, `${folder}/${page}.xml`, '//p:TextLine/p:TextEquiv/p:Unicode'));
const ocrPages = (folder) => eachPage((page) => [`${folder}/${page}.xml`, sample(`OCR/OCR_${page}.xml`)]);

/** No package has a model that can be trained, so this makes a tiny one, which lacks most of the book's characters. */
const MAKE_START_MODEL = `mkdir seed
cp "$(head -n 1 lines/train.txt)" seed/line.png
cd seed
printf 'WordStr 0 0 30000 30000 0 #mill\\n\\t 0 0 30000 30000 0\\n' > line.box
tesseract line.png line --psm 13 lstm.train
echo line.lstmf > list.txt
echo > radical-stroke.txt
unicharset_extractor line.box
combine_lang_model --input_unicharset unicharset --script_dir . --output_dir . --lang seed
lstmtraining --net_spec '[1,24,0,1 Ct3,3,4 Mp2,2 Lfys8 Lfx16 O1c1]' --traineddata seed/seed.traineddata \\
  --train_listfile list.txt --max_iterations 1 --model_output net
lstmtraining --stop_training --continue_from net_checkpoint --traineddata seed/seed.traineddata \\
  --model_output ../start.traineddata`;

test('from scans to a trained and tested model', async () => {
  const scans = eachPage((page) => [`scans/page ${page}.png`, sample(`IMG/IMG_${page}.png`)]);
  const cwd = tempFolder({ ...BOOK, ...scans });
  const read = (file) => fs.readFileSync(path.join(cwd, file), 'utf8');
  await runNext('Make the lines', cwd);
  expect(read('report.html')).toContain('data:image/webp');
  expectTrueLines(Object.values(exported(path.join(cwd, 'lines'))).map((text) => text.trimEnd()));

  await runShell(MAKE_START_MODEL, cwd);
  await runNext('Train Tesseract', cwd);
  await runNext('Train Tesseract', cwd);
  // The trainer skips a line whose characters the model lacks.
  expect(await runNext('Train Tesseract', cwd)).toMatch(/At iteration \d+\/100\/100,.* skip ratio=0(\.0+)?%/);
  await runShell('combine_tessdata -e book.traineddata book.lstm-unicharset', cwd);
  expect(read('book.lstm-unicharset')).toMatch(/^ſ /m);

  const tables = await runNext('Test the model', cwd);
  expect(tables.match(/^total .*\d/gm)).toHaveLength(2);
  expect(tables.match(/^page_\d+_\d+ /gm)).toHaveLength(2 * read('lines/validation.txt').match(/.+/g).length);
}, 300_000);

test('training data as XML', async () => {
  const cwd = tempFolder({ ...BOOK, ...ocrPages('pages') });
  await runNext('From XML', cwd);
  const first = (page) => select(cwd, `training/${page}.xml`, '//p:TextLine/p:TextEquiv[1]/p:Unicode');
  expectTrueLines(PAGES.flatMap(first).filter(Boolean));
});

describe('corrected full text', () => {
  let alto;
  beforeAll(async () => {
    const read = (page) => run('tesseract', [`IMG/IMG_${page}.png`, '-', 'alto'], { cwd: SAMPLE, env });
    alto = (await Promise.all(PAGES.map(read))).map(({ stdout }) => stdout);
  });

  function expectCorrected(cwd, file) {
    const strings = (rest) => select(cwd, file, `//*[local-name()="String"]${rest}`);
    expect(alto[0]).not.toContain('Breakfaſt.');
    expect(strings('[@HPOS and @WIDTH]/@CONTENT')).toEqual(expect.arrayContaining(['Breakfaſt.', '(1)']));
    expect(strings('/@SUBS_CONTENT')).toContain('otherwiſe');
    expect(strings('/*')).toEqual([]);
  }

  test('from files', async () => {
    const cwd = tempFolder({ ...BOOK, ...eachPage((page, at) => [`alto/${page}.xml`, alto[at]]) });
    await runNext('Corrected full text for a library', cwd);
    expect(fs.readdirSync(path.join(cwd, 'corrected'))).toEqual(fs.readdirSync(path.join(cwd, 'alto')));
    expectCorrected(cwd, 'corrected/0001.xml');
  });

  test('from a METS whose files are on a server', async () => {
    const url = await serve((request, response) => response.end(alto[request.url.slice(1)]));
    const entry = { group: 'FULLTEXT', type: 'text/xml' };
    const cwd = workspaceOf(
      PAGES.map((page, at) => ({ ...entry, id: `f${page}`, page: `P${page}`, href: `${url}/${at}` })),
    );
    const mets = path.join(cwd, 'mets.xml');
    fs.writeFileSync(mets, fs.readFileSync(mets, 'utf8').replaceAll('"OTHER" OTHERLOCTYPE="FILE"', '"URL"'));
    fs.writeFileSync(path.join(cwd, 'book.txt'), BOOK['book.txt']);
    expect(await runNext('From a METS', cwd)).toContain('3 of 3 pages written to CORRECTED');
    const types = select(cwd, 'mets.xml', '//m:fileGrp[@USE="CORRECTED"]/m:file/@MIMETYPE');
    expect(types).toEqual(PAGES.map(() => ALTO_TYPE));
    expectCorrected(cwd, 'CORRECTED/CORRECTED_P0001.xml');

    await runNext('From a METS, with a review', cwd);
    await typeFirstLine(cwd, '(i)');
    await runNext('From a METS, with a review', cwd);
    const words = select(cwd, 'REVIEWED/REVIEWED_P0001.xml', '//*[local-name()="String"][@WIDTH]/@CONTENT');
    expect(words).toEqual(expect.arrayContaining(['(i)', 'Breakfaſt.']));
  });
});

test('the round trip with a platform', async () => {
  const GUIDE = 'Round trip with eScriptorium or Transkribus';
  const scans = eachPage((page) => [`Mills/IMG_${page}.png`, sample(`IMG/IMG_${page}.png`)]);
  const files = { ...scans, ...ocrPages('Mills/page') };
  const cwd = tempFolder({ ...BOOK, 'export.zip': archiveOf(files) });
  function linesIn(archive) {
    const contents = contentsOf(path.join(cwd, archive));
    expect(Object.keys(contents)).toEqual(Object.keys(files));
    return lineTextsIn(tempFolder(contents), 'Mills/page');
  }
  await runNext(GUIDE, cwd);
  await typeFirstLine(cwd, '( 1 )');
  await runNext(GUIDE, cwd);
  const lines = linesIn('import.zip');
  expect(lines).toHaveLength(lineTextsIn(tempFolder(files), 'Mills/page').length);
  expect(lines.slice(0, 8)).toEqual(TRUE_LINES.slice(0, 8));
  await runNext(GUIDE, cwd);
  expectTrueLines(linesIn('unreviewed.zip').filter(Boolean));
});

async function typeFirstLine(cwd, text) {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.goto(`${pathToFileURL(path.join(cwd, 'report.html'))}#page=1`);
    await page.click('.line .number');
    await page.keyboard.press('e');
    await page.keyboard.press('Control+a');
    await page.keyboard.type(`${text}\n`);
    const [download] = await Promise.all([page.waitForEvent('download'), page.keyboard.press('s')]);
    await download.saveAs(path.join(cwd, download.suggestedFilename()));
  } finally {
    await browser.close();
  }
}

test('no command of the guides is left unrun', () => {
  expect([...blocks.values()].flat()).toEqual([]);
});
