import { counted, percent } from '../base/phrases.js';
import type { MergeReport } from './merge-report.js';

/** Below this share of matched lines, a run has matched next to nothing. */
const NEXT_TO_NOTHING = 0.1;
/** Below this average similarity, whole lines fit badly. */
const BAD_FIT = 0.7;
const SCRIPTS =
  'Latin Greek Cyrillic Arabic Hebrew Syriac Armenian Georgian Devanagari Tibetan Thai Ethiopic Hangul Han';

const SUMS = [
  'lines',
  'matchedLines',
  'scoreSum',
  'unreadLines',
  'cutOffLines',
  'differingLines',
  'linesWithoutWords',
] as const;

/** Warnings name an option in the words of the command that is running. */
export interface OptionWords {
  allowSplits: string;
  spelling(value: string): string;
}

/** Adds up the merges of a run, and knows what is to be said at its end. */
export class RunTotals {
  lines = 0;
  matchedLines = 0;
  scoreSum = 0;
  unreadLines = 0;
  cutOffLines = 0;
  differingLines = 0;
  linesWithoutWords = 0;
  private readonly whole = { lines: 0, scoreSum: 0, sawRunningText: false };
  private witnesses: MergeReport['witnesses'];
  private samples = { ocr: '', gt: '' };

  add(report: MergeReport): void {
    for (const name of SUMS) this[name] += report[name];
    if (report.differingLines > 0) this.witnesses = report.witnesses;
    if (report.samples.ocr.length > this.samples.ocr.length) this.samples = report.samples;
    if (report.isSplit) return;
    this.whole.lines += report.matchedLines;
    this.whole.scoreSum += report.scoreSum;
    this.whole.sawRunningText ||= report.gtIsRunningText;
  }

  warnings(words: OptionWords): string[] {
    const { lines, matchedLines, unreadLines, differingLines, whole } = this;
    const warnings: string[] = [];
    if (whole.sawRunningText)
      warnings.push(`the GT is not broken into lines; ${words.allowSplits} it would be split`);
    else if (whole.scoreSum < BAD_FIT * whole.lines)
      warnings.push(
        `whole lines fit badly: the OCR is poor, or the GT has other line breaks; ${words.allowSplits} it would be cut where the pages' lines end`,
      );
    if (matchedLines < NEXT_TO_NOTHING * lines)
      warnings.push(`only ${matchedLines} of ${lines} lines matched: ${this.likelyCause()}`);
    else if (unreadLines > 0)
      warnings.push(
        `${counted(unreadLines, 'line')} without OCR text got none, as it is unclear which is theirs`,
      );
    if (this.witnesses) {
      const { textFaults, ocrFaults } = this.witnesses;
      const examples = this.witnesses.examples
        .map(([page, edition]) => `"${edition}" for "${page}"`)
        .join(', ');
      warnings.push(
        `the transcription seems to depart from the pages in ${percent(textFaults, 1)} of the lines (${examples}), ` +
          `and the OCR in ${percent(ocrFaults, 1)}, so the confidence of ${counted(differingLines, 'line')} is below 0.5; ` +
          `"${words.spelling('edition')}" takes the edition's text as it is, "${words.spelling('page')}" takes the likelier reading of each word`,
      );
    }
    return warnings;
  }

  /** There is no remark if no line lost its words. */
  remarkOnWords(keepWords: string): string | undefined {
    const count = this.linesWithoutWords;
    return count > 0
      ? `word boxes: dropped from ${counted(count, 'line')}; "${keepWords}" keeps them`
      : undefined;
  }

  private likelyCause(): string {
    const [ocr, gt] = [this.samples.ocr, this.samples.gt].map(scriptOf);
    if (this.unreadLines > this.lines / 2)
      return 'the lines have no OCR text, and their order and widths do not tell which is theirs; recognise them first, even with a poor model';
    if (this.cutOffLines > this.lines * NEXT_TO_NOTHING)
      return `the matches of ${counted(this.cutOffLines, 'line')} are below the cutoff`;
    if (ocr && gt && ocr !== gt)
      return `the OCR is in ${ocr} script and the transcription in ${gt}; was the right model used?`;
    return 'the transcription is probably that of other pages, or the OCR is too poor to find it';
  }
}

/** Names the script that most of the letters are in. */
function scriptOf(text: string): string | undefined {
  const count = (property: string) => text.match(new RegExp(`\\p{${property}}`, 'gu'))?.length ?? 0;
  return SCRIPTS.split(' ').find((script) => count(`sc=${script}`) > count('L') / 2);
}
