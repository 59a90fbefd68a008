import path from 'node:path';
import sharp from 'sharp';
import { cutPage } from '../../src/export/cut-page.js';
import { boxAround } from '../../src/pages/shape.js';
import { fitScan } from '../../src/pages/scan.js';
import { readMergedFile } from '../../src/pages/survey.js';
import { tempFolder } from '../support/commands.js';
import {
  BASELINE,
  expectSameLine,
  onScan,
  OUTLINE,
  pageWith,
  turnedScan,
  uprightLine,
} from './turned-page.js';

/** The line's image, or else the warning. */
async function cutFrom(xml, scan) {
  const folder = tempFolder({ 'p.xml': xml, 'p.png': await scan });
  const [page] = readMergedFile(path.join(folder, 'p.xml'));
  const choice = { scan: await fitScan(path.join(folder, 'p.png'), 0, page), remarks: [] };
  const { cuts, warnings } = await cutPage({ name: 'p', file: 'p.xml', page, choice }, () => undefined);
  return cuts[0]?.png ?? warnings[0];
}

const cut = (angle, { baseline, ...more }) =>
  cutFrom(
    pageWith({ outline: onScan(OUTLINE, angle), baseline: baseline && onScan(baseline, angle), ...more }),
    turnedScan(angle),
  );
const expectUpright = async (image) => expectSameLine(await image, await uprightLine());
const BACKWARD = BASELINE.toReversed();
const TOPLINE = BASELINE.map(([x]) => [x, 5]);

test.each([180, 1])('the comparison tells a line that is %i° off', async (angle) => {
  await expect(
    expectUpright(cutFrom(pageWith({ outline: onScan(OUTLINE, 0) }), turnedScan(angle))),
  ).rejects.toThrow();
});

test.each([
  [90, { page: 'orientation="90"' }],
  [180, { page: 'orientation="180"' }],
  [-92, { region: 'orientation="-92"' }],
  [3, { page: 'orientation="90"', outer: 'orientation="3"' }],
  [0, { page: 'orientation="180"', region: 'orientation="0"' }],
  [92, { region: 'orientation="2" readingOrientation="90"' }],
])('a line at %i° is turned by %j', (angle, attributes) => expectUpright(cut(angle, attributes)));

test('ALTO is turned by the ROTATION of its block', () => {
  const alto = `<alto><Layout><Page WIDTH="400" HEIGHT="400"><PrintSpace><TextBlock ROTATION="90">
<TextLine ID="l" HPOS="185" VPOS="50" WIDTH="30" HEIGHT="300" BASELINE="350"><String CONTENT="mill">
<ALTERNATIVE PURPOSE="OCR replaced by GT/l">rnill</ALTERNATIVE></String></TextLine></TextBlock></PrintSpace></Page></Layout></alto>`;
  return expectUpright(cutFrom(alto, turnedScan(90)));
});

describe('a baseline', () => {
  test.each([1, -7, 44, 46, 90, -100, 180, 175])('at %i° is made level', (angle) =>
    expectUpright(cut(angle, { baseline: BASELINE })),
  );

  test.each([
    ['is more exact than the region', 4, { baseline: BASELINE, region: 'orientation="1"' }],
    ['turns a note in the margin of a skewed page', 91, { baseline: BASELINE, page: 'orientation="1"' }],
    ['that is drawn backward turns nothing over', 4, { baseline: BACKWARD }],
    ['along the top of the letters turns nothing over', 4, { baseline: TOPLINE }],
    ['does not undo an orientation', 184, { baseline: TOPLINE.toReversed(), page: 'orientation="180"' }],
    ['with a hook counts by its course', 0, { baseline: [[0, 16], [3, 24], BASELINE[1]] }],
    [
      'that is short tells no slant',
      0,
      {
        baseline: [
          [0, 28],
          [50, 22],
        ],
      },
    ],
    [
      'of no length is ignored',
      0,
      {
        baseline: [
          [9, 24],
          [9, 24],
        ],
      },
    ],
  ])('%s', (_, angle, line) => expectUpright(cut(angle, line)));

  test('that is given as one height leaves the slant to the orientation', () => {
    const baseline = [
      [50, 215],
      [350, 215],
    ];
    const xml = pageWith({ outline: onScan(OUTLINE, 3), baseline, region: 'orientation="3"' });
    return expectUpright(cutFrom(xml, turnedScan(3)));
  });

  test.each([5, -5])(
    'in a level box at %i° keeps every stroke, and nothing of the next lines',
    async (angle) => {
      // As tight as an engine draws it: around the ink that reaches furthest at either end.
      const { left, top, right, bottom } = boxAround(
        onScan(
          [
            [6, 2],
            [44, 2],
            [6, 24],
            [294, 10],
            [294, 29],
          ],
          angle,
        ),
      );
      const outline = [
        [left, top],
        [right, top],
        [right, bottom],
        [left, bottom],
      ];
      const xml = pageWith({ outline, baseline: onScan(BASELINE, angle) });
      const image = await cutFrom(xml, turnedScan(angle, [-40, 0, 40]));
      const trimmed = async (each) =>
        sharp(await each)
          .trim({ background: 'white', threshold: 60 })
          .toBuffer();
      await expectSameLine(await trimmed(image), await trimmed(uprightLine()));
      expect((await sharp(image).metadata()).height).toBeLessThan(36);
    },
  );
});

describe('a line that stands on end', () => {
  test.each([[{}], [{ baseline: BACKWARD }]])('is left out with %j', async (line) => {
    expect(await cut(90, line)).toContain('left out for standing on end');
  });

  test.each([-90, -87])('stays a column at %i° if it is Japanese', async (angle) => {
    const column = await sharp(await uprightLine())
      .rotate(90)
      .toBuffer();
    await expectSameLine(await cut(angle, { baseline: BASELINE, text: '水車のある家' }), column);
  });
});
