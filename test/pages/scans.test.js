import path from 'node:path';
import sharp from 'sharp';
import { cutPage } from '../../src/export/cut-page.js';
import { eachPage } from '../../src/pages/each-page.js';
import { sourcesAtPaths, sourcesInMets } from '../../src/pages/sources.js';
import { survey } from '../../src/pages/survey.js';
import { describePage } from '../../src/review/describe-page.js';
import { tempFolder } from '../support/commands.js';
import { workspaceOf } from '../support/workspace.js';
import { firstLine, measure, mergedAlto, mergedPage, PAPER, png, scan, tiffInStrips } from './support.js';

const run = { signal: new AbortController().signal, progress() {}, warn() {} };
const naming = (image, options) => mergedPage(undefined, { image, ...options });
const about = (value) => expect.closeTo(value, -0.5);
const aboutFirstLine = (ink) => ({ ...firstLine(), min: about(ink), max: about(ink) });
const both = (page) => Promise.all([cutPage(page, () => undefined), describePage(page)]);

async function photograph(angle, orientation) {
  const turned = await scan().rotate(angle).png().toBuffer();
  return sharp(turned).toColourspace('b-w').withMetadata({ orientation }).png().toBuffer();
}

/** For each page, the image of its first line or else the error, and the warnings. The report must agree. */
async function firstLines(sources, images) {
  const results = [];
  const { pages } = await survey(sources, { ...run, images });
  for await (const [{ cuts, error, warnings }, { facts, data }] of eachPage(pages, both, run)) {
    expect([data.image === undefined, facts.lines[0].uncut ?? false]).toEqual([!!error, !!error]);
    results.push(error ?? { ...(await measure(cuts[0].png)), ...(warnings.length > 0 && { warnings }) });
  }
  return results;
}

function inFiles(files) {
  const folder = tempFolder(files);
  const xml = Object.keys(files).filter((name) => name.endsWith('.xml'));
  return firstLines(sourcesAtPaths(xml.map((name) => path.join(folder, name))), path.join(folder, 'given'));
}

describe('a scan is found', () => {
  test.each([
    ['beside the file', 'p.png', 'book/page/p.png'],
    ['relative to the file', '../img/p.png', 'book/img/p.png'],
    ['in the parent folder', 'p.png', 'book/p.png'],
    ['relative to the parent folder', 'IMG/p.png', 'book/IMG/p.png'],
    ['with backslashes', 'IMG\\p.png', 'book/IMG/p.png'],
    ['from the path of another machine', 'C:\\Scans\\p.png', 'book/page/p.png'],
    ['percent-encoded', 'file:a%20b.png', 'book/a b.png'],
    ['with its accents decomposed', 'Mühle/p.png', 'book/Mu\u0308hle/p.png'],
    ['with brackets in its name', 'p[1]', 'book/p[1].png'],
    ['by the name of the file', '', 'book/page/leaf.png'],
    ['in --images, converted', '/gone/p.jp2', 'given/p.PNG'],
    ['in a subfolder of --images', 'a/p.png', 'given/a/p.png'],
    ['in --images for an address', 'http://127.0.0.1/iiif/p.jpg?size=full', 'given/p.png'],
  ])('%s', async (_, named, place) => {
    expect(await inFiles({ 'book/page/leaf.xml': naming(named), [place]: await png() })).toEqual([
      firstLine(),
    ]);
  });

  test('in --images first', async () => {
    const files = { 'p.xml': naming('p.png'), 'p.png': await png(1), 'given/p.png': await png(2) };
    expect(await inFiles(files)).toEqual([firstLine(2)]);
  });

  test('under another name than the page gives only with a warning', async () => {
    const warnings = [expect.stringMatching(/leaf\.png is taken for its image old\.tif/)];
    const files = { 'leaf.xml': naming('old.tif'), 'leaf.png': await png() };
    expect(await inFiles(files)).toEqual([{ ...firstLine(), warnings }]);
  });

  test('in the METS alone, where it is neither a thumbnail nor a line', async () => {
    const image = (group, id, content) => ({
      group,
      id,
      page: 'P1',
      type: 'image/png',
      href: `${id}.png`,
      content,
    });
    const folder = workspaceOf([
      image('THUMBS', 'small', await scan(1).resize(50).png().toBuffer()),
      image('LINES', 'one', await png(2)),
      image('LINES', 'two', await png(2)),
      image('MAX', 'large', await png(3)),
      { group: 'OUT', id: 'a', page: 'P1', type: 'application/alto+xml', content: mergedAlto() },
    ]);
    const sources = sourcesInMets({ mets: path.join(folder, 'mets.xml'), group: 'OUT' }, run.warn);
    expect(await firstLines(sources)).toEqual([firstLine(3)]);
  });
});

