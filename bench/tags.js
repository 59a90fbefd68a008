// How the time to check one line grows with its length. Run `npm run build` first.
import { checkTags } from '../dist/index.js';

// Both are long enough to outgrow the young generation; else only the longer pays for garbage collection.
const LENGTHS = [1_000_000, 8_000_000];
const ROUNDS = 3;

const filled = (unit, length) => unit.repeat(Math.ceil(length / unit.length));
const LINES = {
  'ordinary damage': (length) => filled('by <i>Verdi</>, <bMilan</b>, 1 vol. in-8, ', length),
  'spaces after a bracket': (length) => `x > a${filled(' ', length)}z`,
  'spaces within a tag': (length) => `<${filled(' ', length / 2)}/${filled(' ', length / 2)}x`,
  'only brackets': (length) => filled('< > ', length),
  'one stuttering tag': (length) => `${filled('<b', length)}>x</b>`,
  'openers without closers': (length) => filled('<i>x ', length),
};

function cpuMilliseconds(line) {
  const times = Array.from({ length: ROUNDS }, () => {
    const before = process.cpuUsage();
    checkTags([line]);
    const { user, system } = process.cpuUsage(before);
    return (user + system) / 1000;
  });
  return Math.min(...times);
}

function measure([line, make]) {
  const [short, long] = LENGTHS.map((length) => cpuMilliseconds(make(length)));
  const rounded = (value) => Number(value.toFixed(1));
  return { line, 'short, ms': rounded(short), 'long, ms': rounded(long), ratio: rounded(long / short) };
}

const growth = LENGTHS[1] / LENGTHS[0];
console.log(
  `A line ${growth} times as long. Linear time gives a ratio of ${growth}, quadratic ${growth ** 2}.`,
);
console.table(Object.entries(LINES).map(measure));
