import { percent } from '../../base/phrases.js';
import { byName } from '../../inputs/pair-files.js';
import type { Log } from '../../ocrd/log.js';
import type { WorkspaceRun } from '../../ocrd/processor.js';
import { describeFindings, findingsByKind } from '../check/describe.js';
import type { LineCounts } from '../count-lines.js';
import { foundIn } from '../found-in.js';
import type { MergeReport } from '../merge-report.js';
import { settingsFrom } from '../options.js';
import { RunTotals } from '../run-totals.js';
import { alwaysSplits } from '../splitting.js';

const OPTION_WORDS = {
  allowSplits: 'with "-P allow_splits true"',
  spelling: (value: string) => `-P spelling ${value}`,
};

type PageReport = MergeReport & Pick<LineCounts, 'sources'>;
type Figures = Pick<MergeReport, 'lines' | 'matchedLines' | 'scoreSum'>;

/** Logs each page's figures and the total, in the words that users of the Python tool search for. */
export function createReporter({ parameters, inputGroups, documentFiles }: WorkspaceRun, log: Log) {
  const totals = new RunTotals();
  const isSearch = Boolean(parameters.get('search'));
  const searched: (Pick<LineCounts, 'sources'> & { name: string })[] = [];
  let expectsWholeLines = documentFiles[1].length === 0 && !alwaysSplits(settingsFrom(parameters));
  if (documentFiles[1].length > 0) {
    const what = isSearch ? 'searched' : 'the text of the whole document';
    log.info(`group ${inputGroups[1]} is ${what}, so allow_splits is implied`);
  }

  function logFigures({ lines, matchedLines, scoreSum }: Figures, scope: string): void {
    if (matchedLines > 0) log.info(`average alignment accuracy ${scope}: ${percent(scoreSum, matchedLines)}`);
    if (lines > 0) log.info(`coverage of matching lines ${scope}: ${percent(matchedLines, lines)}`);
  }

  function page(pageId: string, report: PageReport): void {
    if (report.emptySide) {
      const group = inputGroups[report.emptySide === 'OCR' ? 0 : 1];
      log.warn(`no text lines on page ${pageId} in group ${group}: page skipped`);
      return;
    }
    if (report.isSplit && expectsWholeLines) {
      expectsWholeLines = false;
      const finding = report.gtIsRunningText
        ? `the transcription of page ${pageId} is not broken into lines`
        : `most lines of page ${pageId} have no OCR text`;
      log.info(`${finding}, so allow_splits is implied on such pages`);
    }
    for (const id of report.unusedIds) log.warn(`no match for ${id} on page ${pageId}`);
    for (const id of report.unmatchedIds) log.warn(`unmatched line ${id} on page ${pageId}`);
    for (const row of describeFindings(findingsByKind(report.findings))) log.info(`page ${pageId}: ${row}`);
    logFigures(report, `for page ${pageId}`);
    totals.add(report);
    if (isSearch) searched.push({ name: pageId, sources: report.sources });
  }

  function end(): void {
    for (const line of foundIn(searched.sort((a, b) => byName(a.name, b.name)))) log.info(line);
    logFigures(totals, 'overall');
    const words = totals.remarkOnWords('-P keep_words true');
    if (words) log.info(words);
    for (const warning of totals.warnings(OPTION_WORDS)) log.warn(warning);
  }

  return { page, end };
}
