// A review by keyboard in Chromium, from the merged file to the training data.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchChromium } from '../../scripts/chromium.js';
import { exported, mergedPage, png } from '../pages/support.js';
import { nmalign, tempFolder } from '../support/commands.js';
import { select } from '../support/workspace.js';

const MARKUP = `</script><img src=x onerror="console.log(1)"> &amp; ]]> 'q' \\`;
const doubtful = (gt, ocr, note) => ({ gt, ocr, conf: 0.4, note });
const PAGES = {
  p1: [
    { gt: 'ſure and ſo untouched', ocr: 'fure and fo untouched' },
    doubtful('to be accepted', 'to be accepled'),
    doubtful('from another page', 'Bb 2'),
    doubtful('the mill tands', 'the mill ftands'),
    doubtful('a Mühle by the sea', 'a Muͤhle by tbe ſea'),
    doubtful('the wheel turns all', 'the wheel turns'),
    doubtful('day long', 'all day long', 'textAfter=and by night too when the tide runs'),
    { ocr: 'amd by nigbt too' },
    { ocr: 'no text' },
  ],
  p2: [
    doubtful('הטחנה ליד', 'הטחנה ליד הים'),
    doubtful('typed', 'typed'),
    doubtful('so slowly it runs', 'ſo ſlowlv it runs'),
    doubtful('left undecided', 'left undecided'),
  ],
};

let browser, context, page, cwd, problems;
const at = (name) => path.join(cwd, name);
const run = (args) => nmalign(args.split(' '), { cwd });

beforeAll(async () => (browser = await launchChromium()));
afterAll(() => browser?.close());

beforeEach(async () => {
  const files = Object.entries(PAGES).map(([name, lines]) => [
    `in/${name}.xml`,
    mergedPage(lines, { image: `../${name}.png` }),
  ]);
  cwd = tempFolder({ ...Object.fromEntries(files), 'p1.png': await png(), 'p2.png': await png() });
  [context, problems] = [await browser.newContext({ viewport: { width: 1400, height: 900 } }), []];
  context.setDefaultTimeout(20_000);
  context.on('console', (message) => problems.push(message.text()));
  context.on('weberror', (error) => problems.push(error.error().message));
});
afterEach(async () => {
  await context.close();
  expect(problems).toEqual([]);
});

async function open(output = 'r.html', hash = '#page=1') {
  if (!fs.existsSync(at(output))) await run(`report in -o ${output}`);
  page = await context.newPage();
  await page.goto(pathToFileURL(at(output.endsWith('.html') ? output : `${output}/index.html`)).href + hash);
  await page.waitForSelector('.line');
}

async function press(keys) {
  for (const key of keys.split(' ')) await page.keyboard.press(key);
}

async function expectChosen(name, number) {
  await page.waitForSelector(`#page-name:text-is("${name}")`);
  await page.waitForSelector(`.line.chosen .number:text-is("${number}")`);
}

const counts = () =>
  Promise.all(['#left', '#decided', '#unsaved'].map(async (id) => Number(await page.textContent(id))));

async function save(name = 'd.json') {
  const download = page.waitForEvent('download');
  await press('s');
  await (await download).saveAs(at(name));
}

async function load(name) {
  const chooser = page.waitForEvent('filechooser');
  // The listener takes a moment to reach the browser.
  await page.evaluate(() => {});
  await press('l');
  await (await chooser).setFiles(at(name));
  await page.waitForSelector('#status:has-text("loaded")');
}

