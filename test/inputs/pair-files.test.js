import path from 'node:path';
import { pairFiles } from '../../src/inputs/pair-files.js';
import { tempFolder } from '../support/commands.js';

function pair(names, second = 'b') {
  const folder = tempFolder(Object.fromEntries(names.map((name) => [name, ''])));
  const { pairs, ...rest } = pairFiles(path.join(folder, 'a'), path.join(folder, second));
  const result = { pairs: pairs.map(({ first, second }) => `${first} ${second}`), ...rest };
  return JSON.parse(JSON.stringify(result).replaceAll(`${folder}/`, ''));
}

test('pairs by name without endings, in natural order', () => {
  const names = [
    'a/v.10.alto.xml',
    'b/v.10_gt.TXT',
    'a/v.2.xml',
    'b/v.2.png.gt.txt',
    'a/é.xml',
    'b/e\u0301.txt',
  ];
  expect(pair(names).pairs).toEqual([
    'a/é.xml b/e\u0301.txt',
    'a/v.2.xml b/v.2.png.gt.txt',
    'a/v.10.alto.xml b/v.10_gt.TXT',
  ]);
});

test('tells what has no partner or several, and passes over what is no page', () => {
  const ignored = ['a/1.png', 'a/METS.xml', 'b/.DS_Store', 'b/sub/1.txt'];
  expect(pair(['a/1.xml', 'b/2.txt', 'a/3.xml', 'b/3.txt', 'b/3.xml', ...ignored])).toEqual({
    pairs: [],
    onlyFirst: ['a/1.xml'],
    onlySecond: ['b/2.txt'],
    ambiguous: [['a/3.xml', 'b/3.txt', 'b/3.xml']],
  });
});

test("pairs OCR-D's names, which begin with that of the folder", () => {
  expect(pair(['a/a_1.xml', 'a/a_2.xml', 'b/b_2.txt']).pairs).toEqual(['a/a_2.xml b/b_2.txt']);
});

test('pairs within one folder', () => {
  expect(pair(['a/1.xml', 'a/1.txt'], 'a').pairs).toEqual(['a/1.xml a/1.txt']);
  expect(pair(['a/1.txt', 'a/1.gt.txt'], 'a').pairs).toEqual(['a/1.txt a/1.gt.txt']);
});

test('takes a Word file or a table only where a side has nothing else', () => {
  const folder = tempFolder({
    ...Object.fromEntries(
      ['a/1.txt', 'a/0.tsv', 'b/1.docx', 'b/~$1.docx', 'b/2.odt', 'b/2.txt'].map((name) => [name, '']),
    ),
    'a/1.tsv': 'level\tpage_num\tblock_num',
    'a/2.tsv': 'level\tpage_num\tblock_num',
  });
  const { pairs, ...unpaired } = pairFiles(path.join(folder, 'a'), path.join(folder, 'b'));
  expect(pairs.flatMap(({ first, second }) => [first, second].map((file) => path.basename(file)))).toEqual([
    '1.txt',
    '1.docx',
    '2.tsv',
    '2.txt',
  ]);
  expect(Object.values(unpaired).flat()).toEqual([]);
});
