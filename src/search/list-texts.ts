import path from 'node:path';
import { ZIP_ENDING } from '../base/archive.js';
import { describeError, rethrowInternal, type Warn } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';
import { holdsFiles, identityIn, isFile, isSubfolder, namesIn, onDisk } from '../base/tree.js';
import { PASSED_OVER_FOLDER } from '../inputs/find-pages.js';
import { byName, listPageFiles } from '../inputs/pair-files.js';

export const leftOut = (error: unknown): string => `${describeError(error)}; left out of the search`;

/**
 * Lists the files of a folder or an archive, at any depth, that may be transcriptions. Each is listed once, however
 * many links lead to it. Files and subfolders that are `excluded` are skipped.
 */
export function listTexts(library: string, excluded: string[], warn: Warn): string[] {
  const texts: string[] = [];
  const seen = new Set(excluded.map(identityIn));
  seen.delete(holdsFiles(library) ? identityIn(library) : '');

  function visit(entry: string, isFolder: boolean): void {
    const identity = identityIn(entry);
    if (identity && seen.has(identity)) return;
    seen.add(identity);
    if (isFolder) return enter(entry);
    if (isFile(entry)) texts.push(entry);
    else warn(leftOut(`${entry}: is no file, or a link to none`));
  }

  function enter(folder: string): void {
    const pageFiles = new Set(listPageFiles(folder));
    for (const name of namesIn(folder).sort(byName)) {
      if (PASSED_OVER_FOLDER.test(name)) continue;
      const entry = path.join(folder, name);
      try {
        // A PDF file is listed so that a warning names it, because users take it for a text.
        if (pageFiles.has(entry) || /\.pdf$/i.test(name)) visit(entry, false);
        else if (isSubfolder(entry)) visit(entry, true);
        else if (ZIP_ENDING.test(name)) visit(entry, onDisk(entry) === entry && holdsFiles(entry));
      } catch (error) {
        rethrowInternal(error);
        warn(leftOut(error));
      }
      if (texts.length > LIMITS.library.files) return;
    }
  }

  visit(library, holdsFiles(library));
  return texts;
}
