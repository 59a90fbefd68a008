import type { Log } from '../ocrd/log.js';
import type { RunSetup } from '../ocrd/processor.js';
import type { MergeReport } from './merge-report.js';

type Tally = Pick<MergeReport, 'lines' | 'matchedLines' | 'scoreSum'>;

/** Logs each page's figures and the total, in the words that users of the Python tool search for. */
export function createReporter({ parameters, inputGroups, documentFiles }: RunSetup, log: Log) {
  const total: Tally = { lines: 0, matchedLines: 0, scoreSum: 0 };
  let mayAdviseSplits = !parameters.get('allow_splits');
  if (documentFiles[1].length > 0) {
    log.info(`group ${inputGroups[1]} is the text of the whole document, so allow_splits is implied`);
  }

  function logTally({ lines, matchedLines, scoreSum }: Tally, scope: string): void {
    const percent = (part: number, whole: number) => `${Math.floor((100 * part) / whole)}%`;
    if (matchedLines > 0) log.info(`average alignment accuracy ${scope}: ${percent(scoreSum, matchedLines)}`);
    if (lines > 0) log.info(`coverage of matching lines ${scope}: ${percent(matchedLines, lines)}`);
  }

  function page(pageId: string, report: MergeReport): void {
    if (report.emptySide) {
      const group = inputGroups[report.emptySide === 'OCR' ? 0 : 1];
      log.warn(`no text lines on page ${pageId} in group ${group}: page skipped`);
      return;
    }
    if (report.gtIsRunningText && mayAdviseSplits) {
      mayAdviseSplits = false;
      log.warn(
        `the transcription of page ${pageId} is not broken into lines: "-P allow_splits true" would help`,
      );
    }
    for (const id of report.unusedIds) log.warn(`no match for ${id} on page ${pageId}`);
    for (const id of report.unmatchedIds) log.warn(`unmatched line ${id} on page ${pageId}`);
    logTally(report, `for page ${pageId}`);
    total.lines += report.lines;
    total.matchedLines += report.matchedLines;
    total.scoreSum += report.scoreSum;
  }

  return { page, end: () => logTally(total, 'overall') };
}
