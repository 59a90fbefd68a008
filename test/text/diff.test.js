import fc from 'fast-check';
import { diffText } from '../../src/text/diff.js';

const BRACKETS = { same: ['', ''], removed: ['[', ']'], added: ['{', '}'] };
const notation = (runs) => runs.map(({ kind, text }) => BRACKETS[kind].join(text)).join('');

test.each([
  ['', '', ''],
  ['same', 'same', 'same'],
  ['', 'new', '{new}'],
  ['rnodern', 'modem', '[rn]{m}ode[rn]{m}'],
  ['fu\u0364r', 'fur', 'f[u\u0364]{u}r'],
  ['كَتب', 'كُتب', '[كَ]{كُ}تب'],
  ['a😀', 'a😁', 'a[😀]{😁}'],
])('"%s" to "%s" is %s', (a, b, expected) => {
  expect(notation(diffText(a, b))).toBe(expected);
});

test('the runs add up to both texts, and none is empty or starts with a mark', () => {
  const texts = fc.string({ unit: fc.constantFrom('a', 'b', ' ', 'a\u0301', 'b\u0323\u0301', '𠮷') });
  const property = fc.property(texts, texts, (a, b) => {
    const runs = diffText(a, b);
    const without = (left) => runs.map(({ kind, text }) => (kind === left ? '' : text)).join('');
    expect([without('added'), without('removed')]).toEqual([a, b]);
    for (const { text } of runs) expect(text).toMatch(/^\P{M}/u);
  });
  fc.assert(property, { seed: 1 });
});
