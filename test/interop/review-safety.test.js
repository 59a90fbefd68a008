// The review page loses no decision and invents none, whatever a user does with it.
import fs from 'node:fs';
import path from 'node:path';
import { linesOf } from '../formats/samples.js';
import { RANDOM_LINES, reviewAtRandom } from '../review/random-review.js';
import { projectRoot } from '../support/commands.js';
import { doubtful, openTab, profiles, reportOf } from './review-tab.js';

const TEXTS = ['the wheel turns all', 'day long and', 'by night too', 'es kommt zu-'];
const PAGES = {
  p1: [
    doubtful(TEXTS[0], 'the wheel turns'),
    doubtful(TEXTS[1], 'all day long and'),
    doubtful(TEXTS[2], 'bv night too'),
    doubtful(TEXTS[3], 'es kommt zu Stande', 'textAfter=stande und geht'),
  ],
  p2: Array.from({ length: 14 }, (_, at) => doubtful(`entry ${at + 1}`)),
  p3: [{ ocr: 'wl jlo ;lj' }],
};

const newProfile = profiles();
let report;
beforeAll(async () => (report = await reportOf(PAGES)));
const open = async (hash = 'page=1&line=1', options) =>
  openTab(await newProfile(options), `${report.address()}#${hash}`);

test('a new report keeps the decisions for unchanged lines, and names the others', async () => {
  const own = await reportOf(PAGES);
  const tab = await openTab(await newProfile(), `${own.address()}#page=1&line=1`);
  await tab.press('a a');
  await tab.type('by night, too');
  await tab.press('Enter');
  await own.write({ p1: PAGES.p1.with(2, doubtful('by Night too', 'bv night too')), p2: [doubtful('new')] });
  await tab.reload();
  expect(await tab.all('.line .tags strong')).toEqual(['accepted', 'accepted']);
  expect(await tab.all('#stale li')).toEqual(['p1, line 3 (l3) by night, too']);
});

test('what an earlier release left in the storage opens, and is adopted only once', async () => {
  const own = await reportOf(PAGES);
  const released = path.join(projectRoot, 'test/fixtures/28e04d3');
  fs.cpSync(path.join(released, 'merged'), own.at('merged'), { recursive: true });
  await own.run('report merged/page.xml merged/alto.xml merged/hocr.hocr -o r.html');
  const tab = await openTab(await newProfile(), `${own.address()}#page=1&line=1`);
  const stored = JSON.parse(fs.readFileSync(path.join(released, 'storage.json'), 'utf8'));
  await tab.page.evaluate((items) => Object.assign(globalThis.localStorage, items), stored);
  await tab.reload();
  expect(await tab.all('.line .tags strong')).toEqual(['accepted', 'accepted', 'edited', 'rejected']);
  expect(await tab.counts()).toEqual([2, 10, 1]);
  await tab.press('b');
  await tab.reload();
  expect(await tab.all('.line .tags strong')).toEqual(['accepted', 'edited', 'rejected']);
  const { decisions } = JSON.parse(fs.readFileSync(path.join(released, 'decisions.json'), 'utf8'));
  expect(await tab.save(own.at('d.json'))).toEqual(decisions);
});

test('with the storage turned off as in Firefox, the page works and warns', async () => {
  const profile = await newProfile();
  await profile.addInitScript(() => {
    for (const name of ['localStorage', 'sessionStorage'])
      Object.defineProperty(globalThis, name, { value: null });
  });
  const tab = await openTab(profile, `${report.address()}#page=1&line=1`);
  await tab.press('a');
  expect(await tab.page.isVisible('text=storage is not available')).toBe(true);
  expect(await tab.save(report.at('d.json'))).toMatchObject([{ text: TEXTS[0] }]);
});

