// This module is loaded by every merge, so it imports no heavy package.
import path from 'node:path';
import { placeInArchive } from '../base/archive.js';
import { holdsFiles, isFile, namesIn } from '../base/tree.js';
import { findLayoutFiles, foldersIn, mayBeLayout } from '../inputs/find-pages.js';
import { byName, IMAGE_ENDING } from '../inputs/pair-files.js';
import { isPdf } from '../pdf/is-pdf.js';

/** Tells whether a path is a PDF, an image, or a folder or archive that has images and no OCR. */
export function areScans(given: string): boolean {
  if (!holdsFiles(given)) return IMAGE_ENDING.test(given) || isPdf(given);
  return imagesIn(given).length > 0 && !findLayoutFiles(given).some(mayBeLayout);
}

/** Lists the images directly in a folder, or in all folders of an archive. */
export function imagesIn(folder: string): string[] {
  return (placeInArchive(folder) ? foldersIn(folder) : [folder]).flatMap((each) =>
    namesIn(each)
      .filter((name) => IMAGE_ENDING.test(name) && !name.startsWith('.'))
      .sort(byName)
      .map((name) => path.join(each, name))
      .filter(isFile),
  );
}
