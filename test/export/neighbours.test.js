import sharp from 'sharp';
import { turnLine } from '../../src/export/turn-line.js';
import { usableLine } from '../../src/pages/usable-line.js';
import { onScan, SIDE, turnedDrawing } from './turned-page.js';

const SCAN = { width: SIDE, height: SIDE, page: { width: SIDE, height: SIDE } };
const TWO_LINES = 'as the outline takes in another line';
const PITCH = 36;

const bar = (x, top, bottom, width = 5) => `M${x} ${top}h${width}V${bottom}H${x}z`;
const bars = (draw) => Array.from({ length: 29 }, (_, at) => draw(5 + 10 * at, at)).join('');
/** The x-height runs from 10 to 24. The line has an ascender, a descender, and an accent that stands above both. */
const LINE = bars((x, at) => bar(x, at === 3 ? 3 : 10, at === 20 ? 30 : 24)) + bar(105, 0, 3);
const VOWEL_SIGNS = bars((x) => bar(x, 1, 6) + bar(x, 27, 32));

/** Cuts the rows `top` to `bottom` around the line, and gives the picture's height and ink, or else the verdict. */
async function cut(angle, [top, bottom], { more = '', rows = [-PITCH, 0, PITCH], text = 'the mill' } = {}) {
  const drawing = rows.map((y) => `<path transform="translate(0 ${y})" d="${LINE}"/>`).join('');
  const { data, info } = await sharp(await turnedDrawing(angle, `${drawing}<path d="${more}"/>`))
    .toColourspace('b-w')
    .raw()
    .toBuffer({ resolveWithObject: true });
  const corners = [0, 300, 300, 0].map((x, at) => [x, at < 2 ? top : bottom]);
  const usable = usableLine({ text, orientation: angle, outline: onScan(corners, angle) }, SCAN, {
    ...info,
    data,
  });
  if (typeof usable === 'string') return usable;
  const image = await turnLine(usable);
  return { height: image.height, ink: image.data.reduce((sum, value) => sum + 1 - value / 255, 0) };
}

describe.each([0, 4, 90, 180])('at %i degrees', (angle) => {
  test.each([
    ['below', [-2, 48]],
    ['above', [-16, 38]],
    ['above and below', [-18, 52]],
  ])('a band of the line %s is cut off, and every stroke of the line stays', async (_, rows) => {
    const { height, ink } = await cut(angle, rows);
    expect(height).toBeLessThanOrEqual(41);
    // The accent is 15 pixels of ink, and the band over 500. Only the tip of a descender may stay of it.
    const extraInk = ink - (await cut(angle, rows, { rows: [0] })).ink;
    expect(extraInk).toBeGreaterThan(-8);
    expect(extraInk).toBeLessThan(40);
  });

  test('an outline around two whole lines is left out', async () => {
    expect(await cut(angle, [-2, PITCH + 32])).toBe(TWO_LINES);
  });
});

test('a band that cannot go without half of an initial is left out', async () => {
  expect(await cut(0, [-8, 54], { more: bar(1, 0, 53, 2) })).toBe(TWO_LINES);
});

test("the page's edge, which runs through all lines, does not keep the band", async () => {
  expect((await cut(0, [-8, 52], { more: bar(297, -60, 90, 2) })).height).toBeLessThanOrEqual(48);
});

test.each([
  ['a roomy outline', [-20, 50], { rows: [0] }],
  ['tips of the next line', [-2, 41], {}],
  ['a vowel sign above and below each letter', [-2, 34], { more: VOWEL_SIGNS, rows: [0] }],
  ['an underline', [-2, 36], { more: bar(0, 32, 34, 300), rows: [0] }],
  ['Korean, whose syllables have two tiers', [-2, 50], { rows: [0, 18], text: '물방앗간' }],
])('a line with %s keeps its height', async (_, [top, bottom], page) => {
  expect((await cut(0, [top, bottom], page)).height).toBe(bottom - top);
});
