// These functions examine input files and folders alike on disk and in an archive. `readBytes` reads both.
import fs from 'node:fs';
import path from 'node:path';
import { memberOfArchive, placeInArchive } from './archive.js';
import { FileError, namingFile, rethrowInternal } from './errors.js';
import { identityOf, isFolder, statsOf } from './folders.js';
import { readBytes } from './read-file.js';
import { sizeOf } from './zip/read.js';

/** These entries mark a DOCX, ODT or EPUB file, which is one document even if it is named `.zip`. */
const SIGNS_OF_A_DOCUMENT = ['[Content_Types].xml', 'mimetype'];

/** Tells whether a path is a folder, an archive, or a folder in an archive. */
export function holdsFiles(given: string): boolean {
  const place = placeInArchive(given);
  if (!place) return isFolder(given);
  const names = place.archive.namesIn(place.inside);
  return names !== undefined && (place.inside !== '' || !SIGNS_OF_A_DOCUMENT.some((name) => names.has(name)));
}

/** Tells whether a path is a folder, on disk or in an archive. An archive itself is not one. */
export function isSubfolder(given: string): boolean {
  return memberOfArchive(given) ? holdsFiles(given) : isFolder(given);
}

export function namesIn(folder: string): string[] {
  const place = placeInArchive(folder);
  return place
    ? [...(place.archive.namesIn(place.inside) ?? [])]
    : namingFile(folder, () => fs.readdirSync(folder));
}

/** Returns false for a pipe or a device, which might never end, and for a path that cannot be examined. */
export function isFile(file: string): boolean {
  try {
    const place = memberOfArchive(file);
    return place ? place.archive.has(place.inside) : Boolean(statsOf(file)?.isFile());
  } catch (error) {
    rethrowInternal(error);
    return false;
  }
}

/** Returns a file's unpacked size, or zero if the file cannot be examined. */
export function sizeOfFile(file: string): number {
  try {
    const place = memberOfArchive(file);
    return place ? sizeOf(place.archive.entryOf(place.inside)) : Number(statsOf(file)?.size ?? 0);
  } catch (error) {
    rethrowInternal(error);
    return 0;
  }
}

/** Returns a key like `identityOf`, but also for a file or folder in an archive. */
export function identityIn(given: string): string | undefined {
  const holder = onDisk(given);
  const identity = identityOf(holder);
  return identity && `${identity}/${path.relative(holder, given)}`;
}

export function checkPresent(given: string): void {
  if (!memberOfArchive(given)) namingFile(given, () => fs.accessSync(given));
  else if (!isFile(given) && !holdsFiles(given)) throw new FileError(given, { code: 'ENOENT' });
}

/** Returns the archive that contains a file, or the file itself if it lies on disk. */
export function onDisk(file: string): string {
  return memberOfArchive(file)?.file ?? file;
}

/** The last file is cached, because examining an image opens it several times in a row. */
let lastRead: { file: string; content: Buffer } | undefined;

/** Returns the path of a file on disk, or the content of one in an archive, for a library that takes either. */
export function pathOrContent(file: string): string | Buffer {
  if (!memberOfArchive(file)) return file;
  if (lastRead?.file !== file) lastRead = { file, content: readBytes(file) };
  return lastRead.content;
}

/** Returns a warning for each unsafe entry of the archives among these paths. */
export function remarksOnArchives(paths: string[]): string[] {
  const archives = new Map(
    paths.flatMap((given) => placeInArchive(given) ?? []).map(({ file, archive }) => [file, archive]),
  );
  return [...archives].flatMap(([file, { unsafe }]) =>
    unsafe.map((name) => `${file}/${name}: left out, as it is a link or leads outside the archive`),
  );
}
