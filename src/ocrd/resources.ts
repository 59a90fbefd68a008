import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError } from '../base/errors.js';

const SYSTEM_FOLDER = '/usr/local/share/ocrd-resources';

/** Finds a processor's presets, in the places and the order in which OCR-D looks for them. */
export class Resources {
  private readonly folders: string[];

  /** The shipped presets lie beside `dist`, where this module runs from. */
  readonly moduleFolder = fileURLToPath(new URL('../presets', import.meta.url));

  constructor(executable: string) {
    const searchPath = process.env[`${executable.replaceAll('-', '_').toUpperCase()}_PATH`] ?? '';
    const dataHome = process.env.XDG_DATA_HOME || path.join(process.env.HOME || os.tmpdir(), '.local/share');
    this.folders = [
      ...searchPath.split(path.delimiter).filter(Boolean),
      path.join(dataHome, 'ocrd-resources', executable),
      path.join(SYSTEM_FOLDER, executable),
      this.moduleFolder,
    ];
  }

  list(): string[] {
    const names = this.folders.flatMap((folder) =>
      fs.existsSync(folder) ? fs.readdirSync(folder).filter((name) => isFile(path.join(folder, name))) : [],
    );
    return [...new Set(names)].sort();
  }

  /** A name is tried as a path first, and then as a preset. The ending `.json` may be left out. */
  find(name: string): string | undefined {
    return [name, `${name}.json`]
      .flatMap((file) => ['.', ...this.folders].map((folder) => path.resolve(folder, file)))
      .find(isFile);
  }

  resolve(name: string): string {
    const file = this.find(name);
    if (!file)
      throw new InputError(`${name}: no such file or preset; the presets are: ${this.list().join(', ')}`);
    return file;
  }
}

/** A pipe counts as a file, so that `-p <(command)` works. */
function isFile(file: string): boolean {
  return fs.existsSync(file) && !fs.statSync(file).isDirectory();
}
