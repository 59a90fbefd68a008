// In ALTO, CC rates each character of a String's CONTENT, and SUBS_* spell out that CONTENT. Neither fits a new text.
import fs from 'node:fs';
import path from 'node:path';
import { parseXml } from '../../src/formats/xml/document.js';
import { alto, altoLine } from '../formats/samples.js';
import { nmalign, tempFolder } from '../support/commands.js';

const WORDS = [
  { CONTENT: 'The', CC: '001', CS: 'true' },
  { CONTENT: 'Revd', CC: '0102', SUBS_TYPE: 'Abbreviation', SUBS_CONTENT: 'Reverend' },
  { CONTENT: 'Mr', CC: '07', CS: 'true', SUBS_TYPE: 'Abbreviation', SUBS_CONTENT: 'Mister' },
  { CONTENT: 'Blig', CC: '0018' },
  { CONTENT: 'lectured', CC: '00010000' },
];
const TEXT = 'The Revd Dr Bligh lectured';

/** Gives each String of the merged line with those attributes that describe its text. */
async function mergedStrings(...options) {
  const strings = WORDS.map((word, at) => {
    const attributes = Object.entries({ HPOS: 10 + 16 * at, VPOS: 20, WIDTH: 14, HEIGHT: 10, ...word });
    return `<String ${attributes.map(([name, value]) => `${name}="${value}"`).join(' ')}/>`;
  });
  const cwd = tempFolder({ 'ocr.xml': alto(altoLine('a', strings.join('<SP/>'))), 'gt.txt': TEXT });
  const result = await nmalign(['merge', 'ocr.xml', 'gt.txt', '-o', 'out.xml', ...options], { cwd });
  expect(result).toMatchObject({ status: 0 });
  const { root } = parseXml(fs.readFileSync(path.join(cwd, 'out.xml'), 'utf8'));
  return root
    .descendants('String')
    .map(({ attributes }) =>
      Object.fromEntries(
        Object.entries(attributes).filter(([name]) => /^(CONTENT|CC|CS|SUBS_.*)$/.test(name)),
      ),
    );
}

test('a corrected word loses CC, CS and SUBS_*, and an unchanged word keeps them', async () => {
  expect(await mergedStrings('--keep-words')).toEqual([
    WORDS[0],
    WORDS[1],
    { CONTENT: 'Dr' },
    { CONTENT: 'Bligh' },
    WORDS[4],
  ]);
});

test('a String for the whole line inherits none of them', async () => {
  expect(await mergedStrings()).toEqual([{ CONTENT: TEXT }]);
});
