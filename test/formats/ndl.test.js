import { isNdl, readNdl } from '../../src/formats/ndl.js';

const BOX = 'X="1" Y="2" WIDTH="3" HEIGHT="4"';
const onePage = (lines) => `<OCRDATASET><PAGE IMAGENAME="p.jpg">${lines}</PAGE></OCRDATASET>`;

test('reads lines at any depth, in document order, with their text as written', () => {
  const xml = `<n:SET xmlns:n="NDLOCRDATASET"><n:BOOK><n:PAGE IMAGENAME="p.jpg" WIDTH="9">
    <n:TEXTBLOCK><n:LINE TYPE="本文" ORDER="1" ${BOX} STRING=" 春 "/></n:TEXTBLOCK>
    <LINE xmlns="urn:other"/>
    <LINE TYPE="頭注" ORDER="0" ${BOX}><CHAR/><INLINE TYPE="数式"/><INLINE TYPE="欧文"/></LINE>
  </n:PAGE></n:BOOK></n:SET>`;
  const box = { x: 1, y: 2, width: 3, height: 4 };
  const lines = [
    { text: ' 春 ', type: '本文', box },
    { text: '', type: '頭注', inlineType: '数式', box },
  ];
  expect(isNdl(xml)).toBe(true);
  expect(readNdl(xml)).toEqual([{ image: 'p.jpg', width: 9, lines }]);
});

test('other formats are not taken for it', () => {
  expect(['<alto><Page ID="p"/></alto>', 'PAGE IMAGENAME', ''].map(isNdl)).toEqual([false, false, false]);
});

test.each([
  ['<OCRDATASET><PAGE/></OCRDATASET>', 'PAGE 1 has no IMAGENAME'],
  [onePage(`<LINE ${BOX}/>`), 'LINE 1 of page "p.jpg" has no TYPE'],
  [onePage('<LINE TYPE="本文" X="1"/>'), 'has no Y'],
  [onePage(`<LINE TYPE="本文" ${BOX.replace('3', '-3')}/>`), 'WIDTH="-3" is negative'],
])('%s is refused', (xml, message) => {
  expect(() => readNdl(xml)).toThrow(message);
});
