// A bad page does not stop the others, but a bug must, and must keep its stack.
import path from 'node:path';
import { cutPage } from '../../src/export/cut-page.js';
import { scanChooser } from '../../src/pages/choose-scans.js';
import { eachPage } from '../../src/pages/each-page.js';
import { decodeScan } from '../../src/pages/scan.js';
import { sourcesAtPaths } from '../../src/pages/sources.js';
import { survey } from '../../src/pages/survey.js';
import { applyToFiles } from '../../src/review/apply/to-files.js';
import { describePage } from '../../src/review/describe-page.js';
import { archiveOf } from '../support/archives.js';
import { tempFolder } from '../support/commands.js';
import { mergedPage, png } from './support.js';

const run = { signal: new AbortController().signal, progress() {}, warn() {}, fail() {} };
const bug = new TypeError('injected');
const throwBug = () => {
  throw bug;
};
const withBugIn = (object, key) => Object.defineProperty({ ...object }, key, { get: throwBug });

async function firstPage(files, given = '.') {
  const folder = tempFolder(files);
  const input = sourcesAtPaths([path.join(folder, given)]);
  const { pages } = await survey(input, run);
  const { value: loaded } = await eachPage(pages, async (page) => page, run).next();
  return { folder, input, loaded };
}

describe('a bug passes through', () => {
  let folder, loaded;
  const withBadScan = () => ({ ...loaded, choice: { scan: withBugIn(loaded.choice.scan, 'frame') } });
  beforeAll(async () => {
    ({ folder, loaded } = await firstPage({ 'p.xml': mergedPage(), 'p.png': await png() }));
  });

  test.each(
    Object.entries({
      async 'the survey'() {
        // The METS's images are looked at only if the scan is not where the page says.
        const { input } = await firstPage({ 'p.xml': mergedPage() });
        return survey({ ...input, sources: [withBugIn(input.sources[0], 'metsImages')] }, run);
      },
      'the choice of a scan'() {
        const candidates = { by: 'path', files: [loaded.choice.scan.file] };
        const request = withBugIn({ file: loaded.file, candidates }, 'width');
        return scanChooser([request])(request);
      },
      'decoding a scan': () => decodeScan(loaded.choice.scan, throwBug),
      'cutting a page': () => cutPage(withBadScan(), () => undefined),
      'describing a page': () => describePage(withBadScan()),
      'applying decisions'() {
        const files = new Map([[loaded.file, withBugIn({}, 'size')]]);
        return applyToFiles(
          { files, twins: new Map() },
          { inputs: [loaded.file], output: path.join(folder, 'out.xml') },
          {},
          run,
        );
      },
    }),
  )('%s', (_, work) => expect(work()).rejects.toBe(bug));
});

describe('bad input is no bug', () => {
  test('an empty scan in an archive', async () => {
    const archive = await archiveOf({ 'p.xml': mergedPage(), 'p.png': '' });
    const { loaded } = await firstPage({ 'in.zip': archive }, 'in.zip');
    expect(loaded.choice.problem).toMatch(/p\.png: cannot be read/);
  });

  test('a null character in the name of a scan', async () => {
    const { loaded } = await firstPage({ 'p.xml': mergedPage(undefined, { image: 'a%00.png' }) });
    expect(loaded.choice.problem).toContain('was not found');
  });

  test('an outline that has no height once it is upright', async () => {
    const page = mergedPage([{ gt: 'the mill', points: '0,0 1990,398 1000,201' }], {
      width: 2000,
      height: 1200,
    });
    const slanted = page.replace('<TextEquiv', '<Baseline points="0,0 1990,398"/>$&');
    const { loaded } = await firstPage({ 'p.xml': slanted, 'p.png': await png() });
    expect((await cutPage(loaded, () => undefined)).error).toBe(
      'p: the outline of line l1 is less than a pixel thick',
    );
  });
});
