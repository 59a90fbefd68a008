import fs from 'node:fs';
import path from 'node:path';
import { alto, altoLine, linesOf, read } from '../../formats/samples.js';
import { breaksIn, COMMANDS, EDITION, runSection, sampleFolder, WITH_BREAKS } from '../../link/guide.js';
import { pageOf, sketch, tei, withoutLinks } from '../../link/samples.js';
import { decide } from '../../review/support.js';
import { archiveOf } from '../../support/archives.js';
import { nmalign, tempFolder } from '../../support/commands.js';

const [A, B, C] = [
  'The ferry leaves the quay at noon',
  'and returns with the evening tide.',
  'Nobody may board without a ticket',
];
const FILES = { 'e.xml': tei(`<p>${A} ${B} ${C}</p>`), 'ocr/p1.xml': pageOf([A, B, C]) };
const textOf = (...parts) => fs.readFileSync(path.join(...parts), 'utf8');
const link = (cwd, ...args) => nmalign(['link', ...args], { cwd });

describe('the guide', () => {
  test('has no commands that are not run, here or with Tesseract', () => {
    expect([...COMMANDS.keys()]).toEqual([
      'Linking an edition to its scans',
      'Images on a server',
      'Starting from scans',
    ]);
  });

  test('brings back the breaks that were stripped from an edition', async () => {
    const cwd = sampleFolder();
    const { stdout, stderr } = await runSection('Linking an edition to its scans', cwd);
    const linked = textOf(cwd, 'linked.xml');
    expect(breaksIn(linked)).toEqual(breaksIn(WITH_BREAKS));
    expect(withoutLinks(linked)).toBe(EDITION);
    expect(textOf(cwd, 'edition.xml')).toBe(EDITION);
    expect(linesOf(linked).filter(({ outline }) => !outline)).toEqual([]);
    expect(stdout).toMatch(/^files: 3 linked\nlines: 44 of 49 linked/);
    expect(stderr).toMatch(/OCR_0001.xml: no lb for /);
  });

  test('addresses the images on a server', async () => {
    const cwd = sampleFolder();
    await runSection('Images on a server', cwd);
    expect(read(textOf(cwd, 'online.xml')).pages.map(({ image }) => image)).toEqual(
      [1, 2, 3].map((page) => `https://example.org/iiif/IMG_000${page}/full/max/0/default.jpg`),
    );
  });
});

test('takes an export that has each page in two forms, and a file of several pages', async () => {
  const lines = (texts) => texts.map((text, at) => altoLine(`l${at}`, text)).join('');
  const cwd = tempFolder({
    ...FILES,
    'export.zip': archiveOf({
      'book/page/p1.xml': FILES['ocr/p1.xml'],
      'book/alto/p1.xml': alto(lines([A, B, C])),
    }),
    'book.hocr': `<html><body>${[[A, B], [C]]
      .map(
        (texts, page) =>
          `<div class="ocr_page" title='image "${page}.png"; bbox 0 0 400 99'>${texts
            .map(
              (text, at) =>
                `<span class="ocr_line" title="bbox 0 ${30 * at} 330 ${30 * at + 20}">${text}</span>`,
            )
            .join('')}</div>`,
      )
      .join('')}</body></html>`,
  });
  expect(await link(cwd, 'export.zip', 'e.xml', '-o', 'a.xml')).toMatchObject({ status: 0, stderr: '' });
  expect(sketch(textOf(cwd, 'a.xml'))).toBe(`¶<p>|${A} |${B} |${C}</p>`);
  expect(await link(cwd, 'book.hocr', 'e.xml', '-o', 'b.xml')).toMatchObject({ status: 0, stderr: '' });
  expect(read(textOf(cwd, 'b.xml')).pages).toMatchObject([
    { image: '0.png', lines: [{ text: A }, { text: B }] },
    { image: '1.png', lines: [{ text: C }] },
  ]);
});

