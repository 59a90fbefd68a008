import path from 'node:path';
import { describeError, UsageError, type Warn } from '../../base/errors.js';
import { isFolder } from '../../base/folders.js';
import { planOutput } from '../../base/output/output.js';
import { readBytes } from '../../base/read-file.js';
import { checkPresent } from '../../base/tree.js';
import { IMAGE_ENDING } from '../../inputs/pair-files.js';
import { listScans, ocrFileOf, recogniseScans, type ScanPage } from '../../scans/recognise.js';
import { pairScans } from '../files/pair-inputs.js';
import { type MergeJob, type MergePaths, type MergePlan, planJobs } from '../files/plan.js';
import { StagedOutput, type StagedPage, type Target } from './staged-output.js';

export interface Staging {
  /** The pages wait in this folder until the output is written. */
  scratch: string;
  search: boolean;
  warn: Warn;
  signal: AbortSignal;
}

/** Plans the merge of scans, so that all that can be refused is refused before Tesseract starts. */
export async function planScans(paths: MergePaths, staging: Staging): Promise<MergePlan> {
  const { scratch, search, warn, signal } = staging;
  checkPresent(paths.gt);
  const scans = await listScans(paths.ocr, signal);
  const pages = scans.map((scan): StagedPage => ({ label: scan.label, file: ocrFileOf(scan, scratch) }));
  const labels = new Map(pages.map(({ file, label }) => [file, label]));
  const labelOf = (file: string) => labels.get(file) ?? file;
  const pairing = pairScans([...labels.keys()], paths.gt, search);
  const { otherInputs, ...plan } = planJobs(pairing, paths, search, warn);
  const jobs = plan.jobs.map(({ ocr, gt }): MergeJob => ({ ocr: labelOf(ocr), recognised: ocr, gt }));
  const inputs = [...otherInputs, paths.ocr, ...scans.map(({ file }) => file)];
  const target = filesTarget(scans, paths, inputs, scratch);
  return {
    ...plan,
    jobs,
    onlyFirst: plan.onlyFirst.map(labelOf),
    ambiguous: plan.ambiguous.map((files) => files.map(labelOf)),
    output: new StagedOutput(pages, target, scratch),
    async recognise(options) {
      const recognised = await recogniseScans(scans, scratch, { ...options, withImages: target.hasImages });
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

/** A folder or an archive gets each page's hOCR and image, with or without a match. A single page may be one file. */
function filesTarget(scans: ScanPage[], paths: MergePaths, otherInputs: string[], scratch: string) {
  const { output: name, overwrite } = paths;
  const isOneFile = /\.(hocr|x?html?)$/i.test(name) && !isFolder(name);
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
  const target: Target = {
    pathOf: ({ file }) => output.pathOf(file),
    exclusively: output.exclusively,
    async write(pages, signal) {
      for (const { file, merged, image } of pages.filter(({ hasFailed }) => !hasFailed)) {
        if (image) await output.write(image, readBytes(image));
        await output.write(file, readBytes(merged ?? file));
      }
      return output.finish(signal);
    },
  };
  return { ...target, hasImages: !isOneFile };
}
