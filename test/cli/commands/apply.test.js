import fs from 'node:fs';
import path from 'node:path';
import { readBytes } from '../../../src/base/read-file.js';
import { linesOf } from '../../formats/samples.js';
import { dataIn, mergedPage } from '../../pages/support.js';
import { decide, decisionsFor } from '../../review/support.js';
import { archiveOf, contentsOf } from '../../support/archives.js';
import { nmalign, projectRoot, tempFolder } from '../../support/commands.js';
import { idsIn, pageOf, select, snapshot, workspaceOf } from '../../support/workspace.js';

const OCR = [
  'the rnill ftands by the fea',
  'and the wheeI turns a11 day',
  'when the tide is runuing',
  'Bb 2',
];
const GT = ['the mill stands by the sea', 'and the wheel turns all day', 'when the tide is running'];
const TYPED = `<b a="1">'&amp;' ]]> --> \\ ; x_wconf 5\tꝑ\u0085\u2028\u202e.`;

const box = (at) => [20, 10 + 30 * at, 180, 30 + 30 * at];
const FILES = {
  'p.xml': pageOf(...OCR),
  'p.alto.xml': `<alto><Layout><Page WIDTH="200" HEIGHT="140"><PrintSpace><TextBlock>${OCR.map(
    (text, at) =>
      `<TextLine ID="l${at}" HPOS="20" VPOS="${box(at)[1]}" WIDTH="160" HEIGHT="20"><String CONTENT="${text}"/></TextLine>`,
  ).join('')}</TextBlock></PrintSpace></Page></Layout></alto>`,
  'p.hocr': `<html><body><div class="ocr_page" title="bbox 0 0 200 140">${OCR.map(
    (text, at) => `<span class="ocr_line" id="l${at}" title="bbox ${box(at).join(' ')}">${text}</span>`,
  ).join('\n')}</div></body></html>`,
};

function folderOf(files, cwd = tempFolder(files)) {
  const at = (name) => path.join(cwd, name);
  const lines = (name) => linesOf(readBytes(at(name)));
  const texts = (name) => lines(name).map(({ text }) => text);
  return { cwd, at, lines, texts, run: (args) => nmalign(args.split(' '), { cwd }) };
}

const LINES = [{ gt: 'the mill', conf: 0.5 }, { gt: 'the sea', ocr: 'the fea', conf: 0.6 }, { ocr: '12' }];
const book = (files) => folderOf({ 'in/p.xml': mergedPage(LINES), ...files });

describe.each(Object.keys(FILES))('%s', (name) => {
  const { at, run, lines, texts } = folderOf({ [name]: FILES[name], 'gt.txt': GT.join('\n') });
  // In HTML a tab and a line break are blanks.
  const typed = name.endsWith('hocr') ? TYPED.replace(/[\t\u0085]/g, ' ') : TYPED;
  beforeAll(async () => {
    await run(`merge ${name} gt.txt -o in/${name}`);
    decide(at('d.json'), at(`in/${name}`), { 1: true, 2: false, 4: TYPED });
  });

  test('gets exactly the decisions, which a later merge leaves alone', async () => {
    const stdout = 'files: 1 written\nlines: 1 accepted, 1 edited, 1 rejected\n';
    expect(await run('apply d.json in -o out')).toMatchObject({ status: 0, stdout, stderr: '' });
    const [before, after] = [lines(`in/${name}`), lines(`out/${name}`)];
    expect(texts(`out/${name}`)).toEqual([GT[0], OCR[1], GT[2], typed]);
    expect(after.map(({ inserted }) => inserted)).toEqual([
      { text: GT[0], confidence: 1, reviewed: true, ocrText: OCR[0], source: before[0].inserted.source },
      undefined,
      before[2].inserted,
      {
        text: typed,
        confidence: 1,
        reviewed: true,
        ocrText: OCR[3],
        source: `nmalign-review/${before[3].id}`,
      },
    ]);

    fs.writeFileSync(at('new.txt'), GT.join('\n').replaceAll('the', 'ye'));
    await run(`merge out/${name} new.txt -o again/${name}`);
    expect(texts(`again/${name}`)).toEqual([
      GT[0],
      'and ye wheel turns all day',
      'when ye tide is running',
      typed,
    ]);
    expect(await run('apply d.json out -o twice')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('0 rejected, 3 so already'),
    });
  });

  test('shows the text that no line took in its report, unless it was replaced', async () => {
    const unaligned = `50%3D; reviewed=true; "ꝑ" <𐌰> \\ was left out here`;
    fs.writeFileSync(at('more.txt'), GT.toSpliced(1, 0, unaligned).join('\n'));
    await run(`merge ${name} more.txt -o more/${name}`);
    await run('report more -o more.html');
    expect(dataIn(at('more.html'), 'page-1').unaligned).toEqual([{ text: unaligned, before: 1 }]);
    expect(lines(`more/${name}`)[0].inserted.reviewed).toBeUndefined();
    await run('apply d.json more -o replaced --replace');
    expect(fs.readFileSync(at(`replaced/${name}`), 'utf8')).not.toContain('left out');
  });

  test('keeps no OCR with --replace and --unmatched blank, and stays reviewed', async () => {
    expect((await run('apply d.json in -o platform --replace --unmatched blank')).status).toBe(0);
    expect(texts(`platform/${name}`)).toEqual([GT[0], '', GT[2], typed]);
    expect(lines(`platform/${name}`).map(({ inserted }) => inserted?.reviewed)).toEqual([
      true,
      undefined,
      undefined,
      true,
    ]);
    expect(fs.readFileSync(at(`platform/${name}`), 'utf8')).not.toMatch(/rnill|wheeI|runuing|Bb/);
  });
});

