import path from 'node:path';
import { placeInArchive } from '../archive.js';
import { describeError, rethrowInternal } from '../errors.js';
import { readBytes } from '../read-file.js';
import { writeFileAtomicallyAsync } from '../write-file.js';
import type { Output } from './types.js';

/** macOS keeps the attributes of archived files in this folder. */
const MAC_FOLDER = /(^|\/)__MACOSX\//;

/** This output writes each page to a file of its own. */
export class FileOutput implements Output {
  readonly isArchive = false;
  private readonly written = new Set<string>();

  constructor(
    readonly pathOf: (file: string) => string,
    private readonly toUnpack: string[],
    readonly exclusively: Output['exclusively'],
  ) {}

  async write(page: string, content: string | Uint8Array): Promise<void> {
    await writeFileAtomicallyAsync(this.pathOf(page), content);
    this.written.add(path.normalize(page));
  }

  async finish(signal: AbortSignal): Promise<string[]> {
    signal.throwIfAborted();
    if (this.written.size === 0) return [];
    const errors: string[] = [];
    for (const file of new Set(this.toUnpack)) {
      signal.throwIfAborted();
      try {
        if (!this.written.has(file)) await writeFileAtomicallyAsync(this.pathOf(file), readBytes(file));
      } catch (error) {
        rethrowInternal(error);
        errors.push(`${describeError(error)}; it was not unpacked`);
      }
    }
    return errors;
  }
}

/** Lists all files of an archive, or of a folder in one. A folder on disk has nothing to unpack. */
export function filesToUnpack(folder: string): string[] {
  const place = placeInArchive(folder);
  if (!place) return [];
  const start = place.inside && `${place.inside}/`;
  return place.archive.members
    .filter(({ inside, isFolder }) => !isFolder && inside.startsWith(start) && !MAC_FOLDER.test(inside))
    .map(({ inside }) => path.join(place.file, inside));
}
