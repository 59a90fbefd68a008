import vm from 'node:vm';
import { parsePattern } from './parse.js';
import { translate } from './translate.js';

const TIME_LIMIT_MS = 10_000;

/** Keeps the texts that Python's `re.fullmatch(pattern, text)` accepts. A runaway pattern throws. */
export function compileFullMatch(pattern: string): (texts: string[]) => string[] {
  const { root, ignoreCase } = parsePattern(pattern);
  const regex = new RegExp(`^(?:${translate(root).source})$`, ignoreCase ? 'ui' : 'u');
  return (texts) =>
    vm.runInNewContext(
      'texts.filter((text) => regex.test(text))',
      { texts, regex },
      { timeout: TIME_LIMIT_MS },
    );
}
