import fs from 'node:fs';
import path from 'node:path';
import { FileError, namingFile, UsageError } from '../base/errors.js';
import { printable, spreadsheetText } from '../base/printable.js';
import { readBytes } from '../base/read-file.js';
import { writeFileAtomically } from '../base/write-file.js';
import { listFolder } from '../base/folders.js';
import { prefixOf } from './names.js';
import { type Subset, SUBSETS } from './validation.js';

const LIST_NAME = 'nmalign-export.tsv';
const COLUMNS = [
  'name',
  'confidence',
  'file',
  'line',
  'source',
  'image',
  'spelling',
  'doubt',
  'reviewed',
] as const;
/** Only an export that has manifests has this last column, which so tells them from a user's files of their names. */
const SUBSET_COLUMN = 'subset';
const [IMAGE, TEXT] = ['.png', '.gt.txt'];

/** A manifest names the images of a subset, one a line. */
export const manifestName = (subset: Subset) => `${subset}.txt`;
const MANIFESTS = SUBSETS.map(manifestName);

export type ExportedLine = Record<(typeof COLUMNS)[number], string> & { text: string; png: Uint8Array };

export interface FolderOptions {
  overwrite: boolean;
  hasManifests: boolean;
  /** The names of the lines that will be written start with these prefixes. */
  prefixes: string[];
  isInput(file: string): boolean;
}

/**
 * Writes the folder of an export. Trainers take all lines in a folder, so it holds those of one run only. Even if the
 * run is stopped, the list names every line, every image has its text, and a manifest is whole or absent.
 */
export class LineFolder {
  private readonly list: string;
  /** The files of an earlier export are removed in this order, each image before its text. */
  private readonly earlier: string[];
  private readonly hasManifests: boolean;
  private readonly images: Record<Subset, string[]> = { train: [], validation: [] };
  private hasBegun = false;

  /** Throws if the folder holds anything that must not be replaced, or must not stay. */
  constructor(
    private readonly folder: string,
    { overwrite, hasManifests, prefixes, isInput }: FolderOptions,
  ) {
    this.list = path.join(folder, LIST_NAME);
    this.hasManifests = hasManifests;
    if (hasManifests && /[\r\n]/.test(folder))
      throw new UsageError('--validation cannot list a path that has a line break');
    // macOS may give names back decomposed.
    const present = new Set(listFolder(folder).map((name) => name.normalize('NFC')));
    const own = new Set(present.has(LIST_NAME) ? listedFiles(this.list) : []);
    this.earlier = [...own].filter((name) => present.has(name)).map((name) => path.join(folder, name));

    const input = [this.list, ...this.earlier].find(isInput);
    if (input) throw new UsageError(`${input}: is an input, which is never changed; choose another --output`);
    const foreign = [...present].filter((name) => !own.has(name)).find(isInTheWay(prefixes, hasManifests));
    if (foreign) {
      throw new FileError(
        folder,
        `holds ${foreign}, which no export listed; give each export its own folder`,
      );
    }
    if (this.earlier.length > 0 && !overwrite) {
      throw new FileError(folder, 'holds an earlier export; give --overwrite to remove its lines first');
    }
  }

  get holdsEarlierLines(): boolean {
    return !this.hasBegun && this.earlier.length > 0;
  }

  /** Removes the earlier export. */
  begin(): void {
    if (this.hasBegun) return;
    for (const file of this.earlier) namingFile(file, () => fs.rmSync(file, { force: true }));
    writeFileAtomically(this.list, row(this.hasManifests ? [...COLUMNS, SUBSET_COLUMN] : COLUMNS));
    this.hasBegun = true;
  }

  add(lines: ExportedLine[], subset: Subset): void {
    this.begin();
    const last = this.hasManifests ? [subset] : [];
    const rows = lines.map((line) => row([...COLUMNS.map((column) => line[column]), ...last]));
    namingFile(this.list, () => fs.appendFileSync(this.list, rows.join(''), { flush: true }));
    for (const { name, text, png } of lines) {
      const base = path.join(this.folder, name);
      writeFileAtomically(base + TEXT, `${text}\n`);
      try {
        writeFileAtomically(base + IMAGE, png);
      } catch (error) {
        fs.rmSync(base + TEXT);
        throw error;
      }
      this.images[subset].push(base + IMAGE);
    }
  }

  /** kraken looks for a manifest's images from the current folder, so their paths start as the user gave it. */
  writeManifests(): void {
    for (const subset of SUBSETS)
      writeFileAtomically(
        path.join(this.folder, manifestName(subset)),
        `${this.images[subset].join('\n')}\n`,
      );
  }
}

function row(cells: readonly string[]): string {
  return `${cells.map(cell).join('\t')}\n`;
}

/** A spreadsheet takes a cell that starts with a quote to be quoted, and would find a formula behind it. */
function cell(value: string): string {
  const text = spreadsheetText(printable(value));
  return text.startsWith('"') ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Reads only names that an export can have given, so that an edited list cannot get other files removed. */
function listedFiles(list: string): string[] {
  const rows = readBytes(list)
    .toString()
    .split(/\r?\n/)
    .map((each) => each.split('\t'));
  const lines = rows.map(([name]) => name).filter(prefixOf);
  return [
    ...(rows[0].includes(SUBSET_COLUMN) ? MANIFESTS : []),
    ...lines.flatMap((name) => [name + IMAGE, name + TEXT]),
  ];
}

/** A foreign text would be trained on unnoticed, and a file with a name of this export would be overwritten. */
function isInTheWay(prefixes: string[], hasManifests: boolean): (name: string) => boolean {
  const coming = new Set(prefixes.map((prefix) => prefix.toUpperCase()));
  return (name) => {
    const lower = name.toLowerCase();
    if (lower.endsWith(TEXT) || (hasManifests && MANIFESTS.includes(lower))) return true;
    const prefix = lower.endsWith(IMAGE) ? prefixOf(name.slice(0, -IMAGE.length)) : undefined;
    return prefix !== undefined && coming.has(prefix.toUpperCase());
  };
}
