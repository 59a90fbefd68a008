// The review page's recurring differences, zoom, navigation and layout, in Chromium.
import fs from 'node:fs';
import sharp from 'sharp';
import { linesOf } from '../formats/samples.js';
import { exported, mergedPage } from '../pages/support.js';
import { disputedLine } from '../review/support.js';
import { doubtful, openTab, profiles, reportOf } from './review-tab.js';

const PAGES = {
  scan_39: [
    disputedLine('in großer [Not|Noth]', 0.3),
    disputedLine('[Not,|Noth,] und [Mut|Muth]', 0.5),
    { gt: 'the mill', source: 'GT/l1[0:8]' },
  ],
  scan_40: [
    { ...disputedLine('die [Not|Noth] bleibt', 0.2, 0.6), source: 'Commentary_vol_40.txt/l1' },
    { ...disputedLine('a [Not|Noth] here', 0.3), source: 'Commentary_vol_40.txt/l2' },
  ],
  scan_41: Array.from({ length: 60 }, (_, at) => ({ gt: `entry ${at}` })),
};

const newProfile = profiles();
let report;
beforeAll(async () => {
  report = await reportOf(PAGES);
  await report.run('report in -o book');
});
const open = async (hash = 'page=1', options, file) =>
  openTab(await newProfile(options), `${report.address(file)}#${hash}`);

test.each(['r.html', 'book/index.html'])(
  'in %s, one side is taken for the ticked places, unchecked',
  async (file) => {
    const tab = await open('page=1&line=2', {}, file);
    expect([await tab.all('.chosen .gt mark'), await tab.page.locator('.chosen .disputed').count()]).toEqual([
      ['Not,', 'Mut'],
      2,
    ]);
    await tab.press('d');
    expect(await tab.all('#differences li')).toEqual(['4NothNot', '1MuthMut']);
    await tab.page.waitForSelector('#places li:nth-child(4) .close-up .disputed');
    await tab.press('1');
    expect([await tab.all('#differences li'), await tab.counts()]).toEqual([['1MuthMut'], [2, 0, 4]]);
    await tab.press('u');
    expect([await tab.status(), await tab.counts()]).toEqual([
      'Undone: 4 lines of scan_39, scan_40',
      [4, 0, 0],
    ]);
    await tab.page.click('#places li:nth-child(4) .picture');
    await tab.press('1');
    await tab.save(report.at('d.json'));

    const { stdout } = await report.run('apply d.json in -o out --overwrite');
    expect(stdout).toContain('0 accepted, 0 edited, 0 rejected, 3 changed but not checked');
    const lines = ['scan_39', 'scan_40'].flatMap((name) =>
      linesOf(fs.readFileSync(report.at(`out/${name}.xml`))).slice(0, 2),
    );
    expect(
      lines.map(({ inserted: line }) => [
        line.text,
        line.confidence,
        line.reviewed,
        line.disputes?.[0].start,
      ]),
    ).toEqual([
      ['in großer Noth', 0.99, undefined, undefined],
      ['Noth, und Mut', 0.5, undefined, 10],
      ['die Noth bleibt', 0.6, undefined, undefined],
      ['a Not here', 0.3, undefined, 2],
    ]);
  },
);

test('a page is found by number or name, the list is put in book order, and Back returns', async () => {
  const tab = await open('page=1&line=2');
  for (const [typed, name] of [
    ['3', 'scan_41'],
    ['40', 'scan_40'],
    ['nowhere', 'scan_40'],
  ]) {
    await tab.press('f');
    await tab.page.keyboard.type(`${typed}\n`);
    expect(await tab.place()).toBe(name);
  }
  expect(await tab.status()).toContain('No page has');
  await tab.page.goBack();
  await tab.page.goBack();
  await tab.page.waitForSelector('.chosen');
  expect([await tab.place(), await tab.all('#pages .name')]).toEqual([
    'scan_39/2',
    ['scan_40', 'scan_39', 'scan_41'],
  ]);
  await tab.page.click('#order');
  expect(await tab.all('#pages .name')).toEqual(Object.keys(PAGES));
});

test('the labels are explained, every work is listed, and a filter hides no doubtful line', async () => {
  const tab = await open('page=3&show=split');
  await tab.page.getByRole('button', { name: 'Labels and keys' }).click();
  expect(await tab.all('#help dt:visible')).toEqual(
    expect.arrayContaining(['GT', 'both', 'split', 'joined']),
  );
  expect(await tab.all('#works li')).toContain('Commentary_vol_40.txt2 lines on page2');
  await tab.page.click('[data-key=n]');
  expect([await tab.place(), await tab.page.isVisible('.line.chosen')]).toEqual(['scan_39/1', true]);
});

test('the scan zooms and pans by keys, wheel, drag and pinch, and follows the chosen line', async () => {
  const { page, press, middleOf, place } = await open('page=1', { hasTouch: true });
  const scan = () => page.locator('#scan svg').boundingBox();
  const { width } = await scan();
  await press('z z z z z z');
  const zoomed = await scan();
  expect(zoomed.width).toBeGreaterThan(7 * width);
  await press('Control+ArrowRight');
  expect((await scan()).x).toBeLessThan(zoomed.x);
  for (const key of ['j', 'j', 'j']) {
    await press(key);
    const [pane, line] = [
      await page.locator('#scan').boundingBox(),
      await page.locator('#scan .chosen').boundingBox(),
    ];
    expect([line.y >= pane.y - 2, line.y + line.height <= pane.y + pane.height + 2]).toEqual([true, true]);
  }
  const [[x, y], before] = [await middleOf('#scan'), await scan()];
  await page.mouse.move(x, y - 200);
  await page.mouse.down();
  await page.mouse.move(x + 60, y - 200);
  await page.mouse.up();
  expect([Math.round((await scan()).x - before.x), await place()]).toEqual([60, 'scan_39/3']);

  const widthBecomes = (factor) =>
    page.waitForFunction(
      (wanted) => Math.abs(globalThis.document.querySelector('#scan svg').clientWidth - wanted) < 4,
      factor * width,
    );
  await press('0');
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, -300);
  await page.keyboard.up('Control');
  await widthBecomes(2);
  const session = await page.context().newCDPSession(page);
  for (const [type, spread] of [
    ['touchStart', 40],
    ['touchMove', 60],
    ['touchMove', 80],
  ]) {
    const touchPoints = [-1, 1].map((side, id) => ({ x: x + side * spread, y, id }));
    await session.send('Input.dispatchTouchEvent', { type, touchPoints });
  }
  await widthBecomes(4);
});

