import { InputError } from '../base/errors.js';
import { readBytes } from '../base/read-file.js';
import { localPath, type MetsFile, PAGE_TYPE } from './mets/mets-file.js';

const VAGUE_TYPES = ['text/xml', 'application/xml', ''];
const SNIFFED_BYTES = 16_384;
/** The kinds are in order of preference. `XML` stands for a file that is not downloaded yet, and may be either. */
const KINDS = ['PAGE', 'ALTO', 'XML'] as const;

type Kind = (typeof KINDS)[number];

/** Picks the one PAGE file among a page's files in a group, or else the one ALTO file. Other files are ignored. */
export function choosePageFile(files: MetsFile[], directory: string): MetsFile | undefined {
  const candidates = files.filter((file) => kindByLabel(file) || VAGUE_TYPES.includes(file.mimeType));
  if (candidates.length < 2) return candidates[0];
  const kinds = candidates.map((file) => kindByLabel(file) ?? kindByContent(localPath(file, directory)));
  const best = KINDS.find((kind) => kinds.includes(kind));
  const found = candidates.filter((_, at) => best && kinds[at] === best);
  const labelled = found.filter(kindByLabel);
  if (labelled.length === 1) return labelled[0];
  if (found.length > 1) {
    const ids = found.map(({ id }) => id).join(', ');
    throw new InputError(`group ${found[0].group} has several ${best} files for it: ${ids}`);
  }
  return found[0];
}

function kindByLabel({ mimeType }: MetsFile): Kind | undefined {
  return mimeType === PAGE_TYPE ? 'PAGE' : mimeType.includes('alto') ? 'ALTO' : undefined;
}

function kindByContent(file: string | undefined): Kind | undefined {
  if (!file) return 'XML';
  // Without its zero bytes, markup in UTF-16 reads as ASCII too.
  const head = readBytes(file).toString('latin1', 0, SNIFFED_BYTES).replaceAll('\0', '');
  const root = /<(?:[\w.-]+:)?(PcGts|alto)[\s>]/i.exec(head)?.[1];
  return root === undefined ? undefined : root === 'PcGts' ? 'PAGE' : 'ALTO';
}
