import { UsageError } from '../../base/errors.js';
import { commandLine, numberOption, textOption } from '../arguments.js';
import { SUBCOMMANDS } from '../subcommands.js';
import { encodingOption, normalizationOption } from '../text-options.js';
import { readsStandardInput, type ListSource, SOURCE_KINDS } from '../../inputs/read-list.js';

const USAGE = `nmalign [options] LIST1 LIST2
nmalign COMMAND [options]

Finds for each item of list 1 (such as OCR lines) its counterpart in list 2 (such as a transcription). \
Prints a row for each: its index, the index in list 2 or -1, and their similarity. Example:

nmalign --lines1 ocr.xml --lines2 transcription.txt --show-strings`;

const flag = (alias: string, describe: string) => ({ alias, describe, type: 'boolean' }) as const;

const OPTIONS = {
  'allow-splits': flag('x', 'let an item get a slice of one in list 2, or several joined'),
  cutoff: { alias: 'c', ...numberOption('cutoff', 'the lowest confidence to accept, 0 to 1', { max: 1 }) },
  normalization: {
    alias: 'N',
    ...normalizationOption('a JSON object of Python patterns and replacements, applied for comparison only'),
  },
  interactive: flag('i', 'show each proposal and ask whether to accept it'),
  processes: {
    alias: 'j',
    ...numberOption('processes', 'accepted as in the Python tool, and without effect', {
      min: 1,
      max: 32,
      whole: true,
    }),
  },
  encoding: encodingOption('of files that are not Unicode (default: windows-1252)'),
  'show-strings': flag('s', 'print texts instead of indexes, matched rows only'),
  'show-files': flag('f', 'print file names instead of indexes, matched rows only'),
  separator: { alias: 'S', ...textOption('between columns (default: tab)') },
  json: { type: 'boolean', describe: 'print the matches as JSON' },
} as const;

export function parseOptions(args: string[]) {
  if (args.length === 0)
    throw usageError(`give two lists, or a command: ${Object.keys(SUBCOMMANDS).join(', ')}`);
  const { lists, rest } = takeLists(args);
  const parser = commandLine(rest, USAGE);
  for (const [name, summary] of Object.entries(SUBCOMMANDS)) parser.command(name, summary);
  for (const side of [1, 2]) {
    const options = sourceOptions(side);
    parser.options(options).group(Object.keys(options), `List ${side} (give one):`);
  }
  const given = parser.options(OPTIONS).parseSync();
  if (given._.length > 0) throw usageError(`unknown command or stray argument "${given._[0]}"`);

  const sources = [1, 2].map((side) => chooseSource(side, { ...given, ...lists }));
  const outputs = (['show-strings', 'show-files', 'json'] as const).filter((name) => given[name]);
  if (outputs.length > 1) throw usageError(`--${outputs[0]} and --${outputs[1]} exclude each other`);
  if (given.showFiles && !sources.every(({ kind }) => kind === 'files' || kind === 'filelist')) {
    throw usageError('--show-files needs --files or --filelist for both lists');
  }
  if (sources.every(readsStandardInput)) throw usageError('only one list can come from standard input');
  const { separator = '\t' } = given;
  return { ...given, sources, separator };
}

function sourceOptions(side: number) {
  return {
    [`strings${side}`]: { type: 'array', describe: 'these strings' },
    [`files${side}`]: { type: 'array', describe: 'these text files, each as one item' },
    [`filelist${side}`]: textOption('the files named in this file (- for standard input)'),
    [`lines${side}`]: textOption('the lines of this file: PAGE, ALTO, TEI, DOCX, text, … (or -)'),
  } as const;
}

/** Takes out the options with many values, since yargs would read a text like "- 12 -" as options. */
function takeLists(args: string[]) {
  const lists: Record<string, string[]> = {};
  const rest: string[] = [];
  let open: string[] | undefined;
  for (const arg of args) {
    const [, name, first] = /^--((?:strings|files)[12])(?:=([^]*))?$/.exec(arg) ?? [];
    if (name) {
      open = lists[name] = first === undefined ? [] : [first];
    } else if (open && !/^--?[a-zA-Z]/.test(arg)) {
      open.push(arg);
    } else {
      open = undefined;
      rest.push(arg);
    }
  }
  return { lists, rest };
}

function chooseSource(side: number, given: Record<string, unknown>): ListSource {
  const [kind, second] = SOURCE_KINDS.filter((name) => given[`${name}${side}`] !== undefined);
  if (!kind || second) {
    throw usageError(`give exactly one of ${SOURCE_KINDS.map((name) => `--${name}${side}`).join(', ')}`);
  }
  const values = [given[`${kind}${side}`]].flat();
  if (values.length === 0 || !values.every((value) => typeof value === 'string')) {
    throw usageError(`--${kind}${side} needs a value`);
  }
  return { kind, values };
}

function usageError(problem: string): UsageError {
  return new UsageError(`${problem} (see --help)`);
}