test('words and region text follow, and a line without words gets none', async () => {
  const { cwd, at, run } = folderOf({
    'p.xml': mergedPage(OCR.map((ocr) => ({ ocr }))),
    'gt.txt': GT.join('\n'),
  });
  await run('merge p.xml gt.txt -o words.xml --keep-words');
  await run('merge p.xml gt.txt -o lines.xml');
  decide(at('d.json'), at('words.xml'), { 1: 'a mill by the sea', 2: false });
  expect((await run('apply d.json words.xml -o a.xml')).status).toBe(0);
  expect((await run('apply d.json lines.xml -o b.xml')).status).toBe(0);
  const wordsOf = (file, id) => select(cwd, file, `//p:TextLine[@id="${id}"]/p:Word//p:Unicode`);
  expect([wordsOf('a.xml', 'l1'), wordsOf('a.xml', 'l2')]).toEqual(
    ['a mill by the sea', OCR[1]].map((text) => text.split(' ')),
  );
  expect(wordsOf('b.xml', 'l1')).toEqual([]);
  expect(select(cwd, 'a.xml', '//p:TextRegion/p:TextEquiv/p:Unicode')).toEqual([
    ['a mill by the sea', OCR[1], GT[2], OCR[3]].join('\n'),
  ]);
});

test("checked text is no longer doubted or adapted, but an edition's stays so", async () => {
  const noted = (spelling) => ({ gt: 'the mill', note: `spelling=${spelling}; doubt=why` });
  const { at, run, lines } = book({
    'in/p.xml': mergedPage([...['adapted', 'differs', 'edition'].map(noted), {}, {}]),
  });
  decide(at('d.json'), at('in/p.xml'), { 1: true, 2: true, 3: true, 4: true, 5: 'typed' });
  await run('apply d.json in -o out');
  const notes = lines('out/p.xml').map(({ inserted }) => inserted.doubt ?? inserted.spelling);
  expect(notes).toEqual([undefined, undefined, 'edition', undefined, 'edition']);
});

test('a decision follows its line to another file name, id and place', async () => {
  const placed = LINES.map((line, at) => ({ ...line, points: `0,${at} 9,${at} 9,20` }));
  const { at, run, texts } = book({
    'in/p.xml': mergedPage(placed),
    'moved/p.xml': mergedPage([{ ocr: 'new' }, ...placed]),
    'renamed/q.xml': mergedPage(placed),
  });
  decide(at('d.json'), at('in/p.xml'), { 2: 'the Sea' });
  await run('apply d.json moved -o a');
  await run('apply d.json renamed -o b');
  expect([texts('a/p.xml'), texts('b/q.xml')]).toEqual([
    ['new', 'the mill', 'the Sea', '12'],
    ['the mill', 'the Sea', '12'],
  ]);
});