test("each conflict with a colleague's file shows both texts until it is settled", async () => {
  const [theirs, mine] = [await open('page=2&line=1'), await open('page=2&line=1')];
  for (const at of PAGES.p2.keys()) {
    await theirs.type(`theirs ${at}`);
    await theirs.press('Enter');
    await mine.press('a');
  }
  await theirs.save(report.at('ben.json'));
  await mine.load(report.at('ben.json'));
  expect(await mine.status()).toBe('14 decisions loaded, with conflicts on 14 lines');
  await mine.press('c');
  await mine.reload();
  expect(await mine.texts()).toEqual(PAGES.p2.map(({ gt }) => gt));
  expect(await mine.all('.rival')).toEqual(PAGES.p2.map((_, at) => `theirs ${at}`));
  await mine.press('t a');
  const saved = await mine.save(report.at('both.json'));
  expect(saved.slice(0, 4).map(({ text }) => text)).toEqual(['theirs 0', 'entry 2', 'entry 3', 'theirs 2']);
  expect(await mine.all('#conflict-count')).toEqual(['12 lines']);
});

describe.each([
  ['click', {}, (page, x, y) => page.mouse.dblclick(x, y, { delay: 40 })],
  ['tap', { hasTouch: true }, doubleTap],
])('a double %s is one action', (_, options, twice) => {
  test("on a line's text, on Accept and on Confirm", async () => {
    const tab = await open('page=2&line=1', options);
    const double = async (selector) => {
      // A pause parts this from the double click before.
      await tab.page.waitForTimeout(600);
      await twice(tab.page, ...(await tab.middleOf(selector)));
    };
    await double('.line[data-line="5"] .both');
    expect([await tab.place(), await tab.counts(), await tab.all('textarea')]).toEqual([
      'p2/6',
      [19, 0, 0],
      [],
    ]);
    await double('[data-key=a]');
    await double('[data-key=a]');
    expect([await tab.place(), await tab.counts()]).toEqual(['p2/8', [17, 2, 2]]);
    await tab.type('typed');
    await double('.editor .primary');
    expect([await tab.place(), await tab.counts(), await tab.all('textarea')]).toEqual([
      'p2/9',
      [16, 3, 3],
      [],
    ]);
  });
});

/** The taps carry their own times, so that a busy machine does not part them. */
async function doubleTap(page, x, y) {
  const session = await page.context().newCDPSession(page);
  const start = Date.now() / 1000;
  for (const [at, type] of ['touchStart', 'touchEnd', 'touchStart', 'touchEnd'].entries()) {
    const touchPoints = type === 'touchStart' ? [{ x, y }] : [];
    await session.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp: start + 0.06 * at });
  }
}

test('the text field keeps the focus', async () => {
  const tab = await open();
  await tab.press('a j e End');
  await tab.page.click('.line[data-line="0"]');
  await tab.page.keyboard.type(' u a');
  await tab.page.click('#cutoff');
  await tab.page.click('[data-key=u]');
  await tab.page.keyboard.type(' x');
  expect(await tab.page.inputValue('textarea')).toBe('by night too u a x');
  await tab.press('Control+z Escape e Tab Tab Tab Space');
  expect(await tab.page.inputValue('textarea')).toBe('b  night too');
  expect(await tab.all('.line .tags strong')).toEqual(['accepted']);
});

test('saving while editing says that the typed text is not in the file', async () => {
  const tab = await open();
  await tab.type('half a wo');
  expect(await tab.save(report.at('d.json'), () => tab.page.click('#save'))).toEqual([]);
  expect([await tab.status(), await tab.all('#unsaved')]).toEqual([
    expect.stringContaining('not in the file'),
    ['1'],
  ]);
  await tab.page.keyboard.type('rd');
  await tab.press('Enter');
  expect(await tab.save(report.at('d.json'))).toMatchObject([{ text: 'half a word' }]);
});

test("undo leaves another tab's newer text, names its line, and can be redone", async () => {
  const tab = await open();
  const other = await openTab(tab.page.context(), `${report.address()}#page=1&line=2`);
  await tab.press('a a');
  await other.page.waitForSelector('#decided:text-is("2")');
  await other.type('newer');
  await other.press('Enter');
  await tab.press('u');
  expect(await tab.status()).toBe('Left as it is, since another tab has changed it: line 2 of p1');
  await tab.press('u');
  expect(await tab.status()).toBe('Undone: line 1 of p1');
  await tab.press('j u r');
  expect(await tab.status()).toBe('Redone: line 1 of p1');
  expect(await tab.texts()).toEqual(TEXTS.with(1, 'newer'));
});

