import { describeError, InputError, rethrowInternal, UsageError, type Warn } from '../base/errors.js';
import { type OrderedJson, parseOrderedJson, stringifyOrderedJson } from '../base/ordered-json.js';
import { usingFile } from '../base/read-file.js';
import { decode } from '../text/decode.js';
import type { Parameters, Processor } from './processor.js';
import type { Resources } from './resources.js';

export type ParameterRules = Pick<Processor, 'tool' | 'validateParameters' | 'checkParameters'>;

/** Checks the given parameters and adds the defaults, in the order of the tool description. */
export function completeParameters(processor: ParameterRules, given: Parameters): Parameters {
  const { tool, validateParameters } = processor;
  const parameters: Parameters = new Map();
  for (const [name, description] of Object.entries(tool.parameters)) {
    if ('default' in description) parameters.set(name, parseOrderedJson(JSON.stringify(description.default)));
  }
  for (const [name, value] of given) parameters.set(name, value);

  if (!validateParameters(JSON.parse(stringifyOrderedJson(parameters)))) {
    const [{ instancePath, message, params }] = validateParameters.errors!;
    const known = Object.keys(tool.parameters).join(', ');
    throw new UsageError(
      params.additionalProperty === undefined
        ? `parameter "${instancePath.slice(1)}" ${message}`
        : `unknown parameter "${params.additionalProperty}"; there are: ${known}`,
    );
  }
  try {
    processor.checkParameters(parameters);
  } catch (error) {
    if (!(error instanceof SyntaxError)) rethrowInternal(error);
    throw new UsageError(describeError(error));
  }
  return parameters;
}

/** Reads the values of `-p`. Each is JSON text, a file or a preset, and a later one wins. */
export function readParameters(sources: string[], resources: Resources, warn: Warn): Parameters {
  function read(source: string): Parameters {
    if (/^\s*[{[#]/.test(source) && !resources.find(source)) return parseParameters(source);
    const file = resources.resolve(source);
    return usingFile(file, warn, (bytes, warn) => parseParameters(decode(bytes, { warn })));
  }
  try {
    return new Map(sources.filter((source) => source.trim()).flatMap((source) => [...read(source)]));
  } catch (error) {
    rethrowInternal(error);
    throw new UsageError(`--parameter: ${describeError(error)}`);
  }
}

/** Parses a JSON object in which lines that start with `#` are comments. */
function parseParameters(text: string): Parameters {
  const json = text.replace(/(^|[\r\n])[ \t]*#[^\r\n]*/g, '$1');
  const value = parseOrderedJson(json);
  if (!(value instanceof Map)) throw new InputError('not a JSON object');
  return value;
}

/** The value of `-P KEY VALUE` is JSON if it parses, and otherwise a string. */
export function parseOverride(text: string): OrderedJson {
  try {
    return parseOrderedJson(text);
  } catch (error) {
    rethrowInternal(error);
    return text;
  }
}
