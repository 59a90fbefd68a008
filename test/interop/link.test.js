// The part of docs/link.md that needs Tesseract.
import fs from 'node:fs';
import path from 'node:path';
import { read } from '../formats/samples.js';
import { breaksIn, EDITION, runSection, sampleFolder, WITH_BREAKS } from '../link/guide.js';
import { withoutLinks } from '../link/samples.js';

test('an edition is linked to a folder of scans', async () => {
  const cwd = sampleFolder();
  await runSection('Starting from scans', cwd);
  const linked = fs.readFileSync(path.join(cwd, 'tei/linked.xml'), 'utf8');
  expect(withoutLinks(linked)).toBe(EDITION);
  expect(read(linked).pages.map(({ image }) => image)).toEqual(
    [1, 2, 3].map((page) => `../IMG/IMG_000${page}.png`),
  );
  const [due, found] = [WITH_BREAKS, linked].map(breaksIn);
  expect(due.filter((one) => found.includes(one)).length).toBeGreaterThan(0.9 * due.length);
});
