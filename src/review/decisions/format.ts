// Reads and writes the file that the review page saves for `nmalign apply`. docs/report.md describes it.
import { InputError } from '../../base/errors.js';
import { printableJson } from '../../base/printable.js';
import type { Insertion } from '../../formats/types.js';
import { asOneLine } from '../../formats/values.js';
import { toXmlCharacters } from '../../formats/xml/escape.js';

const FORMAT = 'nmalign-decisions';
/** Version 2 adds lines that are changed but not checked, and the links between the lines of a move. */
const VERSIONS = [1, 2];
export const VERDICT_NAMES = { accept: 'accepted', edit: 'edited', reject: 'rejected', change: 'changed' };
const VERDICTS = Object.keys(VERDICT_NAMES);

export type Verdict = keyof typeof VERDICT_NAMES;

export interface LineChoice {
  verdict: Verdict;
  /** The line is to have this text. A rejected line has none. */
  text?: string;
  /** A changed line has these disputes settled. Each is named by its offsets in the merged text. */
  settled?: [start: number, end: number][];
  /** Words were moved between this line and those with these keys, on the same page. */
  movedWith?: string[];
}

export interface Decision extends LineChoice {
  /** This is the page's name in the report. */
  page: string;
  pageKey: string;
  /** `line` is the line's id, and `number` its place on the page from 1. */
  line: string;
  number: number;
  lineKey: string;
}

/** Any verdict but `change` says that a person has looked at the whole line. */
export function isChecked(verdict: Verdict | undefined): boolean {
  return verdict !== undefined && verdict !== 'change';
}

export function choiceIn({ verdict, text, settled, movedWith }: LineChoice): LineChoice {
  return { verdict, text, settled, movedWith };
}

/**
 * Each decision gets a row of its own, so that a person can easily find it and take it out. The file has the lowest
 * version that holds it, so that an earlier release reads what it can.
 */
export function formatDecisions(decisions: Decision[]): string {
  const version = decisions.every(({ verdict, movedWith }) => isChecked(verdict) && !movedWith) ? 1 : 2;
  const rows = decisions.map((decision) => `\n${printableJson(decision)}`).join(',');
  return `{"format":"${FORMAT}","version":${version},"decisions":[${rows}\n]}\n`;
}

/** Throws unless the whole file is sound. */
export function readDecisions(bytes: Uint8Array): Decision[] {
  const { format, version, decisions } = Object(parseJson(textOf(bytes)));
  if (format !== FORMAT) throw new InputError('is not a file of decisions from a review page');
  if (!VERSIONS.includes(version)) {
    throw new InputError(
      `has format version ${JSON.stringify(version)}, but this nmalign reads only ${VERSIONS.join(' and ')}`,
    );
  }
  if (!Array.isArray(decisions)) throw new InputError('is damaged: it has no list of decisions');
  decisions.forEach((decision, at) => {
    const flaw = flawOf(Object(decision));
    if (flaw) throw new InputError(`is damaged: decision ${at + 1} ${flaw}`);
  });
  return decisions;
}

/** An editor on Windows may have saved the file as UTF-16. A code page is refused, as it may have lost characters. */
function textOf(bytes: Uint8Array): string {
  const encoding = { 0xff: 'utf-16le', 0xfe: 'utf-16be' }[bytes[0]] ?? 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new InputError('is damaged, or no file of decisions: it is not UTF-8', { cause });
  }
}

function parseJson(json: string): unknown {
  if (!json.trim()) throw new InputError('is empty');
  try {
    return JSON.parse(json);
  } catch (cause) {
    throw new InputError(`is damaged, or no file of decisions: ${(cause as Error).message}`, { cause });
  }
}

function flawOf(decision: Record<string, unknown>): string | undefined {
  const { number } = decision;
  const missing = ['page', 'pageKey', 'line', 'lineKey'].find((name) => typeof decision[name] !== 'string');
  if (missing) return `has no "${missing}"`;
  if (!Number.isInteger(number) || (number as number) < 1) return 'has no "number" from 1';
  return flawOfChoice(decision);
}

/** Says what keeps a value from being a `LineChoice`. */
export function flawOfChoice(choice: Record<string, unknown>): string | undefined {
  const { verdict, text, settled = [], movedWith = [] } = choice;
  const isRange = (each: unknown) => Array.isArray(each) && each.length === 2 && each.every(Number.isInteger);
  if (!Array.isArray(settled) || !settled.every(isRange)) return 'has a "settled" that is no list of offsets';
  if (!Array.isArray(movedWith) || movedWith.some((key) => typeof key !== 'string'))
    return 'has a "movedWith" that is no list of keys';
  if (!VERDICTS.includes(verdict as string)) return `has no "verdict" of ${VERDICTS.join(', ')}`;
  if (verdict === 'reject') return text === undefined ? undefined : 'rejects its line, but has a "text"';
  if (typeof text !== 'string' || !text.trim()) return 'has no "text"';
  return text === asLineText(text) ? undefined : 'has a line break, outer blanks or what XML cannot hold';
}

/** Makes typed or pasted text fit for a line. A control character that XML forbids becomes its sign, such as ␛. */
export function asLineText(text: string): string {
  const signOf = (control: string) => String.fromCharCode(0x2400 + control.charCodeAt(0));
  return toXmlCharacters(asOneLine(text).replace(/[^\t -\uffff]/g, signOf));
}

/** Text that a person has checked against the page is the page's, unless it is an edition's on purpose. */
export function checkedSpelling(spelling: Insertion['spelling']): Insertion['spelling'] {
  return spelling === 'edition' ? spelling : undefined;
}

export function nameOf({ page, line, number }: Pick<Decision, 'page' | 'line' | 'number'>): string {
  return `${page}, line ${number} (${line})`;
}
