import fs from 'node:fs';
import path from 'node:path';
import { candidatePaths, type MetsFile } from './mets/mets-file.js';

const XML_ID = /^[A-Za-z_][\p{L}\p{Nd}_.-]*$/u;

export function isXmlId(text: string): boolean {
  return XML_ID.test(text);
}

/** Turns a text into a valid XML ID, which is also safe as a file name. */
export function toXmlId(text: string): string {
  const joined = text.replace(/[:/]/g, '_');
  return (/^[A-Za-z_]/.test(joined) ? joined : `id_${joined}`).replace(/[^\p{L}\p{Nd}_.-]/gu, '');
}

/** Resolves the links in as much of the path as exists. */
export function realPath(file: string): string {
  const absolute = path.resolve(file);
  if (fs.existsSync(absolute) || path.dirname(absolute) === absolute) return fs.realpathSync(absolute);
  return path.join(realPath(path.dirname(absolute)), path.basename(absolute));
}

/** Tells whether a folder, with its links resolved, is `directory` or lies in it. */
export function isWithin(directory: string, folder: string): boolean {
  const relative = path.relative(directory, realPath(folder));
  return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative);
}

/** Tells which METS entries a path belongs to, also under another name or through a link. */
export class PathOwners {
  private readonly byPath = new Map<string, MetsFile[]>();
  private byIdentity: Map<string, MetsFile[]> | undefined;

  constructor(files: MetsFile[], directory: string) {
    for (const file of files) {
      for (const each of candidatePaths(file, directory)) append(this.byPath, each, [file]);
    }
  }

  of(file: string): MetsFile[] {
    const identity = identityOf(file);
    if (!identity) return this.byPath.get(file) ?? [];
    // All paths are resolved on disk only once an existing file is asked about, because that is slow.
    this.byIdentity ??= this.identities();
    return this.byIdentity.get(identity) ?? this.byPath.get(file) ?? [];
  }

  private identities(): Map<string, MetsFile[]> {
    const owners = new Map<string, MetsFile[]>();
    for (const [file, entries] of this.byPath) {
      const identity = identityOf(file);
      if (identity) append(owners, identity, entries);
    }
    return owners;
  }
}

/** A file is identified by its real path and not its inode, as tools that save space hard-link equal files. */
function identityOf(file: string): string | undefined {
  return fs.existsSync(file) ? fs.realpathSync.native(file) : undefined;
}

export function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, values: Value[]): void {
  const list = lists.get(key);
  if (list) list.push(...values);
  else lists.set(key, [...values]);
}
