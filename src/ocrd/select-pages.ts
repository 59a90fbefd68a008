import { describeError, InputError, rethrowInternal, UsageError } from '../base/errors.js';
import { compileFullMatch } from '../text/python-pattern/full-match.js';
import type { Division, MetsContents } from './mets/read-mets.js';

/** The attributes are tried in this order. */
const ATTRIBUTES = {
  physical: ['ID', 'ORDER', 'ORDERLABEL', 'LABEL', 'CONTENTIDS'],
  logical: ['ID', 'DMDID', 'TYPE', 'LABEL'],
};
type Structure = keyof typeof ATTRIBUTES;
type Field = { structure: Structure; attribute: string };

const LIST_ATTRIBUTES = ['CONTENTIDS', 'DMDID'];
const LAST_NUMBER = /^(.*\D|)(\d+)(\D*)$/s;

/** A matcher takes the values of each division, and tells by position which divisions are meant. */
type Matcher = (values: string[][]) => (position: number) => boolean;

/** Gives the pages that `--page-id` names, in METS order, or all pages if there is no expression. */
export function selectPages(mets: MetsContents, expression: string | undefined): string[] {
  if (!expression) return mets.pageIds;
  const included: string[][] = [];
  const excluded: string[][] = [];
  for (const token of expression.split(',')) {
    const { fields, isExclusion, pattern } = parseToken(token.trim());
    const pages = pagesMatching(mets, fields, matcherFor(pattern));
    if (pages.length === 0) throw new InputError(`--page-id: no page matches "${token}"`);
    (isExclusion ? excluded : included).push(pages);
  }
  const wanted = new Set(included.length > 0 ? included.flat() : mets.pageIds);
  for (const pageId of excluded.flat()) wanted.delete(pageId);
  return mets.pageIds.filter((pageId) => wanted.has(pageId));
}

function parseToken(token: string) {
  let rest = token;
  const take = (prefix: string) => rest.startsWith(prefix) && ((rest = rest.slice(prefix.length)), true);
  const excludesFirst = take('~');
  const all = Object.keys(ATTRIBUTES) as Structure[];
  const named = all.find((structure) => take(`${structure}:`));
  const attribute = named && ATTRIBUTES[named].find((name) => take(`${name.toLowerCase()}:`));
  const isExclusion = excludesFirst || take('~');
  if (rest === '' || rest === '//') throw new UsageError(`--page-id: "${token}" names no page`);
  const fields = (named ? [named] : all).flatMap((structure) =>
    (attribute ? [attribute] : ATTRIBUTES[structure]).map((attribute) => ({ structure, attribute })),
  );
  return { fields, isExclusion, pattern: rest };
}

/** The first field in which anything matches decides. */
function pagesMatching(mets: MetsContents, fields: Field[], matcher: Matcher): string[] {
  for (const { structure, attribute } of fields) {
    const isMeant = matcher(mets[structure].map((division) => valuesOf(division, attribute)));
    const pages = mets[structure].flatMap(({ pageIds }, position) => (isMeant(position) ? pageIds : []));
    if (pages.length > 0) return pages;
  }
  return [];
}

function valuesOf({ attributes }: Division, attribute: string): string[] {
  const value = attributes[attribute];
  if (value === undefined) return [];
  return LIST_ATTRIBUTES.includes(attribute) ? [value, ...value.split(/\s+/)] : [value];
}

function matcherFor(pattern: string): Matcher {
  if (pattern.startsWith('//')) return regexMatcher(pattern.slice(2));
  const dots = pattern.indexOf('..');
  const range = dots > 0 ? rangeMatcher(pattern.slice(0, dots), pattern.slice(dots + 2)) : undefined;
  return (values) => {
    const isLiteral = (position: number) => values[position].includes(pattern);
    return !range || values.some((_, position) => isLiteral(position)) ? isLiteral : range(values);
  };
}

function regexMatcher(source: string): Matcher {
  try {
    const matching = compileFullMatch(source);
    return (values) => {
      const matches = new Set(matching(values.flat()));
      return (position) => values[position].some((value) => matches.has(value));
    };
  } catch (error) {
    if (!(error instanceof SyntaxError)) rethrowInternal(error);
    throw new UsageError(`--page-id: ${describeError(error)}`);
  }
}

/** As in OCR-D, the start must exist, while a counted range may run past the last page. */
function rangeMatcher(first: string, last: string): Matcher {
  const isCounted = countedRange(first, last);
  return (values) => {
    const start = values.findIndex((own) => own.includes(first));
    if (start < 0) return () => false;
    if (isCounted) return (position) => values[position].some(isCounted);
    const end = values.findIndex((own, position) => position >= start && own.includes(last));
    return (position) => start <= position && position <= end;
  };
}

function countedRange(first: string, last: string): ((value: string) => boolean) | undefined {
  const [from, to] = [LAST_NUMBER.exec(first), LAST_NUMBER.exec(last)];
  if (!from || !to || from[1] !== to[1] || from[3] !== to[3]) return undefined;
  const [, before, firstDigits, after] = from;
  return (value) => {
    const digits = LAST_NUMBER.exec(value)?.[2];
    if (digits === undefined) return false;
    const number = BigInt(digits);
    const spelled = before + String(number).padStart(firstDigits.length, '0') + after;
    return value === spelled && BigInt(firstDigits) <= number && number <= BigInt(to[2]);
  };
}
