import { finishPage } from '../../src/align/run/finish.js';
import { Scheduler } from '../../src/align/run/scheduler.js';
import { stepsInMemory } from '../../src/align/run/steps.js';
import { draftPage } from '../../src/align/splits/passes.js';
import { Source } from '../../src/align/splits/source.js';
import { noMatch } from '../../src/align/types.js';

const asRead = (lines) => lines.map((line) => (typeof line === 'string' ? { text: line } : line));
const matchesOf = (candidates) => candidates.map((candidate) => candidate?.match ?? noMatch());

/** Matches single pages with a book, each without a run around it. */
export function bookOf(items, options) {
  const source = new Source(items, { ...options, isBook: true });
  return { match: (lines) => matchesOf(finishPage(draftPage(asRead(lines), source), source)) };
}

/** The matches of the pages of a run against a book, or of those with these numbers, in that order. */
export async function runPages(pages, items, numbers = [...pages.keys()]) {
  const source = new Source(items, { isBook: true });
  const steps = stepsInMemory(pages.map((lines) => ({ lines: asRead(lines), source })));
  const scheduler = new Scheduler(pages.length, true, steps);
  const matches = [];
  for (const page of numbers) matches.push(matchesOf((await scheduler.prepare(page)).candidates));
  return matches;
}
