import fs from 'node:fs';
import path from 'node:path';
import {
  describeError,
  FileError,
  InputError,
  namingFile,
  rethrowInternal,
  UsageError,
  type Warn,
} from '../base/errors.js';
import { checkPresent, holdsFiles, onDisk } from '../base/tree.js';
import { documentOf, findLayoutFiles, LAYOUT_ENDING, withPoorerForms } from '../inputs/find-pages.js';
import { byName } from '../inputs/pair-files.js';
import { candidatePaths, isRemote, localPath, type MetsFile } from '../ocrd/mets/mets-file.js';
import { metsContents, readMets } from '../ocrd/mets/read-mets.js';
import { choosePageFile } from '../ocrd/page-file.js';
import { append, realPath } from '../ocrd/paths.js';
import { selectPages } from '../ocrd/select-pages.js';
import { findMets } from '../ocrd/workspace.js';

const IMAGE_TYPE = /^image\//;

export interface MergedFile {
  /** The name is the file's ID in the METS, or its file name without the ending. */
  name: string;
  file: string;
  /** The error says why the file cannot be read, if the METS shows that already. */
  error?: string;
  /** A platform's export has the same page in these poorer forms too. */
  twins?: string[];
  /** The METS has these images for the file's page. */
  metsImages: MetsFile[];
}

export interface Sources {
  title: string;
  /** The sources are in the order of the book. */
  sources: MergedFile[];
  workspace?: string;
  /** These files belong to the input too, and so must not be overwritten. */
  otherFiles: string[];
}

export interface MetsSelection {
  mets: string;
  group: string;
  pageId?: string;
}

export function stemOf(file: string): string {
  return path.basename(file).replace(LAYOUT_ENDING, '');
}

/** Lists the given files and the pages in the given folders and archives, each once, with `p2` before `p10`. */
export function sourcesAtPaths(paths: string[]): Sources {
  const twins = new Map(paths.flatMap(filesAt));
  const files = [...new Map([...twins.keys()].map((file) => [realPath(file), file])).values()];
  files.sort(byName);
  // The documents in a platform's export may have pages of the same name.
  const hasDocuments = paths.length === 1 && new Set(files.map(documentOf)).size > 1;
  const nameOf = (file: string) => (hasDocuments ? `${path.basename(documentOf(file))}/` : '') + stemOf(file);
  return {
    title: path.basename(path.resolve(paths.length === 1 ? paths[0] : path.dirname(paths[0]))),
    sources: files.map((file) => ({ name: nameOf(file), file, twins: twins.get(file), metsImages: [] })),
    otherFiles: paths.map(onDisk),
  };
}

function filesAt(given: string): [file: string, twins: string[]][] {
  if (!holdsFiles(given)) {
    checkPresent(given);
    if (path.basename(given) === 'mets.xml') throw new UsageError(`${given}: give a METS with -m and -I`);
    return [[given, []]];
  }
  const files = [...withPoorerForms(findLayoutFiles(given).filter((file) => LAYOUT_ENDING.test(file)))];
  if (files.length > 0) return files;
  const hint = fs.existsSync(path.join(given, 'mets.xml')) ? '; give its METS with -m and -I' : '';
  throw new FileError(given, `has no PAGE, ALTO or hOCR files${hint}`);
}

/** Lists the PAGE or ALTO file of each page in a file group. */
export function sourcesInMets({ mets, group, pageId }: MetsSelection, warn: Warn): Sources {
  if (isRemote(mets)) throw new UsageError('--mets takes a file on this machine, not an address');
  const { directory, metsFile } = findMets({ mets });
  const contents = namingFile(metsFile, () => metsContents(readMets(metsFile, warn)));
  if (!contents.groups.includes(group)) {
    throw new FileError(metsFile, `has no file group "${group}", only ${contents.groups.join(', ')}`);
  }
  const byPage = new Map<string | undefined, MetsFile[]>();
  for (const file of contents.files) append(byPage, file.pageId, [file]);

  const pageIds = selectPages(contents, pageId);
  const onPages = pageIds.map((id) => ({ id, files: byPage.get(id) ?? [] }));
  const onNoPage = (pageId ? [] : (byPage.get(undefined) ?? [])).map((file) => ({ ...file, files: [file] }));
  const sources = [...onPages, ...onNoPage].flatMap(({ id, files }) => {
    try {
      return sourcesOfPage(files, group, directory);
    } catch (error) {
      rethrowInternal(error);
      return { name: id, file: metsFile, error: `page ${id}: ${describeError(error)}`, metsImages: [] };
    }
  });
  if (sources.length === 0) throw new FileError(metsFile, `group "${group}" has no PAGE or ALTO files`);
  const withFiles = new Set(contents.files.flatMap((file) => (file.group === group ? file.pageId : [])));
  const missing = pageIds.filter((id) => !withFiles.has(id));
  if (missing.length > 0 && !withFiles.has(undefined)) {
    warn(
      `group "${group}" lacks ${missing.length} of ${pageIds.length} pages, the first being ${missing[0]}`,
    );
  }
  const otherFiles = [metsFile, ...contents.files.flatMap((file) => candidatePaths(file, directory))];
  return { title: group, sources, workspace: directory, otherFiles };
}

function sourcesOfPage(files: MetsFile[], group: string, directory: string): MergedFile[] {
  const inGroup = files.filter((file) => file.group === group);
  const page = choosePageFile(inGroup, directory);
  const chosen = page ? [page] : inGroup.filter(({ mimeType }) => mimeType.includes('alto'));
  const metsImages = wholePageImages(files);
  return chosen.map((entry) => {
    const file = localPath(entry, directory) ?? candidatePaths(entry, directory).at(0);
    if (!file) throw new InputError(`${entry.id} is not on this machine, and nothing is downloaded`);
    return { name: entry.id || stemOf(file), file, metsImages };
  });
}

/** A group with several images for a page holds regions or lines. */
function wholePageImages(files: MetsFile[]): MetsFile[] {
  const byGroup = new Map<string, MetsFile[]>();
  for (const file of files) if (IMAGE_TYPE.test(file.mimeType)) append(byGroup, file.group, [file]);
  return [...byGroup.values()].filter((images) => images.length === 1).flat();
}
