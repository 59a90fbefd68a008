import path from 'node:path';
import { placeInArchive } from '../../base/archive.js';
import { FileError } from '../../base/errors.js';
import { holdsFiles, identityIn } from '../../base/tree.js';
import {
  documentOf,
  findLayoutFiles,
  foldersIn,
  inRichestForm,
  isFormFolder,
  layoutFilesAmong,
} from '../../inputs/find-pages.js';
import {
  groupBy,
  listJsonFiles,
  listPageFiles,
  nameOf,
  pairByName,
  pairPages,
  splitSides,
  type Pairing,
} from '../../inputs/pair-files.js';

/** Tells which OCR file goes with which GT file. OCR and GT are each a file, a folder or an archive. */
export function pairInputs(ocr: string, gt: string): Pairing {
  if (!holdsFiles(ocr)) {
    if (!holdsFiles(gt)) return allWith([ocr], gt);
    return { ...pairPages([ocr], findTexts(gt).filter(otherThan(ocr))), onlySecond: [] };
  }
  if (!otherThan(ocr)(gt)) return pairWithin(ocr);
  const pages = pagesIn(ocr);
  return holdsFiles(gt) ? pairDocuments(ocr, pages, gt) : allWith(pages.filter(otherThan(gt)), gt);
}

/** Pairs the OCR files that scans are going to get. They need not exist yet. */
export function pairScans(pages: string[], gt: string, search: boolean): Pairing {
  if (search || !holdsFiles(gt)) return allWith(pages, gt);
  const pairing = pairPages(pages, findTexts(gt));
  if (pairing.pairs.length + pairing.ambiguous.length === 0)
    throw new FileError(gt, `has no text that is named like a page, such as ${nameOf(pages[0])}.txt`);
  return pages.length > 1 ? pairing : { ...pairing, onlySecond: [] };
}

/** For a search, each page goes with the whole library. */
export function pairWithLibrary(ocr: string, library: string): Pairing {
  return allWith(holdsFiles(ocr) ? pagesIn(ocr).filter(otherThan(library)) : [ocr], library);
}

function pagesIn(ocr: string): string[] {
  const pages = findLayoutFiles(ocr);
  if (pages.length === 0) throw new FileError(ocr, 'has no PAGE, ALTO or hOCR files');
  return pages;
}

/** Each folder of an archive is paired by itself. */
function pairWithin(top: string): Pairing {
  const folders = placeInArchive(top) ? foldersIn(top) : [top];
  const sides = folders.map((folder) => splitSides(listPageFiles(folder)));
  return joined(sides.map(([others, texts]) => pairByName(layoutFilesAmong(others), texts)));
}

/**
 * The documents of an export may each have a page `0001`. A text in a subfolder that is named like a folder of the
 * export serves only the pages in there. A text that would serve several documents serves none.
 */
function pairDocuments(ocr: string, pages: string[], gt: string): Pairing {
  const known = new Set(pages.flatMap((page) => foldersAbove(page, ocr)));
  const isExport = pages.some((page) => path.relative(ocr, path.dirname(page)) !== '');
  const texts = findTexts(gt, (name) => isExport && (known.has(name.normalize()) || isFormFolder(name)));
  const folders = [...groupBy(path.dirname, pages).values()];
  if (folders.length === 1) return pairPages(pages, texts);

  const scopeOf = (text: string) => foldersAbove(text, gt).filter((name) => known.has(name));
  const index = groupBy((text) => `${scopeOf(text).at(-1) ?? ''}/${nameOf(text)}`, texts);
  const candidates = folders.map((files) => {
    const own = foldersAbove(files[0], ocr);
    const named = ['', ...own].flatMap((scope) =>
      files.flatMap((page) => index.get(`${scope}/${nameOf(page)}`) ?? []),
    );
    return [...new Set(named)].filter((text) => scopeOf(text).every((name) => own.includes(name)));
  });
  const wanted = new Set(candidates.flat());
  const pairing = joined(folders.map((files, at) => pairByName(files, candidates[at])));
  return withEachTextOnce({ ...pairing, onlySecond: texts.filter((text) => !wanted.has(text)) });
}

function withEachTextOnce(pairing: Pairing): Pairing {
  const shared = [...groupBy(({ second }) => second, pairing.pairs).values()].filter(
    (pairs) => new Set(pairs.map(({ first }) => documentOf(first))).size > 1,
  );
  const groups = shared.map((pairs) => [...pairs.map(({ first }) => first), pairs[0].second]);
  const isShared = new Set(shared.flat());
  const pairs = pairing.pairs.filter((pair) => !isShared.has(pair));
  return { ...pairing, pairs, ambiguous: [...pairing.ambiguous, ...groups] };
}

function joined(pairings: Pairing[]): Pairing {
  return {
    pairs: pairings.flatMap(({ pairs }) => pairs),
    onlyFirst: pairings.flatMap(({ onlyFirst }) => onlyFirst),
    onlySecond: pairings.flatMap(({ onlySecond }) => onlySecond),
    ambiguous: pairings.flatMap(({ ambiguous }) => ambiguous),
  };
}

/** Finds the texts in all subfolders of an archive, and in those subfolders of a folder that `enters` allows. */
function findTexts(gt: string, enters: (name: string) => boolean = () => false): string[] {
  const folders = foldersIn(gt, placeInArchive(gt) ? undefined : enters);
  const texts = inRichestForm(folders.flatMap(listPageFiles));
  return texts.length > 0 ? texts : folders.flatMap(listJsonFiles);
}

/** Gives the names of the folders between `top` and a file's document. */
function foldersAbove(file: string, top: string): string[] {
  const names = path.relative(top, path.dirname(file)).normalize().split(path.sep);
  return names.filter((name) => name !== '' && !isFormFolder(name));
}

function allWith(ocrFiles: string[], gt: string): Pairing {
  const pairs = ocrFiles.map((first) => ({ name: path.basename(first), first, second: gt }));
  return { pairs, onlyFirst: [], onlySecond: [], ambiguous: [] };
}

function otherThan(file: string): (other: string) => boolean {
  const identity = identityIn(file);
  return (other) => identityIn(other) !== identity;
}
