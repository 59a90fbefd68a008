import fs from 'node:fs';
import path from 'node:path';
import sharp from 'sharp';
import { nmalign, tempFolder } from '../../support/commands.js';

const pageLine = (text, baseline = '<Baseline points="0,8 50,8"/>') =>
  `<TextLine id="l"><Coords points="0,0 50,0 50,12 0,12"/>${baseline}<TextEquiv><Unicode>${text}</Unicode></TextEquiv></TextLine>`;
const page = (lines) => `<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15">
<Page imageFilename="scan.png" imageWidth="50" imageHeight="50" readingDirection="right-to-left">
<TableRegion><TextRegion>${lines.join('')}</TextRegion></TableRegion></Page></PcGts>`;
const alto = (
  unit,
) => `<alto><Description><MeasurementUnit>${unit}</MeasurementUnit></Description><Layout><Page>
<TextLine BASELINE="1.4 9 40 9.6" HPOS="1" VPOS="2" WIDTH="39" HEIGHT="10">
<String CONTENT="ab"/><SP/><String CONTENT="cd"/></TextLine></Page></Layout></alto>`;
const TWO_LINES = page([pageLine('abc'), pageLine('def')]);

const writes = (text) => `fs.writeFileSync(output, ${JSON.stringify(text)})`;

/** Kraken takes gigabytes and Python. In its place stands a script that notes its call and does `work`. */
function withKraken(groundTruth, work, args = []) {
  const kraken = `#!${process.execPath}
    const fs = require('node:fs');
    const args = process.argv.slice(2);
    const [input, output] = args.slice(args.indexOf('-i') + 1);
    fs.writeFileSync('call.json', JSON.stringify({ args: args.join(' '), page: fs.readFileSync(input, 'utf8') }));
    ${work}`;
  const cwd = tempFolder({
    'gt/p.xml': groundTruth,
    'scan.png': '',
    model: '',
    'bin/kraken': kraken,
    'tmp/.keep': '',
  });
  if (work) fs.chmodSync(path.join(cwd, 'bin/kraken'), 0o755);
  else fs.rmSync(path.join(cwd, 'bin/kraken'));
  const env = { PATH: path.join(cwd, 'bin'), TMPDIR: path.join(cwd, 'tmp') };
  return nmalign(['eval', 'gt/p.xml', '--model', 'model', '--format', 'json', ...args], { cwd, env }).then(
    (result) => {
      expect(fs.readdirSync(env.TMPDIR)).toEqual(['.keep']);
      const call = () => JSON.parse(fs.readFileSync(path.join(cwd, 'call.json'), 'utf8'));
      return { ...result, cwd, call };
    },
  );
}

test('scores the lines that have a baseline, untrimmed and without a final line break', async () => {
  const lines = [pageLine('abc '), pageLine('skipped', ''), pageLine(''), pageLine('def')];
  const args = ['--workers', '2', '--text-direction', 'horizontal-rl'];
  const { stdout, stderr, cwd, call } = await withKraken(page(lines), writes('abc\n\ndxf'), args);
  expect(JSON.parse(stdout)).toMatchObject({ Length_reference: 9, substitutions: 1, deletions: 1 });
  expect(stderr).toMatch(/1 of 4 lines lack a baseline/);
  expect(call().args).toMatch(/^--raise-on-error --threads 2 -f page -i .* ocr -m \/.*model --base-dir R$/);
  expect(call().page).toContain(`imageFilename="${cwd}/scan.png"`);
  expect(call().page.match(/(?<=<TextLine id=")\w+(?=" readingDirection="right-to-left")/g)).toEqual([
    'l0',
    'l1',
    'l2',
  ]);
});

test('hands on the lines of ALTO in whole pixels', async () => {
  const { stdout, call } = await withKraken(alto('pixel'), writes('ab cd'), ['--image', 'scan.png']);
  expect(JSON.parse(stdout)).toMatchObject({ cer: 0, hits: 5 });
  expect(call().page).toContain('<Coords points="1,2 40,2 40,12 1,12"/><Baseline points="1,9 40,10"/>');
});

test('draws baselines if the page has none', async () => {
  const { stderr, call } = await withKraken(page([pageLine('abc', '')]), writes('abc'));
  expect(stderr).toMatch(/has no baselines/);
  expect(call().page).toContain('<Baseline points="0,9 50,9"/>');
});

async function blankImage(size, options) {
  const file = path.join(tempFolder(), 'blank.png');
  await sharp({ create: { width: size, height: size, channels: 3, background: 'white' } })
    .png(options)
    .toFile(file);
  return file;
}

test('hands on a copy without a palette', async () => {
  const work = `fs.copyFileSync(/imageFilename="(.*?)"/.exec(fs.readFileSync(input))[1], 'seen.png'); ${writes('abc\ndef')}`;
  const { cwd } = await withKraken(TWO_LINES, work, ['--image', await blankImage(50, { palette: true })]);
  expect(await sharp(path.join(cwd, 'seen.png')).metadata()).toMatchObject({ isPalette: false, width: 50 });
});

test('warns of an image of another size, and of lines that stay empty', async () => {
  const image = await blankImage(60, { palette: false });
  const { stderr } = await withKraken(TWO_LINES, writes('abc\n'), ['--image', image]);
  expect(stderr).toMatch(/is for an image of 50 × 50 pixels.*\n.*read nothing in 1 of 2 lines/);
});

test.each([
  ['kraken is missing', TWO_LINES, undefined, /pip install kraken/],
  [
    'kraken fails',
    TWO_LINES,
    "console.error('Traceback\\nbad model'); process.exit(1)",
    /kraken failed .*: bad model\n$/,
  ],
  ['kraken writes nothing', TWO_LINES, ';', /wrote no text/],
  ['kraken drops a line', TWO_LINES, writes('abc'), /gave 1 lines for its 2/],
  ['kraken reads nothing', TWO_LINES, writes('\n'), /read nothing in any line/],
  ['the file is plain text', 'abc', ';', /p.xml: is text, but --model needs PAGE or ALTO/],
  ['the file has no lines', page([]), ';', /p.xml: has no line/],
  ['the file is not in pixels', alto('mm10'), ';', /p.xml: measures in mm10/],
  ['the file names no image', alto('pixel'), ';', /p.xml: names no image/],
  ['the image is missing', TWO_LINES.replace('scan', 'lost'), ';', /lost.png: no such file/],
])('gives no score if %s', async (_, groundTruth, work, message) => {
  const { status, stdout, stderr } = await withKraken(groundTruth, work);
  expect(stderr).toMatch(message);
  expect([status, stdout]).toEqual([1, '']);
});
