import { countCodePoints, unitsAt } from '../code-points.js';
import type { Replace, Rewrite } from '../offset-map.js';
import { parsePattern } from './parse.js';
import { parseReplacement, type Template } from './replacement.js';
import { translate } from './translate.js';
import { allNodes, mayPreferEmpty, type Node, width } from './tree.js';

export interface Substitution {
  rewrite: Rewrite;
  /** A pattern without repeats or alternatives cannot backtrack catastrophically, so it needs no time limit. */
  backtracks: boolean;
}

/** The match was found in a slice that starts at `offset` of the whole text. */
interface Found {
  groups: RegExpExecArray;
  offset: number;
}

/** Compiles the equivalent of Python's `re.sub(pattern, replacement, …)`. */
export function compileSubstitution(pattern: string, replacement: string): Substitution {
  const parsed = parsePattern(pattern);
  const { source, groupIndex } = translate(parsed.root);
  const template = parseReplacement(replacement, parsed).map((part) =>
    typeof part === 'number' ? groupIndex(part) : part,
  );
  const flags = `u${parsed.ignoreCase ? 'i' : ''}${template.some((part) => typeof part === 'number') ? 'd' : ''}`;
  const search = new RegExp(source, `g${flags}`);
  const retry = mayPreferEmpty(parsed.root) ? nonEmptyMatcher(parsed.root, source, flags) : undefined;

  function rewrite(text: string, replace: Replace): void {
    search.lastIndex = 0;
    for (let groups; (groups = search.exec(text));) {
      const at = groups.index;
      // V8 also finds empty matches between the halves of a surrogate pair.
      if (unitsAt(text, at - 1) === 2) {
        search.lastIndex = at + 1;
        continue;
      }
      expand(template, { groups, offset: 0 }, replace);
      if (groups[0] !== '') continue;
      const longer = retry?.(text, at);
      if (longer) expand(template, longer, replace);
      search.lastIndex = at + (longer ? longer.groups[0].length : unitsAt(text, at));
    }
  }
  const backtracks = allNodes(parsed.root).some(({ kind }) => kind === 'repeat' || kind === 'choice');
  return { rewrite, backtracks };
}

/** Groups that stay in their order are left standing, so that their characters keep their offsets. */
function expand(template: Template, { groups, offset }: Found, replace: Replace): void {
  const matchEnd = groups.index + groups[0].length;
  let done = groups.index;
  let pending = '';
  const replaceUntil = (end: number) => {
    if (end > done || pending !== '') replace(offset + done, offset + end, pending);
    pending = '';
  };
  for (const part of template) {
    const span = typeof part === 'number' ? groups.indices![part] : undefined;
    if (span && span[0] >= done && span[1] <= matchEnd) {
      replaceUntil(span[0]);
      done = span[1];
    } else {
      pending += typeof part === 'number' ? (groups[part] ?? '') : part;
    }
  }
  replaceUntil(matchEnd);
}

/**
 * After an empty match Python tries for a longer one at the same place. JavaScript has no way to ask for
 * that, so we cut the text a known number of characters before the place, as far as the pattern can look
 * back, and demand that more than that number lie behind the end of the match.
 */
function nonEmptyMatcher(root: Node, source: string, flags: string) {
  const lookBehinds = allNodes(root).map((node) =>
    node.kind === 'look' && node.behind ? width(node.body, 'max') : 0,
  );
  const reach = lookBehinds.reduce((sum, length) => sum + length, 1);
  const byContextLength: RegExp[] = [];
  return (text: string, at: number): Found | undefined => {
    const offset = Math.max(0, at - 2 * reach);
    const length = countCodePoints(text.slice(offset, at));
    const matcher = (byContextLength[length] ??= new RegExp(`${source}(?<=[^]{${length + 1}})`, `y${flags}`));
    matcher.lastIndex = at - offset;
    const groups = matcher.exec(text.slice(offset));
    return groups ? { groups, offset } : undefined;
  };
}
