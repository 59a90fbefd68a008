import fs from 'node:fs';
import path from 'node:path';
import { namingFile } from '../../base/errors.js';
import type { Output } from '../../base/output/output.js';
import { readBytes } from '../../base/read-file.js';
import type { Run } from '../../pages/each-page.js';
import type { MergeJob, MergeOutput } from '../files/plan.js';
import type { MergeSettings } from '../options.js';
import type { MergeResult } from '../run/tasks.js';
import type { Transcription } from '../transcription.js';
import { guessInPages, type GuessPage } from '../guess/guess-pages.js';

export interface StagedPage {
  /** Jobs and messages name the page so. */
  label: string;
  /** The page's OCR is in `file`, and the result of its merge, if there is one, in `merged`. */
  file: string;
  merged?: string;
  image?: string;
  /** A scan that could not be recognised has no files. */
  hasFailed?: boolean;
  /** This text is the page's own, but the page has no line for it. */
  unplaced?: string;
}

/** A target takes all pages at once, in their order. */
export interface Target extends Pick<Output, 'exclusively'> {
  isPdf?: boolean;
  pathOf(page: StagedPage): string;
  write(pages: StagedPage[], run: Run): Promise<void>;
}

export interface Staging extends Run {
  /** The pages wait in this folder until the output is written. */
  scratch: string;
  settings: MergeSettings;
}

/**
 * This output keeps the merged pages in a scratch folder until all are done. Only then is it known which text no page
 * has taken, and that is put where it most likely belongs.
 */
export class StagedOutput implements MergeOutput {
  readonly isArchive = true;
  readonly exclusively: Output['exclusively'];
  private readonly byLabel: Map<string, StagedPage>;
  private readonly toGuess = new Map<StagedPage, GuessPage>();
  private book?: Transcription;
  private files = 0;

  constructor(
    private readonly pages: StagedPage[],
    private readonly target: Target,
    private readonly staging: Staging & { isPaired: boolean },
  ) {
    this.exclusively = target.exclusively;
    this.byLabel = new Map(pages.map((page) => [page.label, page]));
  }

  pathOf(label: string): string {
    return this.target.pathOf(this.byLabel.get(label)!);
  }

  note({ ocr, gt }: MergeJob, { report, pieces }: MergeResult, book?: Transcription): void {
    // A PDF has a page without lines too, and puts the page's own text on it.
    if (this.target.isPdf && report.emptySide === 'OCR') report.emptySide = undefined;
    const page = this.byLabel.get(ocr)!;
    if (!report.emptySide)
      this.toGuess.set(page, { label: ocr, gt, pieces, read: () => readBytes(page.merged ?? page.file) });
    this.book = book;
  }

  async write(label: string, content: string | Uint8Array): Promise<void> {
    const page = this.byLabel.get(label)!;
    const file = (page.merged ??= path.join(this.staging.scratch, `${this.files++}.merged`));
    namingFile(file, () => fs.writeFileSync(file, content));
  }

  async finish(signal: AbortSignal): Promise<string[]> {
    signal.throwIfAborted();
    if (this.toGuess.size === 0) return [];
    const { cutoff, unmatched, search } = this.staging.settings;
    // A cutoff asks for sure text only, blanking for files to train on, and a library is never a page's own text.
    if (!cutoff && !search && (this.target.isPdf || unmatched !== 'blank')) await this.guess();
    await this.target.write(this.pages, this.staging);
    return [];
  }

  private async guess(): Promise<void> {
    const pages = this.pages.flatMap((page) => this.toGuess.get(page) ?? []);
    for await (const { label, content, unplaced } of guessInPages(pages, this.book, this.staging)) {
      if (content) await this.write(label, content);
      this.byLabel.get(label)!.unplaced = unplaced;
    }
  }
}
