import fs from 'node:fs';
import path from 'node:path';

export const PAGE_TYPE = 'application/vnd.prima.page+xml';
export const ALTO_TYPE = 'application/alto+xml';

/** This describes a `mets:file`. */
export interface MetsFile {
  id: string;
  group: string;
  /** The type is in lower case, without parameters such as `charset`. */
  mimeType: string;
  /** The page is undefined if the file belongs to none, or to several. */
  pageId: string | undefined;
  /** The locations are paths and URLs, as the METS writes them. */
  locations: string[];
}

export function bareMimeType(label: string | undefined): string {
  return (label ?? '').split(';')[0].trim().toLowerCase();
}

export function isRemote(location: string): boolean {
  return /^https?:\/\//i.test(location);
}

/** Lists the paths that a location may mean. Producers disagree on whether `%20` is a space. */
export function pathsOf(location: string): string[] {
  const literal = location.replace(/^file:(\/\/(localhost(?=\/))?)?/i, '');
  try {
    // No path has a NUL, so `%00` can only be meant literally.
    return [...new Set([literal, decodeURIComponent(literal)])].filter((each) => !each.includes('\0'));
  } catch {
    return [literal];
  }
}

export function candidatePaths(file: MetsFile, directory: string): string[] {
  const local = file.locations.filter((location) => !isRemote(location));
  return local.flatMap(pathsOf).map((each) => path.resolve(directory, each));
}

export function localPath(file: MetsFile, directory: string): string | undefined {
  const paths = candidatePaths(file, directory);
  // Copying between systems composes or decomposes the accents in names.
  const respelled = () => paths.flatMap((each) => [each.normalize('NFC'), each.normalize('NFD')]);
  return paths.find(fs.existsSync) ?? respelled().find(fs.existsSync);
}