describe('lines are cut from', () => {
  test.each([
    ['bilevel TIFF', () => scan().tiff({ compression: 'ccittfax4', bitdepth: 1 }), 0],
    ['16-bit TIFF', () => scan(100).toColourspace('grey16').tiff({ compression: 'lzw' }), 100],
    ['16-bit colour TIFF', () => scan(100).toColourspace('rgb16').tiff({ compression: 'lzw' }), 100],
    [
      'a TIFF with previews',
      () => scan(9).tiff({ compression: 'lzw', pyramid: true, tile: true, tileWidth: 64, tileHeight: 64 }),
      9,
    ],
    ['half transparent PNG', () => scan().ensureAlpha(0.4).png(), 153],
  ])('%s', async (_, image, ink) => {
    expect(await inFiles({ 'p.xml': naming('p.tif'), 'p.tif': await image().toBuffer() })).toEqual([
      firstLine(ink),
    ]);
  });

  test('big-endian TIFF, BigTIFF, and JPEG with stray bytes', async () => {
    const jpeg = await scan(100).jpeg({ quality: 100 }).toBuffer();
    const tables = jpeg.indexOf(Buffer.of(0xff, 0xc4));
    const files = {
      'a.tif': await tiffInStrips(),
      'b.tif': await scan(100).tiff({ bigtiff: true, compression: 'none' }).toBuffer(),
      'c.jpg': Buffer.concat([jpeg.subarray(0, tables), Buffer.alloc(3), jpeg.subarray(tables)]),
    };
    const pages = Object.keys(files).map((name) => [`${name}.xml`, naming(name)]);
    expect(await inFiles({ ...files, ...Object.fromEntries(pages) })).toEqual(
      pages.map(() => aboutFirstLine(100)),
    );
  });

  test.each([
    { bits: 16, write: 'writeUInt16BE', white: 4095 },
    { bits: 32, write: 'writeUInt32BE', white: 2 ** 32 - 1 },
    { bits: 32, write: 'writeFloatBE', white: 1 },
    { bits: 32, write: 'writeFloatBE', white: 65_535 },
  ])('a TIFF with %j, whose paper becomes white', async (form) => {
    const files = { 'p.xml': naming('p.tif'), 'p.tif': await tiffInStrips(form) };
    expect(await inFiles(files)).toEqual([aboutFirstLine((100 * 255) / PAPER)]);
  });

  test('the pages of a TIFF, for the pages of an ALTO file or for as many files', async () => {
    const tiff = await scan(1, 2, 3).tiff({ compression: 'lzw' }).toBuffer();
    const lines = [1, 2, 3].map((ink) => firstLine(ink));
    expect(await inFiles({ 'b.xml': mergedAlto({ pages: 3 }), 'b.tif': tiff })).toEqual(lines);
    const files = {
      'p10.xml': naming('b.tif'),
      'p8.xml': naming('b.tif'),
      'p9.xml': naming('b.tif'),
      'b.tif': tiff,
    };
    const warning = (name, page) => ({
      warnings: [expect.stringContaining(`${name}: by its place, it gets page ${page}`)],
    });
    expect(await inFiles(files)).toEqual(
      lines.map((line, at) => ({ ...line, ...warning(`p${8 + at}`, at + 1) })),
    );
  });

  test('an image of another size, with a warning', async () => {
    const image = await scan().resize(400, 240, { kernel: 'nearest' }).png().toBuffer();
    const warnings = [expect.stringContaining('is 400 × 240 pixels and the page 200 × 120')];
    expect(await inFiles({ 'p.xml': naming('p.png'), 'p.png': image })).toEqual([
      { ...firstLine(), width: 320, height: 40, warnings },
    ]);
  });

  test.each([
    { unit: 'mm10', scale: 254 / 300 },
    { unit: 'mm10', scale: 254 / 300, hasSize: false },
    { unit: 'inch1200', scale: 4 },
    { unit: 'pixel', hasSize: false },
  ])('ALTO with %j', async (options) => {
    const image = await scan().withDensity(300).png().toBuffer();
    expect(await inFiles({ 'p.xml': mergedAlto(options), 'p.png': image })).toEqual([firstLine()]);
  });

  test.each([
    ['turned as EXIF says', 270],
    ['stored, where the page ignores EXIF', 0],
  ])('a photograph %s', async (_, angle) => {
    const files = { 'p.xml': naming('p.png'), 'p.png': await photograph(angle, 6) };
    expect(await inFiles(files)).toEqual([firstLine()]);
  });
});

