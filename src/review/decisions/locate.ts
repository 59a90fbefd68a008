import type { Decision } from './format.js';

export interface KeyedPage {
  name: string;
  key?: string;
  lines: { key: string }[];
}

export type Location<Page> =
  { page: Page; line: number; problem?: undefined } | { page?: Page; line?: undefined; problem: string };

/** Finds the one line for which a decision was made, provided that the line has not changed since. */
export function locate<Page extends KeyedPage>(decision: Decision, pages: Page[]): Location<Page> {
  const alike = pages.filter(({ key }) => key === decision.pageKey);
  const named = (some: Page[]) => some.filter(({ name }) => name === decision.page);
  // The name tells copies of a page apart, and finds a page on which another line was changed.
  const likeliest = [named(alike), alike].find(({ length }) => length > 0) ?? named(pages);
  if (likeliest.length === 0) return { problem: 'its page is not among those given' };
  const found = likeliest.flatMap((page) => linesFor(decision, page).map((line) => ({ page, line })));
  if (found.length > 1) return { page: found[0].page, problem: `fits ${found.length} lines alike` };
  return found[0] ?? { page: likeliest[0], problem: 'has changed since it was reviewed' };
}

function linesFor({ number, lineKey }: Decision, { lines }: KeyedPage): number[] {
  if (lines[number - 1]?.key === lineKey) return [number - 1];
  return lines.flatMap(({ key }, at) => (key === lineKey ? at : []));
}
