import { describeError, UsageError } from '../base/errors.js';
import { parseOrderedJson } from '../base/ordered-json.js';
import { isKnownEncoding } from '../text/decode.js';
import { compileNormalization } from '../text/normalize.js';
import { lastValue, textOption } from './arguments.js';

/** `--encoding`, checked before any file is read. */
export function encodingOption(describe: string) {
  const coerce = (given: string | string[]) => {
    const encoding = lastValue(given);
    if (isKnownEncoding(encoding)) return encoding;
    throw new UsageError(`--encoding: unknown encoding "${encoding}"`);
  };
  return { ...textOption(describe), coerce };
}

/** `--normalization`: a JSON object whose rules keep their order, checked before any file is read. */
export function normalizationOption(describe: string) {
  const coerce = (given: string | string[]) => {
    try {
      const rules = parseOrderedJson(lastValue(given) || '{}');
      if (!(rules instanceof Map)) throw new Error('takes a JSON object, like {"ſ": "s"}');
      compileNormalization(rules as Map<string, string>);
      return rules as Map<string, string>;
    } catch (error) {
      throw new UsageError(`--normalization: ${describeError(error)}`);
    }
  };
  return { ...textOption(describe), coerce };
}
