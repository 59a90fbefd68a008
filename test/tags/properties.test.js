import inspector from 'node:inspector/promises';
import fc from 'fast-check';

// V8 counts how often each block of code runs, but only in code that it compiles after this.
const session = new inspector.Session();
session.connect();
await session.post('Profiler.enable');
await session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true });
afterAll(async () => {
  await session.post('Profiler.stopPreciseCoverage');
  session.disconnect();
});
const { checkTags } = await import('../../src/tags/check.js');

const SEED = 20_200_517;
const repair = (text) => checkTags([text]).lines[0].corrected ?? text;
const withoutTags = (text) => text.replace(/<\/?[bi]>/g, '');
const noise = (maxLength) =>
  fc.string({ unit: fc.constantFrom(...'<<>>//bi  aZ.,𐐨'), maxLength, size: 'max' });

function isSubsequence(part, whole) {
  let at = 0;
  return [...part].every(
    (character) => (at = whole.indexOf(character, at) + character.length) >= character.length,
  );
}

/** Words made to be mistaken for parts of tags. */
const word = fc.constantFrom(
  ...'bib ibi Verdi club bin in, km/in and/bis 1/2 (ibid.) St. 4; Ébi 𐐨i'.split(' '),
);
const words = fc.array(word, { minLength: 1, maxLength: 3 }).map((list) => list.join(' '));
/** Each character of a tag is kept, lost or, if a bracket, doubled. */
const damaged = (tag) =>
  fc
    .tuple(
      ...[...tag].map((part) => fc.constantFrom(part, part, '', '<>'.includes(part) ? part + part : part)),
    )
    .map((parts) => parts.join(''));
const span = fc
  .constantFrom('b', 'i')
  .chain((letter) => fc.tuple(damaged(`<${letter}>`), words, damaged(`</${letter}>`), words))
  .map(([opener, inside, closer, after]) => ({
    line: `${opener}${inside}${closer} ${after}`,
    text: `${inside} ${after}`,
  }));

test('repair keeps every character of the text, spaces included', () => {
  const property = fc.property(fc.array(span, { minLength: 1, maxLength: 4 }), (spans) => {
    const [line, text] = ['line', 'text'].map((key) => spans.map((each) => each[key]).join(' '));
    const kept = withoutTags(repair(line));
    expect(isSubsequence(text, kept)).toBe(true);
    expect(isSubsequence(kept, line)).toBe(true);
  });
  fc.assert(property, { seed: SEED, numRuns: 3000 });
});

test('in any line, repair adds nothing but tags and takes nothing but parts of tags', () => {
  const others = (text) => text.replace(/[<>/bi ]/g, '');
  const property = fc.property(noise(30), (line) => {
    const repaired = repair(line);
    expect(others(repaired)).toBe(others(line));
    expect(isSubsequence(withoutTags(repaired), line)).toBe(true);
  });
  fc.assert(property, { seed: SEED, numRuns: 3000 });
});

/** How many blocks of our code run to check a line. */
async function work(line) {
  await session.post('Profiler.takePreciseCoverage');
  checkTags([line], { warn: () => {} });
  const { result } = await session.post('Profiler.takePreciseCoverage');
  return result
    .filter(({ url }) => url.includes('/src/tags/'))
    .flatMap(({ functions }) => functions.flatMap(({ ranges }) => ranges))
    .reduce((sum, { count }) => sum + count, 0);
}

test('work grows in step with the length of a line', async () => {
  const [SHORT, GROWTH] = [50, 16];
  const property = fc.asyncProperty(noise(4), noise(5), noise(4), async (head, unit, tail) => {
    const line = (repeats) => `x${head}${(unit || ' ').repeat(repeats)}${tail}`;
    const [short, long] = [await work(line(SHORT)), await work(line(SHORT * GROWTH))];
    expect(long).toBeGreaterThanOrEqual(SHORT * GROWTH);
    // Quadratic work would grow 256-fold.
    expect(long).toBeLessThan(short * GROWTH * 1.25);
  });
  const examples = [
    [' > a', ' ', 'z'],
    ['<', ' ', 'b'],
    ['', '<', ''],
    ['', '<b', ''],
    ['', '<b>', ''],
    ['<i>', '< >', '</i>'],
  ];
  await fc.assert(property, { seed: SEED, numRuns: 60, examples });
}, 60_000);
