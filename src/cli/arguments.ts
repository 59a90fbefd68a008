import type { Argv } from 'yargs';
import { isInternal, UsageError } from '../base/errors.js';
import { load } from '../base/load.js';
import { VERSION } from '../generated/version.js';

const HELP_WIDTH = 100;

/** yargs keeps only the message of what a `coerce` function throws, so a bug in one is noted here. */
let bugInCoerce: unknown;

export const keepingBugs =
  <Given, Value>(coerce: (given: Given) => Value) =>
  (given: Given): Value => {
    try {
      return coerce(given);
    } catch (error) {
      if (isInternal(error)) bugInCoerce = error;
      throw error;
    }
  };

/** Makes a parser with the conventions of all our commands: values stay as typed, and mistakes throw. */
export function commandLine(args: string[], usage: string): Argv {
  // The ES module of yargs 17 wraps its help in mid-word, and yargs 18 takes three times as long to load.
  return load<(args: string[]) => Argv>('yargs/yargs')(args)
    .parserConfiguration({
      'parse-numbers': false,
      'parse-positional-numbers': false,
      'dot-notation': false,
      'nargs-eats-options': true,
    })
    .locale('en')
    .usage(usage)
    .version(VERSION)
    .option('debug', flag('show the stack trace of a failure'))
    .alias({ help: 'h', version: 'V' })
    .wrap(Math.min(HELP_WIDTH, process.stdout.columns || HELP_WIDTH))
    .strictOptions()
    .fail((message, error) => {
      throw (
        bugInCoerce ?? new UsageError(`${(message ?? error.message).replace(/\s*\n\s*/g, ' ')} (see --help)`)
      );
    });
}

/** This `coerce` function lets the later value count if an option is given twice. */
export function lastValue<T>(value: T | T[]): T {
  return Array.isArray(value) ? value[value.length - 1] : value;
}

export const flag = (describe: string) => ({ type: 'boolean', describe }) as const;

/** Declares an option that takes one string. */
export function textOption(describe: string) {
  return { type: 'string', nargs: 1, describe, coerce: lastValue<string> } as const;
}

/** Declares an option that takes one number within bounds. */
export function numberOption(name: string, describe: string, { min = 0, max = Infinity, whole = false }) {
  const coerce = (given: string | string[]) => {
    const text = String(lastValue(given));
    const value = text.trim() === '' ? NaN : Number(text);
    if (value >= min && value <= max && (whole ? Number.isInteger : Number.isFinite)(value)) return value;
    const range = max === Infinity ? `of at least ${min}` : `from ${min} to ${max}`;
    throw new UsageError(`--${name} takes a ${whole ? 'whole ' : ''}number ${range}, not "${text}"`);
  };
  // Without a type, the parser leaves the text alone and the help does not call it a string.
  return { nargs: 1, describe, coerce } as const;
}

/** This `coerce` function lets every value count if an option is given twice. */
export const all = (values: string | string[]) => [values].flat().map(String);

export const PARAMETER_OPTION = {
  ...textOption('parameters as JSON text, a file or a preset; repeatable, later wins'),
  alias: 'p',
  coerce: all,
};