test('on an upright tablet, all that is needed stays in reach', async () => {
  const { page, press } = await open('page=3&line=60', {
    viewport: { width: 820, height: 1180 },
    hasTouch: true,
  });
  const boxOf = (selector) => page.locator(selector).boundingBox();
  const slider = await boxOf('#cutoff');
  for (const share of [0.1, 0.99]) {
    await page.tap('#cutoff', { position: { x: share * slider.width, y: slider.height / 2 } });
    expect(await boxOf('#cutoff')).toEqual(slider);
  }
  const isInView = async (selector) => {
    const { x, y, width, height } = await boxOf(selector);
    return x >= 0 && y >= 0 && x + width <= 820 && y + height <= 1180;
  };
  for (const selector of ['#scan', '#save', '#status', '#cutoff', '.line.chosen', '[data-key=n]']) {
    expect([selector, await isInView(selector)]).toEqual([selector, true]);
  }
  await press('[ ]');
  expect(await isInView('.line:first-child')).toBe(true);
});

test('close-ups can be read, and the slider counts what export writes', async () => {
  const box = (x, y, width, height) =>
    `${x},${y} ${x + width},${y} ${x + width},${y + height} ${x},${y + height}`;
  const lines = [
    { gt: 'a line across the whole newspaper', points: box(0, 10, 2400, 24) },
    { gt: '水車は海辺に立っている', points: box(100, 60, 24, 500) },
    { gt: 'a sideways note', points: box(200, 60, 24, 500) },
    { gt: 'a blank outline', points: box(1000, 300, 400, 24) },
  ];
  const ink = '<path d="M0 18h2400v8H0zM108 60h8v500h-8zM208 60h8v500h-8z"/>';
  const scan = sharp(
    Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" width="2400" height="600">${ink}</svg>`),
  );
  const own = await reportOf(
    {},
    { 'in/p.xml': mergedPage(lines, { width: 2400, height: 600 }), 'in/p.png': await scan.png().toBuffer() },
  );
  const tab = await openTab(await newProfile(), own.address());
  for (const side of ['height', 'width']) {
    await tab.press('j');
    const outlines = tab.page.locator('.close-up polygon');
    expect(await outlines.count()).toBeGreaterThan(1);
    expect((await outlines.first().boundingBox())[side]).toBeGreaterThanOrEqual(24);
  }
  await own.run('export in -o lines');
  expect(Object.keys(exported(own.at('lines')))).toHaveLength(2);
  expect(await tab.all('#export')).toEqual([expect.stringContaining('writes 2; 2 more')]);
});

test('specks are left unmatched at once, a hyphen is dropped, and editing starts at the disputed word', async () => {
  const long = `textAfter=${'far too long for one line '.repeat(4)}`;
  const lines = [
    doubtful('the mil-', 'tbe mil', long),
    { ocr: '|' },
    disputedLine('a [Not|Noth]'),
    { ocr: '%' },
  ];
  const tab = await openTab(
    await newProfile(),
    (await reportOf({ p: lines.with(2, { ...lines[2], ocr: 'o Noth' }) })).address(),
  );
  await tab.press('n h a');
  expect(await tab.all('[data-key=g]')).toEqual([]);
  await tab.press('Shift+X e ! Enter');
  expect([await tab.texts(), await tab.counts()]).toEqual([
    ['the mil', 'a !Not'],
    [0, 4, 4],
  ]);
});

test("a hyphen is added, the transcription's word is taken, and a lost line is no speck", async () => {
  const adapted = disputedLine('[Hark|Hark] the bell');
  const lines = [
    { ocr: '|' },
    { ocr: 'tbe wheel turns all day' },
    { ocr: '%' },
    doubtful('by the sea⸗', undefined, 'textBefore=the wheel turns all day'),
    doubtful('shore, the mil', 'shore, the mil.'),
    { ...adapted, note: adapted.note.replace('|Hark|Hark|Hark|', '|Hark|Hark|hark|') },
  ];
  const tab = await openTab(await newProfile(), (await reportOf({ p: lines })).address());
  await tab.press('n Shift+X g n a h n w');
  expect([await tab.texts(), await tab.counts()]).toEqual([
    ['the wheel turns all day', 'by the sea⸗', 'shore, the mil⸗', 'hark the bell'],
    [0, 6, 6],
  ]);
});

test('a line that the merge has blanked shows its OCR', async () => {
  const own = await reportOf(
    { p: [doubtful('the mill')] },
    {
      'ocr.xml': mergedPage([{ ocr: 'the rnill ftands by the fea' }, { ocr: 'Bb 2' }]),
      'gt.txt': 'the mill stands by the sea',
    },
  );
  await own.run('merge ocr.xml gt.txt --unmatched blank -o blank.xml');
  await own.run('report blank.xml -o r.html');
  const tab = await openTab(await newProfile(), own.address());
  expect(await tab.all('.line.unmatched .ocr')).toEqual(['Bb 2']);
});
