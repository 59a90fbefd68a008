// Takes the screenshot docs/report.png of the sample's review page. It needs Chromium. Run `npm run build` first.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import sharp from 'sharp';
import { inProject, scratchFolder } from '../bench/support/measure.js';
import { launchChromium } from './chromium.js';

const cwd = scratchFolder();
const nmalign = (...args) => execFileSync(inProject('bin/nmalign'), args, { cwd });
const sample = (name) => inProject(`workspaces/sample/${name}`);
nmalign('merge', sample('OCR'), sample('GT-BOOK/GT-BOOK.txt'), '-o', 'sample');
nmalign('report', 'sample', '--images', sample('IMG'), '--cutoff', '0.95', '-o', 'report.html');

const browser = await launchChromium();
const page = await browser.newPage({ viewport: { width: 1400, height: 820 } });
await page.goto(pathToFileURL(path.join(cwd, 'report.html')).href);
await page.waitForSelector('.line');
for (const key of 'nxaa') await page.keyboard.press(key);
await sharp(await page.screenshot())
  .png({ palette: true })
  .toFile(inProject('docs/report.png'));
await browser.close();
