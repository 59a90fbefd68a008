import path from 'node:path';
import type { Warn } from '../../base/errors.js';
import { planOutput, type Output } from '../../base/output/output.js';
import { checkPresent, holdsFiles } from '../../base/tree.js';
import { listPageFiles, type Pairing } from '../../inputs/pair-files.js';
import { listTexts } from '../../search/list-texts.js';
import type { Library } from '../search-texts.js';
import { pairInputs, pairWithLibrary } from './pair-inputs.js';

export interface MergePaths {
  /** The OCR and the GT are each a file, a folder or an archive. */
  ocr: string;
  gt: string;
  output: string;
  overwrite: boolean;
}

export interface MergeJob {
  ocr: string;
  gt: string;
}

export interface MergePlan extends Omit<Pairing, 'pairs'> {
  jobs: MergeJob[];
  output: Output;
  /** Only a search has a library. */
  library?: Library;
}

/** Works out which files go together and where each result goes. Throws if one would go where it must not. */
export function planMerge({ ocr, gt, ...target }: MergePaths, search: boolean, warn: Warn): MergePlan {
  [ocr, gt].forEach(checkPresent);
  const { pairs, ...unpaired } = (search ? pairWithLibrary : pairInputs)(ocr, gt);
  const jobs = pairs.map(({ first, second }) => ({ ocr: first, gt: second }));
  const pages = jobs.map((job) => job.ocr);
  const leftOver = Object.values(unpaired).flat(2);
  const neighbours = [ocr, gt].filter(holdsFiles).flatMap(listPageFiles);
  // The OCR files are left out of the library, as each page would fit its own text best.
  const texts = search ? listTexts(gt, [ocr, ...pages], warn) : [];
  const output = planOutput({
    ...target,
    inputs: [ocr],
    pages,
    otherInputs: [gt, ...jobs.map((job) => job.gt), ...leftOver, ...neighbours, ...texts],
  });
  const library = search ? { files: texts, folder: holdsFiles(gt) ? gt : path.dirname(gt) } : undefined;
  return { jobs, output, library, ...unpaired };
}
