import fs from 'node:fs';
import path from 'node:path';
import { DOMParser } from '@xmldom/xmldom';
import { printShop } from '../../test/align/splits/print-shop.js';

const PAGE_TYPE = 'application/vnd.prima.page+xml';
const LINES_PER_PAGE = 32;
const BOX = '<pc:Coords points="114,382 443,382 443,452 114,452"/>';
const OUTLINE = `<pc:Coords points="${Array.from({ length: 60 }, (_, at) => `${100 + 14 * at},${400 + at}`).join(' ')}"/>`;

/** OCR lines and their transcription. */
export function generatedLines(count, width = 55) {
  const shop = printShop(count);
  const truth = shop.paragraph(count, width).lines;
  return [truth.map((line) => shop.misread(line)), truth];
}

/** Two pages for each group, as large as Tesseract's with glyphs and a transcriber's with words. */
export function generatedPages() {
  const [ocr, gt] = generatedLines(2 * LINES_PER_PAGE, 42);
  const halves = (lines) => [lines.slice(0, LINES_PER_PAGE), lines.slice(LINES_PER_PAGE)];
  return {
    OCR: halves(ocr).map((lines) => pageXml(lines, true)),
    GT: halves(gt).map((lines) => pageXml(lines, false)),
  };
}

/** Pages so small that the METS is most of the work. */
export function tinyPages() {
  return { OCR: [pageXml(['a rnill'], true)], GT: [pageXml(['a mill'], false)] };
}

function pageXml(lines, isOcr) {
  const element = (name, attributes, ...children) =>
    [`<pc:${name}${attributes}>`, children.flat(2).map((row) => `    ${row}`), `</pc:${name}>`].flat();
  const textEquiv = (text) =>
    element('TextEquiv', isOcr ? ' conf="0.9220458984375"' : '', `<pc:Unicode>${text}</pc:Unicode>`);
  const parts = (name, parentId, texts, inner, coords = BOX) =>
    texts.map((text, at) => {
      const id = `${parentId}_${name.toLowerCase()}${at}`;
      return element(name, ` id="${id}"`, coords, inner(id, text), textEquiv(text));
    });
  const glyphs = (id, word) => (isOcr ? parts('Glyph', id, [...word], () => []) : []);
  const words = (id, line) => parts('Word', id, line.split(' '), glyphs);
  const region = element(
    'TextRegion',
    ' id="r"',
    BOX,
    parts('TextLine', 'r', lines, words, OUTLINE),
    textEquiv(lines.join('\n')),
  );
  const dates = ['Created', 'LastChange'].map((name) => `<pc:${name}>2026-01-01T00:00:00</pc:${name}>`);
  return element(
    'PcGts',
    ' xmlns:pc="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15"',
    element('Metadata', '', '<pc:Creator>the benchmark’s own</pc:Creator>', dates),
    element('Page', ' imageFilename="none.png" imageWidth="1500" imageHeight="2000"', region),
  ).join('\n');
}

export function elementsIn(file, name) {
  return [
    ...new DOMParser()
      .parseFromString(fs.readFileSync(file, 'utf8'), 'text/xml')
      .getElementsByTagNameNS('*', name),
  ];
}

/** The PAGE files of two groups of a workspace, which must list them in the same order. */
export function pagesOfWorkspace(metsFile, groups) {
  const [OCR, GT] = groups.map((group) => {
    const files = elementsIn(metsFile, 'file').filter(
      (file) => file.parentNode.getAttribute('USE') === group && file.getAttribute('MIMETYPE') === PAGE_TYPE,
    );
    if (files.length === 0) throw new Error(`${metsFile}: no PAGE file in group ${group}`);
    const href = (file) =>
      file.getElementsByTagNameNS('*', 'FLocat')[0].getAttributeNS('http://www.w3.org/1999/xlink', 'href');
    return files.map((file) => fs.readFileSync(path.resolve(metsFile, '..', href(file))));
  });
  return { OCR, GT };
}

/** Repeats the pages up to `count`. The METS also lists `idleGroups` groups that are never read. */
export function writeWorkspace(folder, pages, count, idleGroups = 0) {
  const numbers = Array.from({ length: count }, (_, at) => at);
  for (const [group, contents] of Object.entries(pages)) {
    fs.mkdirSync(path.join(folder, group), { recursive: true });
    for (const at of numbers)
      fs.writeFileSync(path.join(folder, group, `${group}_${at}.xml`), contents[at % contents.length]);
  }
  const groups = [...Object.keys(pages), ...Array.from({ length: idleGroups }, (_, at) => `IDLE${at}`)];
  const file = (group, at) =>
    `<mets:file ID="${group}_${at}" MIMETYPE="${PAGE_TYPE}"><mets:FLocat LOCTYPE="OTHER" OTHERLOCTYPE="FILE" xlink:href="${group}/${group}_${at}.xml"/></mets:file>`;
  const mets = [
    '<mets:mets xmlns:mets="http://www.loc.gov/METS/" xmlns:xlink="http://www.w3.org/1999/xlink"><mets:fileSec>',
    groups.map((group) => [
      `<mets:fileGrp USE="${group}">`,
      numbers.map((at) => file(group, at)),
      '</mets:fileGrp>',
    ]),
    '</mets:fileSec><mets:structMap TYPE="PHYSICAL"><mets:div TYPE="physSequence">',
    numbers.map((at) => [
      `<mets:div TYPE="page" ID="P_${at}">`,
      groups.map((group) => `<mets:fptr FILEID="${group}_${at}"/>`),
      '</mets:div>',
    ]),
    '</mets:div></mets:structMap></mets:mets>',
  ];
  fs.writeFileSync(path.join(folder, 'fresh-mets.xml'), mets.flat(3).join('\n'));
}

/** The arguments for two lists as a file an item, which is how the Python tool takes long ones. */
export function writeLists(folder, lists) {
  fs.mkdirSync(folder, { recursive: true });
  return lists.flatMap((lines, side) => {
    const files = lines.map((_, at) => `${side}-${at}.txt`);
    lines.forEach((line, at) => fs.writeFileSync(path.join(folder, files[at]), line));
    fs.writeFileSync(path.join(folder, `list${side}`), files.join('\n'));
    return [`--filelist${side + 1}`, `list${side}`];
  });
}
