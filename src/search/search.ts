// The search indexes the pages, scans each text against that index, chooses among the hits, and extracts passages.
import type { ItemOffset } from '../align/splits/fold/transcript.js';
import { InputError, type Warn } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';
import { choosePassages } from './choose.js';
import { fitsOf } from './closest.js';
import type { SearchHit } from './hits.js';
import { planExtraction, type SearchedPage } from './extraction-plan.js';
import { indexPages, type PageIndex } from './page-index.js';
import type { TextOptions } from './reader.js';
import { openReaders, type Readers, type ReadingRun, type SizedFile, sized } from './readers.js';
import type { Excerpt } from './work.js';

/** A page keeps its `least` best hits, and one more for every so many of its `letters`. */
const HITS_KEPT = { least: 100, letters: 20 };

/** A text that matches this many letters of OCR without an error is probably that OCR, not a transcription. */
const COPY_LETTERS = 2000;

export interface SearchRun extends ReadingRun {
  warn: Warn;
}

/** This holds the parts of a work that the pages need. */
export interface FoundWork {
  file: string;
  excerpts: Excerpt[];
  /** A guessed passage is worth trying only if the page is not in its other passages. */
  passages: { page: number; isGuess: boolean; start: ItemOffset; end: ItemOffset }[];
}

/** `pageFiles` must be in the order of the document. The result does not depend on the number of threads. */
export async function searchLibrary(
  pageFiles: string[],
  textFiles: string[],
  options: TextOptions,
  run: SearchRun,
): Promise<FoundWork[]> {
  const { files, bytes } = LIMITS.library;
  if (textFiles.length > files)
    throw new InputError(`the library has more files than the limit of ${files}; search it in parts`);
  const [pages, texts] = [pageFiles.map(sized), textFiles.map(sized)];
  if (texts.reduce((sum, text) => sum + text.bytes, 0) > bytes)
    throw new InputError(
      `the library is larger than the limit of ${bytes / 2 ** 30} GiB; search it in parts`,
    );
  const readers = await openReaders([...pages, ...texts], options, run);
  try {
    const { index, read } = await readPages(pages, readers);
    const { hits, sizes } = await readTexts(texts, index, readers, run.warn);
    const chosen = choose(read, hits, sizes);
    for (const work of copiesAmong(chosen))
      run.warn(`${textFiles[work]}: has just the OCR's text; if it is OCR too, take it out of the library`);
    const plans = planExtraction(chosen, sizes);
    const works: FoundWork[] = [];
    const items = plans.map(([work, plan]) => ({ ...texts[work], plan }));
    const results = readers.each(items, 'texts read', (batch) => readers.run('extract', batch, index));
    for await (const { warnings, ...cut } of results) {
      warnings.forEach(run.warn);
      works.push({ file: items[works.length].file, ...cut });
    }
    return works;
  } finally {
    await readers.close();
  }
}

type ReadPage = Pick<SearchedPage, 'readings' | 'size' | 'fullSize'>;

async function readPages(files: SizedFile[], readers: Readers) {
  const [all, read]: [Uint16Array[], ReadPage[]] = [[], []];
  let letters = 0;
  const pages = readers.each(files, 'pages indexed', (batch) => readers.run('readPages', batch));
  for await (const { readings, fullSize } of pages) {
    const size = readings[0].length;
    if ((letters += size) > LIMITS.library.pageLetters)
      throw new InputError(
        `the pages have more letters than the limit of ${LIMITS.library.pageLetters} for one search; merge them in parts`,
      );
    read.push({ readings: readings.map((one) => all.push(one) - 1), size, fullSize });
  }
  return { index: indexPages(all), read };
}

/** Gives the hits for each page of the index, and the length of each work in letters. */
async function readTexts(files: SizedFile[], index: PageIndex, readers: Readers, warn: Warn) {
  const hits = Array.from(index.starts, (): SearchHit[] => []);
  const sizes: number[] = [];
  const items = files.map((file, work) => ({ ...file, work }));
  for await (const result of readers.each(items, 'texts searched', (batch) =>
    readers.run('search', batch, index),
  )) {
    result.warnings.forEach(warn);
    sizes.push(result.size);
    for (const hit of result.hits) {
      const own = hits[hit.page];
      const kept =
        HITS_KEPT.least + Math.floor((index.ends[hit.page] - index.starts[hit.page]) / HITS_KEPT.letters);
      if (own.push(hit) > 2 * kept) own.sort((a, b) => b.evidence - a.evidence).length = kept;
    }
  }
  if (!sizes.some(Boolean)) throw new InputError('the library has no text that can be read');
  return { hits, sizes };
}

function choose(pages: ReadPage[], hits: SearchHit[][], sizes: number[]): SearchedPage[] {
  const fits = new Map<number, number>();
  for (const { readings, size } of pages)
    for (const [work, fit] of readings.flatMap((reading) => [...fitsOf(hits[reading], size)]))
      fits.set(work, (fits.get(work) ?? 0) + fit);
  const library = { size: sizes.reduce((sum, size) => sum + size), fits };
  return pages.map((page) => {
    const choices = page.readings.map((reading) => choosePassages(hits[reading], page.size, library));
    return { ...page, ...choices.reduce((best, one) => (one.unexplained < best.unexplained ? one : best)) };
  });
}

/** Lists the works that match all their pages letter for letter. */
function copiesAmong(pages: SearchedPage[]): number[] {
  const letters = new Map<number, number>();
  for (const { passages, size, fit } of pages)
    for (const { work } of passages.slice(0, 1))
      letters.set(work, (letters.get(work) ?? 0) + (fit >= size ? size : -Infinity));
  return [...letters].flatMap(([work, count]) => (count >= COPY_LETTERS ? work : []));
}
