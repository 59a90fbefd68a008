import { usingFile } from '../base/read-file.js';
import { parseLines, type ReadOptions } from '../formats/read-lines.js';
import type { LineDocument } from '../formats/types.js';

/** Reads the pages and lines of a file in any format. Errors name the file. */
export function readLines(file: string, options: ReadOptions = {}): LineDocument {
  return usingFile(file, options.warn, (bytes, warn) => parseLines(bytes, { ...options, warn }));
}
