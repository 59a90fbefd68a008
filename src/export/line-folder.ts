import fs from 'node:fs';
import path from 'node:path';
import { FileError, namingFile, UsageError } from '../base/errors.js';
import { printable, spreadsheetText } from '../base/printable.js';
import { readBytes } from '../base/read-file.js';
import { writeFileAtomically } from '../base/write-file.js';
import { listFolder } from '../base/folders.js';
import { prefixOf } from './names.js';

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
const [IMAGE, TEXT] = ['.png', '.gt.txt'];

export type ExportedLine = Record<(typeof COLUMNS)[number], string> & { text: string; png: Uint8Array };

export interface FolderOptions {
  overwrite: boolean;
  /** The names of the lines that will be written start with these prefixes. */
  prefixes: string[];
  isInput(file: string): boolean;
}

/**
 * Writes the folder of an export. Trainers take all lines in a folder, so it holds those of one run only. Even if the
 * run is stopped, the list names every line, and every image has its text.
 */
export class LineFolder {
  private readonly list: string;
  /** The files of an earlier export are removed in this order, each image before its text. */
  private readonly earlier: string[];
  private hasBegun = false;

  /** Throws if the folder holds anything that must not be replaced, or must not stay. */
  constructor(
    private readonly folder: string,
    { overwrite, prefixes, isInput }: FolderOptions,
  ) {
    this.list = path.join(folder, LIST_NAME);
    // macOS may give names back decomposed.
    const present = new Set(listFolder(folder).map((name) => name.normalize('NFC')));
    const listed = present.has(LIST_NAME) ? listedNames(this.list) : [];
    const own = new Set(listed.flatMap((name) => [name + IMAGE, name + TEXT]));
    this.earlier = [...own].filter((name) => present.has(name)).map((name) => path.join(folder, name));

    const input = [this.list, ...this.earlier].find(isInput);
    if (input) throw new UsageError(`${input}: is an input, which is never changed; choose another --output`);
    const foreign = [...present].filter((name) => !own.has(name)).find(isInTheWay(prefixes));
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
    writeFileAtomically(this.list, row(COLUMNS));
    this.hasBegun = true;
  }

  add(lines: ExportedLine[]): void {
    this.begin();
    const rows = lines.map((line) => row(COLUMNS.map((column) => line[column])));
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
    }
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
function listedNames(list: string): string[] {
  const rows = readBytes(list).toString().split('\n');
  return rows.map((each) => each.split('\t', 1)[0]).filter(prefixOf);
}

/** A foreign text would be trained on unnoticed, and an image with a name of this export would be overwritten. */
function isInTheWay(prefixes: string[]): (name: string) => boolean {
  const coming = new Set(prefixes.map((prefix) => prefix.toUpperCase()));
  return (name) => {
    const prefix = name.toLowerCase().endsWith(IMAGE) ? prefixOf(name.slice(0, -IMAGE.length)) : undefined;
    return name.toLowerCase().endsWith(TEXT) || (prefix !== undefined && coming.has(prefix.toUpperCase()));
  };
}
