import fs from 'node:fs';
import path from 'node:path';
import { altoOf, linesOf, pageOf, textsOf } from '../../formats/samples.js';
import { nmalign, tempFolder } from '../../support/commands.js';

const OCR = ['Die Fahre legt um zwolf Uhr ab', 'und kommt mlt der Flut zuruck'];
const GT = ['Die Fähre legt um zwölf Uhr ab', 'und kommt mit der Flut zurück'];
const OTHER = ['Bei Nebel bleibt sie im Hafen liegen', 'bis man den Leuchtturm wieder sieht'];
const PAIR = { 'ocr.xml': pageOf(OCR), 'gt.txt': GT.join('\n') };

/** A folder of files, in which the command can run. */
function folderWith(files) {
  const cwd = tempFolder(files);
  return {
    cwd,
    merge: (args) => nmalign(['merge', ...args.split(' ')], { cwd }),
    content: (name) => fs.readFileSync(path.join(cwd, name), 'utf8'),
    list: (name) => fs.readdirSync(path.join(cwd, name)).sort(),
  };
}

const manyPages = (count) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, at) => [
      [`ocr/${at}.xml`, pageOf(OCR)],
      [`gt/${at}.txt`, GT.join('\n')],
    ]).flat(),
  );

test('merges two files, splitting by default, and records the step', async () => {
  const { merge, content } = folderWith({ ...PAIR, 'gt.txt': GT.join(' ') });
  expect(await merge('ocr.xml gt.txt -o new/out.xml')).toMatchObject({
    status: 0,
    stderr: '',
    stdout: 'files: 1 written\nlines: 2 of 2 matched, average similarity 93%\n',
  });
  expect(linesOf(content('new/out.xml'))[1].inserted).toMatchObject({
    text: GT[1],
    source: 'gt.txt/line0000[31:60]',
    ocrText: OCR[1],
  });
  expect(content('new/out.xml')).toContain('<Label value="True" type="allow_splits"/>');
  expect((await merge('ocr.xml gt.txt -o whole.xml --no-allow-splits')).stderr).toContain(
    'not broken into lines',
  );
});

test('takes its options', async () => {
  const { merge, content } = folderWith({
    'ocr.xml': pageOf(['Tod', 'x'], { version: '2013-07-15' }),
    'gt.txt': Buffer.from('\xa3od\nxy', 'latin1'),
  });
  const { stderr } = await merge(
    'ocr.xml gt.txt -o out.xml --replace --encoding latin2 --no-allow-splits -c 1 -N {"Ł":"T"}',
  );
  expect(textsOf(content('out.xml'))).toEqual(['Łod', 'x']);
  expect(content('out.xml')).toContain('2013-07-15');
  expect(stderr).toBe(
    'warning: ocr.xml: no text found for l2\nwarning: gt.txt: no line found for line0001\n',
  );
});

test('pairs folders, names what it leaves, and goes on after a bad file', async () => {
  const { merge, content, list } = folderWith({
    'ocr/1.xml': pageOf(OCR).slice(0, -30),
    'gt/1.gt.txt': 'x',
    'ocr/2.xml': altoOf(OCR),
    'ocr/2.txt': 'x',
    'gt/2.gt.txt': GT.join('\n'),
    'ocr/3.xml': pageOf(OCR),
    'gt/4\x1b.txt': 'x',
    'ocr/5.xml': pageOf(OCR),
    'gt/5.txt': '\n',
    'ocr/6.xml': pageOf(OCR),
    'gt/6.txt': 'x',
    'gt/6.xml': pageOf(GT),
  });
  const { status, stdout, stderr } = await merge('ocr gt -o out');
  expect([status, list('out'), textsOf(content('out/2.xml'))]).toEqual([1, ['2.xml'], GT]);
  expect(stdout).toContain('files: 1 written, 1 without lines, 5 without a partner, 1 failed\n');
  expect(stderr.trimEnd().split('\n')).toEqual([
    'warning: ocr/3.xml: no GT file of that name',
    'warning: gt/4\\u001b.txt: no OCR file of that name',
    'error: ocr/6.xml, gt/6.txt, gt/6.xml: cannot tell which of these go together',
    expect.stringMatching(/^error: ocr\/1.xml: not well-formed XML/),
    'warning: ocr/5.xml: skipped, as gt/5.txt has no text',
  ]);
});

test('finds the partner of one file in a folder, and writes into a folder', async () => {
  const { merge, content } = folderWith({ 'p.xml': pageOf(OCR), 'p.gt.txt': GT.join('\n'), 'q.gt.txt': 'x' });
  expect(await merge('p.xml . -o out/')).toMatchObject({ status: 0, stderr: '' });
  expect(textsOf(content('out/p.xml'))).toEqual(GT);
});

test.each([2, 24])('takes one text for a folder of %i pages', async (count) => {
  const pages = Array.from({ length: count }, (_, at) => [`ocr/${at}.xml`, pageOf(at === 1 ? OCR : OTHER)]);
  const { merge, content, list } = folderWith({
    ...Object.fromEntries(pages),
    'book.txt': [...OTHER, ...GT].join(' '),
  });
  expect(await merge('ocr book.txt -o out -j 2')).toMatchObject({ status: 0, stderr: '' });
  expect([list('out').length, textsOf(content('out/0.xml')), textsOf(content('out/1.xml'))]).toEqual([
    count,
    OTHER,
    GT,
  ]);
});

