import { insertionOf, isKept } from '../pages/cutoff.js';
import { eachPage, type Run } from '../pages/each-page.js';
import type { Survey } from '../pages/survey.js';
import { purposeRemarks } from '../pages/spelling.js';
import { ExportCounts } from './counts.js';
import { cutPage, type Objection } from './cut-page.js';
import { LineFolder, manifestName } from './line-folder.js';
import { lineName, pagePrefixes } from './names.js';
import { heldOutPages, SUBSETS } from './validation.js';

export interface ExportOptions {
  output: string;
  cutoff: number;
  /** If set, only lines that a person has reviewed are written. They pass any cutoff. */
  reviewed: boolean;
  /** If set, this share of the pages is held out, and the folder gets a manifest for each subset. */
  validation?: number;
  overwrite: boolean;
}

/** Writes an image and a text for each line at or above the cutoff. */
export async function exportLines(survey: Survey, options: ExportOptions, run: Run): Promise<ExportCounts> {
  const { output, reviewed, validation, overwrite } = options;
  const prefixes = pagePrefixes(survey.pages.map(({ name }) => name));
  // The cutoff has no say in which pages may be held out, so that exports at two cutoffs can be compared.
  // A file that cannot be read counts too, or the choice would change once it is mended.
  const withText = prefixes.filter((_, at) => {
    const page = survey.pages[at];
    return page.error !== undefined || (reviewed ? page.isReviewed : page.isMerged);
  });
  const heldOut = validation === undefined ? undefined : heldOutPages(withText, validation);
  const hasManifests = heldOut !== undefined;
  const folder = new LineFolder(output, { overwrite, hasManifests, prefixes, isInput: survey.isInput });

  const objection = objectionOf(options);
  const counts = new ExportCounts();
  const spellings: string[] = [];
  let [at, hasFailures] = [0, false];
  for await (const page of eachPage(survey.pages, (loaded) => cutPage(loaded, objection), run)) {
    const prefix = prefixes[at++];
    const subset = heldOut?.has(prefix) ? 'validation' : 'train';
    page.warnings.forEach((warning) => run.warn(warning));
    if (page.error) run.fail(page.error);
    hasFailures ||= page.error !== undefined;
    const lines = page.cuts.map((cut) => ({ ...cut, name: lineName(prefix, cut.position) }));
    if (lines.length > 0) folder.add(lines, subset);
    for (const { spelling } of lines) spellings.push(spelling);
    counts.add(page, prefix, subset);
  }
  // A run that only fails, perhaps because --images is missing, must not remove the earlier export.
  if (!hasFailures) folder.begin();
  if (folder.holdsEarlierLines)
    run.warn(`${output}: still holds the earlier export, since nothing was written`);
  if (hasManifests) {
    const empty = SUBSETS.find((subset) => counts.subsets[subset].lines === 0);
    if (empty)
      run.fail(
        `${output}: has no lists, since no line is left for ${manifestName(empty)}; try another --validation or --cutoff`,
      );
    else folder.writeManifests();
  }
  for (const remark of purposeRemarks(spellings)) run.warn(`${output}: ${remark}`);
  return counts;
}

function objectionOf({ cutoff, reviewed }: ExportOptions): Objection {
  return (line) => {
    const insertion = insertionOf(line);
    if (!insertion) return 'as the line is unmatched';
    if (reviewed) return insertion.reviewed ? undefined : 'as nobody has reviewed the line';
    return isKept(line, cutoff) ? undefined : `as ${insertion.doubt || 'the confidence is below the cutoff'}`;
  };
}
