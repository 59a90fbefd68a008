import fs from 'node:fs';
import path from 'node:path';
import { placeInArchive, readerOf, type ArchivePath } from '../archive.js';
import { describeError, namingFile, rethrowInternal } from '../errors.js';
import { openScratchFile, writeFileAtomicallyAsync } from '../write-file.js';
import { pack, writeZip, type PackedContent, type PackedFile } from '../zip/write.js';
import type { Output } from './types.js';

/** This output is a copy of the input archive with the new pages in it, or a new archive of loose pages. */
export class ZipOutput implements Output {
  readonly isArchive = true;
  private readonly written = new Map<string, PackedContent>();
  /** Pages arrive in any order, so they wait in this scratch file until the archive is written. */
  private scratch?: number;

  constructor(
    private readonly file: string,
    private readonly source: ArchivePath | undefined,
    private readonly pages: string[],
    private readonly nameOfLoose: (page: string) => string,
    readonly exclusively: Output['exclusively'],
  ) {}

  pathOf(page: string): string {
    return path.join(this.file, this.nameOf(page));
  }

  async write(page: string, content: string | Uint8Array): Promise<void> {
    const { bytes, ...packing } = pack(Buffer.from(content));
    namingFile(this.file, () => {
      const scratch = (this.scratch ??= openScratchFile(this.file));
      const start = fs.fstatSync(scratch).size;
      fs.writeFileSync(scratch, bytes);
      const read = (position: number, length: number) => readerOf(scratch)(start + position, length);
      this.written.set(this.nameOf(page), { ...packing, read });
    });
  }

  async finish(signal: AbortSignal): Promise<string[]> {
    const errors: string[] = [];
    signal.throwIfAborted();
    if (this.written.size === 0) return errors;
    const files = this.source ? this.copiesOf(this.source, errors) : this.newFiles();
    const comment = this.source?.archive.zip.comment;
    await writeFileAtomicallyAsync(this.file, (append) => writeZip(files, comment, append), signal);
    fs.closeSync(this.scratch!);
    return errors;
  }

  private nameOf(page: string): string {
    return placeInArchive(page)?.inside ?? this.nameOfLoose(page);
  }

  private *copiesOf({ archive, file }: ArchivePath, errors: string[]): Generator<PackedFile> {
    for (const { entry, inside, isFolder, isAbsolute } of archive.members) {
      const label = { original: entry, name: isAbsolute ? inside + (isFolder ? '/' : '') : undefined };
      if (isFolder || this.written.has(inside)) {
        yield { ...label, content: isFolder ? undefined : this.written.get(inside) };
        continue;
      }
      let read;
      try {
        read = archive.zip.packed(entry);
        archive.zip.check(entry);
      } catch (error) {
        rethrowInternal(error);
        const fate = read ? 'it was copied as it is' : 'it was left out';
        errors.push(`${path.join(file, inside)}: ${describeError(error)}; ${fate}`);
      }
      if (read) yield { ...label, content: { ...entry, read } };
    }
  }

  private newFiles(): PackedFile[] {
    const names = this.pages.map(this.nameOfLoose).filter((name) => this.written.has(name));
    return names.map((name) => ({ name, content: this.written.get(name) }));
  }
}
