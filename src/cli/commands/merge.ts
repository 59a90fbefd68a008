import { describeFailure, UsageError, type Warn } from '../../base/errors.js';
import { interruptible } from '../../base/interruption.js';
import { printableJson } from '../../base/printable.js';
import { remarksOnArchives } from '../../base/tree.js';
import { withScratchFolder } from '../../base/scratch-folder.js';
import { TOOL } from '../../generated/tool.js';
import { checkOutputName, namesPdf } from '../../inputs/output-name.js';
import { mergeFiles } from '../../merge/files/merge-files.js';
import { type MergeJob, type MergePlan, ocrFileOf, planMerge } from '../../merge/files/plan.js';
import { MergeSummary } from '../../merge/files/summary.js';
import { readWholeText } from '../../merge/files/whole-text.js';
import { indexed } from '../../merge/match-page.js';
import { type MergeSettings, parametersFrom, settingsFrom } from '../../merge/options.js';
import type { PageOutcome } from '../../merge/run/tasks.js';
import { searchTexts } from '../../merge/search-texts.js';
import { readParameters } from '../../ocrd/parameters.js';
import { Resources } from '../../ocrd/resources.js';
import { areScans } from '../../scans/find-scans.js';
import { commandLine, PARAMETER_OPTION, textOption } from '../arguments.js';
import { IMAGES_FOR_PDF, PARAMETER_FLAGS, RUN_FLAGS } from '../merge-options.js';
import { remark } from '../program.js';
import { type ProgressBar, progressBar } from '../progress.js';

const USAGE = `nmalign merge OCR GT -o OUT [options]
nmalign merge SCANS GT -o OUT [--lang LANG] [options]

Puts a transcription into the lines of PAGE, ALTO or hOCR files, or makes a searchable PDF with it.

OCR is such a file, a folder of them, or a ZIP from eScriptorium or Transkribus. SCANS is a PDF, an image or a folder of images, which the installed Tesseract reads. GT is a file of PAGE, ALTO, hOCR, TEI, HTML, DOCX, ODT, EPUB, TSV, Markdown, JSON or plain text, \
a folder or ZIP of them that is paired by file name, or one text for all pages. With --search, each page looks for its text in all files of GT and its subfolders.`;

const OPTION_WORDS = {
  allowSplits: 'without --no-allow-splits',
  spelling: (value: string) => `--spelling ${value}`,
};

export async function run(args: string[]): Promise<void> {
  const summary = new MergeSummary();
  const bar = await progressBar();
  const warn: Warn = (message) => {
    summary.warnings.push(message);
    bar.print(remark('warning', message));
  };
  const request = parseArguments(args, warn);
  try {
    await merge(request, summary, warn, bar);
  } catch (error) {
    summary.errors.push(describeFailure(error));
    throw error;
  } finally {
    bar.stop();
    if (request.json) process.stdout.write(`${printableJson(summary, 2)}\n`);
  }
  if (!summary.isSuccess) process.exitCode = 1;
}

async function merge(request: Request, summary: MergeSummary, warn: Warn, bar: ProgressBar) {
  const { paths, parameters, isOfScans } = request;
  const settings = { ...settingsFrom(parameters), warn };
  const fail = (message: string) => {
    summary.errors.push(message);
    bar.print(remark('error', message));
  };
  await interruptible(async (signal) => {
    const follow = (plan: MergePlan) =>
      mergePlanned(plan, request, settings, { summary, warn, fail, bar, signal });
    if (!isOfScans && !namesPdf(paths.output))
      return follow(planMerge(paths, Boolean(settings.search), warn));
    const planStaged = isOfScans
      ? (await import('../../merge/staged/plan-scans.js')).planScans
      : (await import('../../merge/staged/plan-pdf.js')).planPdf;
    const progress = (done: number, total: number) => bar.update(done, total, 'pages written');
    return withScratchFolder((scratch) =>
      planStaged(paths, { scratch, settings, warn, fail, progress, signal }).then(follow),
    );
  });
  summary.totals.warnings(OPTION_WORDS).forEach(warn);
}

interface Reporting {
  summary: MergeSummary;
  warn: Warn;
  fail(message: string): void;
  bar: ProgressBar;
  signal: AbortSignal;
}

