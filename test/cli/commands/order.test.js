import fs from 'node:fs';
import path from 'node:path';
import { nmalign, tempFolder } from '../../support/commands.js';

/** Each letter is a line with its own place on the page. */
const lines = (letters, write) =>
  [...letters].map((letter) => write(letter.repeat(4), 20 * parseInt(letter, 36))).join('\n');
const ndlLine = (text, y) => `<LINE TYPE="本文" X="0" Y="${y}" WIDTH="99" HEIGHT="9" STRING="${text}"/>`;
const ndl = (pages) =>
  `<OCRDATASET>${Object.entries(pages)
    .map(
      ([name, letters]) =>
        `<PAGE IMAGENAME="${name}" WIDTH="100" HEIGHT="800">${lines(letters, ndlLine)}</PAGE>`,
    )
    .join('')}</OCRDATASET>`;
const pageXml = (letters, image = 'scans/p.tif') => {
  const line = (text, y) => `<TextLine id="${text}"><Coords points="0,${y} 99,${y} 99,${y + 9} 0,${y + 9}"/>
    <TextEquiv><Unicode>${text}</Unicode></TextEquiv></TextLine>`;
  return `<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15">
    <Page imageFilename="${image}" imageWidth="100" imageHeight="800">
    <TextRegion id="r">${lines(letters, line)}</TextRegion></Page></PcGts>`;
};
/** At four units to the pixel. */
const alto = (letters, unit = 'inch1200') => {
  const line = (text, y) =>
    `<TextLine HPOS="0" VPOS="${4 * y}" WIDTH="396" HEIGHT="36"><String CONTENT="${text}"/></TextLine>`;
  return `<alto xmlns="http://www.loc.gov/standards/alto/ns-v3#">
    <Description><MeasurementUnit>${unit}</MeasurementUnit></Description><Layout><Page WIDTH="400" HEIGHT="3200">
    <PrintSpace><TextBlock>${lines(letters, line)}</TextBlock></PrintSpace></Page></Layout></alto>`;
};

const PAIR = ['--gt_single_xml', 'gt.xml', '--pred_single_xml', 'pred.xml'];
const TREES = ['--gt_data_root_dir', 'gt', '--pred_data_root_dir', 'pred'];
const order = (cwd, ...args) => nmalign(['order', '--output_root_dir', 'out', ...args], { cwd });
const pair = (gt, pred) => tempFolder({ 'gt.xml': gt, 'pred.xml': pred });

test('ends with the four summary lines and writes a log', async () => {
  const cwd = pair(ndl({ one: 'abcd', two: 'ab', lost: 'a' }), ndl({ one: 'xabcd', two: 'a' }));
  const { status, stdout } = await order(cwd, ...PAIR);
  expect(status).toBe(0);
  expect(stdout).toBe(`Document gt: text 0.25, order 0.5 (corrected: text 0.5, order 0.5)
  lost: missing from the prediction
  one: text 0.0, order 0.5 (corrected: text 0.0, order 0.0)
    predicted order: 2-5
    extra predicted lines: 1
  two: text 0.5, order 0.5
    line 2: distance 4, no predicted line
      gt:   bbbb
    predicted order: 1

Pages compared: 2
Pages missing from the prediction: 1
Pages only in the prediction: 0
Extra predicted lines: 1
Corrected average: text 0.5, order 0.5
Corrected median: text 0.5, order 0.5
### AVERAGE OF LINE OCR LEVEN DISTANCE : 0.25
### AVERAGE OF LINE ORDER LEVEN DISTANCE : 0.5
### MEDIAN OF LINE OCR LEVEN DISTANCE : 0.25 (pid=gt)
### MEDIAN OF LINE ORDER LEVEN DISTANCE : 0.5 (pid=gt)
`);
  expect(JSON.parse(fs.readFileSync(path.join(cwd, 'out/gt/ocr_evaluation.log'), 'utf8'))).toMatchObject({
    line_ocr_edit_distance_average_for_pid: 0.25,
    normalized_line_order_edit_distance_for_pid: 0.5,
    line_ocr_edit_distance_average_for_page: { 0: 0, 1: 0.5 },
    normalized_line_order_edit_distance_for_page: { 0: 0.5, 1: 0.5 },
    corrected_order_score_for_page: { 0: 0, 1: 0.5 },
    missing_pages: ['lost'],
  });

  const again = await order(cwd, ...PAIR, '--correct_line_ocr_log');
  expect(again.stdout).toContain('line 1: distance 0\n      gt:   aaaa\n      pred: aaaa');
  expect(fs.readdirSync(path.join(cwd, 'out')).sort()).toEqual(['gt', expect.stringMatching(/^gt_\d{12}$/)]);
});

