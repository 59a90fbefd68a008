import fs from 'node:fs';
import { memberOfArchive } from './archive.js';
import { InputError, namingFile, type Warn } from './errors.js';
import { checkFileSize } from './limits.js';
import { sizeOf } from './zip/read.js';

export const STANDARD_INPUT = 0;
const CHUNK_BYTES = 1 << 16;

/** Reads a file within the size limit. Pipes, devices and paths into an archive work too. */
export function readBytes(file: string | typeof STANDARD_INPUT): Buffer {
  if (file === STANDARD_INPUT) return namingFile('standard input', () => readToEnd(file));
  return namingFile(file, () => {
    if (file.includes('\0')) throw new InputError('a file name cannot hold a NUL character');
    const place = memberOfArchive(file);
    if (place) {
      const entry = place.archive.entryOf(place.inside);
      checkFileSize(sizeOf(entry));
      return place.archive.zip.unpack(entry);
    }
    const descriptor = fs.openSync(file, 'r');
    try {
      const stats = fs.fstatSync(descriptor);
      checkFileSize(stats.size);
      return stats.isFile() ? fs.readFileSync(descriptor) : readToEnd(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
  });
}

/** Passes a file's content to `work`, and adds the file's name to its errors and warnings. */
export function usingFile<T>(
  file: string | typeof STANDARD_INPUT,
  warn: Warn | undefined,
  work: (bytes: Buffer, warn: Warn) => T,
): T {
  const name = file === STANDARD_INPUT ? 'standard input' : file;
  return namingFile(name, () => work(readBytes(file), (message) => warn?.(`${name}: ${message}`)));
}

function readToEnd(descriptor: number): Buffer {
  const chunks: Buffer[] = [];
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  let total = 0;
  for (let size; (size = fs.readSync(descriptor, buffer)) > 0;) {
    checkFileSize((total += size));
    chunks.push(Buffer.from(buffer.subarray(0, size)));
  }
  return Buffer.concat(chunks);
}
