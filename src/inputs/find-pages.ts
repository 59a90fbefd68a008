// This module finds the pages in a folder or an archive, as OCR engines, eScriptorium and Transkribus lay them out.
import path from 'node:path';
import { placeInArchive } from '../base/archive.js';
import { rethrowInternal } from '../base/errors.js';
import { readBytes } from '../base/read-file.js';
import { isSubfolder, namesIn } from '../base/tree.js';
import { hocrReader } from '../formats/hocr/read.js';
import { byName, groupBy, listPageFiles, nameOf } from './pair-files.js';
import { sniffOpening } from '../formats/sniff.js';

/** Transkribus has a subfolder for each form of a document's pages. The richest form is listed first. */
const FORM_FOLDERS = ['page', 'alto', 'txt'];
/** An unpacked export has four levels of folders: job, number, title and form. */
const EXPORT_DEPTH = 4;
export const PASSED_OVER_FOLDER = /^\.|^__MACOSX$/;
/** OCR engines write such files beside their PAGE, ALTO or hOCR. */
const OTHER_OCR_OUTPUT = /\.(te?xt|md|tsv|docx?|odt|rtf|epub)$/i;
const HTML = /\.(hocr|x?html?)$/i;
export const LAYOUT_ENDING = /(?<=.)(\.(xml|alto|page|pagexml|hocr|x?html?))+$/i;

/**
 * Lists the PAGE, ALTO and hOCR files directly in a folder, or else those of an export that was unpacked there. In an
 * archive, it lists those of all folders.
 */
export function findLayoutFiles(folder: string): string[] {
  const isArchive = placeInArchive(folder) !== undefined;
  const direct = isArchive ? [] : layoutFilesAmong(listPageFiles(folder));
  if (direct.some(mayBeLayout)) return direct;
  const folders = isArchive
    ? foldersIn(folder)
    : foldersIn(folder, (_, depth) => depth <= EXPORT_DEPTH).filter((each) => formOf(each) >= 0);
  const exported = folders.flatMap((each) => layoutFilesAmong(listPageFiles(each))).filter(mayBeLayout);
  return exported.length > 0 ? exported : direct;
}

/** Lists a folder and its subfolders at any depth, as far as `enters` allows. */
export function foldersIn(
  folder: string,
  enters: (name: string, depth: number) => boolean = () => true,
  depth = 1,
): string[] {
  const below = namesIn(folder)
    .filter((name) => !PASSED_OVER_FOLDER.test(name) && enters(name, depth))
    .sort(byName)
    .map((name) => path.join(folder, name))
    .filter(isSubfolder);
  return [folder, ...below.flatMap((each) => foldersIn(each, enters, depth + 1))];
}

/** Returns the folder of a file's document, which lies above `page` or `alto`. */
export function documentOf(file: string): string {
  const folder = path.dirname(file);
  return formOf(folder) >= 0 ? path.dirname(folder) : folder;
}

export function isFormFolder(name: string): boolean {
  return FORM_FOLDERS.includes(name.toLowerCase());
}

/** Keeps only the richest form of each page that an export has in several forms. */
export const inRichestForm = (files: string[]): string[] => [...withPoorerForms(files).keys()];

/** Maps the richest form of each page to the other forms that an export has of it. */
export function withPoorerForms(files: string[]): Map<string, string[]> {
  const rankOf = (file: string) => formOf(path.dirname(file));
  const pageOf = (file: string) => path.join(documentOf(file), nameOf(file));
  const pages = groupBy(
    pageOf,
    files.filter((file) => rankOf(file) >= 0),
  );
  return new Map(
    files.flatMap((file): [string, string[]][] => {
      const forms = rankOf(file) < 0 ? [] : pages.get(pageOf(file))!;
      if (forms.some((form) => rankOf(form) < rankOf(file))) return [];
      return [[file, forms.filter((form) => rankOf(form) > rankOf(file))]];
    }),
  );
}

function formOf(folder: string): number {
  return FORM_FOLDERS.indexOf(path.basename(folder).toLowerCase());
}

/** Picks the layout files among one folder's files. hOCR counts only if the page is not there as PAGE or ALTO. */
export function layoutFilesAmong(files: string[]): string[] {
  const candidates = files.filter((file) => !OTHER_OCR_OUTPUT.test(file));
  const inXml = new Set(candidates.filter((file) => !HTML.test(file)).map(nameOf));
  return candidates.filter((file) => !HTML.test(file) || (!inXml.has(nameOf(file)) && mayBeLayout(file)));
}

/** Rules out an export's TEI and metadata. A damaged file is kept, so that reading it reports the cause. */
export function mayBeLayout(file: string): boolean {
  if (!LAYOUT_ENDING.test(file)) return false;
  try {
    // This rough decoding is enough for the names of tags, even in UTF-16.
    const text = readBytes(file)
      .toString('latin1')
      .replaceAll('\0', '')
      .replace(/^[\x80-\xff]+/, '');
    const { root } = sniffOpening(text);
    if (/\.hocr$/i.test(file) || hocrReader.recognises(root, text)) return true;
    return !HTML.test(file) && /^(PcGts|alto|)$/i.test(root);
  } catch (error) {
    rethrowInternal(error);
    return true;
  }
}
