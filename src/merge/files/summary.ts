import path from 'node:path';
import { describeError } from '../../base/errors.js';
import { listIds, percent } from '../../base/phrases.js';
import { printable } from '../../base/printable.js';
import { describeFindings, type FindingsByKind, findingsByKind } from '../check/describe.js';
import { foundIn } from '../found-in.js';
import type { LineCounts } from '../count-lines.js';
import type { MergeReport } from '../merge-report.js';
import type { MergeJob, MergePlan } from './plan.js';
import type { MergeResult, PageOutcome } from '../run/tasks.js';
import { RunTotals } from '../run-totals.js';

const KEEP_WORDS = '--keep-words';
const LINE_COUNTS = ['lines', 'matched', 'sure', 'unmatched'] as const;

/** `--json` gives each page in this form. Scripts rely on these names. */
export interface PageSummary extends LineCounts, FindingsByKind {
  file: string;
  /** The output is null unless the page was written. */
  output: string | null;
  status: 'written' | 'skipped' | 'failed';
  lines: number;
  matched: number;
  unmatched: number;
  disputes: MergeResult['disputes'];
  warnings: string[];
  errors: string[];
}

/** Adds up the outcomes of `nmalign merge`. */
export class MergeSummary {
  /** There is no plan if the run ended before its files were known. */
  plan?: MergePlan;
  totals = new RunTotals();
  /** These warnings and errors concern the whole run. Each page has its own. */
  readonly warnings: string[] = [];
  readonly errors: string[] = [];
  private readonly done = new Map<MergeJob, PageSummary>();

  /** The pages are in the order of the jobs. */
  get pages(): PageSummary[] {
    return this.plan?.jobs.flatMap((job) => this.done.get(job) ?? []) ?? [];
  }

  add(job: MergeJob, outcome: PageOutcome): PageSummary {
    const report = 'report' in outcome ? outcome.report : undefined;
    const merged = report?.emptySide ? undefined : report;
    if (merged) this.totals.add(merged);
    const { lines = 0, matchedLines: matched = 0, sure = 0, sources = [] } = report ?? {};
    const page: PageSummary = {
      file: job.ocr,
      output: merged ? this.plan!.output.pathOf(job.ocr) : null,
      status: merged ? 'written' : report ? 'skipped' : 'failed',
      ...{ lines, matched, sure, unmatched: lines - matched, sources },
      // The strings are copied, since in V8 a substring keeps the whole file's text in memory.
      disputes: 'disputes' in outcome ? structuredClone(outcome.disputes) : [],
      ...findingsByKind(structuredClone(report?.findings ?? [])),
      warnings: [...outcome.warnings, ...(report ? remarksOn(job, report) : [])],
      errors: 'failure' in outcome ? [describeError(outcome.failure)] : [],
    };
    this.done.set(job, page);
    return page;
  }

  /** Forgets the pages that were to go into an archive which was not written. */
  forgetPages(): void {
    for (const [job, { status }] of this.done) if (status === 'written') this.done.delete(job);
    this.totals = new RunTotals();
  }

  get isSuccess(): boolean {
    const { written, failed } = this.files;
    return written > 0 && failed === 0 && this.errors.length === 0;
  }

  private get unpaired(): string[] {
    const { onlyFirst = [], onlySecond = [], ambiguous = [] } = this.plan ?? {};
    return [...new Set([...onlyFirst, ...onlySecond, ...ambiguous.flat()])];
  }

  private get files() {
    const { pages, unpaired } = this;
    const count = (status: PageSummary['status']) => pages.filter((page) => page.status === status).length;
    return {
      written: count('written'),
      skipped: count('skipped'),
      failed: count('failed'),
      unpaired: unpaired.length,
    };
  }

  toJSON() {
    const { pages, unpaired, errors } = this;
    const warnings = this.warnings.concat(this.totals.remarkOnWords(KEEP_WORDS) ?? []);
    const sums = LINE_COUNTS.map((name) => [name, pages.reduce((sum, page) => sum + page[name], 0)]);
    return { pages, totals: { ...this.files, ...Object.fromEntries(sums) }, unpaired, warnings, errors };
  }

  toString(): string {
    const { written, skipped, unpaired, failed } = this.files;
    const others = { 'without lines': skipped, 'without a partner': unpaired, failed };
    const files = [
      `${written} written`,
      ...Object.entries(others).flatMap(([what, count]) => (count > 0 ? `${count} ${what}` : [])),
    ];
    const { lines: all, matchedLines, scoreSum } = this.totals;
    const similarity = `, average similarity ${percent(scoreSum, matchedLines)}`;
    const lines = `${matchedLines} of ${all} matched${matchedLines > 0 ? similarity : ''}`;
    const words = this.totals.remarkOnWords(KEEP_WORDS);
    const rows = [
      ...this.works,
      ...this.findings,
      `files: ${files.join(', ')}`,
      `lines: ${lines}`,
      ...(words ? [words] : []),
    ];
    return rows.map((row) => `${row}\n`).join('');
  }

  private get findings(): string[] {
    return this.pages.flatMap((page) =>
      describeFindings(page).map((row) => printable(`${page.file}: ${row}`)),
    );
  }

  private get works(): string[] {
    if (!this.plan?.library) return [];
    const pages = this.pages.filter(({ status }) => status === 'written');
    const isOneFolder = new Set(pages.map(({ file }) => path.dirname(file))).size === 1;
    return foundIn(
      pages.map(({ file, sources }) => ({ name: isOneFolder ? path.basename(file) : file, sources })),
    ).map(printable);
  }
}

/** Gives the warnings about one merged page. */
function remarksOn({ ocr, gt }: MergeJob, { emptySide, unmatchedIds, unusedIds }: MergeReport): string[] {
  if (emptySide)
    return [
      emptySide === 'OCR' ? `${ocr}: skipped, as it has no lines` : `${ocr}: skipped, as ${gt} has no text`,
    ];
  return [
    ...(unmatchedIds.length > 0 ? [`${ocr}: no text found for ${listIds(unmatchedIds)}`] : []),
    ...(unusedIds.length > 0 ? [`${gt}: no line found for ${listIds(unusedIds)}`] : []),
  ];
}
