import { InputError, UsageError } from '../base/errors.js';
import { stringifyOrderedJson } from '../base/ordered-json.js';
import type { Agent } from './mets/edit-mets.js';
import { localPath } from './mets/mets-file.js';
import { PageLoop } from './page-loop.js';
import { isXmlId } from './paths.js';
import { type Plan, planRun } from './plan-run.js';
import type { Job, Processor, RunContext, RunSetup, Tool } from './processor.js';
import type { Workspace } from './workspace.js';

/** Runs a processor on a workspace. However it ends, the pages that are done are in the METS. */
export async function runJob(
  processor: Processor,
  job: Job,
  workspace: Workspace,
  context: RunContext,
): Promise<void> {
  const { inputGroups, outputGroups, parameters } = job;
  checkGroupNames(job, processor.tool);
  const { pages, counts, document, documentFiles, inputFiles, outputs } = await planRun(
    processor,
    job,
    workspace,
    context,
  );

  const warn = processor.toleratesMissingDocumentFiles?.(parameters) ? context.log.warn : undefined;
  const setup: RunSetup = {
    parameters,
    inputGroups,
    outputGroup: outputGroups[0],
    documentFiles: await inputFiles.fetchAll(documentFiles, context.signal, warn),
  };
  const { directory } = workspace;
  async function pageFiles(): Promise<string[]> {
    const running = new Set(pages.map(({ number }) => number));
    const files = document.flatMap(({ files: [own] }, number) =>
      own.filter((file) => running.has(number) || localPath(file, directory)),
    );
    // A page that fails says why in its own turn.
    return (await inputFiles.fetchAll([files], context.signal, () => {}))[0];
  }
  const loop = new PageLoop(processor, setup, { inputs: inputFiles, directory, document }, context);
  await loop.run(pages, async () => {
    if (pages.length > 0)
      setup.survey = await processor.surveyDocument?.(setup, { directory, pageFiles }, context);
  });

  const done = pages.filter((page) => loop.written.has(page));
  if (done.length > 0) {
    const added = done.map((page) => ({ ...page.output!, mimeType: loop.written.get(page)! }));
    const removed = await workspace.store.record({
      added,
      superseded: done.flatMap(({ pageId }) => outputs.earlierFor(pageId)),
      downloaded: inputFiles.downloaded,
      agent: agentFor(processor, job),
    });
    outputs.deleteFiles(removed, added, context.log.warn);
  }
  context.log.info(account({ pages, counts }, loop, setup.outputGroup));
  if (loop.stopReason) throw loop.stopReason;
  checkFailures(loop.failed.size, pages.length, context);
}

export function checkGroupNames({ inputGroups, outputGroups }: Job, tool: Tool): void {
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

function agentFor({ tool, version }: Processor, job: Job): Agent {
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

/** What became of each selected page. */
function account(
  { pages, counts }: Pick<Plan, 'pages' | 'counts'>,
  loop: PageLoop<unknown>,
  group: string,
): string {
  const { written, empty, failed } = loop;
  const copied = [...failed].filter((page) => written.has(page)).length;
  const others = Object.entries({
    'failed and copied': copied,
    failed: failed.size - copied,
    'kept from before': counts.kept,
    'without input': counts.selected - counts.kept - pages.length,
    'without text': empty.size,
    'not finished': pages.length - (written.size + empty.size + failed.size - copied),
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
