import { describeError, UsageError } from '../base/errors.js';
import { type OrderedJson, parseOrderedJson, stringifyOrderedJson } from '../base/ordered-json.js';
import type { Parameters, Processor } from './processor.js';

/** Checks the given parameters and adds the defaults, in the order of the tool description. */
export function completeParameters(processor: Processor, given: Parameters): Parameters {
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
    throw new UsageError(describeError(error));
  }
  return parameters;
}

/** A JSON object in which lines that start with `#` are comments. */
export function parseParameters(text: string): Parameters {
  const json = text.replace(/(^|[\r\n])[ \t]*#[^\r\n]*/g, '$1');
  const value = parseOrderedJson(json);
  if (!(value instanceof Map)) throw new Error('not a JSON object');
  return value;
}

/** The value of `-P KEY VALUE`: JSON if it parses, else a string. */
export function parseOverride(text: string): OrderedJson {
  try {
    return parseOrderedJson(text);
  } catch {
    return text;
  }
}