test.each(['r.html', 'book'])(
  'in %s, each key makes its change in the XML and the export',
  async (output) => {
    await open(output);
    expect(await counts()).toEqual([12, 0, 0]);
    await press('n');
    await expectChosen('p1', 2);
    const [closeUp, text] = await Promise.all(
      ['.close-up', '.gt'].map((part) => page.locator(`.chosen ${part}`).boundingBox()),
    );
    expect(Math.abs(text.y - closeUp.y - closeUp.height)).toBeLessThan(10);

    await press('x u');
    await expectChosen('p1', 2);
    await press('a x');
    await press('e x a Escape');
    await expectChosen('p1', 4);
    await press('e Control+1 Enter');
    await press('1 2 3 2 a');
    await press('ArrowRight u ArrowLeft a');
    await expectChosen('p1', 7);
    await press('a');
    expect(await page.locator('[data-line="6"] + .unaligned .text').textContent()).toBe(
      'and by night too when the tide runs',
    );
    await press('g a');
    expect(await page.locator('.unaligned .text').allTextContents()).toEqual([
      'from another page',
      'when the tide runs',
    ]);
    await press('x');

    await expectChosen('p2', 1);
    await press('e');
    expect(await page.$eval('textarea', (field) => globalThis.getComputedStyle(field).direction)).toBe('rtl');
    await page.keyboard.type(' הים');
    await press('Enter e');
    await page.keyboard.type(MARKUP);
    await page.keyboard.insertText('\u001b[1m\t\u0085\u202e\n.');
    await press('Enter e ArrowDown ArrowDown Enter');
    await expectChosen('p2', 4);
    expect(await page.locator('img').count()).toBe(0);
    expect(await counts()).toEqual([1, 11, 11]);
    await save();
    expect(await counts()).toEqual([1, 11, 0]);

    expect(await run('apply d.json in -o out')).toMatchObject({
      status: 0,
      stdout: 'files: 2 written\nlines: 1 accepted, 8 edited, 2 rejected\n',
      stderr: '',
    });
    const passed = {
      p1_0002: 'to be accepted',
      p1_0004: 'the mill ſtands',
      p1_0005: 'a Muͤhle by the ſea',
      p1_0006: 'the wheel turns',
      p1_0007: 'all day long',
      p1_0008: 'and by night too',
      p2_0001: 'הטחנה ליד הים',
      p2_0002: `typed${MARKUP}␛[1m\t\u0085\u202e .`,
      p2_0003: 'ſo ſlowly it runs',
    };
    const kept = { p1_0001: ['0.99', PAGES.p1[0].gt], p2_0004: ['0.4', PAGES.p2[3].gt] };
    for (const [name, lines] of Object.entries(PAGES)) {
      lines.forEach(({ ocr }, index) => {
        const key = `${name}_000${index + 1}`;
        const find = (part) =>
          select(cwd, `out/${name}.xml`, `//p:TextLine[@id="l${index + 1}"]/p:TextEquiv${part}`);
        const [confidence, text] = key in passed ? ['1', passed[key]] : (kept[key] ?? []);
        expect(find('/p:Unicode')).toEqual(text ? [text, ocr] : [ocr]);
        expect(find('[@dataType]/@conf')[0]).toBe(confidence);
        expect(find('[contains(@comments, "reviewed=true")]')).toHaveLength(key in passed ? 1 : 0);
      });
    }
    const asFiles = (texts) =>
      Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, `${text}\n`]));
    await run('export out -o sure');
    await run('export out -o passed --reviewed');
    expect(exported(at('sure'))).toEqual(asFiles({ ...passed, p1_0001: PAGES.p1[0].gt }));
    expect(exported(at('passed'))).toEqual(asFiles(passed));
  },
);

test('decisions outlast a reload and a closed tab, and reach a second tab', async () => {
  await open();
  await press('n a');
  await save();
  await press('x');
  await page.reload();
  await page.waitForSelector('.line');
  expect(await counts()).toEqual([10, 2, 1]);
  await page.close();
  await open();
  const other = page;
  await open('r.html', '#page=1&line=3');
  await press('u');
  expect(await counts()).toEqual([11, 1, 0]);
  await other.waitForSelector('#decided:text-is("1")');
});

test('a saved file is loaded in another browser, and a damaged or foreign one is refused', async () => {
  await open();
  await press('n a x');
  await save();
  await page.evaluate(() => globalThis.localStorage.clear());
  await open();
  const json = fs.readFileSync(at('d.json'), 'utf8');
  for (const [content, warning] of [
    [json.slice(0, -20), 'bad.json: is damaged'],
    [json.replace(/Key":"/g, '$&x'), 'not in this report or has changed: p1, line 2 (l2); p1, line 3 (l3)'],
  ]) {
    fs.writeFileSync(at('bad.json'), content);
    await press('j');
    await load('bad.json');
    expect([await page.textContent('#warnings'), await counts()]).toEqual([
      expect.stringContaining(warning),
      [12, 0, 0],
    ]);
  }
  await press('j');
  await load('d.json');
  expect(await counts()).toEqual([10, 2, 0]);
});

