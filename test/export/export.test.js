import fc from 'fast-check';
import { cutLine } from '../../src/pages/cut-line.js';
import { lineName, pagePrefixes, prefixOf } from '../../src/export/names.js';
import { shapeOnScan } from '../../src/pages/shape.js';

const SCAN = { width: 40, height: 40, page: { width: 40, height: 40 } };
const points = (text) => text.split(' ').map((point) => point.split(',').map(Number));

/** Cuts from a scan that is ink within the outline's box, and draws the result. */
function cut(outline) {
  const shape = shapeOnScan({ outline: points(outline) }, SCAN);
  const { left, top, right, bottom } = shape.box;
  const data = Buffer.alloc(40 * 40, '.');
  for (let y = top; y < bottom; y++) data.fill('#', y * 40 + left, y * 40 + right);
  const line = cutLine({ ...SCAN, data, channels: 1 }, shape);
  return line.data.toString().match(new RegExp(`.{${line.width}}`, 'g'));
}

describe('cutting', () => {
  test('what lies outside the polygon gets the colour of the paper, even around solid ink', () => {
    expect(cut('10,10 12,10 12,12 16,12 16,10 18,10 18,14 10,14')).toEqual([
      '##....##',
      '##....##',
      '########',
      '########',
    ]);
    expect(cut('10,10 18,14 10,14')).toEqual(['#.......', '###.....', '#####...', '#######.']);
  });

  test.each([
    ['dark ink', [20, 10, 0], [250, 230, 190]],
    ['light ink', [255, 255, 255], [10, 20, 60]],
  ])('%s does not tint the paper', (_, ink, paper) => {
    const data = Buffer.alloc(40 * 40 * 3, Buffer.from([...paper, ...paper, ...ink]));
    const shape = shapeOnScan({ outline: points('10,10 30,20 10,20') }, SCAN);
    const line = cutLine({ ...SCAN, data, channels: 3 }, shape);
    expect([...line.data.subarray(3 * 17, 3 * 20)]).toEqual([...paper, ...paper, ...paper]);
  });

  test('an outline that goes round twice has no hole', () => {
    expect(cut('10,10 14,10 14,12 10,12 10,10 14,10 14,12 10,12')).toEqual(['####', '####']);
  });

  test('a slight overhang is clipped', () => {
    expect(cut('-1,10 3,10 3,13 -1,13')).toEqual(['###', '###', '###']);
  });

  test.each([
    ['two points', '5,5 30,15'],
    ['no area', '5,5 15,15 25,25'],
    ['half of it off the scan', '20,5 60,5 60,10 20,10'],
    ['all of it off the scan', '50,50 60,50 60,60 50,60'],
  ])('an outline with %s gives no image', (_, outline) => {
    expect(shapeOnScan({ outline: points(outline) }, SCAN)).toBeUndefined();
  });
});

describe('names', () => {
  test('lose dots and separators, and stay apart', () => {
    const names = ['vol.1', 'vol 1', 'VOL_1', '../x', '-rf', '', 'Mühle', 'صفحه'];
    expect(pagePrefixes(names)).toEqual(['vol_1', 'vol_1-2', 'VOL_1-3', 'x', 'rf', 'page', 'Mühle', 'صفحه']);
  });

  test('are safe, short, unique and recognised again, whatever the pages are called', () => {
    const name = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.string({ unit: fc.constantFrom(...'aA_-.2'), maxLength: 3 }),
      fc.string({ unit: 'grapheme' }).map((text) => `${'字'.repeat(300)}${text}`),
    );
    const property = fc.property(fc.array(name), (pageNames) => {
      const prefixes = pagePrefixes(pageNames);
      const names = prefixes.map((prefix) => lineName(prefix, 6));
      expect(new Set(names.map((each) => each.toLowerCase())).size).toBe(pageNames.length);
      expect(names.map(prefixOf)).toEqual(prefixes);
      expect(names.filter((each) => /^-|[./\\\s:]/.test(each) || Buffer.byteLength(each) > 240)).toEqual([]);
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });
});
