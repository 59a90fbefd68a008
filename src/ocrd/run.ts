import path from 'node:path';
import { InputError, UsageError } from '../base/errors.js';
import { stringifyOrderedJson } from '../base/ordered-json.js';
import { withOutputLock } from '../base/output/lock.js';
import type { Agent } from './mets/edit-mets.js';
import { localPath } from './mets/mets-file.js';
import { PageResults } from './page-results.js';
import { isXmlId } from './paths.js';
import { type Plan, planRun } from './plan-run.js';
import type { Job, RunContext, WorkspaceRun, WorkspaceStep } from './processor.js';
import type { Workspace } from './workspace.js';

/** Runs a processor on a workspace. However it ends, the pages that are done are in the METS. */
export async function runJob(
  processor: WorkspaceStep,
  job: Job,
  workspace: Workspace,
  context: RunContext,
): Promise<void> {
  const { inputGroups, outputGroups, parameters } = job;
  const { tool, version, furtherInputs } = processor;
  const { directory } = workspace;
  const { log, signal } = context;
  checkGroupNames(job, tool);
  const plan = await planRun(furtherInputs, job, workspace, context);
  const { document, pages, inputFiles } = plan;

  const step = { step: tool.steps[0], executable: tool.executable, version, parameters };
  const results = new PageResults(directory, inputFiles, step, context);
  const warn = furtherInputs?.toleratesMissingDocumentFiles(parameters) ? log.warn : undefined;
  const run: WorkspaceRun = {
    ...{ inputGroups, parameters, directory, context },
    documentFiles: await inputFiles.fetchAll(plan.documentFiles, signal, warn),
    pages: document.map((page) => results.open(page)),
    async firstInputs() {
      const files = document.flatMap(({ files: [own], isSelected }) =>
        own.filter((file) => isSelected || localPath(file, directory)),
      );
      // A page that cannot be fetched says why in its own turn.
      return (await inputFiles.fetchAll([files], signal, () => {}))[0];
    },
  };
  try {
    await processor.process(run);
  } finally {
    await record(plan, results, workspace, agentFor(processor, job), context);
    log.info(account(plan, results, outputGroups[0]));
  }
  checkFailures(results.failed.size, pages.length, context);
}

/** Runs a job unless a command is writing the same selection of pages to that group. A cluster has its own locks. */
export function runJobAlone(processor: WorkspaceStep, job: Job, workspace: Workspace, context: RunContext) {
  checkGroupNames(job, processor.tool);
  const output = path.join(workspace.directory, job.outputGroups[0]);
  return withOutputLock({ output, part: job.pageId }, () => runJob(processor, job, workspace, context));
}

async function record(
  { pages, outputs, inputFiles }: Plan,
  { written }: PageResults,
  { store }: Workspace,
  agent: Agent,
  { log }: RunContext,
): Promise<void> {
  const done = pages.filter((page) => written.has(page));
  if (done.length === 0) return;
  const added = done.map((page) => ({ ...page.output!, mimeType: written.get(page)! }));
  const superseded = done.flatMap(({ pageId }) => outputs.earlierFor(pageId));
  const removed = await store.record({ added, superseded, downloaded: inputFiles.downloaded, agent });
  outputs.deleteFiles(removed, added, log.warn);
}

export function checkGroupNames({ inputGroups, outputGroups }: Job, tool: WorkspaceStep['tool']): void {
  const wanted = tool.input_file_grp_cardinality;
  if (inputGroups.length !== wanted || inputGroups.includes('')) {
    throw new UsageError(
      `--input-file-grp takes ${wanted} groups, separated by a comma, not "${inputGroups}"`,
    );
  }
  if (outputGroups.length !== 1)
    throw new UsageError(`--output-file-grp takes one group, not "${outputGroups}"`);
  const [output] = outputGroups;
  if (inputGroups.includes(output)) throw new UsageError(`output group "${output}" is also an input`);
  if (!isXmlId(output)) {
    throw new UsageError(
      `output group "${output}" is no valid XML ID: start with A-Z, a-z or _, then use letters, digits, _ - .`,
    );
  }
}

function agentFor({ tool, version }: WorkspaceStep, job: Job): Agent {
  return {
    name: `${tool.executable} v${version}`,
    step: tool.steps[0],
    options: {
      'input-file-grp': job.inputGroups.join(),
      'output-file-grp': job.outputGroups.join(),
      parameter: stringifyOrderedJson(job.parameters),
      'page-id': job.pageId ?? '',
    },
  };
}

/** Tells what became of the selected pages. */
function account({ pages, counts }: Plan, { written, skipped, failed }: PageResults, group: string): string {
  const copied = [...failed].filter((page) => written.has(page)).length;
  const others = Object.entries({
    'failed and copied': copied,
    failed: failed.size - copied,
    'kept from before': counts.kept,
    'without input': counts.selected - counts.kept - pages.length,
    'without text': skipped.size,
    'not finished': pages.length - (written.size + skipped.size + failed.size - copied),
  }).flatMap(([fate, count]) => (count > 0 ? `${count} ${fate}` : []));
  return [`${written.size} of ${counts.selected} pages written to ${group}`, ...others].join(', ');
}

function checkFailures(failed: number, total: number, { settings, log }: RunContext): void {
  if (failed === 0) return;
  const finding = `${failed} of ${total} pages failed`;
  const most = settings.maxMissingOutputs;
  if (most >= 0 && failed / total > most) {
    throw new InputError(`${finding}, more than OCRD_MAX_MISSING_OUTPUTS (${most}) allows`);
  }
  log.warn(finding);
}
