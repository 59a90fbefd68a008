import type { Line } from '../formats/types.js';
import { isKept } from '../pages/cutoff.js';
import { eachPage, type Run } from '../pages/each-page.js';
import type { Survey } from '../pages/survey.js';
import { purposeRemarks } from '../pages/spelling.js';
import { cutPage } from './cut-page.js';
import { LineFolder } from './line-folder.js';
import { lineName, pagePrefixes } from './names.js';

export interface ExportOptions {
  output: string;
  cutoff: number;
  /** If set, only lines that a person has reviewed are written. They pass any cutoff. */
  reviewed: boolean;
  overwrite: boolean;
}

export interface ExportCounts {
  lines: number;
  /** This counts the lines that the options ask for, whether or not they could be cut out. */
  kept: number;
  written: number;
}

/** Writes an image and a text for each line at or above the cutoff. */
export async function exportLines(survey: Survey, options: ExportOptions, run: Run): Promise<ExportCounts> {
  const { output, cutoff, reviewed, overwrite } = options;
  const isWanted = (line: Line) => isKept(line, cutoff) && (!reviewed || line.inserted!.reviewed === true);
  const prefixes = pagePrefixes(survey.pages.map(({ name }) => name));
  const folder = new LineFolder(output, { overwrite, prefixes, isInput: survey.isInput });
  const counts = { lines: 0, kept: 0, written: 0 };
  const spellings: string[] = [];
  let [at, hasFailures] = [0, false];
  for await (const page of eachPage(survey.pages, (loaded) => cutPage(loaded, isWanted), run)) {
    const prefix = prefixes[at++];
    page.warnings.forEach((warning) => run.warn(warning));
    if (page.error) run.fail(page.error);
    hasFailures ||= page.error !== undefined;
    const lines = page.cuts.map((cut) => ({ ...cut, name: lineName(prefix, cut.position) }));
    if (lines.length > 0) folder.add(lines);
    for (const { spelling } of lines) spellings.push(spelling);
    counts.lines += page.lines;
    counts.kept += page.kept;
    counts.written += lines.length;
  }
  // A run that only fails, perhaps because --images is missing, must not remove the earlier export.
  if (!hasFailures) folder.begin();
  if (folder.holdsEarlierLines)
    run.warn(`${output}: still holds the earlier export, since nothing was written`);
  for (const remark of purposeRemarks(spellings)) run.warn(`${output}: ${remark}`);
  return counts;
}
