import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { namingFile } from './errors.js';

/** Lends `work` a new folder among the system's temporary files, and removes it afterwards. */
export async function withScratchFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = namingFile(os.tmpdir(), () => fs.mkdtempSync(path.join(os.tmpdir(), 'nmalign-')));
  try {
    return await work(folder);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
