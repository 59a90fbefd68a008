// Playwright drives only a Firefox of its own, so Puppeteer drives Debian's.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import { tempFolder } from '../support/commands.js';
import { doubtful, reportOf } from './review-tab.js';

const downloads = tempFolder();
let browser;
beforeAll(async () => {
  browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: execFileSync('which', ['firefox-esr'], { encoding: 'utf8' }).trim(),
    extraPrefsFirefox: {
      // Puppeteer would let all local files share an origin, which a user's Firefox does not.
      'security.fileuri.strict_origin_policy': true,
      'browser.download.folderList': 2,
      'browser.download.dir': downloads,
    },
    timeout: 90_000,
  });
});
afterAll(() => browser?.close());

test.each(['r.html', 'book/index.html'])(
  'in Firefox, decisions in %s outlast a reload and are saved',
  async (file) => {
    const report = await reportOf({
      p: ['the mill by', 'the sea', 'turns', 'all day'].map((text) => doubtful(text)),
    });
    await report.run('report in -o book');
    const [page, problems] = [await browser.newPage(), []];
    page.on('pageerror', (error) => problems.push(error.message));
    const textsOf = (selector) => page.$$eval(selector, (all) => all.map(({ textContent }) => textContent));
    const press = async (keys) => {
      for (const key of keys.split(' ')) await page.keyboard.press(key);
    };
    await page.goto(report.address(file));
    await page.waitForSelector('.line');
    await press('n ArrowLeft a a x e ! Enter');
    await page.reload();
    await page.waitForSelector('.line');
    expect(await textsOf('#left, #decided, #unsaved')).toEqual(['0', '4', '4']);
    await press('u r');
    expect(await textsOf('#status')).toEqual(['Redone: line 4 of p']);

    await press('s');
    const saved = path.join(downloads, 'in.decisions.json');
    while (!fs.existsSync(saved) || !fs.readFileSync(saved, 'utf8').endsWith(']}\n')) await setTimeout(100);
    fs.copyFileSync(saved, report.at('d.json'));
    fs.rmSync(saved);
    const { decisions } = JSON.parse(fs.readFileSync(report.at('d.json'), 'utf8'));
    expect(decisions.map(({ text }) => text)).toEqual(['the mill', 'by the sea', undefined, 'all day!']);
    expect([await report.run('apply d.json in -o out'), problems]).toMatchObject([
      { status: 0, stderr: '' },
      [],
    ]);
  },
);
