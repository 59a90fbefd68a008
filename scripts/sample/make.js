// Makes workspaces/sample from text.txt. Needs Debian's tesseract-ocr and fonts-ebgaramond.
import fs from 'node:fs';
import { boxAround, recognize } from './recognize.js';
import { PAGE, typeset } from './typeset.js';

const PAGE_TYPE = 'application/vnd.prima.page+xml';
const ENDINGS = { [PAGE_TYPE]: 'xml', 'image/png': 'png', 'text/plain': 'txt' };
const CREATED = '2026-12-20T00:00:00';
const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

const escape = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const indented = (rows) => rows.flat(Infinity).map((row) => `  ${row}`);
const element = (start, ...children) => [`<${start}>`, indented(children), `</${start.split(' ')[0]}>`];
const xml = (root) => `${[DECLARATION, root].flat(Infinity).join('\n')}\n`;
const coords = ([x0, y0, x1, y1]) => `<Coords points="${x0},${y0} ${x1},${y0} ${x1},${y1} ${x0},${y1}"/>`;
const textEquiv = ({ text, confidence }) =>
  `<TextEquiv${confidence === undefined ? '' : ` conf="${confidence.toFixed(2)}"`}><Unicode>${escape(text)}</Unicode></TextEquiv>`;

function textLine(line, id) {
  const word = (each, at) => element(`Word id="${id}w${at + 1}"`, coords(each.box), textEquiv(each));
  return element(`TextLine id="${id}"`, coords(line.box), line.words?.map(word) ?? [], textEquiv(line));
}

function pageXml(id, image, regions, { withLines = true } = {}) {
  const region = ({ type, lines }, at) =>
    element(
      `TextRegion id="r${at + 1}"${type ? ` type="${type}"` : ''}`,
      coords(boxAround(lines)),
      withLines ? lines.map((line, k) => textLine(line, `r${at + 1}l${k + 1}`)) : [],
      textEquiv({ text: lines.map(({ text }) => text).join('\n') }),
    );
  return xml(
    element(
      `PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15" pcGtsId="${id}"`,
      `<Metadata><Creator>nmalign</Creator><Created>${CREATED}</Created><LastChange>${CREATED}</LastChange></Metadata>`,
      element(
        `Page imageFilename="${image}" imageWidth="${PAGE.width}" imageHeight="${PAGE.height}"`,
        regions.map(region),
      ),
    ),
  );
}

/** As an editor types it: a paragraph a line, broken words mended, no page numbers or catchwords. */
function runningText(regions) {
  const typed = regions.filter(({ type }) => type !== 'header' && type !== 'catch-word');
  return typed
    .map(({ texts }) => `${texts.join('\n').replaceAll('-\n', '').replaceAll('\n', ' ')}\n`)
    .join('');
}

function metsXml(files) {
  const distinct = (key) => [...new Set(files.flatMap((file) => file[key] ?? []))];
  const entry = ({ id, type, path }) =>
    element(
      `mets:file ID="${id}" MIMETYPE="${type}"`,
      `<mets:FLocat LOCTYPE="OTHER" OTHERLOCTYPE="FILE" xlink:href="${path}"/>`,
    );
  const group = (name) =>
    element(`mets:fileGrp USE="${name}"`, files.filter((file) => file.group === name).map(entry));
  const page = (number) =>
    element(
      `mets:div TYPE="page" ID="PHYS_${number}" ORDER="${Number(number)}"`,
      files.filter((file) => file.number === number).map(({ id }) => `<mets:fptr FILEID="${id}"/>`),
    );
  const identifier = '<mods:identifier type="urn">urn:example:nmalign-sample</mods:identifier>';
  const mods = element('mods:mods xmlns:mods="http://www.loc.gov/mods/v3"', identifier);
  return xml(
    element(
      'mets:mets xmlns:mets="http://www.loc.gov/METS/" xmlns:xlink="http://www.w3.org/1999/xlink"',
      `<mets:metsHdr CREATEDATE="${CREATED}"/>`,
      element('mets:dmdSec ID="DMD"', element('mets:mdWrap MDTYPE="MODS"', element('mets:xmlData', mods))),
      element('mets:fileSec', distinct('group').map(group)),
      element(
        'mets:structMap TYPE="PHYSICAL"',
        element('mets:div TYPE="physSequence"', distinct('number').map(page)),
      ),
    ),
  );
}

const pages = fs
  .readFileSync(new URL('text.txt', import.meta.url), 'utf8')
  .split('---\n')
  .map((page) =>
    page
      .trim()
      .split('\n\n')
      .map((region) => region.split('\n')),
  )
  .map((regions) => regions.map(([label, ...texts]) => ({ type: label.slice(1, -1), texts })));

const folder = new URL('../../workspaces/sample/', import.meta.url);
const files = [];
function save(group, number, type, contentFor) {
  const id = number ? `${group}_${number}` : group;
  const path = `${group}/${id}.${ENDINGS[type]}`;
  fs.mkdirSync(new URL(group, folder), { recursive: true });
  fs.writeFileSync(new URL(path, folder), contentFor(id));
  files.push({ group, number, type, id, path });
  return path;
}

for (const [at, source] of pages.entries()) {
  const number = String(at + 1).padStart(4, '0');
  const { regions, image } = await typeset(source, at + 1);
  const scan = save('IMG', number, 'image/png', () => image);
  save('OCR', number, PAGE_TYPE, (id) =>
    pageXml(id, scan, recognize(fs.realpathSync(new URL(scan, folder)))),
  );
  save('GT', number, PAGE_TYPE, (id) => pageXml(id, scan, regions));
  save('GT-REGIONS', number, PAGE_TYPE, (id) => pageXml(id, scan, regions, { withLines: false }));
  save('GT-TEXT', number, 'text/plain', () => runningText(source));
}
save('GT-BOOK', undefined, 'text/plain', () => pages.map(runningText).join(''));
fs.writeFileSync(new URL('mets.xml', folder), metsXml(files));
