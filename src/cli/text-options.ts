// The values of these options are checked before any file is read.
import { describeError, InputError, rethrowInternal, UsageError } from '../base/errors.js';
import { parseOrderedJson } from '../base/ordered-json.js';
import { checkXPath } from '../formats/xml/xpath.js';
import { isKnownEncoding } from '../text/decode.js';
import { compileNormalization } from '../text/normalize.js';
import { keepingBugs, lastValue, textOption } from './arguments.js';

function checkedOption<Value>(name: string, describe: string, check: (text: string) => Value) {
  const coerce = (given: string | string[]) => {
    try {
      return check(lastValue(given));
    } catch (error) {
      if (!(error instanceof SyntaxError)) rethrowInternal(error);
      throw new UsageError(`--${name}: ${describeError(error)}`);
    }
  };
  return { ...textOption(describe), coerce: keepingBugs(coerce) };
}

export const encodingOption = (describe: string) =>
  checkedOption('encoding', describe, (encoding) => {
    if (isKnownEncoding(encoding)) return encoding;
    throw new InputError(`unknown encoding "${encoding}"`);
  });

/** The option takes a JSON object, whose rules keep their order. */
export const normalizationOption = (describe: string) =>
  checkedOption('normalization', describe, (json) => {
    const rules = parseOrderedJson(json || '{}');
    if (!(rules instanceof Map)) throw new InputError('takes a JSON object, like {"ſ": "s"}');
    for (const [pattern, value] of rules)
      if (typeof value !== 'string') throw new InputError(`"${pattern}": its replacement is not a string`);
    compileNormalization(rules as Map<string, string>);
    return rules as Map<string, string>;
  });

export const xpathOption = (name: string, describe: string) =>
  checkedOption(name, describe, (expression) => {
    checkXPath(expression);
    return expression;
  });
