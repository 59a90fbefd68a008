import path from 'node:path';
import { findLayoutFiles, inRichestForm } from '../../src/inputs/find-pages.js';
import { archiveOf } from '../support/archives.js';
import { tempFolder } from '../support/commands.js';
import { altoOf, pageOf } from '../formats/samples.js';

const [PAGE, ALTO] = [pageOf(['tide']), altoOf(['tide'])];
const HOCR = '<html><body><div class="ocr_page"><span class="ocr_line">tide</span></div></body></html>';

/** What is found among these files, which must be the same in a folder and in an archive. */
function found(files, choose = (all) => all) {
  const tops = [tempFolder(files), path.join(tempFolder({ 'in.zip': archiveOf(files) }), 'in.zip')];
  const [inFolder, inArchive] = tops.map((top) =>
    choose(findLayoutFiles(top)).map((file) => path.relative(top, file)),
  );
  expect(inArchive).toEqual(inFolder);
  return inFolder;
}

test('finds hOCR under each of its endings and in UTF-16, but no other HTML', () => {
  const pages = {
    '1.hocr': HOCR,
    '2.html': HOCR,
    '3.hocr.xhtml': HOCR,
    '10.HTM': Buffer.from(`\ufeff${HOCR}`, 'utf16le'),
  };
  const others = { 'index.html': '<html><body><p>Scans</p></body></html>', '1.txt': 'tide', '1.png': '' };
  expect(found({ ...pages, ...others })).toEqual(Object.keys(pages));
});

test('takes hOCR only for a page that is not there as PAGE or ALTO', () => {
  expect(found({ '1.hocr': HOCR, '1.xml': ALTO, '2.hocr': HOCR })).toEqual(['1.xml', '2.hocr']);
});

test('finds the pages of an export below its other XML, and each once if asked', () => {
  const files = {
    'ferry_tei.xml': '<TEI xmlns="http://www.tei-c.org/ns/1.0"/>',
    'ferry/metadata.xml': '<trpDocMetadata/>',
    'ferry/alto/1.xml': ALTO,
    'ferry/alto/2.xml': ALTO,
    'ferry/page/1.xml': PAGE,
    '__MACOSX/ferry/page/._1.xml': '\0',
  };
  expect(found(files)).toEqual(['ferry/alto/1.xml', 'ferry/alto/2.xml', 'ferry/page/1.xml']);
  expect(found(files, inRichestForm)).toEqual(['ferry/alto/2.xml', 'ferry/page/1.xml']);
});

test('keeps an empty or cut-off page, so that reading it tells the cause', () => {
  expect(found({ 'page/1.xml': '', 'page/2.xml': PAGE.slice(0, 60) })).toEqual(['page/1.xml', 'page/2.xml']);
});

test('passes over the subfolders of a folder that has pages itself', () => {
  const top = tempFolder({ '1.xml': PAGE, 'old/page/1.xml': PAGE });
  expect(findLayoutFiles(top)).toEqual([path.join(top, '1.xml')]);
});
