import fs from 'node:fs';
import path from 'node:path';
import { rethrowInternal } from '../base/errors.js';
import { readBytes } from '../base/read-file.js';
import { isSubfolder, namesIn } from '../base/tree.js';

const IMAGE = 'png|jpe?g|jp2|tiff?|gif|bmp|webp|avif|p[bgpn]m';
/** Exports have these beside their pages: images, archives, tables, backups, and files about the whole document. */
const NOT_A_PAGE = new RegExp(
  `^\\.|^~\\$|~$|\\.(${IMAGE}|pdf|zip|json|csv|box|lstmf|bak|log|xsd|xslt?|css)$|` +
    '^(mets\\.xml|metadata\\.xml|thumbs\\.db|desktop\\.ini|readme(\\..*)?)$',
  'i',
);
/** Such files are often a second form of a page, so they count only where a side has no other file of the name. */
const SECOND_FORM = 'docx?|odt|rtf|epub|tsv';
const IS_SECOND_FORM = new RegExp(`\\.(${SECOND_FORM})$`, 'i');
/** Only known endings are removed, since `vol.1` and `vol.2` are different pages. */
const ENDING = new RegExp(
  `(?<=.)(\\.(xml|te?xt|md|markdown|mmd|jsonl?|x?html?|hocr|alto|page|pagexml|tei|sorted|bin|nrm|${SECOND_FORM}|${IMAGE})|[._-](gt|ocr|pred))$`,
  'i',
);
export const IMAGE_ENDING = new RegExp(`\\.(${IMAGE})$`, 'i');
const HEADER_BYTES = 1024;
const MARKED_AS_GT = /[._-]gt\./i;

/** This comparison puts `p2` before `p10`. */
export const byName = new Intl.Collator('en', { numeric: true }).compare;

interface FilePair {
  /** The name is the file name without its endings. */
  name: string;
  first: string;
  second: string;
}

/** All files are given with their folder, in the order of their names. */
export interface Pairing {
  pairs: FilePair[];
  onlyFirst: string[];
  onlySecond: string[];
  /** Each group has files of one name, more than one of them on the same side. None of them is paired. */
  ambiguous: string[][];
}

/**
 * Pairs the files of two folders by name, ignoring endings: `p1.xml` goes with `p1.gt.txt`.
 * If both are the same folder, its `.gt.` files, or without any its text and word-processor files, are the second side.
 */
export function pairFiles(firstFolder: string, secondFolder: string): Pairing {
  return pairByName(...listSides(firstFolder, secondFolder));
}

/** Pairs two lists of files as `pairFiles` pairs two folders. */
export function pairByName(firstFiles: string[], secondFiles: string[]): Pairing {
  const plain = pairBy(nameOf, firstFiles, secondFiles);
  const sharesNames = plain.pairs.length + plain.ambiguous.length > 0;
  return sharesNames ? plain : pairBy(nameWithoutGroup, firstFiles, secondFiles);
}

/** The pages of a PDF or a TIFF file have no names of their own, so they are named by their number. */
export const numberedName = (number: number): string => `page-${String(number).padStart(4, '0')}`;

/** Gives the number in a `numberedName`, or undefined for a file of another name. */
export function numberOfName(file: string): number | undefined {
  return /^page-\d{4,}$/.test(nameOf(file)) ? Number(nameOf(file).replace('page-', '')) : undefined;
}

/** Pairs by name, but pages with a `numberedName` by their number. */
export function pairPages(pages: string[], texts: string[]): Pairing {
  const byName = pairByName(pages, texts);
  if (!pages.every(numberOfName)) return byName;
  const sharesNames = byName.pairs.length + byName.ambiguous.length > 0;
  const countsFromZero = byName.onlySecond.some((text) => numberOfName(text) === 0);
  return sharesNames && !countsFromZero ? byName : pairByNumber(pages, texts);
}

