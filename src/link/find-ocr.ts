import path from 'node:path';
import { FileError } from '../base/errors.js';
import { holdsFiles, identityIn } from '../base/tree.js';
import { findLayoutFiles, inRichestForm } from '../inputs/find-pages.js';
import { isPdf } from '../pdf/is-pdf.js';
import { areScans } from '../scans/find-scans.js';
import type { RecogniseOptions } from '../scans/recognise.js';
import { asUrl } from './image-url.js';

export interface OcrFile {
  path: string;
  /** Messages call the file so. The OCR of a scan lies in a scratch folder, and is called by the scan's name. */
  label: string;
  /** A scan has its own address. It has no `path` if it is only a part of a file. */
  image?: { path?: string; url: string };
  /** This is set if the scan could not be recognised. */
  failure?: Error;
}

export interface OcrInput {
  /** These files are read, so they must not be overwritten. */
  inputs: string[];
  /** Gives the OCR files. Those of scans are first written into `scratch`. */
  files(scratch: string, options: RecogniseOptions): Promise<OcrFile[]>;
}

/** Finds the pages in a file, folder or archive of OCR or scans. Scans are addressed from the folder of `output`. */
export async function findOcr(
  { ocr, edition, output }: { ocr: string; edition: string; output: string },
  signal?: AbortSignal,
): Promise<OcrInput> {
  if (areScans(ocr)) return findScans(ocr, path.dirname(output), signal);
  const isPage = (file: string) => identityIn(file) !== identityIn(edition);
  const all = holdsFiles(ocr) ? findLayoutFiles(ocr).filter(isPage) : [ocr];
  if (all.length === 0) throw new FileError(ocr, 'has no PAGE, ALTO or hOCR files, and no scans');
  return { inputs: all, files: async () => inRichestForm(all).map((file) => ({ path: file, label: file })) };
}

async function findScans(given: string, outputFolder: string, signal?: AbortSignal): Promise<OcrInput> {
  const { listScans, ocrFileOf, recogniseScans } = await import('../scans/recognise.js');
  const scans = await listScans(given, signal);
  const isOfPdf = isPdf(given);
  return {
    inputs: scans.map(({ file }) => file),
    async files(scratch, options) {
      return (await recogniseScans(scans, scratch, options)).map((scan) => {
        const { label, file, index, failure } = scan;
        const url = asUrl(path.relative(outputFolder, file));
        const isPart = isOfPdf || label !== file;
        const image = isPart ? { url: `${url}#page=${index + 1}` } : { path: file, url };
        return { path: ocrFileOf(scan, scratch), label, image, failure };
      });
    },
  };
}