test('a decision for a line that has changed is refused by name, and the others are applied', async () => {
  const { at, run, lines } = book({ 'new/p.xml': mergedPage(LINES.with(0, { gt: 'the hill' })) });
  decide(at('d.json'), at('in/p.xml'), { 1: true, 2: true });
  expect(await run('apply d.json new -o out')).toMatchObject({
    status: 1,
    stderr: 'error: d.json: p, line 1 (l1) has changed since it was reviewed; not applied\n',
  });
  expect(lines('out/p.xml').map(({ text, inserted }) => [text, inserted?.reviewed])).toEqual([
    ['the hill', undefined],
    ['the sea', true],
    ['12', undefined],
  ]);
});

test('a decision that fits two lines alike is applied to neither', async () => {
  const [twin, other] = [
    { gt: 'the mill', points: '0,0 9,0 9,9' },
    { gt: 'the sea', points: '0,9 9,9 9,20' },
  ];
  const { at, run, texts } = book({
    'in/p.xml': mergedPage([twin, other]),
    'new/p.xml': mergedPage([other, twin, twin]),
  });
  decide(at('d.json'), at('in/p.xml'), { 1: 'a mill', 2: 'the Sea' });
  expect(await run('apply d.json new -o out')).toMatchObject({
    status: 1,
    stderr: 'error: d.json: p, line 1 (l1) fits 2 lines alike; not applied\n',
  });
  expect(texts('out/p.xml')).toEqual(['the Sea', 'the mill', 'the mill']);
});

test('a decision that fits two copies of its page is applied to neither', async () => {
  const { at, run } = book({ 'new/q.xml': mergedPage(LINES), 'new/r.xml': mergedPage(LINES) });
  decide(at('d.json'), at('in/p.xml'), { 1: 'a mill' });
  const { status, stderr } = await run('apply d.json new -o out');
  expect([status, fs.existsSync(at('out'))]).toEqual([1, false]);
  expect(stderr).toContain('d.json: p, line 1 (l1) fits 2 lines alike; not applied');
});

test('of several files, what agrees is applied and a conflict is named', async () => {
  const { at, run, texts } = book();
  decide(at('a.json'), at('in/p.xml'), { 1: 'a mill', 2: 'the Sea' });
  decide(at('b.json'), at('in/p.xml'), { 1: false, 2: 'the Sea', 3: '13' });
  expect(await run('apply a.json b.json in -o out')).toMatchObject({
    status: 1,
    stderr: 'error: conflict on p, line 1 (l1): a.json has "a mill", but b.json rejects it; left as it is\n',
  });
  expect(texts('out/p.xml')).toEqual(['the mill', 'the Sea', '13']);
});

test('a page that cannot be read is named, with the decisions for it', async () => {
  const { at, run, texts } = book({ 'in/q.xml': mergedPage([{ gt: 'other' }]) });
  const [p, q] = ['p', 'q'].map((name) => JSON.parse(decisionsFor(at(`in/${name}.xml`), { 1: 'new' }, name)));
  fs.writeFileSync(at('d.json'), JSON.stringify({ ...p, decisions: [...p.decisions, ...q.decisions] }));
  fs.truncateSync(at('in/q.xml'), 200);
  const { status, stderr } = await run('apply d.json in -o out');
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/q\.xml: not well-formed.*\n.*page q is not among/),
  ]);
  expect([fs.readdirSync(at('out')), texts('out/p.xml')[0]]).toEqual([['p.xml'], 'new']);
});

test('a ZIP gives a ZIP with all else as it was', async () => {
  const files = { 'doc/page/p.xml': mergedPage(LINES), 'doc/p.png': 'scan', 'doc/metadata.xml': '<meta/>' };
  const { at, run, texts } = book({ 'in.zip': archiveOf(files) });
  decide(at('d.json'), at('in/p.xml'), { 1: 'a mill' });
  expect(await run('apply d.json in.zip -o out.zip')).toMatchObject({ status: 0, stderr: '' });
  expect(texts('out.zip/doc/page/p.xml')[0]).toBe('a mill');
  expect(contentsOf(at('out.zip'))).toEqual({
    ...contentsOf(at('in.zip')),
    'doc/page/p.xml': expect.anything(),
  });
});

