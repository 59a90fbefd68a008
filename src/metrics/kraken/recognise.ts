import { execFile, type ExecFileException } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import { describeError, errorCode, FileError, InputError, namingFile, type Warn } from '../../base/errors.js';
import { interruptible } from '../../base/interruption.js';
import { usingFile } from '../../base/read-file.js';
import { recognise } from '../../formats/recognise.js';
import { parseXml } from '../../formats/xml/document.js';
import type { ScoringRequest } from '../text/files.js';
import type { Sides } from '../text/units.js';
import {
  type GroundTruthLine,
  type GroundTruthPage,
  guessBaseline,
  readGroundTruth,
  writePageForKraken,
} from './page.js';
import { checkImageSize, locateImage, withoutPalette } from './image.js';

const NOT_INSTALLED =
  '--model needs the program kraken, which is not on the PATH. ' +
  'Install it with "pipx install kraken", or with "pip install kraken" in an active virtual environment';

/** Kraken has an option for the base direction of the script, and one for vertical lines. */
const DIRECTION_ARGUMENTS = {
  'horizontal-lr': [],
  'horizontal-rl': ['--base-dir', 'R'],
  'vertical-lr': ['--text-direction', 'vertical-lr'],
  'vertical-rl': ['--text-direction', 'vertical-rl'],
};

export interface KrakenOptions {
  model: string;
  image?: string;
  workers: number;
  textDirection: keyof typeof DIRECTION_ARGUMENTS;
}

/** Gives the text of a ground-truth file, and the text that Kraken reads in the same lines. */
export async function recognisePage(
  file: string,
  kraken: KrakenOptions,
  request: ScoringRequest,
): Promise<Sides> {
  const warn: Warn = (message) => request.warn(`${file}: ${message}`);
  const page = usingFile(file, request.warn, (bytes) => readPage(bytes, request.encoding, warn));
  const { lines } = page;
  const image = kraken.image ?? (page.image && locateImage(page.image, file));
  if (!image) throw new FileError(file, 'names no image: give one with --image');
  checkIsFile(image, kraken.image ? '' : `; ${file} names it, and --image gives another`);
  checkIsFile(kraken.model);
  await checkImageSize(image, page, warn);

  request.tell(`${file}: recognising ${lines.length} lines of ${image} with ${kraken.model}`);
  const prediction = await runKraken({ ...page, image: path.resolve(image) }, kraken);
  const predicted = prediction.split('\n');
  if (predicted.length !== lines.length) {
    throw new FileError(file, `kraken gave ${predicted.length} lines for its ${lines.length}`);
  }
  // Kraken gives an empty line for one that it cannot cut out of the image, and goes on.
  const unread = lines.filter(({ text }, at) => text && !predicted[at]).length;
  if (unread > 0 && predicted.every((text) => !text)) {
    const hint = `do ${image} and ${kraken.model} belong to it?`;
    throw new FileError(file, `kraken read nothing in any line: ${hint}`);
  }
  if (unread > 0) warn(`kraken read nothing in ${unread} of ${lines.length} lines`);
  return [lines.map(({ text }) => text).join('\n'), prediction];
}

function readPage(bytes: Buffer, encoding: string | undefined, warn: Warn): GroundTruthPage {
  const { text, reader } = recognise(bytes, { encoding, warn });
  if (reader.format !== 'PAGE' && reader.format !== 'ALTO') {
    throw new InputError(`is ${reader.format}, but --model needs PAGE or ALTO`);
  }
  const page = readGroundTruth(parseXml(text).root);
  return { ...page, lines: usableLines(page.lines, warn) };
}

function usableLines(all: GroundTruthLine[], warn: Warn): GroundTruthLine[] {
  const outlined = all.filter(({ outline }) => outline);
  if (outlined.length === 0) throw new InputError('has no line with an outline');
  let lines = outlined.filter(({ baseline }) => baseline);
  if (lines.length === 0) {
    warn('has no baselines, so a level one is drawn through each line');
    lines = outlined.map((line) => ({ ...line, baseline: guessBaseline(line.outline!) }));
  }
  const skipped = all.length - lines.length;
  if (skipped > 0) warn(`${skipped} of ${all.length} lines lack a baseline or an outline, and are left out`);
  return lines;
}

function checkIsFile(file: string, hint = ''): void {
  try {
    if (!fs.statSync(file).isFile()) throw new InputError('is not a file');
  } catch (error) {
    throw new FileError(file, describeError(error) + hint);
  }
}

function runKraken(page: GroundTruthPage, { model, workers, textDirection }: KrakenOptions): Promise<string> {
  return interruptible(async (signal) => {
    const folder = namingFile(os.tmpdir(), () => fs.mkdtempSync(path.join(os.tmpdir(), 'nmalign-kraken-')));
    const [input, output] = ['page.xml', 'prediction.txt'].map((name) => path.join(folder, name));
    // Without --raise-on-error, Kraken logs a failure and exits with 0.
    const args = ['--raise-on-error', '--threads', String(workers), '-f', 'page', '-i', input, output];
    args.push('ocr', '-m', path.resolve(model), ...DIRECTION_ARGUMENTS[textDirection]);
    try {
      const image = await withoutPalette(page.image!, folder);
      namingFile(input, () => fs.writeFileSync(input, writePageForKraken({ ...page, image })));
      await promisify(execFile)('kraken', args, { signal, maxBuffer: Infinity }).catch((error) => {
        signal.throwIfAborted();
        if (errorCode(error) === 'ENOENT') throw new InputError(NOT_INSTALLED);
        throw new InputError(`kraken failed on ${page.image} with ${model}: ${causeOf(error)}`);
      });
      if (!fs.existsSync(output)) throw new InputError(`kraken wrote no text for ${page.image}`);
      return fs.readFileSync(output, 'utf8').replaceAll('\r\n', '\n');
    } finally {
      fs.rmSync(folder, { recursive: true, force: true });
    }
  });
}

/** Says why Kraken failed. The last line of a Python traceback names the cause. */
function causeOf(error: ExecFileException): string {
  if (error.signal) return `ended by ${error.signal}`;
  const said = error.stderr?.trim() || error.stdout?.trim();
  if (said) return said.split('\n').slice(-1)[0];
  return typeof error.code === 'number' ? `exit code ${error.code}` : describeError(error);
}
