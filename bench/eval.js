// `nmalign eval` on two long texts, as a whole process. Usage: node bench/eval.js [CHARACTERS]
// Fails if a run at 5 % errors takes more than a minute of CPU time or 500 MB.
import fs from 'node:fs';
import path from 'node:path';
import { measure, ours, scratchFolder } from './support/measure.js';

const CHARACTERS = Number(process.argv[2] ?? 1_000_000);
const ERROR_RATE = 0.05;
const BUDGET = { seconds: 60, megabytes: 500 };
const LETTERS = 'eeeeeetttttaaaaoooiiinnnssshhrrrddllcumwfgypbvkſé';

let seed = 1;
const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
const letter = () => LETTERS[Math.floor(random() * LETTERS.length)];
const VOCABULARY = Array.from({ length: 30_000 }, (_, rank) =>
  Array.from({ length: 2 + random() * (1 + Math.log(rank + 1)) }, letter).join(''),
);
/** As in a language, a word's frequency falls with its rank. */
const word = () => VOCABULARY[Math.floor(VOCABULARY.length ** random()) - 1];

function makeLines(characters) {
  const lines = [];
  for (let total = 0; total < characters; total += lines.at(-1).length + 1) {
    let line = word();
    while (line.length < 55) line += ` ${word()}`;
    lines.push(line);
  }
  return lines;
}

function misread(line) {
  const errors = [() => '', letter, (character) => character + letter()];
  const change = (character) => {
    const error = errors[Math.floor(random() * errors.length)];
    for (;;) {
      const wrong = error(character);
      if (wrong !== character) return wrong;
    }
  };
  return line.replace(/./g, (character) =>
    random() < ERROR_RATE * (1 + 1 / line.length) ? change(character) : character,
  );
}

function evaluate(folder, texts, options) {
  const files = texts.map((lines, side) => {
    const file = path.join(folder, `${side}.txt`);
    fs.writeFileSync(file, lines.join('\n'));
    return file;
  });
  const usage = measure([...ours('nmalign'), 'eval', ...files, '--format', 'json', ...options]);
  const scores = JSON.parse(usage.stdout);
  const round = (value, digits) => value && Number(value.toFixed(digits));
  return {
    characters: scores.Length_reference,
    cer: round(scores.cer, 4),
    ...(scores.extended && { orderFree: round(scores.extended.order_free_cer, 4) }),
    seconds: round(usage.cpuSeconds, 1),
    megabytes: round(usage.megabytes, 0),
  };
}

const reference = makeLines(CHARACTERS);
const texts = [reference, reference.map(misread)];
const folder = scratchFolder();
const budgeted = {
  '5 % errors': evaluate(folder, texts, []),
  '5 % errors, --extended': evaluate(folder, texts, ['--extended']),
};
const unrelated = evaluate(folder, [makeLines(CHARACTERS / 5), makeLines(CHARACTERS / 5)], []);
console.table({ ...budgeted, 'unrelated texts': unrelated });
for (const [name, { seconds, megabytes }] of Object.entries(budgeted)) {
  if (seconds <= BUDGET.seconds && megabytes <= BUDGET.megabytes) continue;
  console.error(`${name}: over the budget of ${BUDGET.seconds} s and ${BUDGET.megabytes} MB`);
  process.exitCode = 1;
}
