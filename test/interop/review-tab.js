// Drives the review page in a browser, as a user does.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchChromium } from '../../scripts/chromium.js';
import { mergedPage, png } from '../pages/support.js';
import { nmalign, tempFolder } from '../support/commands.js';

export const doubtful = (gt, ocr = gt, note) => ({ gt, ocr, conf: 0.4, note });

/** Writes merged pages, each a list of lines, with their scans and their report `r.html`. */
export async function reportOf(pages, files = {}) {
  const cwd = tempFolder(files);
  const at = (name) => path.join(cwd, name);
  const run = (args) => nmalign(args.split(' '), { cwd });
  async function write(some) {
    fs.mkdirSync(at('in'), { recursive: true });
    for (const [name, lines] of Object.entries(some)) {
      fs.writeFileSync(at(`in/${name}.xml`), mergedPage(lines, { image: `../${name}.png` }));
      fs.writeFileSync(at(`${name}.png`), await png());
    }
    expect((await run('report in -o r.html')).status).toBe(0);
  }
  await write(pages);
  return { at, run, write, address: (file = 'r.html') => pathToFileURL(at(file)).href };
}

/** Gives each test browser profiles of its own, and fails it if a page complains. */
export function profiles() {
  let browser;
  const [contexts, problems] = [[], []];
  beforeAll(async () => (browser = await launchChromium()));
  afterAll(() => browser?.close());
  afterEach(async () => {
    for (const context of contexts.splice(0)) await context.close();
    expect(problems.splice(0)).toEqual([]);
  });
  return async (options) => {
    const context = await browser.newContext({ viewport: { width: 1400, height: 900 }, ...options });
    contexts.push(context);
    context.setDefaultTimeout(30_000);
    context.on('console', (message) => problems.push(message.text()));
    context.on('weberror', (error) => problems.push(error.error().message));
    return context;
  };
}

export async function openTab(context, address) {
  const page = await context.newPage();
  const loaded = () => page.waitForSelector('.line', { state: 'attached' });
  await page.goto(address).then(loaded);
  const all = (selector) => page.locator(selector).allTextContents();
  const press = async (keys) => {
    for (const key of keys.split(' ')) await page.keyboard.press(key);
  };
  return {
    page,
    all,
    press,
    reload: () => page.reload().then(loaded),
    status: () => page.textContent('#status'),
    texts: () => all('.line :is(p.gt, p.both)'),
    place: async () => (await all('#page-name, .chosen .number')).join('/'),
    counts: async () => (await all('#left, #decided, #unsaved')).map(Number),
    async middleOf(selector) {
      const { x, y, width, height } = await page.locator(selector).boundingBox();
      return [x + width / 2, y + height / 2];
    },
    async type(text) {
      await press('e Control+a');
      await page.keyboard.insertText(text);
    },
    /** Gives the decisions in the saved file. */
    async save(file, act = () => press('s')) {
      const download = page.waitForEvent('download');
      await act();
      await (await download).saveAs(file);
      return JSON.parse(fs.readFileSync(file, 'utf8')).decisions;
    },
    async load(file) {
      await page.setInputFiles('#file', file);
      await page.waitForSelector('#status:has-text("loaded")');
    },
  };
}