/** Pairs pages with texts by the number in their names. Texts that count from 0 are moved up by one. */
function pairByNumber(pages: string[], texts: string[]): Pairing {
  const numbersOf = (file: string) => (nameOf(file).match(/\d+/g) ?? []).map(Number).reverse();
  // In `vol2-p7-try1`, the page's number is the one that differs most among the files.
  const varieties = [0, 1, 2].map((at) => new Set(texts.flatMap((file) => numbersOf(file)[at] ?? [])));
  const place = varieties.findIndex(({ size }) => varieties.every((other) => other.size <= size));
  const shift = varieties[place].has(0) ? 1 : 0;
  const isPage = new Set(pages);
  const keyOf = (file: string) => (isPage.has(file) ? numbersOf(file)[0] : numbersOf(file)[place] + shift);
  return pairBy((file) => String(keyOf(file) || nameOf(file)), pages, texts);
}

function pairBy(nameOf: (file: string) => string, ...sides: string[][]): Pairing {
  const [firsts, seconds] = sides.map((files) => groupBy(nameOf, files));
  const pairing: Pairing = { pairs: [], onlyFirst: [], onlySecond: [], ambiguous: [] };
  for (const name of new Set([...firsts.keys(), ...seconds.keys()])) {
    const [first, second] = [firsts, seconds].map((side) => preferred(side.get(name) ?? []));
    if (second.length === 0) pairing.onlyFirst.push(...first);
    else if (first.length === 0) pairing.onlySecond.push(...second);
    else if (first.length + second.length > 2) pairing.ambiguous.push([...first, ...second]);
    else pairing.pairs.push({ name, first: first[0], second: second[0] });
  }
  return pairing;
}

function preferred(files: string[]): string[] {
  const firstForms = files.filter((file) => !IS_SECOND_FORM.test(file));
  return firstForms.length > 0 ? firstForms : files;
}

/** Lists the files directly in a folder that may hold a page's text, in the order of their names. */
export function listPageFiles(folder: string): string[] {
  return namesIn(folder)
    .filter((name) => !NOT_A_PAGE.test(name))
    .sort(byName)
    .map((name) => path.join(folder, name))
    .filter((file) => !isSubfolder(file) && !isOtherTable(file));
}

/** JSON beside other files is mostly about them, so this list serves only a folder that has no other texts. */
export function listJsonFiles(folder: string): string[] {
  return namesIn(folder)
    .filter((name) => /^[^.].*\.json$/i.test(name))
    .sort(byName)
    .map((name) => path.join(folder, name))
    .filter((file) => !isSubfolder(file));
}

/** Only Tesseract's table holds a page. An unreadable table is kept, so that reading it reports the cause. */
function isOtherTable(file: string): boolean {
  if (!/\.tsv$/i.test(file)) return false;
  try {
    return !readBytes(file).toString('latin1', 0, HEADER_BYTES).replaceAll('\0', '').includes('block_num');
  } catch (error) {
    rethrowInternal(error);
    return false;
  }
}

function listSides(firstFolder: string, secondFolder: string): [string[], string[]] {
  const sides: [string[], string[]] = [listPageFiles(firstFolder), listPageFiles(secondFolder)];
  return fs.realpathSync(firstFolder) === fs.realpathSync(secondFolder) ? splitSides(sides[0]) : sides;
}

/** Divides the files of one folder into the two sides. */
export function splitSides(files: string[]): [string[], string[]] {
  const mark = files.some((file) => MARKED_AS_GT.test(path.basename(file)))
    ? MARKED_AS_GT
    : /\.(txt|docx|odt)$/i;
  const isSecond = (file: string) => mark.test(path.basename(file));
  return [files.filter((file) => !isSecond(file)), files.filter(isSecond)];
}

/** Returns a file's name without its endings. */
export function nameOf(file: string): string {
  // macOS stores accents in file names decomposed.
  let name = path.basename(file).normalize('NFC');
  while (ENDING.test(name)) name = name.replace(ENDING, '');
  return name;
}

/** OCR-D begins a file's name with that of its folder: `GT/GT_0001.xml`. */
function nameWithoutGroup(file: string): string {
  const [name, group] = [nameOf(file), `${path.basename(path.resolve(file, '..')).normalize('NFC')}_`];
  return name.startsWith(group) ? name.slice(group.length) : name;
}

export function groupBy<Item>(keyOf: (item: Item) => string, items: Item[]): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}
