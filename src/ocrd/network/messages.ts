import { parse, type ScalarTag, stringify } from 'yaml';
import { InputError } from '../../base/errors.js';
import { throwAsInputError } from '../external-errors.js';
import type { Parameters } from '../processor.js';

/** No real ID or path is longer, and the database would refuse a huge one at every retry. */
const LONGEST_NAME = 4096;

export interface JobMessage {
  jobId: string;
  processorName: string;
  /** At least one of these two is given. */
  pathToMets?: string;
  workspaceId?: string;
  inputGroups: string[];
  outputGroups: string[];
  pageId?: string;
  parameters: Parameters;
  resultQueue?: string;
  /** The callbacks are called in this order. */
  callbackUrls: string[];
}

export type EndState = 'SUCCESS' | 'FAILED';

export interface JobResult {
  job_id: string;
  state: EndState;
  path_to_mets: string;
  workspace_id: string;
}

const scalar = (name: string, test: RegExp, resolve: (text: string) => unknown): ScalarTag => ({
  tag: `tag:yaml.org,2002:${name}`,
  default: true,
  test,
  resolve,
});

/** These are the scalars as Python reads them. The yaml package would not take `y`, `n`, `.` or `1e3` for strings. */
const PYTHON_SCALARS = [
  scalar('null', /^(~|null|Null|NULL|)$/, () => null),
  scalar('bool', /^(true|True|TRUE|yes|Yes|YES|on|On|ON)$/, () => true),
  scalar('bool', /^(false|False|FALSE|no|No|NO|off|Off|OFF)$/, () => false),
  scalar('int', /^[-+]?(0|[1-9]\d*)$/, Number),
  scalar('float', /^([-+]?\d+\.\d*|\.\d+)([eE][-+]\d+)?$/, Number),
];

function parseYaml(content: Uint8Array) {
  let fields;
  try {
    fields = parse(new TextDecoder('utf-8', { fatal: true }).decode(content), {
      schema: 'failsafe',
      customTags: PYTHON_SCALARS,
      mapAsMap: true,
      stringKeys: true,
      // The excerpt in a pretty error could show a password.
      prettyErrors: false,
      logLevel: 'error',
    });
  } catch (error) {
    throwAsInputError(error);
  }
  if (fields instanceof Map) return fields;
  throw new InputError('it is not a YAML mapping');
}

/** Parses a message, and throws if it names no job. What the job asks for is checked when it runs. */
export function readMessage(content: Uint8Array): JobMessage {
  const fields = parseYaml(content);

  function optional<T>(key: string, kind: Kind<T>): T | undefined {
    const value = fields.get(key) ?? '';
    if (value === '') return undefined;
    if (!kind.fits(value)) throw new InputError(`"${key}" is not ${kind.name}`);
    return value;
  }
  function required<T>(key: string, kind: Kind<T>): T {
    const value = optional(key, kind);
    if (value === undefined) throw new InputError(`"${key}" is missing`);
    return value;
  }

  const message = {
    jobId: required('job_id', NAME),
    processorName: required('processor_name', NAME),
    pathToMets: optional('path_to_mets', NAME),
    workspaceId: optional('workspace_id', NAME),
    inputGroups: required('input_file_grps', LIST).flatMap(splitGroups),
    outputGroups: optional('output_file_grps', LIST)?.flatMap(splitGroups) ?? [],
    pageId: optional('page_id', TEXT),
    parameters: optional('parameters', MAPPING) ?? new Map(),
    resultQueue: optional('result_queue_name', NAME),
    callbackUrls: ['callback_url', 'internal_callback_url'].flatMap((key) => optional(key, TEXT) ?? []),
  };
  if (!message.pathToMets && !message.workspaceId) {
    throw new InputError('it has neither "path_to_mets" nor "workspace_id"');
  }
  return message;
}

export function writeResult(result: JobResult): Buffer {
  return Buffer.from(stringify(result, { defaultKeyType: 'PLAIN', defaultStringType: 'QUOTE_DOUBLE' }));
}

interface Kind<T> {
  name: string;
  fits(value: unknown): value is T;
}

const TEXT: Kind<string> = { name: 'a string', fits: (value) => typeof value === 'string' };
const NAME: Kind<string> = {
  name: `a string of at most ${LONGEST_NAME} characters`,
  fits: (value): value is string => TEXT.fits(value) && value.length <= LONGEST_NAME,
};
const LIST: Kind<string[]> = {
  name: 'a list of strings',
  fits: (value) => Array.isArray(value) && value.every(TEXT.fits),
};
const MAPPING: Kind<Parameters> = { name: 'a mapping', fits: (value) => value instanceof Map };

/** OCR-D takes `["A,B"]` for `["A", "B"]`. */
function splitGroups(text: string): string[] {
  return text.split(',');
}
