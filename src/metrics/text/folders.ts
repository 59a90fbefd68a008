import { FileError, InputError } from '../../base/errors.js';
import { pairFiles } from '../../inputs/pair-files.js';
import { sumCounts } from './counts.js';
import { type Measurement, score } from './evaluate.js';
import type { TextEvaluation } from './types.js';
import type { Sides } from './units.js';
import { measureTexts, readTexts, type ScoringRequest } from './files.js';

/** `--format json` prints this object as it is. */
export interface FolderResult {
  pages: { name: string; reference: string; prediction: string; scores: TextEvaluation }[];
  total: TextEvaluation;
  unpaired: { reference: string[]; prediction: string[] };
  /** This says, for each page that has files on both sides and is left out, what went wrong. */
  failed: string[];
}

/** Scores the pages of two folders. One unreadable page does not stop the others. */
export function measureFolders(folders: Sides, request: ScoringRequest): FolderResult {
  const { options, warn } = request;
  // When a folder is paired with itself, `pairFiles` puts the ground truth second.
  const { pairs, onlyFirst, onlySecond, ambiguous } = pairFiles(folders[1], folders[0]);
  if (pairs.length + ambiguous.length === 0) {
    throw new InputError(`no file in ${folders[0]} has the name of one in ${folders[1]}`);
  }
  for (const file of onlySecond) warn(`${file}: has no prediction, and is left out`);
  for (const file of onlyFirst) warn(`${file}: has no reference, and is left out`);
  const failed = ambiguous.map((files) => `${files.join(', ')}: more than two files for one page`);
  failed.forEach((message) => warn(message));

  const pages: FolderResult['pages'] = [];
  const measurements: Measurement[] = [];
  for (const { name, first: prediction, second: reference } of pairs) {
    try {
      const measurement = measureTexts(readTexts([reference, prediction], request), reference, request);
      measurements.push(measurement);
      pages.push({ name, reference, prediction, scores: score(measurement, options) });
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      warn(error.message);
      failed.push(error.message);
    }
  }
  if (pages.length === 0) throw new InputError(`no page of ${folders[0]} and ${folders[1]} could be read`);
  const unpaired = { reference: onlySecond, prediction: onlyFirst };
  return { pages, total: score(sumCounts(measurements), options), unpaired, failed };
}