test.each([
  ['fits either way', naming('p.png'), 180, 3],
  ['is mirrored by them', naming('p.png'), 0, 2],
  ['has a page without size', mergedAlto({ hasSize: false }), 270, 6],
])('a photograph with EXIF data that %s is shown, but not cut', async (_, xml, angle, orientation) => {
  const folder = tempFolder({ 'p.xml': xml, 'p.png': await photograph(angle, orientation) });
  const { pages } = await survey(sourcesAtPaths([path.join(folder, 'p.xml')]), run);
  const { value } = await eachPage(pages, both, run).next();
  const doubt = expect.stringMatching(/p\.png: has EXIF data .* --images/);
  expect(value).toMatchObject([
    { cuts: [], error: doubt },
    { facts: { lines: [{ uncut: true }] }, data: { image: expect.any(String), notes: [doubt] } },
  ]);
});

describe('a page gets no scan from', () => {
  const noise = {
    width: 200,
    height: 120,
    channels: 3,
    noise: { type: 'gaussian', mean: PAPER / 2, sigma: 30 },
  };
  const half = (bytes) => bytes.subarray(0, bytes.length / 2);
  const enlarged = (tiff) => ([18, 30].forEach((at) => tiff.writeUInt16BE(20_000, at)), tiff);
  const withHole = (bytes) => Buffer.concat([half(bytes), bytes.subarray(-100)]);

  test.each([
    ['an empty file', async () => '', 'is not a PNG'],
    ['SVG', async () => '<svg xmlns="http://www.w3.org/2000/svg" width="200" height="120"/>', 'is not a PNG'],
    ['half a JPEG', () => sharp({ create: noise }).jpeg().toBuffer().then(half), 'cannot be read'],
    ['half a PNG', () => sharp({ create: noise }).png().toBuffer().then(half), 'cannot be read'],
    ['a JPEG with a hole', () => sharp({ create: noise }).jpeg().toBuffer().then(withHole), 'cannot be read'],
    ['a TIFF without its last strip', async () => (await tiffInStrips()).subarray(0, -1), 'cannot be read'],
    ['a TIFF of packed 12 bits', () => tiffInStrips({ bits: 12 }), 'convert it to 8 or 16 bits'],
    ['a TIFF of 20,000 pixels square', () => tiffInStrips().then(enlarged), 'limit of 268 million pixels'],
    ['a cropped image', () => scan().resize(200, 110).png().toBuffer(), 'another shape'],
    ['a TIFF of more pages', () => scan(1, 2).tiff().toBuffer(), 'holds 2 pages but is meant by 1'],
  ])('%s', async (_, image, cause) => {
    const files = { 'p.xml': naming('p.png'), 'p.png': await image() };
    expect(await inFiles(files)).toEqual([expect.stringMatching(new RegExp(`p\\.png: .*${cause}`))]);
  });

  test('one image for the several pages of its file', async () => {
    const refusal = expect.stringContaining('holds 1 page but is meant by 2');
    expect(await inFiles({ 'b.xml': mergedAlto({ pages: 2 }), 'b.png': await png() })).toEqual([
      refusal,
      refusal,
    ]);
  });

  test('the image of another page that happens to have the name of its file', async () => {
    const files = { '1.xml': naming('2.png'), '2.xml': naming('3.png'), 'given/2.png': await png() };
    expect(await inFiles(files)).toEqual([firstLine(), expect.stringContaining('might as well be')]);
  });

  test('an image that two volumes could mean', async () => {
    const files = { 'a/p.xml': naming('p.png'), 'b/p.xml': naming('p.png'), 'given/p.png': await png() };
    const refusal = expect.stringContaining('might as well be');
    expect(await inFiles(files)).toEqual([refusal, refusal]);
  });
});
