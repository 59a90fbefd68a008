import { printable } from '../../base/printable.js';
import { CODES, type TagLine, type TagReport, type TagStatistics } from '../../tags/types.js';
import { countCodePoints } from '../../text/code-points.js';

/** The text column is capped, so that one very long line does not widen all the other rows. */
const WIDEST_COLUMN = 1000;
const REMARKS: Record<number, string> = {
  [CODES.wrongOrder]: ' WRONG TAG ORDER',
  [CODES.missingTags]: ' MISSING TAGS',
};

// The statistics are laid out as in OCR-cat, for those who compare or parse them.
const RULE = '-'.repeat(89);
const TAB_WIDTH = 8;
const LABEL_WIDTH = 56;
/** These lines follow the row of the statistics that has this index. */
const AFTER_ROW: Record<number, string[]> = {
  1: [RULE, '', RULE],
  3: [RULE, '', RULE],
  5: [''],
  8: [''],
  13: [RULE, ''],
};

export function renderTags(name: string, texts: string[], report: TagReport): string {
  const longest = texts.reduce((most, text) => Math.max(most, countCodePoints(text)), 0);
  const width = Math.min(longest, WIDEST_COLUMN);
  return [
    `Processing ${printable(name)} ...`,
    'Done.',
    '',
    ...report.lines.map((line, at) => row(printable(texts[at].trim()), width, line)),
    ...statisticsTable(printable(name), report.statistics),
    '',
  ].join('\n');
}

function row(text: string, width: number, { code, corrected }: TagLine): string {
  const remark = corrected === null ? (REMARKS[code ?? CODES.noTags] ?? '') : `${printable(corrected)}\n`;
  return `${text}${' '.repeat(Math.max(0, width - countCodePoints(text)))} | ${code ?? ' '} | ${remark}`;
}

function statisticsTable(name: string, { rows }: TagStatistics): string[] {
  const padded = (label: string) => label + '\t'.repeat(Math.ceil((LABEL_WIDTH - label.length) / TAB_WIDTH));
  return [
    `${'#'.repeat(39)} STATISTICS: ${'#'.repeat(44)}`,
    '',
    `\t\t\t\t ${name} `,
    '',
    '',
    `${padded('Type')}Count\t\t\t   %`,
    RULE,
    ...rows.flatMap(({ label, count, percent }, at) => [
      `${padded(label)} ${count} \t\t\t ${percent.toFixed(2)}`,
      ...(AFTER_ROW[at] ?? []),
    ]),
  ];
}