test('a move is undone whole after a reload, and leaves no false button', async () => {
  const tab = await open();
  const buttons = await tab.all('.line-toolbar button');
  await tab.press('ArrowLeft u');
  expect(await tab.all('.line-toolbar button')).toEqual(buttons);
  await tab.press('ArrowLeft');
  await tab.reload();
  await tab.press('u');
  expect([await tab.texts(), await tab.counts()]).toEqual([TEXTS, [19, 0, 0]]);
});

test("a move's neighbour is not reviewed, and a conflict on one line refuses both", async () => {
  const [mine, theirs] = [await open(), await open('page=1&line=2')];
  await mine.press('ArrowLeft');
  await mine.save(report.at('move.json'));
  await theirs.press('a a');
  await theirs.save(report.at('plain.json'));
  const applied = (folder) =>
    linesOf(fs.readFileSync(report.at(`${folder}/p1.xml`))).map(({ inserted }) => [
      inserted.text,
      inserted.confidence,
      inserted.reviewed,
    ]);

  await report.run('apply move.json in -o alone');
  expect(applied('alone').slice(0, 2)).toEqual([
    ['the wheel turns', 1, true],
    ['all day long and', 0.4, undefined],
  ]);
  expect(await report.run('apply move.json alone -o again')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('2 so already'),
  });
  const { status, stderr } = await report.run('apply move.json plain.json in -o both');
  expect([status, stderr]).toEqual([1, expect.stringContaining('p1, line 1 (l1) shares a moved word')]);
  expect(applied('both').map(([text]) => text)).toEqual(TEXTS);
});

test('half a broken word from unaligned text makes the word whole', async () => {
  const tab = await open('page=1&line=4');
  await tab.press('ArrowRight');
  expect(await tab.all('.chosen .gt, .unaligned .text')).toEqual(['es kommt zustande', 'und geht']);
});

test('the field and the line follow the typed letters, and rare characters keep their keys', async () => {
  const tab = await open('page=3&line=1');
  const directionOf = (selector) =>
    tab.page.$eval(selector, (each) => globalThis.getComputedStyle(each).direction);
  await tab.type('آسیاب کنار دریا');
  expect(await directionOf('textarea')).toBe('rtl');
  await tab.press('Enter k');
  expect(await directionOf('.chosen .gt')).toBe('rtl');
  await tab.press('k e');
  const keyed = await tab.all('.sign:has(kbd)');
  await tab.page.keyboard.insertText('ꝑꝑꝑꝑꝑ');
  await tab.press('Enter');
  await tab.reload();
  await tab.press('e');
  expect((await tab.all('.sign:has(kbd)')).slice(0, keyed.length)).toEqual(keyed);
  expect([keyed.length > 0, await tab.all('.sign:visible')]).toEqual([
    true,
    expect.arrayContaining([expect.stringContaining('ꝑ')]),
  ]);
});

test('random work in two tabs, with reloads, loses no confirmed text and passes no line unseen', async () => {
  const own = await reportOf({ p: RANDOM_LINES.map((text) => doubtful(text)) });
  const profile = await newProfile();
  const windows = [await openTab(profile, own.address()), await openTab(profile, own.address())];
  const tabs = windows.map(({ page, press, reload }) => {
    const at = (line, keys) => press(`Escape ${'j '.repeat(line + 1)}${keys}`);
    return {
      accept: (line) => at(line, 'a'),
      type: (line, word) => at(line, 'e Control+End').then(() => page.keyboard.insertText(` ${word}`)),
      confirm: () => press('Enter'),
      move: (line, side) => at(line, side > 0 ? 'ArrowLeft' : 'Shift+ArrowRight'),
      undo: () => press('Escape u'),
      redo: () => press('r'),
      reload,
    };
  });
  const linesIn = (rows) =>
    rows.map((row) => ({
      text: row.querySelector('.gt, .both').textContent,
      rivals: [...row.querySelectorAll('.rival')].map(({ textContent }) => textContent),
      isChecked: row.querySelector('.accepted, .edited') !== null,
    }));
  async function read() {
    for (;;) {
      const [one, other] = await Promise.all(windows.map(({ page }) => page.$$eval('.line', linesIn)));
      if (JSON.stringify(one) === JSON.stringify(other)) return one;
    }
  }
  await reviewAtRandom(tabs, read, { seed: 7, actions: 80 });
}, 300_000);