async function mergePlanned(
  plan: MergePlan,
  request: Request,
  settings: MergeSettings,
  reporting: Reporting,
) {
  const { paths, parameters, threads, lang, json } = request;
  const { summary, warn, fail, bar, signal } = reporting;
  checkOutputName(paths.output, request.isOfScans ? 'scans' : { files: [paths.ocr] });
  summary.plan = plan;
  remarksOnArchives([paths.ocr, paths.gt]).forEach(warn);
  for (const file of plan.onlyFirst) warn(`${file}: no GT file of that name`);
  for (const file of plan.onlySecond) warn(`${file}: no OCR file of that name`);
  for (const files of plan.ambiguous) fail(`${files.join(', ')}: cannot tell which of these go together`);
  const run = { threads, signal, onProgress: bar.update };
  // A bad transcription is refused before the scans have cost any time.
  const wholeText = plan.library ? undefined : await readWholeText(paths, plan, settings);
  function onOutcome(job: MergeJob, outcome: PageOutcome): void {
    const { warnings, errors } = summary.add(job, outcome);
    for (const text of warnings) bar.print(remark('warning', text));
    for (const text of errors) bar.print(remark('error', text));
  }
  await plan.output.exclusively(async () => {
    (await plan.recognise?.({ ...run, lang }))?.forEach(fail);
    const pages = plan.jobs.filter(({ failure }) => !failure).map(ocrFileOf);
    const text = plan.library
      ? await searchTexts(pages, plan.library, settings, { ...run, warn })
      : wholeText;
    const book = text && indexed(text, settings);
    // A bug ends the run as an interrupt does: finished files stay, and no archive is written.
    const stop = await mergeFiles(plan, { parameters, book }, { ...run, onOutcome }).then(
      () => signal,
      (error) => AbortSignal.abort(error),
    );
    try {
      (await plan.output.finish(stop)).forEach(fail);
    } catch (error) {
      if (plan.output.isArchive) summary.forgetPages();
      throw error;
    } finally {
      bar.stop();
      if (!json) process.stdout.write(String(summary));
    }
  });
}

type Request = ReturnType<typeof parseArguments>;

function parseArguments(args: string[], warn: Warn) {
  const given = commandLine(args, USAGE)
    .options(PARAMETER_FLAGS)
    .options({
      output: {
        alias: 'o',
        ...textOption('the file to write, the folder, or a name that ends in .zip or .pdf'),
        demandOption: true,
      },
      images: IMAGES_FOR_PDF,
      parameter: { ...PARAMETER_OPTION, alias: ['p', 'preset'] },
      ...RUN_FLAGS,
    })
    .parseSync();
  if (given._.length !== 2) throw new UsageError('takes two paths, OCR and GT (see --help)');
  if (given.output === '') throw new UsageError('--output takes a path, not an empty string');
  const [ocr, gt] = given._.map(String);
  const { output, overwrite = false, parameter = [], processes: threads, lang, images, json } = given;
  const isOfScans = areScans(ocr);
  const toPdf = namesPdf(output);
  if (lang !== undefined && !isOfScans) warn(`--lang has no effect, as ${ocr} is OCR already`);
  if (images !== undefined && (isOfScans || !toPdf))
    throw new UsageError('--images is only for a PDF that is made of OCR files');
  const preset = readParameters(parameter, new Resources(TOOL.executable), warn);
  // The word boxes of scans are in no other file.
  if (isOfScans && !preset.has('keep_words')) preset.set('keep_words', true);
  // A PDF needs each word's box, and has only one text anyway.
  const parameters = parametersFrom(toPdf ? { ...given, keepWords: true, replace: false } : given, preset);
  const { spelling, allowSplits, search } = settingsFrom(parameters);
  if (spelling !== 'same' && !allowSplits)
    throw new UsageError(`--spelling ${spelling} needs splits; leave out --no-allow-splits`);
  if (search && !allowSplits) throw new UsageError('--search needs splits; leave out --no-allow-splits');
  return { paths: { ocr, gt, output, overwrite, images }, parameters, threads, lang, json, isOfScans };
}
