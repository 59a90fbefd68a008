import { DOMParser } from '@xmldom/xmldom';
import { linesOf } from '../formats/samples.js';
import { generate } from './generate.js';
import { link } from './linking.js';
import { withoutLinks } from './samples.js';

const SEEDS = Array.from({ length: 12 }, (_, seed) => seed + 1);

/** Lists a line's text with each choice among its cruxes. */
const readingsOf = ({ text, cruxes = [] }) =>
  cruxes.reduceRight(
    (texts, { start, end, readings }) =>
      texts.flatMap((one) => [one, ...readings.map((other) => one.slice(0, start) + other + one.slice(end))]),
    [text],
  );

test.each(SEEDS)('random edition %i keeps its bytes, and gets each line at its letter', async (seed) => {
  const { edition, pages, starts } = generate(seed);
  const { text } = await link(edition, pages);
  expect(withoutLinks(text)).toBe(edition);

  const misplaced = starts.flatMap((lines, page) =>
    lines.flatMap(([after, start], line) => {
      const tag = text.indexOf(`<lb xml:id="lb_p${page + 1}_l${line + 1}"`);
      const offset = withoutLinks(text.slice(0, tag)).length;
      return tag >= 0 && offset >= after && offset <= start ? [] : pages[page][line];
    }),
  );
  expect(misplaced).toEqual([]);

  const document = new DOMParser({ onError() {} }).parseFromString(text, 'text/xml');
  const breaks = ['lb', 'pb'].flatMap((name) => Array.from(document.getElementsByTagName(name)));
  expect(breaks).toHaveLength(pages.flat().length + pages.length);
  expect(breaks.map(({ parentNode }) => parentNode.localName).join(' ')).not.toMatch(/\b(choice|app|c)\b/);

  const read = new Map(linesOf(text).map((line) => [line.id, line]));
  pages.forEach((lines, page) =>
    lines.forEach((printed, at) => {
      const line = read.get(`lb_p${page + 1}_l${at + 1}`);
      expect(line.outline[0]).toEqual([10, 30 * at]);
      expect(readingsOf(line)).toContain(printed.replace(/-$/, ''));
    }),
  );
  expect((await link(text, pages)).text).toBe(text);
});