test('in trees, the sorted prediction counts and unclear documents are skipped', async () => {
  const [right, swapped] = [ndl({ p: 'ab' }), ndl({ p: 'ba' })];
  const cwd = tempFolder({
    ...Object.fromEntries(['A', 'B', 'C', 'D'].map((id) => [`gt/${id}/xml/${id}.xml`, right])),
    'pred/A/xml/A.xml': swapped,
    'pred/A/xml/A.sorted.xml': right,
    'pred/B/xml/B.xml': swapped,
    'pred/C/xml/1.sorted.xml': right,
    'pred/C/xml/2.sorted.xml': right,
    'pred/.hidden/xml/x.xml': right,
  });
  const { stdout, stderr } = await order(cwd, ...TREES);
  expect(stdout).toMatch(/ORDER LEVEN DISTANCE : 0\.5 \(pid=A, B\)\n$/);
  expect(stderr).toMatch(/^warning: skipped C: found 2 XML files[^\n]*\n$/);
});

test.each([
  ['PAGE and ALTO in another unit', { 'gt/p.xml': pageXml('abcd'), 'pred/p.alto.xml': alto('abdc') }],
  ['ALTO and NDLOCR', { 'gt/p.xml': alto('abcd'), 'pred/p.xml': ndl({ 'other.jpg': 'abdc' }) }],
  [
    'a page of a book',
    { 'gt/p.xml': ndl({ 'o.jpg': 'xy', 'p.jpg': 'abcd' }), 'pred/p.xml': pageXml('abdc') },
  ],
])('compares %s', async (_, files) => {
  const { stdout, stderr } = await order(tempFolder(files), ...TREES, '--format', 'json');
  expect([stderr, JSON.parse(stdout).average]).toEqual(['', { text: 0, order: 0.5 }]);
});

test('warns when the pages differ in size', async () => {
  const { stderr } = await order(pair(pageXml('a'), alto('a', 'pixel')), ...PAIR);
  expect(stderr).toContain('is 400×3200, but 100×800 in the ground truth');
});

const GOOD = ndl({ p: 'a' });
test.each([
  [GOOD.slice(0, -5), PAIR, 1, 'pred.xml: not well-formed XML'],
  [GOOD.replace('X="0"', 'X="left"'), PAIR, 1, 'pred.xml: LINE 1 of page "p": X="left" is not a number'],
  [ndl({ q: 'a' }), PAIR, 1, 'no page has the same name'],
  ['aaaa', PAIR, 1, 'pred.xml: is not NDLOCR XML'],
  [pageXml('a').replace(/<Coords.*/, ''), PAIR, 1, 'pred.xml: line "aaaa" has no coordinates'],
  [GOOD, TREES, 1, 'gt: no such file or folder'],
  [GOOD, [...PAIR, ...TREES], 2, 'give either'],
  [GOOD, [...PAIR, '--iou_thresh', '50'], 2, 'from 0 to 1'],
])('bad input %# fails and writes nothing', async (prediction, args, status, message) => {
  const cwd = pair(GOOD, prediction);
  expect(await order(cwd, ...args)).toMatchObject({
    status,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
  expect(fs.existsSync(path.join(cwd, 'out'))).toBe(false);
});