test('the buttons do what the keys do, and a click into the text edits there', async () => {
  await open('r.html', '#page=1&line=2');
  const click = (name) => page.getByRole('button', { name, exact: true }).click();
  for (const name of [
    'Reject',
    'Undo',
    'Accept',
    'Reject',
    'Edit',
    'more',
    'ꝑ',
    'Confirm',
    'Muͤhle',
    'Accept',
    'all to 7',
  ])
    await click(name);
  await page.click('.chosen .both', { position: { x: 7, y: 15 } });
  await page.keyboard.type('so ');
  await press('Enter');
  await save();
  expect(JSON.parse(fs.readFileSync(at('d.json'), 'utf8')).decisions.map(({ text }) => text)).toEqual([
    'to be accepted',
    undefined,
    'the mill ꝑtands',
    'a Muͤhle by the sea',
    'so the wheel turns',
    'all day long',
  ]);
});

test('a word is taken from unaligned text, and a line that lost or gained one is not skipped', async () => {
  await open('r.html', '#page=1&line=7');
  await press('ArrowRight');
  expect(await page.locator('.chosen .gt, .unaligned .text').allTextContents()).toEqual([
    'day long and',
    'by night too when the tide runs',
  ]);
  await press('Shift+ArrowLeft n');
  await expectChosen('p1', 6);
  expect(await page.textContent('.chosen .both')).toBe('the wheel turns');
});

test('rare characters are drawn in the embedded fonts', async () => {
  fs.writeFileSync(at('in/p1.xml'), mergedPage([{ gt: 'ſꝑuͤ⁊ꝰ⸗ ῷѣ \ue8bf' }]));
  await open();
  const session = await context.newCDPSession(page);
  const { root } = await session.send('DOM.getDocument');
  const { nodeId } = await session.send('DOM.querySelector', { nodeId: root.nodeId, selector: '.gt' });
  await session.send('CSS.enable');
  const { fonts } = await session.send('CSS.getPlatformFontsForNode', { nodeId });
  expect(fonts.length).toBeGreaterThan(1);
  expect(fonts.filter(({ isCustomFont }) => !isCustomFont)).toEqual([]);
});

test('the works are listed with their pages', async () => {
  await open();
  expect(await page.locator('#works li').allTextContents()).toEqual(['GT11 lines on pages1–2']);
  const from = (...sources) => mergedPage(sources.map((source) => ({ gt: 'the mill', source })));
  fs.writeFileSync(at('in/p1.xml'), from('old/mill.txt/l1[0:8]', 'old/mill.txt/l2'));
  fs.writeFileSync(at('in/p2.xml'), from('old/mill.txt/l3', 'sea.txt/l1'));
  await open('works.html');
  expect(await page.locator('#works li').allTextContents()).toEqual([
    'old/mill.txt3 lines on pages1–2',
    'sea.txt1 line on page2',
  ]);
  await page.click('#works li:last-child button');
  await page.waitForSelector('#page-name:text-is("p2")');
});

test('a damaged item in the storage is passed over with a warning, and the other decisions stay', async () => {
  await open();
  await press('n a x');
  await page.evaluate(() => globalThis.localStorage.setItem(globalThis.localStorage.key(0), '{'));
  await open();
  expect([await page.textContent('#storage'), await counts()]).toEqual([
    expect.stringContaining("The browser's storage"),
    [11, 1, 1],
  ]);
});

test('names and quotes what is perhaps invented or skipped, until the line is checked', async () => {
  const note = `findings=invented|l2|${MARKUP.replace(/[=\\]/g, '')}|by night| skipped|l3|and by day||`;
  const lines = [{ gt: 'the mill' }, doubtful('the wheel', 'the wheel', note), { ocr: 'and by day' }];
  fs.writeFileSync(at('in/p1.xml'), mergedPage(lines, { image: '../p1.png' }));
  await open('r.html', '#page=1&line=2');
  expect(await page.textContent('#notes')).toMatch(/^Perhaps invented.* line 2\.Perhaps skipped.* line 3\.$/);
  await page.click('#filters label:has-text("Invented or skipped 2")');
  const shown = () => page.locator('.line:not([hidden]) .finding').allTextContents();
  expect(await shown()).toEqual([
    expect.stringMatching(/^perhaps invented <\/script>.* for by night$/),
    'perhaps skipped',
  ]);
  await page.click('.line.chosen button:has-text("Accept")');
  expect(await shown()).toEqual(['perhaps skipped']);
});
