/** An Output receives the changed pages. It is one file, a folder or a ZIP archive. */
export interface Output {
  /** An archive exists only after `finish`, whereas plain files exist as soon as they are written. */
  isArchive: boolean;
  /** Returns the output path for a file of the input. */
  pathOf(page: string): string;
  write(page: string, content: string): Promise<void>;
  /**
   * Copies the other files of an input archive, unless no page was written, and returns the errors of single files. An
   * output that is never finished leaves nothing to clean up.
   */
  finish(signal: AbortSignal): Promise<string[]>;
}
