import sharp from 'sharp';
import { usableLine } from '../../src/pages/usable-line.js';
import { BASELINE, onScan, OUTLINE, SIDE, turnedScan } from '../export/turned-page.js';

const SCAN = { width: SIDE, height: SIDE, page: { width: SIDE, height: SIDE } };
const CUT = 'as the outline cuts off letters';
const down = (points, by) => points.map(([x, y]) => [x, y + by]);

async function verdictOn({ outline = OUTLINE, baseline, angle = 0, rows }) {
  const { data, info } = await sharp(await turnedScan(angle, rows))
    .toColourspace('b-w')
    .raw()
    .toBuffer({ resolveWithObject: true });
  const line = {
    text: 'the mill',
    orientation: angle,
    outline: onScan(outline, angle),
    baseline: baseline && onScan(baseline, angle),
  };
  const usable = usableLine(line, SCAN, { ...info, data });
  return typeof usable === 'string' ? usable : 'usable';
}

describe.each([0, 7, 90])('at %i degrees', (angle) => {
  test.each([
    ['that fits', { baseline: BASELINE }, 'usable'],
    ['among close neighbours', { rows: [-22, 0, 22] }, 'usable'],
    ['with a baseline in other coordinates', { baseline: down(BASELINE, -150) }, 'usable'],
    ['that has slipped up', { outline: down(OUTLINE, -14) }, CUT],
    ['that has slipped down', { outline: down(OUTLINE, 16) }, CUT],
    ['around the line above its baseline', { baseline: down(BASELINE, 32), rows: [0, 32] }, CUT],
  ])('an outline %s', async (_, line, verdict) => expect(await verdictOn({ ...line, angle })).toBe(verdict));
});
