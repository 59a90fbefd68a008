import type { Options } from 'yargs';
import { TOOL } from '../generated/tool.js';
import { flag, numberOption, textOption } from './arguments.js';
import { encodingOption, normalizationOption, xpathOption } from './text-options.js';

interface Parameter {
  type: string;
  description: string;
  enum?: string[];
  minimum?: number;
  maximum?: number;
}

/** These flags need more than what follows from their parameter's description. */
const EXTRAS: Record<string, (describe: string) => Options> = {
  normalization: (describe) => ({ alias: 'N', ...normalizationOption(describe) }),
  cutoff: () => ({ alias: 'c' }),
  'allow-splits': (describe) => ({ describe: `${describe}; off with --no-allow-splits` }),
  select: (describe) => xpathOption('select', describe),
  skip: (describe) => xpathOption('skip', describe),
  encoding: encodingOption,
};

/** Each of the processor's parameters is also a flag. */
export const PARAMETER_FLAGS: Record<string, Options> = Object.fromEntries(
  Object.entries<Parameter>(TOOL.parameters).map(([parameter, rules]) => {
    const name = parameter.replaceAll('_', '-');
    return [name, { ...flagFor(name, rules), ...EXTRAS[name]?.(rules.description) }];
  }),
);

/** `merge` and `link` take these flags alike. */
export const RUN_FLAGS = {
  lang: {
    alias: 'l',
    ...textOption("for scans, Tesseract's languages, such as deu+frk"),
    defaultDescription: 'eng',
  },
  overwrite: flag('replace output that exists'),
  json: flag('print the summary as JSON, with each page'),
  processes: {
    alias: 'j',
    ...numberOption('processes', 'the most threads to use; by default one for each core', {
      min: 1,
      whole: true,
    }),
  },
};

export const IMAGES_FOR_PDF = textOption(
  'for a PDF as output: a folder or ZIP to look for the scans in first, or the PDF that they are from',
);

function flagFor(name: string, { type, description, enum: choices, minimum, maximum }: Parameter): Options {
  if (type === 'boolean') return flag(description);
  if (type === 'number') return numberOption(name, description, { min: minimum, max: maximum });
  return { ...textOption(description), ...(choices && { choices }) };
}
