import { InputError } from '../base/errors.js';
import { InputFiles } from './input-files.js';
import type { MetsFile } from './mets/mets-file.js';
import type { MetsContents } from './mets/read-mets.js';
import { Outputs, type PlannedOutput } from './outputs.js';
import { filesByPage, type Inputs, type PageInputs, pairInputs } from './pair-inputs.js';
import type { FurtherInputs, Job, RunContext } from './processor.js';
import { selectPages } from './select-pages.js';
import type { Workspace } from './workspace.js';

export interface PlannedPage extends PageInputs {
  /** A page has no output only if its first input is missing or ambiguous. */
  output: PlannedOutput | undefined;
  /** The page is to be run. */
  isSelected: boolean;
}

export interface Plan {
  /** The document has all pages with input in the order of the METS, and `pages` those that are to be run. */
  document: PlannedPage[];
  pages: PlannedPage[];
  /** These count the pages that the user has selected, and those of them that keep their earlier output. */
  counts: { selected: number; kept: number };
  documentFiles: MetsFile[][];
  inputFiles: InputFiles;
  outputs: Outputs;
}

/** Decides what to do for each page, and refuses what can be refused before anything is written. */
export async function planRun(
  further: FurtherInputs | undefined,
  job: Job,
  workspace: Workspace,
  context: RunContext,
): Promise<Plan> {
  const mets = await workspace.store.read([...job.inputGroups, ...job.outputGroups]);
  checkGroupsExist(job, mets);
  const selected = new Set(selectPages(mets, job.pageId));
  const groups = job.inputGroups.map((group) => filesByPage(mets.files, group));
  const inputs = pairInputs(further, groups, mets.pageIds, workspace.directory, job.parameters);
  checkGroupsUsable(job, mets, inputs);

  const outputs = new Outputs(job.outputGroups[0], workspace, mets);
  const inputFiles = new InputFiles(workspace, outputs.owners, context.settings.download);
  const planned = outputs.plan(inputs.pages);
  const isReadable = (page: PageInputs) => {
    const files = page.files.map((own, position) => [...own, ...inputs.documentFiles[position]]);
    const missing = job.inputGroups.filter(
      (_, position) =>
        files[position].length === 0 || files[position].some((file) => inputFiles.isWithheld(file)),
    );
    // As in OCR-D, a page that no group has a file for is no reason to abort.
    const mayAbort = files.flat().length > 0;
    return page.ambiguity || mayRead(page.pageId, missing, mayAbort, context);
  };
  const open = inputs.pages.filter(
    ({ pageId }) => selected.has(pageId) && mayWrite(pageId, outputs, context),
  );
  const toRun = new Set(open.filter(isReadable));
  const document = inputs.pages
    .filter(hasInput)
    .map((page) => ({ ...page, output: planned.get(page.pageId), isSelected: toRun.has(page) }));
  const pages = document.filter(({ isSelected }) => isSelected);
  const counts = { selected: selected.size, kept: selected.size - open.length };
  return { pages, counts, document, documentFiles: inputs.documentFiles, inputFiles, outputs };
}

const hasInput = ({ files, ambiguity }: PageInputs) => Boolean(ambiguity) || files.flat().length > 0;

function checkGroupsExist({ inputGroups }: Job, mets: MetsContents): void {
  const unknown = inputGroups.find((group) => !mets.groups.includes(group));
  if (unknown === undefined) return;
  throw new InputError(
    `input group "${unknown}" is not in the METS, which has: ${mets.groups.join(', ') || 'none'}`,
  );
}

/** A group that has files, but none to read, is the wrong group rather than one with gaps. */
function checkGroupsUsable({ inputGroups }: Job, mets: MetsContents, { pages, documentFiles }: Inputs): void {
  inputGroups.forEach((group, position) => {
    if (documentFiles[position].length > 0) return;
    if (pages.some(({ files, ambiguity }) => ambiguity || files[position].length > 0)) return;
    const types = new Set(mets.files.filter((file) => file.group === group).map(({ mimeType }) => mimeType));
    if (types.size === 0) return;
    const wanted = position === 0 ? 'PAGE or ALTO file that belongs to a page' : 'file that can be read';
    throw new InputError(`input group "${group}" has no ${wanted}; its types are: ${[...types].join(', ')}`);
  });
}

function mayWrite(pageId: string, outputs: Outputs, { settings, log }: RunContext): boolean {
  const [earlier] = outputs.earlierFor(pageId);
  if (!earlier || settings.existingOutput === 'OVERWRITE') return true;
  const finding = `output group "${earlier.group}" already has output for page ${pageId}`;
  if (settings.existingOutput === 'ABORT') throw new InputError(`${finding}; --overwrite replaces it`);
  log.info(`${finding}, which is kept`);
  return false;
}

function mayRead(
  pageId: string,
  missing: string[],
  mayAbort: boolean,
  { settings, log }: RunContext,
): boolean {
  if (missing.length === 0) return true;
  const kind = settings.download.enabled ? 'file' : 'local file';
  const finding = `no ${kind} for page ${pageId} in input group "${missing.join('" or "')}"`;
  if (mayAbort && settings.missingInput === 'ABORT') throw new InputError(finding);
  log.warn(`${finding}: page skipped`);
  return false;
}
