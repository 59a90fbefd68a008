import vm from 'node:vm';
import { errorCode, InputError } from '../../base/errors.js';
import { parsePattern } from './parse.js';
import { translate } from './translate.js';

const TIME_LIMIT_MS = 10_000;

/** Compiles a filter for the texts that Python's `re.fullmatch` accepts. A bad pattern throws a SyntaxError. */
export function compileFullMatch(pattern: string): (texts: string[]) => string[] {
  const { root, ignoreCase } = parsePattern(pattern);
  const regex = new RegExp(`^(?:${translate(root).source})$`, ignoreCase ? 'ui' : 'u');
  return (texts) => {
    const filter = () => texts.filter((text) => regex.test(text));
    try {
      return vm.runInNewContext('filter()', { filter }, { timeout: TIME_LIMIT_MS });
    } catch (cause) {
      if (errorCode(cause) !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw cause;
      throw new InputError(`pattern "${pattern}": stopped after ${TIME_LIMIT_MS / 1000} s`, { cause });
    }
  };
}
