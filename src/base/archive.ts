import fs from 'node:fs';
import path from 'node:path';
import { InputError, namingFile } from './errors.js';
import { LIMITS } from './limits.js';
import { sizeOf, ZipReader, type ReadAt, type ZipEntry } from './zip/read.js';

export const ZIP_ENDING = /\.zip$/i;
const FILE_TYPE = { bits: 0o170000, link: 0o120000 };
/** This matches `..` with trailing dots or blanks too, since Windows takes `.. ` for `..`. */
const LEADS_OUTSIDE = /(^|[/\\])\.\.[. ]*([/\\]|$)|\0/;
const ROOT = /^([/\\]|[a-z]:)+/i;

interface Member {
  entry: ZipEntry;
  /** This is the member's path in the archive, with single slashes. As in unzip, a leading root is dropped. */
  inside: string;
  isFolder: boolean;
  isAbsolute: boolean;
}

/** An Archive reads a ZIP file in place, like a folder: `export.zip/page/1.xml` is a path like any other. */
class Archive {
  readonly zip: ZipReader;
  /** The members keep the order of the archive's directory. */
  readonly members: Member[] = [];
  /** These entries are links or would lie outside the archive, so they are treated as missing. */
  readonly unsafe: string[] = [];
  private readonly files = new Map<string, ZipEntry | 'several'>();
  private readonly folders = new Map([['', new Set<string>()]]);

  constructor(readAt: ReadAt, size: number) {
    this.zip = new ZipReader(readAt, size);
    const { entries } = this.zip;
    if (entries.some((entry) => entry.isEncrypted()))
      throw new InputError('is protected by a password; pack it without one');
    const { growth, bytesAtAnyGrowth } = LIMITS.archive;
    if (entries.reduce((sum, entry) => sum + sizeOf(entry), 0) > Math.max(bytesAtAnyGrowth, growth * size))
      throw new InputError(`unpacks to more than the limit of ${growth} times its size`);
    for (const entry of entries) this.add(entry);
  }

  private add(entry: ZipEntry): void {
    const name = this.zip.nameOf(entry);
    // An entry may have a second name in Unicode, and programs differ in which they take.
    const names = [name, entry.fileNameRaw.toString('latin1')];
    const isLink = ((entry.externalFileAttributes >>> 16) & FILE_TYPE.bits) === FILE_TYPE.link;
    if (isLink || names.some((each) => LEADS_OUTSIDE.test(each.replace(ROOT, ''))))
      return void this.unsafe.push(name);
    const parts = name
      .replace(ROOT, '')
      .split('/')
      .filter((part) => part !== '' && part !== '.');
    if (parts.length > LIMITS.archive.depth)
      throw new InputError(`nests folders deeper than the limit of ${LIMITS.archive.depth}`);
    if (parts.length === 0) return;
    const [inside, isFolder] = [parts.join('/'), name.endsWith('/')];
    this.members.push({ entry, inside, isFolder, isAbsolute: names.some((each) => ROOT.test(each)) });
    if (isFolder) return;
    this.files.set(inside, this.files.has(inside) ? 'several' : entry);
    parts.forEach((part, depth) => {
      const folder = parts.slice(0, depth).join('/');
      this.folders.set(folder, (this.folders.get(folder) ?? new Set<string>()).add(part));
    });
  }

  /** Lists a folder of the archive, or returns undefined if there is no such folder. */
  namesIn(folder: string): Set<string> | undefined {
    return this.folders.get(folder);
  }

  has(file: string): boolean {
    return this.files.has(file);
  }

  entryOf(file: string): ZipEntry {
    const entry = this.files.get(file);
    if (!entry) throw Object.assign(new InputError(), { code: this.folders.has(file) ? 'EISDIR' : 'ENOENT' });
    if (entry === 'several')
      throw new InputError('is in the archive more than once, so it is not known which is meant');
    return entry;
  }
}

export interface ArchivePath {
  archive: Archive;
  /** `file` is the archive's own path. `inside` is the path within it, which is empty for its top folder. */
  file: string;
  inside: string;
}

/** Archives stay open, so that each thread reads a directory once. */
const opened = new Map<string, Archive>();

/** Resolves a path that names an archive or leads into one. Throws if the archive cannot be read. */
export function placeInArchive(given: string): ArchivePath | undefined {
  if (!/\.zip/i.test(given)) return undefined;
  const parts = path.normalize(given).split(path.sep);
  for (const [at, part] of parts.entries()) {
    const file = parts.slice(0, at + 1).join(path.sep);
    const archive = ZIP_ENDING.test(part) && archiveAt(file);
    const rest = parts.slice(at + 1).filter(Boolean);
    if (archive) return { archive, file, inside: rest.join('/') };
  }
  return undefined;
}

function archiveAt(file: string): Archive | undefined {
  const stats = fs.existsSync(file) ? fs.statSync(file, { bigint: true }) : undefined;
  if (!stats?.isFile()) return undefined;
  const version = `${stats.dev}:${stats.ino}:${stats.ctimeNs}`;
  const archive = opened.get(version) ?? namingFile(file, () => open(file, Number(stats.size)));
  opened.set(version, archive);
  return archive;
}

function open(file: string, size: number): Archive {
  const descriptor = fs.openSync(file, 'r');
  try {
    return new Archive(readerOf(descriptor), size);
  } catch (error) {
    fs.closeSync(descriptor);
    throw error;
  }
}

/** Resolves a path like `placeInArchive`, but returns undefined for the archive itself. */
export function memberOfArchive(file: string): ArchivePath | undefined {
  return placeInArchive(path.dirname(file)) && placeInArchive(file);
}

export function readerOf(descriptor: number): ReadAt {
  return (position, length) => {
    // A damaged ZIP64 header can give a position that Node refuses.
    if (!Number.isSafeInteger(position + length)) return Buffer.alloc(0);
    const bytes = Buffer.allocUnsafe(length);
    return bytes.subarray(0, fs.readSync(descriptor, bytes, 0, length, position));
  };
}