test('a group of a METS gives a new group, once, or files', async () => {
  const { cwd, at, run, texts } = folderOf(
    undefined,
    workspaceOf([
      { group: 'IN', id: 'IN_1', page: 'P1', content: mergedPage(LINES) },
      { group: 'IN', id: 'IN_2', page: 'P2', content: mergedPage() },
    ]),
  );
  decide(at('d.json'), at('IN/IN_1.xml'), { 1: 'a mill' }, 'IN_1');
  const input = snapshot(at('IN'));
  expect(await run('apply d.json -I IN -O OUT')).toMatchObject({ status: 0, stderr: '' });
  expect(idsIn(cwd)).toEqual(['OUT_1', 'OUT_2']);
  expect([texts('OUT/OUT_1.xml')[0], texts('OUT/OUT_2.xml')[0]]).toEqual(['a mill', 'the mill']);

  const before = snapshot(cwd);
  expect((await run('apply d.json -I IN -O OUT')).stderr).toContain('already has output for page P1');
  expect((await run('apply d.json -I IN -O IN --overwrite')).stderr).toContain('is also an input');
  expect((await run('apply d.json -I IN -o IN --overwrite')).stderr).toContain('is an input');
  expect(snapshot(cwd)).toEqual(before);

  expect((await run('apply d.json -I IN -O OUT --overwrite')).status).toBe(0);
  expect((await run('apply d.json -I IN -o files')).status).toBe(0);
  expect([idsIn(cwd), texts('files/IN_1.xml')[0], snapshot(at('IN'))]).toEqual([
    ['OUT_1', 'OUT_2'],
    'a mill',
    input,
  ]);
});

test('decisions of format version 1 fit the files that 3ec0c03 merged', async () => {
  const { run, texts } = folderOf();
  const fixtures = path.join(projectRoot, 'test/fixtures');
  const result = await run(`apply ${fixtures}/decisions-1.json ${fixtures}/3ec0c03/merged -o out`);
  expect(result).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('2 accepted, 2 edited, 2 rejected'),
  });
  for (const name of ['alto', 'page']) {
    expect(texts(`out/${name}.xml`).slice(2)).toEqual([
      'oftener if the Corn be foul. He that does this Of⸗',
      'fice himfelf wi1l carry bIue Spccks of 5teel in bis',
    ]);
  }
});

describe('nothing is written', () => {
  const { cwd, at, run } = book({
    'other/p.xml': mergedPage([{ gt: 'another book' }]),
    'taken/p.xml': 'mine',
  });
  const good = decisionsFor(at('in/p.xml'), { 1: 'a mill' });
  fs.writeFileSync(at('good.json'), good);

  async function expectRefusal(args, status, cause) {
    const before = snapshot(cwd);
    expect(await run(`apply ${args}`)).toMatchObject({ status, stderr: expect.stringContaining(cause) });
    expect(snapshot(cwd)).toEqual(before);
  }

  test.each([
    ['is empty', ''],
    ['is damaged, or no file of decisions', good.slice(0, -9)],
    [
      'is damaged, or no file of decisions: it is not UTF-8',
      Buffer.from(good.replace('a mill', 'Mühle'), 'latin1'),
    ],
    ['is not a file of decisions', 'null'],
    ['has format version 3', good.replace('"version":1', '"version":3')],
    ['is damaged: decision 1 has a "settled"', good.replace('"text"', '"settled":[1],"text"')],
    ['is damaged: decision 1 has a "movedWith"', good.replace('"text"', '"movedWith":"l2","text"')],
    ['is damaged: decision 1 has no "lineKey"', good.replace('lineKey', 'key')],
    ['is damaged: decision 1 has no "verdict"', good.replace('edit', 'toString')],
    ['is damaged: decision 1 has a line break', good.replace('a mill', 'a\\nmill')],
    [
      'is damaged: decision 1 has a line break, outer blanks or what XML cannot hold',
      good.replace(' mill', '\\u0000'),
    ],
    ['is for other pages', decisionsFor(at('other/p.xml'), { 1: true })],
  ])('after a file that %s', (cause, content) => {
    fs.writeFileSync(at('bad.json'), content);
    return expectRefusal('good.json bad.json in -o out', 1, `bad.json: ${cause}`);
  });

  test.each([
    ['good.json in -o in --overwrite', 2, 'in/p.xml: is an input'],
    ['good.json in/p.xml -o good.json --overwrite', 2, 'good.json: is an input'],
    ['good.json in -o taken', 1, 'taken/p.xml: exists already'],
    ['in good.json -o out', 2, 'decisions first'],
    ['good.json -o out', 2, 'give either merged files'],
    ['good.json in', 2, 'either -o OUT or -O'],
    ['good.json in -O OUT', 2, 'needs -I'],
  ])('after %s', expectRefusal);
});