test('never writes over an input, and over an output only when told', async () => {
  const { merge, content, cwd } = folderWith({ ...PAIR, 'out.xml': 'mine' });
  fs.symlinkSync('.', path.join(cwd, 'link'));
  for (const output of ['ocr.xml', 'gt.txt', 'link', 'new/../ocr.xml']) {
    expect(await merge(`ocr.xml gt.txt -o ${output} --overwrite`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('is an input'),
    });
  }
  expect(await merge('ocr.xml gt.txt -o out.xml')).toMatchObject({
    status: 1,
    stderr: 'nmalign merge: out.xml: exists already; give --overwrite to replace\n',
  });
  expect(['ocr.xml', 'gt.txt', 'out.xml'].map(content)).toEqual([...Object.values(PAIR), 'mine']);
  await merge('ocr.xml gt.txt -o out.xml --overwrite');
  expect(textsOf(content('out.xml'))).toEqual(GT);
});

test.each([
  ['ocr.xml -o out', 2, 'OCR and GT'],
  ['ocr.xml gt.txt', 2, 'output'],
  ['ocr.xml gt.txt -o out -N {"(":""}', 2, '('],
  ['ocr.xml gt.txt -o out --encoding klingon', 2, 'klingon'],
  ['ocr.xml none.txt -o out', 1, 'none.txt: no such file'],
  ['gt.txt ocr.xml -o out', 1, 'gt.txt: is text, not PAGE, ALTO or hOCR'],
  ['ocr.xml gt.txt -o gt.txt/out.xml', 1, 'gt.txt/out.xml: '],
])('refuses %s in one line', async (args, status, cause) => {
  const { merge, list } = folderWith(PAIR);
  const result = await merge(args);
  expect([result.status, result.stderr.trimEnd().split('\n')]).toEqual([
    status,
    [expect.stringContaining(cause)],
  ]);
  expect(list('.')).toEqual(['gt.txt', 'ocr.xml']);
});

test('SIGINT leaves whole files and a summary', async () => {
  const { merge, content, list } = folderWith({ ...manyPages(400), 'ocr/0.xml': 'bad' });
  const running = merge('ocr gt -o out -j 1');
  running.child.stderr.once('data', () => running.child.kill('SIGINT'));
  const { status, stdout } = await running;
  const written = Number(/files: (\d+) written/.exec(stdout)[1]);
  expect([status, written < 399]).toEqual([130, true]);
  expect((written ? list('out') : []).map((name) => textsOf(content(`out/${name}`)))).toEqual(
    Array(written).fill(GT),
  );
});

describe('a file saved again gives the same merge', () => {
  const declaring = (text, encoding) => text.replace('UTF-8', encoding);
  const SAVINGS = {
    plain: (text) => text,
    bom: (text) => `\ufeff${text}`,
    utf16: (text) => Buffer.from(`\ufeff${declaring(text, 'UTF-16')}`, 'utf16le'),
    cp1252: (text) => Buffer.from(declaring(text, 'windows-1252'), 'latin1'),
    crlf: (text) => text.replaceAll('\n', '\r\n'),
    decomposed: (text) => text.normalize('NFD'),
    blank: (text) => `\n${text.replaceAll('\n', '\n\n')}\n`,
  };
  const ocr = [OCR[0].replace('Fa', 'Fä'), OCR[1]];

  test.each([
    ['PAGE and text', pageOf(ocr), GT.join('\n')],
    ['ALTO and PAGE', altoOf(ocr), pageOf(GT)],
    ['PAGE and ALTO', pageOf(ocr), altoOf(GT)],
  ])('for %s', async (_, ocrContent, gtContent) => {
    const files = Object.entries(SAVINGS).flatMap(([name, save]) => [
      [`ocr/${name}-1.xml`, save(ocrContent)],
      [`gt/${name}-1`, gtContent],
      [`ocr/${name}-2.xml`, ocrContent],
      [`gt/${name}-2`, save(gtContent)],
    ]);
    const { merge, content, list } = folderWith(Object.fromEntries(files));
    await merge('ocr gt -o out');
    const insertions = (name) =>
      linesOf(content(`out/${name}`)).map(({ inserted }) => ({
        ...JSON.parse(JSON.stringify(inserted).normalize('NFC')),
        // Offsets count code points, of which a decomposed text has more.
        disputes: inserted.disputes?.map(({ start, end, ocr, confidence }) =>
          [[...inserted.text].slice(start, end).join(''), ocr, confidence].join().normalize('NFC'),
        ),
        source: inserted.source.split('/')[1],
      }));
    expect(insertions('plain-1.xml').map(({ text }) => text)).toEqual(GT);
    expect(list('out').map(insertions)).toEqual(
      files.filter((_, at) => at % 2).map(() => insertions('plain-1.xml')),
    );
    expect(textsOf(content('out/decomposed-2.xml'))).toEqual(GT.map(SAVINGS.decomposed));
  });
});

test('takes presets and files of parameters, and a flag wins over them', async () => {
  const { merge, content } = folderWith({ ...PAIR, 'strict.json': '{"cutoff": 1, "allow_splits": false}' });
  expect((await merge('ocr.xml gt.txt -o a.xml -p strict.json')).stdout).toContain('0 of 2 matched');
  const { stdout } = await merge('ocr.xml gt.txt -o b.xml --preset historical-german -p strict.json -c 0.5');
  expect(stdout).toContain('2 of 2 matched');
  expect(content('b.xml')).toMatch(/value="\{[^"]+" type="normalization"/);
  expect(await merge('ocr.xml gt.txt -o c.xml -p gone')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('the presets are: historical-german.json'),
  });
});
