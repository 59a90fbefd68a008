import path from 'node:path';
import fc from 'fast-check';
import { compileNormalization } from '../../src/text/normalize.js';
import { nmalign, run, tempFolder } from '../support/commands.js';

const r = String.raw;
const installed = (name) => path.join(process.env.NMALIGN_VENV, 'bin', name);
const joined = (...parts) => fc.tuple(...parts).map((strings) => strings.join(''));
const several = (unit, minLength, maxLength) => fc.string({ unit, minLength, maxLength, size: 'max' });
const oneOf = (words) => fc.constantFrom(...words.split(' '));
const sample = (arbitrary, numRuns) => fc.sample(fc.noBias(arbitrary), { seed: 1, numRuns });

describe("normalisation equals Python's re.sub and NFKC", () => {
  const SUBSTITUTE = `
import json, re, sys, unicodedata
def substitute(pattern, replacement, texts):
    try:
        return [unicodedata.normalize('NFKC', re.sub(pattern, replacement, text)) for text in texts]
    except (re.error, IndexError, ValueError):
        return 'invalid'
print(json.dumps([substitute(*case) for case in json.load(sys.stdin)]))`;

  function substitute([pattern, replacement, texts]) {
    try {
      return compileNormalization([[pattern, replacement]]).normalize(texts);
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      return error.message.includes('not supported') ? 'refused' : 'invalid';
    }
  }

  /** Returns the share of cases that we carried out. */
  async function expectAgreement(cases) {
    const input = JSON.stringify(cases);
    const expected = JSON.parse(
      (await run(installed('python'), ['-X', 'utf8', '-c', SUBSTITUTE], { input })).stdout,
    );
    const results = cases.map((given, at) => ({ given, ours: substitute(given), python: expected[at] }));
    const differs = ({ ours, python }) =>
      ours !== 'refused' && JSON.stringify(ours) !== JSON.stringify(python);
    expect(results.filter(differs).slice(0, 5)).toEqual([]);
    return results.filter(({ ours }) => Array.isArray(ours)).length / cases.length;
  }

  // Never empty, since Python versions differ on \B there.
  const texts = fc.array(several(fc.constantFrom(...'aaabbAsſä٣_- \n𝔞ıİ\u0364'), 1, 7), {
    minLength: 4,
    maxLength: 4,
  });
  const replacement = oneOf(r`- - <\g<0>> $& [\1] \2\1 \g<n>. \n\101\-`);

  test('on well-formed patterns', async () => {
    const character = oneOf(r`a a b s i ä 𝔞 . \- \n \w \W \d \s \S \141 [ab] [^a] [^\W\d] [\Wa] [h-t] []-]`);
    const anchor = oneOf(r`^ $ \A \Z \b \B (?<=a) (?<!\w.) (?<=^a) (?<=(a|b))`);
    const repeat = oneOf('   * + ? *? +? ?? {2} {,2} {1,}');
    const pattern = (depth) => {
      const atoms = [character, character, character];
      if (depth > 0)
        atoms.push(joined(oneOf('( ( (?: (?= (?! (?P<n> (?s:'), pattern(depth - 1), fc.constant(')')));
      const part = fc.oneof(
        { arbitrary: joined(fc.oneof(...atoms), repeat), weight: 5 },
        { arbitrary: anchor, weight: 1 },
      );
      const branch = fc.array(part, { maxLength: 3 }).map((parts) => parts.join(''));
      return fc.oneof(branch, branch, joined(branch, fc.constant('|'), branch));
    };
    const whole = joined(oneOf('   (?i) (?m) (?s) (?a)'), pattern(2), oneOf(r`       \1 (?P=n)`));
    expect(await expectAgreement(sample(fc.tuple(whole, replacement, texts), 2000))).toBeGreaterThan(0.3);
  });

  test('on jumbled syntax', async () => {
    const signs = fc.constantFrom(
      ...'ab12,-^$|()[]{}*?\\\\ #\n',
      '(?x)',
      '(?#',
      '(?:',
      r`\x6`,
      r`\0`,
      r`\g<`,
      '>',
    );
    const cases = fc.oneof(
      fc.tuple(several(signs, 1, 6), fc.constant('-'), texts),
      fc.tuple(fc.constant('(a)(b)?'), several(signs, 1, 4), texts),
    );
    expect(await expectAgreement(sample(cases, 2000))).toBeGreaterThan(0.3);
  });
});

describe('the command prints what the Python tool prints', () => {
  const words = oneOf('the mill ſtood by a river and Müller ground corn for ﬁve towns 12');
  const truth = sample(fc.array(words, { minLength: 1, maxLength: 14 }), 120).map((line) => line.join(' '));
  const damaged = truth.map((line, at) => line.replace(/[nl]/g, at % 3 ? 'u' : 'rn').slice(at % 5) || 'x');
  const ocr = [...damaged.slice(60, 110), ...damaged.slice(0, 45)];
  const strings = ['--strings1', ...ocr, '--strings2', ...truth];
  const cwd = tempFolder({ a: ocr[0], b: ocr[1], c: truth[61], d: truth[60], list: 'c\nd\n' });

  test.each([
    ['indexes', strings],
    ['strings', ['-s', '-S', ';', ...strings]],
    ['normalised', ['-N', r`{"(?i)[uü]|rn": "n", "(\\w)\\1": "\\1"}`, ...strings]],
    ['files', ['-f', '--files1', 'a', 'b', '--filelist2', 'list']],
  ])('%s', async (_, args) => {
    const [ours, python] = await Promise.all([
      nmalign(args, { cwd }),
      run(installed('nmalign'), args, { cwd }),
    ]);
    expect(python.status).toBe(0);
    expect(ours).toEqual(python);
  });
});
