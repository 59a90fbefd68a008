import { availableParallelism } from 'node:os';
import { describeError, FileError, rethrowInternal, type Warn } from '../base/errors.js';
import { inOrder } from '../base/in-order.js';
import type { Page } from '../formats/types.js';
import type { ScanChoice } from './choose-scans.js';
import { type SurveyedPage, readMergedFile } from './survey.js';

/** Node has four threads for image work, and each page under way holds a decoded scan. */
const MOST_PAGES_UNDER_WAY = 4;

export type LoadedPage = { name: string; file: string } & (
  { error: string } | { error?: undefined; page: Page; choice: ScanChoice }
);

/** A job reports what happens through its run, and learns from it when to stop. */
export interface Run {
  warn: Warn;
  /** Reports why a page failed. The other pages go on. */
  fail(message: string): void;
  progress(done: number, total: number): void;
  signal: AbortSignal;
}

/** Works on a few pages at a time, and gives the results in the order of the pages. */
export async function* eachPage<Result>(
  pages: SurveyedPage[],
  work: (page: LoadedPage) => Promise<Result>,
  { signal, progress }: Run,
): AsyncGenerator<Result> {
  const load = pageLoader();
  const width = Math.min(MOST_PAGES_UNDER_WAY, availableParallelism() + 1);
  let done = 0;
  for await (const result of inOrder(pages, width, (page) => work(load(page)))) {
    signal.throwIfAborted();
    yield result;
    progress(++done, pages.length);
  }
}

/** The loader keeps the last file that it read, since that may hold the next page too. */
function pageLoader(): (surveyed: SurveyedPage) => LoadedPage {
  let last: { file: string; pages: Page[] } | undefined;
  return (surveyed) => {
    if (surveyed.error !== undefined) return surveyed;
    const { name, file, position, choice } = surveyed;
    try {
      if (last?.file !== file) last = { file, pages: readMergedFile(file) };
      const page = last.pages.at(position);
      if (!page) throw new FileError(file, 'has changed during the run');
      return { name, file, page, choice };
    } catch (error) {
      rethrowInternal(error);
      return { name, file, error: describeError(error) };
    }
  };
}
