import { describeError } from '../base/errors.js';
import { listIds } from '../base/phrases.js';
import { groupBy } from '../inputs/pair-files.js';
import type { LinkedPage } from './add-links.js';
import type { OcrFile } from './find-ocr.js';
import type { Outcomes } from './place-pages.js';
import { SURE } from './stretches.js';

const STATUSES = ['linked', 'already linked', 'skipped', 'failed'] as const;
const LINE_COUNTS = ['lines', 'matched', 'sure', 'unmatched'] as const;

/** `--json` gives each OCR file in this form. Scripts rely on these names. */
interface FileSummary extends Record<(typeof LINE_COUNTS)[number], number> {
  file: string;
  status: (typeof STATUSES)[number];
  unmatchedIds: string[];
  doubtfulIds: string[];
  warnings: string[];
  errors: string[];
}

/** Adds up the outcomes of `nmalign link`. */
export class LinkSummary {
  /** The output is null until it is written. */
  output: string | null = null;
  readonly pages: FileSummary[] = [];
  /** These warnings and errors concern the whole run. Each page has its own. */
  readonly warnings: string[] = [];
  readonly errors: string[] = [];

  addPages(files: OcrFile[], outcomes: Outcomes, pages: LinkedPage[]): void {
    const byFile = groupBy(({ page }) => page.file, pages);
    for (const file of files) {
      const outcome = outcomes.get(file)!;
      const summary = summaryOf(file.label, byFile.get(file.path) ?? []);
      if ('failure' in outcome)
        this.pages.push({
          ...summary,
          status: 'failed',
          warnings: [],
          errors: [describeError(outcome.failure)],
        });
      else this.pages.push({ ...summary, warnings: [...outcome.warnings, ...summary.warnings] });
    }
  }

  get isSuccess(): boolean {
    return this.output !== null && this.count('failed') === 0;
  }

  private count(status: FileSummary['status']): number {
    return this.pages.filter((page) => page.status === status).length;
  }

  private sum(name: (typeof LINE_COUNTS)[number]): number {
    return this.pages.reduce((sum, page) => sum + page[name], 0);
  }

  toJSON() {
    const { output, pages, warnings, errors } = this;
    const [linked, alreadyLinked, skipped, failed] = STATUSES.map((status) => this.count(status));
    const sums = Object.fromEntries(LINE_COUNTS.map((name) => [name, this.sum(name)]));
    return { output, pages, totals: { linked, alreadyLinked, skipped, failed, ...sums }, warnings, errors };
  }

  toString(): string {
    const shown = STATUSES.filter((status) => status === 'linked' || this.count(status) > 0);
    const [lines, matched, sure] = LINE_COUNTS.map((name) => this.sum(name));
    const files = shown.map((status) => `${this.count(status)} ${status}`).join(', ');
    return `files: ${files}\nlines: ${matched} of ${lines} linked, ${matched - sure} of them doubtful\n`;
  }
}

/** The lines of a page that was linked already are not counted. */
function summaryOf(file: string, pages: LinkedPage[]): FileSummary {
  const fresh = pages.filter(({ wasLinked }) => !wasLinked);
  const lines = fresh.flatMap(({ page, linked }) =>
    page.lines.map((line) => ({ id: line.id, confidence: linked.get(line) })),
  );
  const unmatchedIds = lines.filter(({ confidence }) => confidence === undefined).map(({ id }) => id);
  const doubtfulIds = lines.filter(({ confidence = 1 }) => confidence < SURE).map(({ id }) => id);
  const matched = lines.length - unmatchedIds.length;
  const status = matched > 0 ? 'linked' : fresh.length < pages.length ? 'already linked' : 'skipped';

  const warnings: string[] = [];
  if (status === 'skipped')
    warnings.push(lines.length > 0 ? 'no line was linked, so it gets no pb and no zones' : 'has no lines');
  else if (unmatchedIds.length > 0) warnings.push(`no lb for ${listIds(unmatchedIds, Infinity)}`);
  if (fresh.some(({ page }) => page.url === undefined))
    warnings.push('names no image, so its surface has no graphic; give --image-url');
  return {
    file,
    status,
    ...{ lines: lines.length, matched, sure: matched - doubtfulIds.length, unmatched: unmatchedIds.length },
    unmatchedIds,
    doubtfulIds,
    warnings: warnings.map((warning) => `${file}: ${warning}`),
    errors: [],
  };
}
