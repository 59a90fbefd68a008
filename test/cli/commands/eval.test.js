import { nmalign, tempFolder } from '../../support/commands.js';

const evaluate = (args, files = {}) => nmalign(['eval', ...args], { cwd: tempFolder(files) });
const json = async (args, files) => {
  const result = await evaluate([...args, '--format', 'json'], files);
  return { ...result, scores: JSON.parse(result.stdout) };
};

const ALTO = `<alto xmlns="http://www.loc.gov/standards/alto/ns-v4#"><Layout><Page><PrintSpace><TextBlock>
<TextLine><String CONTENT="café"/><SP/><String CONTENT="noir"/></TextLine><TextLine/>
<TextLine><String CONTENT="thé"/></TextLine></TextBlock></PrintSpace></Page></Layout></alto>`;

describe('one pair', () => {
  test('prints readable scores', async () => {
    const { stdout, stderr } = await evaluate([
      '--strings',
      'a mill',
      'a\u001bmull',
      '--percent',
      '--extended',
    ]);
    expect(stdout).toMatch(/^Character error rate \(CER\) +33\.33 %$/m);
    expect(stdout).toMatch(/^space → U\+001B +1$/m);
    expect(stderr).toBe('');
  });

  test.each([
    ['', ' a '],
    ['-x', '--help'],
    ['1e3', '"007"'],
    ['a.txt', 'b.txt'],
  ])('takes the strings %j and %j as given', async (reference, prediction) => {
    const { scores } = await json(['--strings', reference, prediction]);
    expect(scores).toMatchObject({
      Length_reference: reference.length,
      Length_prediction: prediction.length,
    });
  });

  test('passes every option on', async () => {
    const costs = '--substitution-cost 2 --deletion-cost 0.5 --insertion-cost 4';
    const options = `${costs} --percent --truncate --round-digits .001 --transforms L`.split(' ');
    const { scores } = await json(['--strings', 'Abc de fg', 'abc d fghi', ...options]);
    expect([scores.default.cer, scores.lowercase.cer]).toEqual([116.666, 94.444]);
  });

  test.each([
    ['ALTO', ALTO],
    ['a BOM, CRLF and blank lines', '\ufeffcafé noir\r\n \r\n\r\nthé'],
    ['CR and a form feed', 'café noir\r\fthé\r'],
    ['UTF-16', Buffer.from('\ufeffcafé noir\nthé\n', 'utf16le')],
  ])('reads %s like clean text', async (_, content) => {
    const { scores, stderr } = await json(['a', 'b'], { a: 'café noir\nthé\n', b: content });
    expect(scores).toMatchObject({ cer: 0, Length_reference: 14 });
    expect(stderr).toBe('');
  });

  test('takes an encoding', async () => {
    const files = { a: 'да', b: Buffer.from([0xe4, 0xe0]) };
    expect((await json(['a', 'b', '--encoding', 'windows-1251'], files)).scores.cer).toBe(0);
  });

  test.each([
    ['th\u00e9', 'the\u0301', 2, /a: .*composed and decomposed/],
    ['tea', ' tea ', 2, /b: blanks at the start or end of 1 /],
    ['\n', 'tea', 4, /a: the reference has no words/],
  ])('warns of %j against %j', async (a, b, distance, warning) => {
    const { scores, stderr } = await json(['a', 'b'], { a, b });
    expect(scores.levensthein_distance_char).toBe(distance);
    expect(stderr).toMatch(warning);
  });
});

