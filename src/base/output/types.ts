/** An Output receives the changed pages. It is one file, a folder or a ZIP archive. */
export interface Output {
  /** An archive or a PDF exists only after `finish`, whereas plain files exist as soon as they are written. */
  isArchive: boolean;
  /** Returns the output path for a file of the input. */
  pathOf(page: string): string;
  /** Runs the work of writing, unless another run is at this output or has made it meanwhile. */
  exclusively<T>(work: () => Promise<T>): Promise<T>;
  write(page: string, content: string | Uint8Array): Promise<void>;
  /**
   * Copies the other files of an input archive, unless no page was written, and returns the errors of single files. It
   * throws for an abort only if the output is not complete. An output that is never finished leaves nothing to clean up.
   */
  finish(signal: AbortSignal): Promise<string[]>;
}
