import fs from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import fc from 'fast-check';
import { projectRoot, run } from '../support/commands.js';
import {
  idsIn,
  insertedIn,
  merge,
  mergedTexts,
  pageOf,
  pairs,
  select,
  snapshot,
  workspaceOf,
} from '../support/workspace.js';

const textsOf = (count) => Array.from({ length: count }, (_, at) => [`the mill of page ${at + 1}`]);

function workspaceWith(count, id, changes) {
  return workspaceOf(pairs(count).map((file) => (file.id === id ? { ...file, ...changes } : file)));
}

async function untilPagesWritten(folder, count, { child }) {
  const output = path.join(folder, 'OUT');
  while (child.exitCode === null && !(fs.existsSync(output) && fs.readdirSync(output).length >= count)) {
    await setTimeout(1);
  }
}

describe('a missing input', () => {
  const files = pairs(2).filter(({ id }) => id !== 'GT_1');

  test('skips its page', async () => {
    const folder = workspaceOf(files);
    const { status, stderr } = await merge(folder);
    expect(stderr).toMatch(/WARNING .* no file for page P1 in input group "GT"/);
    expect([status, idsIn(folder)]).toEqual([0, ['OUT_2']]);
  });

  test('ends the run under OCRD_MISSING_INPUT=ABORT', async () => {
    const folder = workspaceOf(files);
    const { status } = await merge(folder, [], { OCRD_MISSING_INPUT: 'ABORT' });
    expect([status, idsIn(folder)]).toEqual([1, []]);
  });

  const scan = { group: 'IMG', id: 'IMG_2', page: 'P2', type: 'image/png' };

  test.each([
    ['SKIP', 0, ['OUT_1']],
    ['ABORT', 1, []],
  ])('is named under a text of the whole book, with %s', async (OCRD_MISSING_INPUT, code, ids) => {
    const [ocr, gt] = pairs(1);
    const folder = workspaceOf([ocr, { ...gt, page: undefined }, scan]);
    const { status, stderr } = await merge(folder, [], { OCRD_MISSING_INPUT });
    expect(stderr).toContain('no file for page P2 in input group "OCR"');
    expect([status, idsIn(folder)]).toEqual([code, ids]);
  });

  test('in all groups is named, but as in OCR-D ends no run', async () => {
    const { status, stderr } = await merge(workspaceOf([...pairs(1), scan]), [], {
      OCRD_MISSING_INPUT: 'ABORT',
    });
    expect(stderr).toContain('no file for page P2 in input group "OCR" or "GT"');
    expect(status).toBe(0);
  });
});

test('the last count accounts for each page', async () => {
  const contents = { OCR_2: '<PcGts', GT_3: '<TEI xmlns="x">', GT_4: '' };
  const files = pairs(6).map((file) => ({ ...file, content: contents[file.id] ?? file.content }));
  const folder = workspaceOf(files.filter(({ id }) => id !== 'GT_5'));
  await merge(folder, ['-g', 'P6']);
  const { stderr } = await merge(folder, [], { OCRD_EXISTING_OUTPUT: 'SKIP', OCRD_MISSING_OUTPUT: 'COPY' });
  expect(stderr).toContain(
    '2 of 6 pages written to OUT, 1 failed and copied, 1 failed, 1 kept from before, 1 without input, 1 without text\n',
  );
});

test('an all-blank GT skips its page with a warning', async () => {
  const folder = workspaceWith(2, 'GT_1', { content: ' \n\n' });
  const { status, stderr } = await merge(folder);
  expect(stderr).toMatch(/WARNING .* no text lines on page P1 in group GT/);
  expect([status, idsIn(folder)]).toEqual([0, ['OUT_2']]);
});

