import { readBytes } from '../base/read-file.js';
import { localPath, type MetsFile, PAGE_TYPE } from './mets/mets-file.js';

const VAGUE_TYPES = ['text/xml', 'application/xml', ''];
const SNIFFED_BYTES = 16_384;

/** The one PAGE file among a page's files in a group, whatever lies beside it. */
export function choosePageFile(files: MetsFile[], directory: string): MetsFile | undefined {
  let found = files.filter(({ mimeType }) => mimeType === PAGE_TYPE);
  if (found.length === 0) {
    found = files.filter(({ mimeType }) => VAGUE_TYPES.includes(mimeType));
    if (found.length > 1) found = found.filter((file) => mayBePage(localPath(file, directory)));
  }
  if (found.length > 1) {
    const ids = found.map(({ id }) => id).join(', ');
    throw new Error(`group ${found[0].group} has several PAGE files for it: ${ids}`);
  }
  return found[0];
}

function mayBePage(file: string | undefined): boolean {
  if (!file) return true;
  // Without its zero bytes, markup in UTF-16 reads as ASCII too.
  const head = readBytes(file).toString('latin1', 0, SNIFFED_BYTES).replaceAll('\0', '');
  return /<([\w.-]+:)?PcGts\b/.test(head);
}
