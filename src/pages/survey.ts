import { setImmediate } from 'node:timers/promises';
import { describeError, FileError, InputError, type Warn } from '../base/errors.js';
import { allLines, type ReadOptions } from '../formats/read-lines.js';
import { readLines } from '../inputs/read-lines.js';
import type { Page } from '../formats/types.js';
import { realPath } from '../ocrd/paths.js';
import { insertionOf } from './cutoff.js';
import { DifferingSpelling } from './spelling.js';
import { type Claim, scanChooser, type ScanChoice } from './choose-scans.js';
import { ImageFinder } from './find-images.js';
import type { Source, Sources } from './sources.js';

const NOT_MERGED =
  'no line holds text from a merge. Run nmalign merge or ocrd-nmalign-merge first ' +
  '(--replace leaves no mark in ALTO, nor in PAGE before 2016)';

/** What is known of a page before its lines and pixels are loaded. */
export type PlannedPage = { name: string; file: string } & (
  { error: string } | { error?: undefined; /** In its file. */ position: number; choice: ScanChoice }
);

export interface Survey {
  title: string;
  pages: PlannedPage[];
  /** Set if a merge found the transcription not to be in the page's spelling. */
  spellingWarning?: string;
  /** Whether a file is one of those read, or belongs to their workspace. */
  isInput(file: string): boolean;
}

export interface SurveyOptions {
  images?: string;
  warn: Warn;
  signal: AbortSignal;
}

type Reading = { source: Source; error?: string; claims: Claim[]; isMerged?: boolean };

/** Reads every file once and finds the scans, so that nothing is written before all inputs are known. */
export async function survey(input: Sources, { images, warn, signal }: SurveyOptions): Promise<Survey> {
  const finder = new ImageFinder({ images, workspace: input.workspace });
  const readings: Reading[] = [];
  const spelling = new DifferingSpelling();
  for (const source of input.sources) {
    await setImmediate();
    signal.throwIfAborted();
    readings.push(readSource(source, finder, spelling, warn));
  }
  checkMerged(readings, input.title, warn);

  const claims = readings.flatMap((reading) => reading.claims);
  const chooseScan = scanChooser(claims);
  const pages: PlannedPage[] = [];
  for (const { source, error, claims } of readings) {
    const { name, file } = source;
    if (error) pages.push({ name, file, error });
    for (const [position, claim] of claims.entries()) {
      signal.throwIfAborted();
      const choice = await chooseScan(claim);
      pages.push({ name: pageName(name, position, claims.length), file, position, choice });
    }
  }
  const scans = claims.flatMap(({ finding }) => finding?.files ?? []);
  const files = [...input.sources.map(({ file }) => file), ...input.otherFiles, ...scans];
  return { title: input.title, pages, spellingWarning: spelling.warning(), isInput: isOneOf(files) };
}

export function pageName(fileName: string, position: number, pagesInFile: number): string {
  return pagesInFile > 1 ? `${fileName} p${position + 1}` : fileName;
}

/** The pages of a file in a format that a merge writes. */
export function readMergedFile(file: string, options: ReadOptions = {}): Page[] {
  const { format, pages } = readLines(file, options);
  if (!['PAGE', 'ALTO', 'hOCR'].includes(format)) {
    const isEmpty = format === 'text' && allLines({ pages }).length === 0;
    throw new FileError(file, `is ${isEmpty ? 'empty' : format}, not PAGE, ALTO or hOCR`);
  }
  if (pages.length === 0) throw new FileError(file, 'has no page');
  return pages;
}

function readSource(source: Source, finder: ImageFinder, spelling: DifferingSpelling, warn: Warn): Reading {
  const { file, error } = source;
  if (error) return { source, error, claims: [] };
  try {
    const pages = readMergedFile(file, { warn, geometry: false });
    const claims = pages.map(({ image, width, height, unit }) => {
      // A copy, since a part of a string keeps the whole file in memory.
      return structuredClone({ file, image, width, height, unit, finding: finder.find(source, image) });
    });
    const lines = allLines({ pages });
    for (const line of lines) spelling.add(line);
    return { source, claims, isMerged: lines.length > 0 ? lines.some(insertionOf) : undefined };
  } catch (error) {
    return { source, error: describeError(error), claims: [] };
  }
}

function checkMerged(readings: Reading[], title: string, warn: Warn): void {
  const errors = readings.flatMap(({ error }) => error ?? []);
  if (errors.length === readings.length) {
    throw new InputError(
      errors[0] + (errors.length > 1 ? `; none of the ${errors.length} files can be read` : ''),
    );
  }
  if (!readings.some(({ isMerged }) => isMerged)) {
    errors.forEach((error) => warn(error));
    throw new FileError(title, NOT_MERGED);
  }
  for (const { source, isMerged } of readings) {
    if (isMerged === false) warn(`${source.file}: was never merged, or none of its lines was matched`);
  }
}

function isOneOf(files: string[]): (file: string) => boolean {
  let known: Set<string> | undefined;
  return (file) => (known ??= new Set(files.map(realPath))).has(realPath(file));
}
