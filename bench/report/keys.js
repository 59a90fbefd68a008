import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchChromium } from '../../scripts/chromium.js';

/** Each key is pressed often enough to turn some pages. */
const PRESSES = 60;
const KEYS = { 'next line': 'n', accept: 'a', undo: 'u', 'turn the page': ']', 'move the cutoff': '-' };

/** Measures, for each key, the milliseconds from a press to the next frame. Every line is made doubtful. */
export async function timeKeys(report) {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ viewport: { width: 1400, height: 900 } });
    await page.goto(`${pathToFileURL(path.join(report, 'index.html'))}#page=1&cutoff=1`);
    await page.waitForSelector('.line');
    await page.evaluate(listenToKeys);
    const times = {};
    for (const [name, key] of Object.entries(KEYS)) {
      times[name] = [];
      for (let press = 0; press < PRESSES; press++) {
        await page.keyboard.press(key);
        times[name].push(await page.evaluate(() => globalThis.answered));
      }
    }
    return times;
  } finally {
    await browser.close();
  }
}

/** This function runs in the browser. A key that turns the page has answered once the new lines are there. */
function listenToKeys() {
  const { document, requestAnimationFrame } = globalThis;
  const picture = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  const shown = () => [document.getElementById('page-name').textContent, document.querySelector('.line')];
  async function timeOf({ timeStamp }) {
    const [name, line] = shown();
    do await picture();
    while (shown()[0] !== name && shown()[1] === line);
    return performance.now() - timeStamp;
  }
  globalThis.addEventListener('keydown', (event) => (globalThis.answered = timeOf(event)), true);
}