describe('a broken page among good ones', () => {
  const broken = { content: pageOf('cut off').slice(0, -30) };

  test.each([
    ['truncated', broken, /page P2: .*OCR_2.xml: not well-formed XML/],
    ['not on disk', { path: 'elsewhere.xml' }, /page P2: .*OCR_2.xml: no such file/],
    ['TEI', { content: '<TEI><text/></TEI>' }, /page P2: .*OCR_2.xml: is TEI/],
  ])('is named when %s, and the others are recorded although the run fails', async (_, changes, message) => {
    const folder = workspaceWith(3, 'OCR_2', changes);
    const { status, stderr } = await merge(folder);
    expect(stderr).toMatch(message);
    expect(stderr).toContain('1 of 3 pages failed');
    expect([status, idsIn(folder)]).toEqual([1, ['OUT_1', 'OUT_3']]);
  });

  test('may be one with two PAGE files', async () => {
    const folder = workspaceOf([...pairs(2), { ...pairs(1)[0], id: 'TWIN' }]);
    expect((await merge(folder)).stderr).toContain(
      'page P1: group OCR has several PAGE files for it: OCR_1, TWIN',
    );
    expect(idsIn(folder)).toEqual(['OUT_2']);
  });

  test.each([
    [10, {}],
    [30, { OCRD_MAX_PARALLEL_PAGES: '2' }],
    [2, { OCRD_MAX_MISSING_OUTPUTS: '-1' }],
  ])('does not fail a run of %i pages with %j', async (count, env) => {
    const folder = workspaceWith(count, 'OCR_2', broken);
    expect((await merge(folder, [], env)).status).toBe(0);
    expect(idsIn(folder)).toHaveLength(count - 1);
  });

  test('ends the run under OCRD_MISSING_OUTPUT=ABORT, with the pages before it recorded', async () => {
    const folder = workspaceWith(3, 'OCR_2', broken);
    const { status } = await merge(folder, [], { OCRD_MISSING_OUTPUT: 'ABORT' });
    expect([status, idsIn(folder)]).toEqual([1, ['OUT_1']]);
  });

  test('gets its OCR unchanged under OCRD_MISSING_OUTPUT=COPY', async () => {
    const folder = workspaceWith(2, 'GT_1', broken);
    await merge(folder, [], { OCRD_MISSING_OUTPUT: 'COPY' });
    expect(mergedTexts(folder)).toEqual([[], ['the mill of page 2']]);
    expect(select(folder, 'OUT/OUT_1.xml', '//p:Unicode')).toEqual(['the rnill of page 1']);
  });

  test('keeps its earlier output under --overwrite', async () => {
    const folder = workspaceOf(pairs(2));
    await merge(folder);
    fs.writeFileSync(path.join(folder, 'OCR/OCR_1.xml'), broken.content);
    expect((await merge(folder, ['--overwrite'])).status).toBe(1);
    expect(mergedTexts(folder)).toEqual(textsOf(2));
  });
});

test('an unreadable text of the whole document is reported once', async () => {
  const ocr = pairs(3).filter(({ group }) => group === 'OCR');
  const folder = workspaceOf([...ocr, { group: 'GT', id: 'BOOK', content: '<TEI xmlns="x"><text>' }]);
  const { status, stderr } = await merge(folder);
  expect([status, stderr.match(/BOOK.xml: /g).length]).toEqual([1, 1]);
});

test('a wrong policy is refused by name', async () => {
  const { status, stderr } = await merge(workspaceOf(pairs(1)), [], { OCRD_MISSING_OUTPUT: 'RETRY' });
  expect([status, stderr]).toEqual([2, expect.stringContaining('OCRD_MISSING_OUTPUT must be one of')]);
});

describe('a runaway pattern', () => {
  const args = ['-P', 'normalization', '{"(a+)+b": ""}'];
  const runaway = { content: 'a'.repeat(60) };

  test('ends in a message that names it', async () => {
    const folder = workspaceWith(2, 'GT_1', runaway);
    expect((await merge(folder, args)).stderr).toMatch(/page P1: .*\(a\+\)\+b/);
    expect(idsIn(folder)).toEqual(['OUT_2']);
  });

  test('is cut short by OCRD_PROCESSING_PAGE_TIMEOUT', async () => {
    const folder = workspaceWith(1, 'GT_1', runaway);
    const { stderr } = await merge(folder, args, { OCRD_PROCESSING_PAGE_TIMEOUT: '0.5' });
    expect(stderr).toContain('page P1: not done after the limit of 0.5 s');
  });
});

