import fs from 'node:fs';
import path from 'node:path';
import { FileError, namingFile, UsageError } from '../base/errors.js';
import { writeFileAtomically } from '../base/write-file.js';
import { isFolder, listFolder } from '../base/folders.js';
import type { Survey } from '../pages/survey.js';
import { type Book, type PageData, PAGE_FILE_NAME, pageFileName } from './data.js';
import { HTML_START, htmlOf, PAGE_SCRIPT_START, pageBlock, pageScript } from './html.js';

/** A report in one file is limited, since it is held in memory whole, here and in the browser. */
const MOST_FILE_BYTES = 256 * 2 ** 20;

export interface TargetOptions {
  output: string;
  /** If set, files that are not from a report are replaced too. */
  overwrite: boolean;
}

/** A target writes a report, as one file or as a folder. */
export interface ReportTarget {
  /** The index is the file that the user opens. */
  index: string;
  addPage(position: number, data: PageData): void;
  finish(book: Book, fonts: string): void;
}

/** The target is one file if its name ends in `.html`, and otherwise a folder. Throws if something is in the way. */
export function openTarget({ output, overwrite }: TargetOptions, { pages, isInput }: Survey): ReportTarget {
  const claim = (file: string) => {
    if (!fs.existsSync(file)) return;
    if (isInput(file))
      throw new UsageError(`${file}: is an input, which is never changed; choose another --output`);
    if (overwrite || isFromReport(file)) return;
    throw new FileError(file, 'exists and is not a report; give --overwrite to replace it');
  };
  if (/\.html?$/i.test(output) && !isFolder(output)) {
    claim(output);
    return oneFile(output);
  }
  if (fs.existsSync(output) && !isFolder(output)) {
    throw new UsageError(`${output}: is a file; --output takes a folder, or a name that ends in .html`);
  }
  const target = filePerPage(output);
  [target.index, ...pages.map((_, at) => path.join(output, pageFileName(at)))].forEach(claim);
  return target;
}

function oneFile(index: string): ReportTarget {
  const blocks: Uint8Array[] = [];
  let bytes = 0;
  return {
    index,
    addPage(position, data) {
      blocks.push(pageBlock(position, data));
      bytes += blocks.at(-1)!.length;
      if (bytes <= MOST_FILE_BYTES) return;
      const limit = `${MOST_FILE_BYTES / 2 ** 20} MiB`;
      throw new FileError(index, `would be larger than ${limit}; let --output name a folder`);
    },
    finish: (book, fonts) => writeFileAtomically(index, htmlOf(book, fonts, blocks)),
  };
}

function filePerPage(folder: string): ReportTarget {
  const index = path.join(folder, 'index.html');
  /** The index is removed first and written last, so that it never opens the pages of another run. */
  function removeEarlierReport() {
    const pages = listFolder(folder).filter((name) => PAGE_FILE_NAME.test(name));
    const earlier = pages.map((name) => path.join(folder, name)).filter(isFromReport);
    for (const file of [index, ...earlier]) namingFile(file, () => fs.rmSync(file, { force: true }));
  }
  return {
    index,
    addPage(position, data) {
      if (position === 0) removeEarlierReport();
      writeFileAtomically(path.join(folder, pageFileName(position)), pageScript(data));
    },
    finish: (book, fonts) => writeFileAtomically(index, htmlOf(book, fonts)),
  };
}

function isFromReport(file: string): boolean {
  return namingFile(file, () => {
    if (!fs.statSync(file).isFile()) return false;
    const head = Buffer.alloc(HTML_START.length);
    const descriptor = fs.openSync(file, 'r');
    try {
      fs.readSync(descriptor, head);
    } finally {
      fs.closeSync(descriptor);
    }
    return [HTML_START, PAGE_SCRIPT_START].some((start) => head.toString().startsWith(start));
  });
}
