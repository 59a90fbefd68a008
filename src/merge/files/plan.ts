import path from 'node:path';
import type { Warn } from '../../base/errors.js';
import { planOutput, type Output } from '../../base/output/output.js';
import { checkPresent, holdsFiles } from '../../base/tree.js';
import { listPageFiles, type Pairing } from '../../inputs/pair-files.js';
import type { RecogniseOptions } from '../../scans/recognise.js';
import { listTexts } from '../../search/list-texts.js';
import type { MergeResult } from '../run/tasks.js';
import type { Transcription } from '../transcription.js';
import type { Library } from '../search-texts.js';
import { pairInputs, pairWithLibrary } from './pair-inputs.js';

export interface MergePaths {
  /** The OCR and the GT are each a file, a folder or an archive. In place of OCR, there may be scans. */
  ocr: string;
  gt: string;
  output: string;
  overwrite: boolean;
  /** A PDF that is made of OCR files has its scans from this folder or PDF. */
  images?: string;
}

export interface MergeJob {
  /** This is the OCR file, or else the label of a scan, whose OCR is in the file `recognised`. */
  ocr: string;
  recognised?: string;
  gt: string;
  /** This is set if the scan could not be recognised. */
  failure?: Error;
}

export const ocrFileOf = ({ ocr, recognised }: MergeJob): string => recognised ?? ocr;

export interface MergeOutput extends Output {
  /** An output that needs more of a page than its content is told this before `write`. */
  note?(job: MergeJob, result: MergeResult, book?: Transcription): void;
}

export interface MergePlan extends Omit<Pairing, 'pairs'> {
  jobs: MergeJob[];
  output: MergeOutput;
  /** Only a search has a library. */
  library?: Library;
  /** Scans must be recognised before they are merged. This gives the errors of the pages that are in no job. */
  recognise?(options: RecogniseOptions): Promise<string[]>;
}

/** Works out which files go together and where each result goes. Throws if one would go where it must not. */
export function planMerge({ ocr, gt, ...target }: MergePaths, search: boolean, warn: Warn): MergePlan {
  [ocr, gt].forEach(checkPresent);
  const pairing = (search ? pairWithLibrary : pairInputs)(ocr, gt);
  const { otherInputs, ...plan } = planJobs(pairing, { ocr, gt }, search, warn);
  const pages = plan.jobs.map((job) => job.ocr);
  return { ...plan, output: planOutput({ ...target, inputs: [ocr], pages, otherInputs }) };
}

/** Gives a plan without its output, and the files besides the pages that must not be overwritten. */
export function planJobs(
  { pairs, ...unpaired }: Pairing,
  { ocr, gt }: Pick<MergePaths, 'ocr' | 'gt'>,
  search: boolean,
  warn: Warn,
) {
  const jobs: MergeJob[] = pairs.map(({ first, second }) => ({ ocr: first, gt: second }));
  const leftOver = Object.values(unpaired).flat(2);
  const neighbours = [ocr, gt].filter(holdsFiles).flatMap(listPageFiles);
  // The OCR files are left out of the library, as each page would fit its own text best.
  const texts = search ? listTexts(gt, [ocr, ...jobs.map((job) => job.ocr)], warn) : [];
  const library = search ? { files: texts, folder: holdsFiles(gt) ? gt : path.dirname(gt) } : undefined;
  const otherInputs = [gt, ...jobs.map((job) => job.gt), ...leftOver, ...neighbours, ...texts];
  return { jobs, library, ...unpaired, otherInputs };
}
