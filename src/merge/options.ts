// The options of a merge are the parameters in ocrd-tool.json. The processor, the command and the API follow from it.
import type { Normalization } from '../align/types.js';
import { InputError, type Warn } from '../base/errors.js';
import type { OrderedJson } from '../base/ordered-json.js';
import { checkXPath } from '../formats/xml/xpath.js';
import { TOOL, type ToolOptions } from '../generated/tool.js';
import validateParameters from '../generated/validate-parameters.js';
import { completeParameters, type ParameterRules } from '../ocrd/parameters.js';
import type { Parameters } from '../ocrd/processor.js';
import { isKnownEncoding } from '../text/decode.js';
import { compileNormalization } from '../text/normalize.js';

export interface MergeSettings extends Omit<ToolOptions, 'normalization'> {
  normalization?: Normalization;
  /** Without `allowSplits`, this option splits all the same on a page where whole lines cannot work. */
  splitsIfNeeded?: boolean;
  /** PAGE becomes version 2019 even with `replace`, as OCR-D needs. */
  upgrade?: boolean;
  warn?: Warn;
}

export const PARAMETER_RULES: ParameterRules = { tool: TOOL, validateParameters, checkParameters };

export const optionName = (parameter: string): string =>
  parameter.replace(/_(.)/g, (_, letter) => letter.toUpperCase());

export function settingsFrom(parameters: Parameters): MergeSettings {
  return Object.fromEntries([...parameters].map(([name, value]) => [optionName(name), value]));
}

/** Makes checked and complete parameters from the options of the command or the API, which split by default. */
export function parametersFrom(options: Record<string, unknown>, preset: Parameters = new Map()): Parameters {
  const parameters: Parameters = new Map([['allow_splits', true], ...preset]);
  for (const name of Object.keys(TOOL.parameters)) {
    const value = options[optionName(name)];
    if (value !== undefined) parameters.set(name, value as OrderedJson);
  }
  return completeParameters(PARAMETER_RULES, parameters);
}

function checkParameters(parameters: Parameters): void {
  const { normalization, encoding, select, skip } = settingsFrom(parameters);
  compileNormalization(normalization);
  if (encoding && !isKnownEncoding(encoding))
    throw new InputError(`parameter "encoding": "${encoding}" is unknown`);
  for (const expression of [select, skip]) if (expression !== undefined) checkXPath(expression);
}
