import path from 'node:path';
import { describeError, UsageError } from '../../base/errors.js';
import { planOutput } from '../../base/output/output.js';
import { readBytes } from '../../base/read-file.js';
import { checkPresent, holdsFiles } from '../../base/tree.js';
import { layoutNamed, namesPdf } from '../../inputs/output-name.js';
import { IMAGE_ENDING } from '../../inputs/pair-files.js';
import { fitScan } from '../../pages/scan.js';
import { isPdf } from '../../pdf/is-pdf.js';
import { checkPdf } from '../../pdf/over-pdf.js';
import type { Sheets } from '../../pdf/sheets.js';
import { listScans, ocrFileOf, recogniseScans, type ScanPage } from '../../scans/recognise.js';
import { pairScans } from '../files/pair-inputs.js';
import { type MergeJob, type MergePaths, type MergePlan, planJobs } from '../files/plan.js';
import { pdfTarget } from './pdf-target.js';
import { StagedOutput, type StagedPage, type Staging, type Target } from './staged-output.js';

/** Plans the merge of scans, so that all that can be refused is refused before Tesseract starts. */
export async function planScans(paths: MergePaths, staging: Staging): Promise<MergePlan> {
  const { scratch, warn, signal } = staging;
  const { search = false } = staging.settings;
  checkPresent(paths.gt);
  const scans = await listScans(paths.ocr, signal);
  const pages = scans.map((scan): StagedPage => ({ label: scan.label, file: ocrFileOf(scan, scratch) }));
  const labels = new Map(pages.map(({ file, label }) => [file, label]));
  const labelOf = (file: string) => labels.get(file) ?? file;
  const pairing = pairScans([...labels.keys()], paths.gt, search);
  const { otherInputs, ...plan } = planJobs(pairing, paths, search, warn);
  const jobs = plan.jobs.map(({ ocr, gt }): MergeJob => ({ ocr: labelOf(ocr), recognised: ocr, gt }));
  const inputs = [...otherInputs, paths.ocr, ...scans.map(({ file }) => file)];
  const toPdf = namesPdf(paths.output);
  if (toPdf && isPdf(paths.ocr)) await checkPdf(paths.ocr);
  const target = toPdf
    ? pdfTarget(paths, inputs, (done) => sheetsOf(scans, done))
    : filesTarget(scans, paths, inputs, scratch);
  return {
    ...plan,
    jobs,
    onlyFirst: plan.onlyFirst.map(labelOf),
    ambiguous: plan.ambiguous.map((files) => files.map(labelOf)),
    output: new StagedOutput(pages, target, { ...staging, isPaired: holdsFiles(paths.gt) }),
    async recognise(options) {
      const withImages = !toPdf && !layoutNamed(paths.output);
      const recognised = await recogniseScans(scans, scratch, { ...options, withImages });
      const errors: string[] = [];
      for (const [at, page] of recognised.entries()) {
        pages[at].hasFailed = Boolean(page.failure);
        const job = page.failure && jobs.find(({ ocr }) => ocr === page.label);
        if (!page.failure) pages[at].image = page.image;
        else if (job) job.failure = page.failure;
        else errors.push(describeError(page.failure));
      }
      return errors;
    },
  };
}

async function sheetsOf(scans: ScanPage[], pages: StagedPage[]): Promise<Sheets> {
  const read = scans.flatMap((scan, at) =>
    pages[at].hasFailed ? [] : { scan, file: pages[at].file, position: 0 },
  );
  if (isPdf(scans[0].file))
    return { pdf: scans[0].file, pages: new Map(read.map((sheet) => [sheet.scan.index, sheet])) };
  const images = [];
  for (const { scan, ...sheet } of read)
    images.push({ ...sheet, scan: await fitScan(scan.file, scan.index, {}) });
  return { images };
}

/** A folder or an archive gets each page's hOCR and image, with or without a match. A single page may be one file. */
function filesTarget(scans: ScanPage[], paths: MergePaths, otherInputs: string[], scratch: string): Target {
  const { output: name, overwrite } = paths;
  const isOneFile = layoutNamed(name) !== undefined;
  if (isOneFile && scans.length > 1)
    throw new UsageError(
      `${name}: cannot hold ${scans.length} pages; give a folder or a name that ends in .pdf`,
    );
  const files = scans.map((scan) => ocrFileOf(scan, scratch));
  // Only rendering tells which format an image gets.
  const images = scans.flatMap((scan) =>
    ['.png', '.jpg', ...(IMAGE_ENDING.exec(scan.file)?.slice(0, 1) ?? [])].map((ending) =>
      path.join(scratch, scan.name + ending),
    ),
  );
  const output = planOutput({
    inputs: isOneFile ? files : [scratch],
    pages: [...new Set([...files, ...(isOneFile ? [] : images)])],
    otherInputs,
    output: name,
    overwrite,
  });
  return {
    pathOf: ({ file }) => output.pathOf(file),
    exclusively: output.exclusively,
    async write(pages, { signal, fail }) {
      for (const { file, merged, image } of pages.filter(({ hasFailed }) => !hasFailed)) {
        if (image) await output.write(image, readBytes(image));
        await output.write(file, readBytes(merged ?? file));
      }
      (await output.finish(signal)).forEach(fail);
    },
  };
}
