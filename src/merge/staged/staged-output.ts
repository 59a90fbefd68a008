import fs from 'node:fs';
import path from 'node:path';
import { namingFile } from '../../base/errors.js';
import type { Output } from '../../base/output/output.js';

export interface StagedPage {
  /** Jobs and messages name the page so. */
  label: string;
  /** The page's OCR is in `file`, and the result of its merge, if there is one, in `merged`. */
  file: string;
  merged?: string;
  image?: string;
  /** A scan that could not be recognised has no files. */
  hasFailed?: boolean;
}

/** A target takes all pages at once, in their order, and gives the errors of single ones. */
export interface Target extends Pick<Output, 'exclusively'> {
  pathOf(page: StagedPage): string;
  write(pages: StagedPage[], signal: AbortSignal): Promise<string[]>;
}

/** This output keeps the merged pages in a scratch folder until all are done. */
export class StagedOutput implements Output {
  readonly isArchive = true;
  readonly exclusively: Output['exclusively'];
  private readonly byLabel: Map<string, StagedPage>;
  private written = 0;

  constructor(
    private readonly pages: StagedPage[],
    private readonly target: Target,
    private readonly scratch: string,
  ) {
    this.exclusively = target.exclusively;
    this.byLabel = new Map(pages.map((page) => [page.label, page]));
  }

  pathOf(label: string): string {
    return this.target.pathOf(this.byLabel.get(label)!);
  }

  async write(label: string, content: string | Uint8Array): Promise<void> {
    const file = path.join(this.scratch, `${this.written++}.merged`);
    namingFile(file, () => fs.writeFileSync(file, content));
    this.byLabel.get(label)!.merged = file;
  }

  async finish(signal: AbortSignal): Promise<string[]> {
    signal.throwIfAborted();
    return this.written === 0 ? [] : this.target.write(this.pages, signal);
  }
}
