import { usingFile } from '../../base/read-file.js';
import { pageTextsOf } from '../../pdf/layer/page-rows.js';
import { claimPdf, writeSearchablePdf } from '../../pdf/searchable.js';
import type { Sheets } from '../../pdf/sheets.js';
import type { MergePaths } from '../files/plan.js';
import type { StagedPage, Target } from './staged-output.js';

/** Makes a PDF the target of a merge. `sheetsOf` tells what the pages lie on, once it is known which have failed. */
export function pdfTarget(
  { output, overwrite }: MergePaths,
  inputs: string[],
  sheetsOf: (pages: StagedPage[]) => Sheets | Promise<Sheets>,
  encoding?: string,
): Target {
  return {
    isPdf: true,
    pathOf: () => output,
    exclusively: claimPdf(output, overwrite, inputs),
    async write(pages, run) {
      const byFile = new Map(pages.map((page) => [page.file, page]));
      function textsOf(file: string) {
        const { merged, unplaced } = byFile.get(file)!;
        const texts = usingFile(merged ?? file, undefined, (bytes) => pageTextsOf(bytes, encoding));
        return texts.map((text, at) => (at === 0 ? { ...text, unplaced } : text));
      }
      await writeSearchablePdf(output, await sheetsOf(pages), textsOf, run);
    },
  };
}
