import { UsageError } from '../../base/errors.js';
import { printable } from '../../base/printable.js';
import type { KrakenOptions } from '../../metrics/kraken/recognise.js';
import type { ScoringRequest } from '../../metrics/text/files.js';
import { MOST_DECIMALS } from '../../metrics/text/rates.js';
import { TRANSFORM_CODES } from '../../metrics/text/transforms.js';
import type { EvaluateTextOptions } from '../../metrics/text/types.js';
import type { Sides } from '../../metrics/text/units.js';
import { commandLine, flag, numberOption, textOption } from '../arguments.js';
import { encodingOption, xpathOption } from '../text-options.js';
import { printWarning } from '../program.js';

const FORMATS = ['text', 'json', 'csv'] as const;
const TEXT_DIRECTIONS = ['horizontal-lr', 'horizontal-rl', 'vertical-lr', 'vertical-rl'] as const;
const DEFAULT_WORKERS = 3;

const USAGE = `Measure OCR against a reference, with the scores of KaMI-lib.

nmalign eval REFERENCE PREDICTION   two files, or two folders paired by name
nmalign eval --strings REFERENCE PREDICTION
nmalign eval GT.xml --model MODEL [--image IMAGE]`;

export interface EvalRequest extends ScoringRequest {
  /** There is no path with `strings`, one with `kraken`, and otherwise there are two. */
  paths: string[];
  strings?: Sides;
  kraken?: KrakenOptions;
  format: (typeof FORMATS)[number];
}

const cost = (edit: string) => numberOption(`${edit}-cost`, `weight of each ${edit} (default 1)`, {});

function parse(args: string[]) {
  return commandLine(args, USAGE)
    .options({
      strings: { type: 'string', nargs: 2, describe: 'compare these two texts, exactly as given' },
      format: { ...textOption('how to print the scores (default text)'), choices: FORMATS },
      extended: flag("add OCR-D's CER, the bag-of-words error rate, an order-free CER and confusions"),
      transforms: textOption(
        'score again: D without digits, U in upper case, L in lower case, P without punctuation, X without diacritics',
      ),
      'insertion-cost': cost('insertion'),
      'substitution-cost': cost('substitution'),
      'deletion-cost': cost('deletion'),
      percent: flag('give rates in percent'),
      truncate: flag('cut rates toward zero'),
      'round-digits': textOption('the decimals that --truncate keeps: .001 keeps three (default .01)'),
      encoding: encodingOption('of text files that are not UTF-8 or UTF-16 (default windows-1252)'),
      select: xpathOption('select', 'XPath of the text in a reference that is XML or HTML'),
      skip: xpathOption('skip', 'XPath of what to leave out of it'),
      verbose: flag('tell the progress on standard error'),
      model: textOption('recognise the lines of GT.xml with this Kraken model, and score that'),
      image: textOption('the page image (default: the one that GT.xml names)'),
      workers: numberOption('workers', `Kraken's threads (default ${DEFAULT_WORKERS})`, {
        min: 1,
        whole: true,
      }),
      'text-direction': { ...textOption('of the lines (default horizontal-lr)'), choices: TEXT_DIRECTIONS },
    })
    .group(['model', 'image', 'workers', 'text-direction'], 'With Kraken:')
    .parseSync();
}

type Given = ReturnType<typeof parse>;

export function parseRequest(args: string[]): EvalRequest {
  const given = parse(args);
  const { encoding, model, image, workers = DEFAULT_WORKERS, textDirection = 'horizontal-lr' } = given;
  checkInputs(given);
  return {
    paths: given._.map(String),
    strings: given.strings as Sides | undefined,
    kraken: model === undefined ? undefined : ({ model, image, workers, textDirection } as KrakenOptions),
    options: scoringOptions(given),
    format: (given.format ?? 'text') as EvalRequest['format'],
    encoding,
    selectors: { select: given.select, skip: given.skip },
    warn: printWarning,
    tell: (progress) => given.verbose && process.stderr.write(`${printable(progress)}\n`),
  };
}

function checkInputs({ _: paths, strings, model, image, select, skip }: Given): void {
  const refuse = (message: string) => {
    throw new UsageError(`${message} (see --help)`);
  };
  if (image !== undefined && model === undefined) refuse('--image needs --model');
  if ((select ?? skip) !== undefined && (strings ?? model) !== undefined)
    refuse('--select and --skip do not go with --strings or --model');
  if (strings !== undefined) {
    if (strings.length !== 2 || paths.length > 0 || model !== undefined) {
      refuse('--strings takes two texts, and no file or model beside them');
    }
  } else if (model !== undefined) {
    if (paths.length !== 1) refuse('--model takes one PAGE or ALTO file, the ground truth');
  } else if (paths.length !== 2) refuse('give a reference and a prediction: two files or two folders');
}

function scoringOptions(given: Given): EvaluateTextOptions {
  const { transforms, insertionCost, substitutionCost, deletionCost, percent, truncate, extended } = given;
  const unknown = [...(transforms ?? '')].filter((code) => !TRANSFORM_CODES.includes(code)).join('');
  if (unknown) printWarning(`--transforms ignores "${unknown}": its codes are ${TRANSFORM_CODES.join(' ')}`);
  const decimals = countDecimals(given.roundDigits ?? '.01');
  if (given.roundDigits !== undefined && !truncate)
    printWarning('--round-digits has no effect without --truncate');
  return { transforms, insertionCost, substitutionCost, deletionCost, percent, truncate, decimals, extended };
}

/** As in KaMI-lib, only the number of decimals counts. `3` would keep none, which nobody means. */
function countDecimals(pattern: string): number {
  const decimals = /^(?:[01]|\d*\.(\d*))$/.exec(pattern);
  const count = decimals?.[1]?.length ?? 0;
  if (decimals && count <= MOST_DECIMALS) return count;
  throw new UsageError(
    `--round-digits takes a pattern such as .001 (three decimals, ${MOST_DECIMALS} at most) or 1 (none), not "${pattern}"`,
  );
}
