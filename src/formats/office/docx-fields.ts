// Word stores what most fields show as their result. Some it works out each time, and stores only their instruction.
import { fractionsOf } from '../running/math.js';
import type { Typesetter } from '../running/typesetter.js';

/** These fields give the file's own page and note numbers, which the source does not have. */
export const COUNTING_FIELD = /^\s*(PAGE|NUMPAGES|NOTEREF)\b/i;
/** These fields print nothing where they stand. */
const SILENT_FIELD =
  /^\s*($|(XE|TC|TA|RD|SET|ASK|PRIVATE|PRINT|ADVANCE|ADDIN|FORMTEXT|TOC|INDEX|NEXT|NEXTIF|SKIPIF)\b)/i;
/** The arguments of EQ are parted by the list separator of the author's system. */
const RUBY = /^\s*EQ\b.*?\\o(?:\\a\w)?\s*\(\\s\\(?:up|do)\s*\d+\([^()]*\)[,;]([^()\\]*)\)\s*$/is;
const FRACTION = /^\s*EQ\s+\\f\s*\(([^(),;\\]*)[,;]([^(),;\\]*)\)\s*$/i;
const BUTTON = /^\s*(?:MACRO|GOTO)BUTTON\s+\S+\s(.*)$/is;

/** Sets what a field without a result shows. If that is unknown, its line becomes doubtful. */
export function setInstruction(setter: Typesetter, instruction: string): void {
  if (COUNTING_FIELD.test(instruction) || SILENT_FIELD.test(instruction)) return;
  const text = (RUBY.exec(instruction) ?? BUTTON.exec(instruction))?.[1];
  const [, numerator, denominator] = FRACTION.exec(instruction) ?? [];
  if (text !== undefined) setter.add(text.trim());
  else setter.choose(numerator ? fractionsOf(numerator.trim(), denominator.trim()) : [''], true);
}
