import { checkPresent, holdsFiles } from '../../base/tree.js';
import { sourcesAtPaths } from '../../pages/sources.js';
import { filesOf, findSheets, scanFilesOf } from '../../pdf/sheets.js';
import { pairInputs, pairWithLibrary } from '../files/pair-inputs.js';
import { type MergePaths, type MergePlan, planJobs } from '../files/plan.js';
import { pdfTarget } from './pdf-target.js';
import { StagedOutput, type Staging } from './staged-output.js';

/** Plans the merge of OCR files into a PDF, which has all their pages, with or without a transcription. */
export async function planPdf(paths: MergePaths, staging: Staging): Promise<MergePlan> {
  const { ocr, gt, images } = paths;
  const { search = false, encoding } = staging.settings;
  [ocr, gt].forEach(checkPresent);
  const pairing = (search ? pairWithLibrary : pairInputs)(ocr, gt);
  // A page that an export has in several forms is in the PDF once, and a GT that lies among the pages is none of them.
  const paired = new Set([...pairing.pairs.map(({ first }) => first), ...pairing.onlyFirst]);
  const all = sourcesAtPaths([ocr]);
  const sources = all.sources.filter(
    ({ file }) => paired.has(file) || pairing.ambiguous.flat().includes(file),
  );
  const sheets = await findSheets({ ...all, sources }, { images, encoding }, staging);
  const files = new Set(filesOf(sheets));
  const pairs = pairing.pairs.filter(({ first }) => files.has(first));
  const { otherInputs, ...plan } = planJobs({ ...pairing, pairs }, paths, search, staging.warn);
  const inputs = [ocr, ...files, ...otherInputs, ...scanFilesOf(sheets)];
  const pages = [...files].map((file) => ({ label: file, file }));
  const target = pdfTarget(paths, inputs, () => sheets, encoding);
  return { ...plan, output: new StagedOutput(pages, target, { ...staging, isPaired: holdsFiles(gt) }) };
}
