import fs from 'node:fs';
import { namingFile } from '../base/errors.js';
import { statsOf } from '../base/folders.js';

export const PDF_ENDING = /\.pdf$/i;
/** Readers accept a header anywhere in so many bytes. */
const HEAD_BYTES = 1024;

/** Tells a PDF on disk by its name or its first bytes. A pipe is not looked at, since that would use it up. */
export function isPdf(file: string): boolean {
  if (!statsOf(file)?.isFile()) return false;
  return PDF_ENDING.test(file) || headerOffsetOf(file) === 0;
}

/** Gives -1 if the file has no header. */
export function headerOffsetOf(file: string): number {
  return namingFile(file, () => {
    const descriptor = fs.openSync(file, 'r');
    try {
      const head = Buffer.alloc(HEAD_BYTES);
      fs.readSync(descriptor, head);
      return head.indexOf('%PDF-');
    } finally {
      fs.closeSync(descriptor);
    }
  });
}
