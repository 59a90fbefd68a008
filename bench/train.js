// Goes from scans and their text to a trained Tesseract model, and prints the error rate before and after.
// It trains with the commands of docs/training.md as they stand there. Run `npm run build` first.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { evaluateText } from '../dist/index.js';
import { guideCommands } from '../scripts/guide-commands.js';
import { inProject, scratchFolder } from './support/measure.js';

const USAGE = `usage: node bench/train.js SCANS TEXT START.traineddata [options]
  --lang NAME     the installed Tesseract language that finds the lines; default eng
  --cutoff N      of the export; default as there
  --test FOLDER   more pages, each an image and its true lines (PAGE, ALTO or text) under one name
  --keep FOLDER   work in this new folder, and leave the lines and the model in it`;
const IMAGE = /\.(png|jpe?g|tiff?)$/i;
/** These are the guide's names for the model before and after training. */
const MODELS = ['start', 'book'];
/** The test pages' lines are found as the merge found those for training. */
const THRESHOLD = ['-c', 'thresholding_method=2'];

const text = { type: 'string' };
const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { lang: { ...text, default: 'eng' }, cutoff: text, test: text, keep: text },
});
if (positionals.length !== 3) stop(USAGE);
const [scans, transcription, startModel] = positionals.map((file) => path.resolve(file));
const missing = [...positionals, options.test ?? '.'].find((file) => !fs.existsSync(file));
if (missing) stop(`${missing}: not found`);
if (options.keep && fs.existsSync(options.keep)) stop(`${options.keep}: exists already`);
const testPages = options.test ? await readTestPages(path.resolve(options.test)) : [];

const cwd = options.keep ?? scratchFolder();
fs.mkdirSync(cwd, { recursive: true });
fs.copyFileSync(startModel, path.join(cwd, 'start.traineddata'));
const env = {
  OMP_THREAD_LIMIT: '1',
  ...process.env,
  PATH: inProject('bin') + path.delimiter + process.env.PATH,
};

const cutoff = options.cutoff ? ['--cutoff', options.cutoff] : [];
console.log(run('nmalign', 'merge', scans, transcription, '--lang', options.lang, '-o', 'merged'));
console.log(run('nmalign', 'export', 'merged', '--validation', '0.1', ...cutoff, '-o', 'lines'));
const guide = guideCommands('training.md');
for (const commands of [...guide.get('Train Tesseract'), ...guide.get('Test the model')])
  run('bash', '-euc', commands);

const names = fs.readdirSync(path.join(cwd, 'truth')).map((name) => path.basename(name, '.gt.txt'));
const textOf = (file) => fs.readFileSync(path.join(cwd, file), 'utf8');
printRates(`${names.length} validation lines`, (model) =>
  names.map((name) => [textOf(`truth/${name}.gt.txt`), textOf(`${model}/${name}.txt`)]),
);
if (testPages.length > 0) {
  printRates(`${testPages.length} whole test pages`, (model) =>
    testPages.map(({ image, truth }) => [
      truth,
      run('tesseract', image, '-', '--tessdata-dir', '.', '-l', model, ...THRESHOLD),
    ]),
  );
}

function stop(message) {
  console.error(message);
  process.exit(1);
}

function run(program, ...args) {
  const { status, error, stdout, stderr } = spawnSync(program, args, {
    cwd,
    env,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (status !== 0) stop(`${[program, ...args].join(' ')} failed:\n${error?.message ?? stderr}`);
  return stdout;
}

/** The package exports no reader of lines, so that is built from the source. */
async function readTestPages(folder) {
  const outfile = inProject('.cache/read-lines.js');
  const entryPoints = [inProject('src/inputs/read-lines.ts')];
  await build({ entryPoints, outfile, bundle: true, format: 'esm', platform: 'node', packages: 'external' });
  const { readLines } = await import(pathToFileURL(outfile));

  const files = fs.readdirSync(folder).map((name) => path.join(folder, name));
  const stemOf = (file) => path.parse(file).name.replace(/\.gt$/, '');
  const images = files.filter((file) => IMAGE.test(file));
  if (images.length === 0) stop(`${folder}: has no image`);
  return images.map((image) => {
    const file = files.find((each) => !IMAGE.test(each) && stemOf(each) === stemOf(image));
    if (!file) stop(`${image}: has no true lines beside it`);
    const lines = readLines(file).pages.flatMap((page) => page.lines);
    return { image, truth: lines.map((line) => line.text).join('\n') };
  });
}

/** `pairsOf` gives a true text and a model's reading for each line or page. */
function printRates(title, pairsOf) {
  const readings = MODELS.map(pairsOf);
  console.log(`character errors on ${title}, before and after training:`);
  for (const [measure, prepare] of Object.entries({ strict: withoutBlankLines, forgiving }))
    console.log(`  ${measure.padEnd(10)}${readings.map((pairs) => errorRate(pairs, prepare)).join('  ->')}`);
}

function errorRate(pairs, prepare) {
  const boards = pairs.map((pair) => evaluateText(...pair.map(prepare)));
  const total = (key) => boards.reduce((sum, board) => sum + board[key], 0);
  return `${((100 * total('levensthein_distance_char')) / total('Length_reference')).toFixed(2).padStart(6)} %`;
}

function withoutBlankLines(text) {
  return (text.normalize().match(/\S(.*\S)?/g) ?? []).join('\n');
}

/** Transcribers differ in these things, and the page does not decide them. */
function forgiving(text) {
  return withoutBlankLines(text)
    .replaceAll('’', "'")
    .replace(/¬$/gm, '-')
    .replace(/ *(\p{P}) */gu, '$1');
}