describe('a write that fails half-way', () => {
  // The shell's file size limit cuts a write short just as a full disk does.
  const mergeWithSmallDisk = (cwd) =>
    run(
      'sh',
      [
        '-c',
        'ulimit -f 8; exec "$@"',
        'sh',
        process.execPath,
        path.join(projectRoot, 'bin/ocrd-nmalign-merge'),
        '-I',
        'OCR,GT',
        '-O',
        'OUT',
      ],
      { cwd },
    );

  test('leaves no part of a page', async () => {
    const folder = workspaceWith(2, 'OCR_1', { content: pageOf('long '.repeat(4000)) });
    expect((await mergeWithSmallDisk(folder)).stderr).toContain('OUT_1.xml: the file would be larger');
    expect([fs.readdirSync(path.join(folder, 'OUT')), idsIn(folder)]).toEqual([['OUT_2.xml'], ['OUT_2']]);
  });

  test('leaves the METS as it was, and --overwrite finishes the job', async () => {
    const folder = workspaceOf(pairs(40));
    const before = snapshot(folder);
    expect(await mergeWithSmallDisk(folder)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('mets.xml: the file would'),
    });
    expect(snapshot(folder)).toMatchObject(before);
    await merge(folder, ['--overwrite']);
    expect(mergedTexts(folder)).toEqual(textsOf(40));
  });
});

test('after SIGKILL at random moments the METS names only whole files, and --overwrite finishes', async () => {
  const PAGES = 40;
  const folder = workspaceOf(pairs(PAGES));
  const moments = fc.sample(fc.tuple(fc.integer({ min: 1, max: PAGES }), fc.integer({ min: 0, max: 30 })), {
    seed: 4,
    numRuns: 5,
  });
  for (const [pages, delay] of [...moments, [PAGES, 5]]) {
    const fresh = workspaceOf(pairs(PAGES));
    const running = merge(fresh);
    await untilPagesWritten(fresh, pages, running);
    await setTimeout(delay);
    running.child.kill('SIGKILL');
    await running;
    expect([[], textsOf(PAGES)]).toContainEqual(mergedTexts(fresh));
    for (const name of fs.readdirSync(path.join(fresh, 'OUT')).filter((each) => each.endsWith('.xml'))) {
      expect(insertedIn(fresh, `OUT/${name}`)).toHaveLength(1);
    }
    fs.cpSync(fresh, folder, { recursive: true });
  }
  expect((await merge(folder, ['--overwrite'])).status).toBe(0);
  expect(mergedTexts(folder)).toEqual(textsOf(PAGES));
});

test('a lock left by a killed run is taken over', async () => {
  const folder = workspaceOf(pairs(1));
  const lock = path.join(folder, 'mets.xml.lock');
  fs.mkdirSync(lock);
  fs.utimesSync(lock, new Date(0), new Date(0));
  await merge(folder);
  expect([idsIn(folder), fs.existsSync(lock)]).toEqual([['OUT_1'], false]);
});

test.each(['1', '2'])(
  'SIGINT records the pages already done (%s at a time)',
  async (OCRD_MAX_PARALLEL_PAGES) => {
    // The run cannot get past this pipe before the test has sent the signal.
    const folder = workspaceWith(30, 'GT_4', { path: 'unused' });
    const pipe = path.join(folder, 'GT/GT_4.txt');
    await run('mkfifo', [pipe]);
    const running = merge(folder, [], { OCRD_MAX_PARALLEL_PAGES });
    const writer = await fs.promises.open(pipe, 'w');
    running.child.kill('SIGINT');
    await setTimeout(200);
    await writer.writeFile('the mill of page 4');
    await writer.close();
    const { status, stderr } = await running;
    const recorded = mergedTexts(folder);
    // A second thread may have done all other pages before the signal came, and then nothing is cut short.
    expect([status, stderr.includes('interrupted by SIGINT')]).toEqual(
      recorded.length < 30 ? [130, true] : [0, false],
    );
    expect(recorded.slice(0, 4)).toEqual(textsOf(4));
    expect(fs.readdirSync(path.join(folder, 'OUT'))).toHaveLength(recorded.length);
    if (OCRD_MAX_PARALLEL_PAGES === '1') expect(recorded.length).toBeLessThan(30);
  },
);

test('runs at the same time all keep their results', async () => {
  const folder = workspaceOf(pairs(20));
  const runs = [
    ['-g', 'P1..P10'],
    ['-g', 'P11..P20'],
    ['-O', 'B'],
    ['-O', 'C'],
  ];
  const results = await Promise.all(runs.map((args) => merge(folder, args)));
  expect(results.map(({ status }) => status)).toEqual([0, 0, 0, 0]);
  expect(['OUT', 'B', 'C'].map((group) => idsIn(folder, group).length)).toEqual([20, 20, 20]);
  expect(select(folder, 'mets.xml', '//m:agent/m:name')).toHaveLength(4);
});