describe('two folders', () => {
  const files = {
    'gt/p2.gt.txt': 'abc',
    'gt/p10.xml': ALTO,
    'gt/p3.txt': 'unread',
    'ocr/p2.txt': 'xyc',
    'ocr/p10.txt': 'café noir\nthe',
    'ocr/p4.txt': 'stray',
  };

  test('weights the total by length, and names what has no partner', async () => {
    const { scores, stderr, status } = await json(['gt', 'ocr', '--extended', '--transforms', 'X'], files);
    expect(scores.pages.map(({ name, scores }) => [name, scores.default.cer])).toEqual([
      ['p2', 2 / 4],
      ['p10', 1 / 14],
    ]);
    expect(scores.total).toMatchObject({
      default: { cer: 3 / 18, wer: 2 / 4, hamming_distance: 3 },
      remove_diacritics: { cer: 2 / 18 },
      Total_diacritics_removed_from_reference: 2,
      extended: { ocrd_cer: 3 / 18, order_free_cer: 3 / 18, confusions: { length: 3 } },
    });
    expect(scores.unpaired).toEqual({ reference: ['gt/p3.txt'], prediction: ['ocr/p4.txt'] });
    expect(stderr).toMatch(/p3.txt: has no prediction.*\n.*p4.txt: has no reference/);
    expect(status).toBe(0);
  });

  test('prints a row for each page', async () => {
    const { stdout } = await evaluate(['gt', 'ocr'], files);
    expect(stdout).toMatch(
      /^Page +Characters +CER +WER\np2 +4 +0\.5000 +1\.0000\np10 .*\ntotal +18 +0\.1667 /,
    );
  });

  test('takes the .gt. files of one folder as the references', async () => {
    const { scores } = await json(['.', '.'], { 'a.gt.txt': 'abc', 'a.txt': 'a' });
    expect(scores.total).toMatchObject({ deletions: 2, insertions: 0 });
  });

  test('goes on after a bad page, and fails at the end', async () => {
    const bad = { 'ocr/p3.xml': ALTO.slice(0, 150), 'gt/p4.txt': 'a', 'gt/p4.xml': ALTO };
    const { scores, status } = await json(['gt', 'ocr'], { ...files, ...bad });
    expect(scores.pages).toHaveLength(2);
    expect(scores.failed).toEqual([
      expect.stringMatching(/p4.*more than two/),
      expect.stringMatching(/p3.xml: not well/),
    ]);
    expect(status).toBe(1);
  });

  test('writes CSV in which no name is a formula or breaks a row', async () => {
    const names = ['=1+1', '@a', '-2', ' +3', 'a,"b"', 'a;=1', 'x\n=1', 'é'];
    const pages = names.flatMap((name) => [
      [`gt/${name}.txt`, 'a'],
      [`ocr/${name}.txt`, 'b c'],
    ]);
    const { stdout } = await evaluate(['gt', 'ocr', '--format', 'csv'], Object.fromEntries(pages));
    const [header, ...rows] = stdout.trimEnd().split('\n');
    expect(header).toMatch(
      /^\ufeffpage,levensthein_distance_char,levensthein_distance_words,hamming_distance,wer,/,
    );
    expect(rows.pop()).toMatch(/^total,24,16,,2,1\.5,-1,/);
    expect(rows.map((row) => row.split(',3,2,,2,1.5,-1,')[0]).sort()).toEqual(
      ["'=1+1", "'@a", "'-2", "' +3", '"a,""b"""', '"a;=1"', 'x\\u000a=1', 'é'].sort(),
    );
  });
});

test.each([
  ['a', 2, /give a reference and a prediction/],
  ['a gt', 2, /gt is a folder and a is not/],
  ['gt missing', 1, /missing: no such file/],
  ['a missing.txt', 1, /missing.txt: no such file/],
  ['a binary', 1, /binary: holds binary data/],
  ['gt ocr', 1, /no file in gt has the name of one in ocr/],
  ['a --strings x y', 2, /--strings takes two texts/],
  ['--strings x', 2, /strings/],
  ['a a --format xml', 2, /format/],
  ['a a --deletion-cost -1', 2, /--deletion-cost takes a number/],
  ['a a --round-digits 3', 2, /--round-digits takes a pattern/],
  ['a a --encoding nonsense', 2, /unknown encoding/],
  ['a --image a', 2, /--image needs --model/],
  ['a a --model a', 2, /--model takes one/],
])('refuses "%s" with exit code %i', async (args, code, message) => {
  const files = { a: 'a', binary: Buffer.alloc(64), 'gt/1.txt': 'a', 'ocr/2.txt': 'a' };
  const { status, stdout, stderr } = await evaluate(args.split(' '), files);
  expect(stderr).toMatch(message);
  expect([status, stdout, stderr.trimEnd().split('\n').length]).toEqual([code, '', 1]);
});
