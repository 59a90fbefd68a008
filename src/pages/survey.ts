import { setImmediate } from 'node:timers/promises';
import { describeError, FileError, InputError, rethrowInternal, type Warn } from '../base/errors.js';
import { allLines, type ReadOptions } from '../formats/read-lines.js';
import { readLines } from '../inputs/read-lines.js';
import type { Page } from '../formats/types.js';
import { realPath } from '../ocrd/paths.js';
import { insertionOf } from './cutoff.js';
import { DifferingSpelling } from './spelling.js';
import { type ScanRequest, scanChooser, type ScanChoice } from './choose-scans.js';
import { ImageFinder } from './find-images.js';
import type { MergedFile, Sources } from './sources.js';

const NOT_MERGED =
  'no line holds text from a merge. Run nmalign merge or ocrd-nmalign-merge first ' +
  '(--replace leaves no mark in ALTO, nor in PAGE before 2016)';

/** The survey knows this much of a page before its lines and pixels are loaded. `position` counts within its file. */
export type SurveyedPage = { name: string; file: string } & (
  { error: string } | ({ error?: undefined; position: number; choice: ScanChoice } & PageContent)
);

/** This tells whether any line of a page has text from a merge, and whether a person has passed any. */
interface PageContent {
  isMerged: boolean;
  isReviewed: boolean;
}

export interface Survey {
  title: string;
  pages: SurveyedPage[];
  /** This warning is set if a merge found that the transcription is not in the page's spelling. */
  spellingWarning?: string;
  /** Tells whether a file is read by this run, or belongs to its workspace. */
  isInput(file: string): boolean;
}

export interface SurveyOptions {
  images?: string;
  warn: Warn;
  signal: AbortSignal;
}

type SurveyedFile = {
  source: MergedFile;
  error?: string;
  requests: (ScanRequest & PageContent)[];
  isMerged?: boolean;
};

/** Reads every file once and finds the scans, so that nothing is written before all inputs are known. */
export async function survey(input: Sources, { images, warn, signal }: SurveyOptions): Promise<Survey> {
  const finder = new ImageFinder({ images, workspace: input.workspace });
  const surveyed: SurveyedFile[] = [];
  const spelling = new DifferingSpelling();
  for (const source of input.sources) {
    await setImmediate();
    signal.throwIfAborted();
    surveyed.push(readSource(source, finder, spelling, warn));
  }
  checkMerged(surveyed, input.title, warn);

  const requests = surveyed.flatMap((each) => each.requests);
  const chooseScan = scanChooser(requests);
  const pages: SurveyedPage[] = [];
  for (const { source, error, requests } of surveyed) {
    const { name, file } = source;
    if (error) pages.push({ name, file, error });
    for (const [position, request] of requests.entries()) {
      signal.throwIfAborted();
      const choice = await chooseScan(request);
      const { isMerged, isReviewed } = request;
      pages.push({
        name: pageName(name, position, requests.length),
        file,
        position,
        choice,
        isMerged,
        isReviewed,
      });
    }
  }
  const scans = requests.flatMap(({ candidates }) => candidates?.files ?? []);
  const files = [...input.sources.map(({ file }) => file), ...input.otherFiles, ...scans];
  return { title: input.title, pages, spellingWarning: spelling.warning(), isInput: isOneOf(files) };
}

export function pageName(fileName: string, position: number, pagesInFile: number): string {
  return pagesInFile > 1 ? `${fileName} p${position + 1}` : fileName;
}

/** Reads the pages of a file, which must be in a format that a merge writes. */
export function readMergedFile(file: string, options: ReadOptions = {}): Page[] {
  const { format, pages } = readLines(file, options);
  if (!['PAGE', 'ALTO', 'hOCR'].includes(format)) {
    const isEmpty = format === 'text' && allLines({ pages }).length === 0;
    throw new FileError(file, `is ${isEmpty ? 'empty' : format}, not PAGE, ALTO or hOCR`);
  }
  if (pages.length === 0) throw new FileError(file, 'has no page');
  return pages;
}

function readSource(
  source: MergedFile,
  finder: ImageFinder,
  spelling: DifferingSpelling,
  warn: Warn,
): SurveyedFile {
  const { file, error } = source;
  if (error) return { source, error, requests: [] };
  try {
    const pages = readMergedFile(file, { warn, geometry: false });
    const requests = pages.map(({ image, width, height, unit, lines }) => {
      const content = {
        isMerged: lines.some(insertionOf),
        isReviewed: lines.some((line) => insertionOf(line)?.reviewed),
      };
      // The strings are copied, since in V8 a substring keeps the whole file's text in memory.
      return structuredClone({
        file,
        image,
        width,
        height,
        unit,
        candidates: finder.find(source, image),
        ...content,
      });
    });
    const lines = allLines({ pages });
    for (const line of lines) spelling.add(line);
    return { source, requests, isMerged: lines.length > 0 ? lines.some(insertionOf) : undefined };
  } catch (error) {
    rethrowInternal(error);
    return { source, error: describeError(error), requests: [] };
  }
}

function checkMerged(surveyed: SurveyedFile[], title: string, warn: Warn): void {
  const errors = surveyed.flatMap(({ error }) => error ?? []);
  if (errors.length === surveyed.length) {
    throw new InputError(
      errors[0] + (errors.length > 1 ? `; none of the ${errors.length} files can be read` : ''),
    );
  }
  if (!surveyed.some(({ isMerged }) => isMerged)) {
    errors.forEach((error) => warn(error));
    throw new FileError(title, NOT_MERGED);
  }
  for (const { source, isMerged } of surveyed) {
    if (isMerged === false) warn(`${source.file}: was never merged, or none of its lines was matched`);
  }
}

function isOneOf(files: string[]): (file: string) => boolean {
  let known: Set<string> | undefined;
  return (file) => (known ??= new Set(files.map(realPath))).has(realPath(file));
}