test('a reviewed line is certain, unless the edition lacks it', async () => {
  const cwd = tempFolder({
    ...FILES,
    'ocr/p1.xml': pageOf([A, 'xxxx xxxxx xxxx xxxxxxx', C, 'Printed at Hull']),
  });
  await nmalign(['merge', 'ocr', 'e.xml', '-o', 'merged'], { cwd });
  decide(path.join(cwd, 'd.json'), path.join(cwd, 'merged/p1.xml'), { 2: B.slice(4), 4: 'Printed at Hull' });
  await nmalign(['apply', 'd.json', 'merged', '-o', 'reviewed'], { cwd });
  const summaryOf = async (ocr) =>
    JSON.parse((await link(cwd, ocr, 'e.xml', '-o', `${ocr}.xml`, '--json')).stdout);
  const [before] = (await summaryOf('merged')).pages;
  expect([...before.unmatchedIds, ...before.doubtfulIds]).toContain('l2');
  const [after] = (await summaryOf('reviewed')).pages;
  expect(after.unmatchedIds).toEqual(['l4']);
  expect(after.doubtfulIds).not.toContain('l2');
});

test('a bad page fails the run, but the others are linked', async () => {
  const cwd = tempFolder({ ...FILES, 'ocr/p2.xml': '<PcGts><Page>' });
  const { status, stdout, stderr } = await link(cwd, 'ocr', 'e.xml', '-o', 'out.xml', '--json');
  expect(status).toBe(1);
  expect(stderr).toMatch(/^error: ocr\/p2.xml: not well-formed/);
  expect(JSON.parse(stdout)).toMatchObject({
    output: 'out.xml',
    pages: [{ file: 'ocr/p1.xml', status: 'linked', lines: 3, matched: 3 }, { status: 'failed' }],
    totals: {
      linked: 1,
      alreadyLinked: 0,
      skipped: 0,
      failed: 1,
      lines: 3,
      matched: 3,
      sure: 3,
      unmatched: 0,
    },
  });
  expect(linesOf(textOf(cwd, 'out.xml'))).toHaveLength(3);
});

test.each([
  ['ocr e.xml -o e.xml --overwrite', 2, 'e.xml: is an input'],
  ['ocr e.xml -o . --overwrite', 2, 'e.xml: is an input'],
  ['ocr e.xml -o ocr/p1.xml --overwrite', 2, 'ocr/p1.xml: is an input'],
  ['ocr e.xml -o e.txt', 1, 'exists already'],
  ['ocr e.xml -o out.zip', 2, 'not a ZIP'],
  ['ocr e.txt -o out.xml', 1, /e.txt: is text, not TEI; .*"nmalign merge"/],
  ['ocr other.xml -o out.xml', 1, /other.xml: is XML, not TEI; .*"nmalign merge"/],
  ['ocr e.pdf -o out.xml', 1, /e.pdf: is PDF, not TEI; .*"nmalign merge"/],
  ['e.xml ocr/p1.xml -o out.xml', 1, /is PAGE, not TEI/],
  ['ocr p4.xml -o out.xml', 1, 'p4.xml: is TEI P4'],
  ['ocr far.xml -o out.xml', 1, 'far.xml: no line of ocr was linked'],
  ['ocr e.xml -o out.xml --select //p/text()', 1, 'must find elements'],
  ['ocr e.xml -o out.xml --image-url a/{id}', 2, 'has no field {id}'],
  ['ocr e.xml -o out.xml --image-url a.png', 2, 'the same for all pages'],
])('refuses %s', async (args, status, message) => {
  const files = {
    ...FILES,
    'e.txt': A,
    'e.pdf': '%PDF-1.4',
    'other.xml': `<?xml version="1.0"?><book>${A}</book>`,
    'p4.xml': `<TEI.2><text><body><p>${A}</p></body></text></TEI.2>`,
    'far.xml': tei('<p>Quidquid id est, timeo Danaos.</p>'),
  };
  const cwd = tempFolder(files);
  const before = fs.readdirSync(cwd);
  expect(await link(cwd, ...args.split(' '))).toMatchObject({
    status,
    stderr: message instanceof RegExp ? expect.stringMatching(message) : expect.stringContaining(message),
  });
  expect(fs.readdirSync(cwd)).toEqual(before);
  for (const [name, content] of Object.entries(files)) expect(textOf(cwd, name)).toBe(content);
});
