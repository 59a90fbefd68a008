import { type MatchOptions, SPELLINGS } from './types.js';

const OPTION_TYPES: Record<keyof MatchOptions, string> = {
  normalization: 'object',
  cutoff: 'number',
  allowSplits: 'boolean',
  spelling: 'string',
  confidences: 'object',
  boxes: 'object',
  approve: 'function',
};

/** Checks the types at run time, because JavaScript callers have no compiler to do it. */
export function checkStrings(name: string, list: readonly string[]): void {
  if (!Array.isArray(list)) throw wrongType(name, 'an array of strings', list);
  const wrong = list.findIndex((item) => typeof item !== 'string');
  if (wrong >= 0) throw wrongType(`${name}[${wrong}]`, 'a string', list[wrong]);
}

/** Checks the options, and returns them with an `approve` that throws unless it is answered with a boolean. */
export function checkedOptions(options: MatchOptions, lineCount: number): MatchOptions {
  if (typeOf(options) !== 'object') throw wrongType('options', 'an object', options);
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(OPTION_TYPES, name)) {
      throw new TypeError(`unknown option "${name}"; there are ${Object.keys(OPTION_TYPES).join(', ')}`);
    }
    const type = OPTION_TYPES[name as keyof MatchOptions];
    if (value !== undefined && (value === null || typeof value !== type)) {
      throw wrongType(
        name,
        name === 'confidences' || name === 'boxes' ? 'an array' : `of type ${type}`,
        value,
      );
    }
  }
  const { cutoff, spelling, confidences, boxes, approve } = options;
  checkShare('cutoff', cutoff);
  if (spelling !== undefined && !SPELLINGS.includes(spelling))
    throw new RangeError(`spelling must be ${SPELLINGS.join(', ')}, not "${spelling}"`);
  if (confidences) checkEach('confidences', confidences, lineCount, checkShare);
  if (boxes) checkEach('boxes', boxes, lineCount, checkBox);
  return approve ? { ...options, approve: (proposal) => checkedAnswer(approve(proposal)) } : options;
}

function checkEach(name: string, list: unknown, lineCount: number, check: typeof checkShare): void {
  if (!Array.isArray(list)) throw wrongType(name, 'an array', list);
  if (list.length !== lineCount)
    throw new RangeError(`${name} has ${list.length} entries, but list1 has ${lineCount}`);
  list.forEach((value, line) => check(`${name}[${line}]`, value ?? undefined));
}

function checkBox(name: string, box: unknown): void {
  if (box === undefined || (Array.isArray(box) && box.length === 4 && box.every(Number.isFinite))) return;
  throw new TypeError(`${name} must be four numbers: left, top, right and bottom`);
}

function checkShare(name: string, value: unknown): void {
  if (value === undefined) return;
  if (typeof value !== 'number') throw wrongType(name, 'a number', value);
  if (!(value >= 0 && value <= 1)) throw new RangeError(`${name} must be from 0 to 1, not ${value}`);
}

/** Only a boolean will do: an async function's promise would pass for a yes, and a forgotten `return` for a no. */
function checkedAnswer(answer: unknown): boolean {
  if (typeof answer === 'boolean') return answer;
  throw new TypeError(`approve must return true or false, not ${typeOf(answer)}`);
}

function wrongType(name: string, expected: string, value: unknown): TypeError {
  return new TypeError(`${name} must be ${expected}, not ${typeOf(value)}`);
}

function typeOf(value: unknown): string {
  if (value === null) return 'null';
  if (value instanceof Promise) return 'a promise';
  return Array.isArray(value) ? 'an array' : typeof value;
}
