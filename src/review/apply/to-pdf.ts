import { usingFile } from '../../base/read-file.js';
import type { EditOptions, Line } from '../../formats/types.js';
import { serializeXml } from '../../formats/xml/document.js';
import type { Run } from '../../pages/each-page.js';
import type { Sources } from '../../pages/sources.js';
import { pageTextsOf } from '../../pdf/layer/page-rows.js';
import { claimPdf, writeSearchablePdf } from '../../pdf/searchable.js';
import { filesOf, findSheets, scanFilesOf } from '../../pdf/sheets.js';
import { BY_HAND } from '../data.js';
import { leftOver } from '../mend/unaligned.js';
import { editFile } from './edit-file.js';
import type { ApplyPlan } from './plan.js';

export interface PdfRequest {
  input: Sources;
  images?: string;
  otherInputs: string[];
  output: string;
  overwrite: boolean;
}

/** Writes a searchable PDF. Gives the input files whose pages are in it. */
export async function applyToPdf(
  plan: ApplyPlan,
  { input, images, otherInputs, output, overwrite }: PdfRequest,
  { unmatched }: EditOptions,
  run: Run,
): Promise<string[]> {
  const sources = input.sources.filter(({ file }) => plan.files.has(file));
  const sheets = await findSheets({ ...input, sources }, { images }, run);
  const exclusively = claimPdf(output, overwrite, [...otherInputs, ...scanFilesOf(sheets)]);
  const written = new Set<string>();
  const textsOf = (file: string) =>
    usingFile(file, run.warn, (bytes, warn) => {
      const { document } = editFile(bytes, plan.files.get(file)!, { unmatched, keepWords: 'existing' }, warn);
      const texts = pageTextsOf(Buffer.from(serializeXml(document)));
      for (const { lines } of texts) dropTakenLooseText(lines);
      written.add(file);
      return texts;
    });
  await exclusively(() => writeSearchablePdf(output, sheets, textsOf, run));
  return filesOf(sheets).filter((file) => written.has(file));
}

/** A review may have put loose text into a line, and the PDF must not have it twice. */
function dropTakenLooseText(lines: Line[]): void {
  const decided = lines.flatMap(({ inserted }, line) =>
    inserted?.reviewed ? { line, text: inserted.text, isNew: inserted.source.startsWith(`${BY_HAND}/`) } : [],
  );
  const left = (text: string | undefined, before: number) =>
    text &&
    leftOver([{ text, before }], decided)
      .map((rest) => rest.text)
      .join(' ');
  lines.forEach(({ inserted }, at) => {
    if (!inserted) return;
    inserted.looseBefore = left(inserted.looseBefore, at);
    inserted.looseAfter = left(inserted.looseAfter, at + 1);
  });
}
