import { rethrowInternal } from '../base/errors.js';
import type { MetsFile } from './mets/mets-file.js';
import { choosePageFile } from './page-file.js';
import { append } from './paths.js';
import type { FurtherInputs, Parameters } from './processor.js';

/** This map holds a group's files by page. Those of no page are under `undefined`. */
export type FilesByPage = Map<string | undefined, MetsFile[]>;

export function filesByPage(files: MetsFile[], group: string): FilesByPage {
  const byPage: FilesByPage = new Map();
  for (const file of files) if (file.group === group) append(byPage, file.pageId, [file]);
  return byPage;
}

export interface PageInputs {
  pageId: string;
  /** The files are listed by input group. A list is empty if its group has nothing for this page. */
  files: MetsFile[][];
  /** This error tells why it is unclear which files to read. */
  ambiguity?: unknown;
}

export interface Inputs {
  /** The files for the whole document are listed by input group. */
  documentFiles: MetsFile[][];
  /** The pages are in the order of the METS. */
  pages: PageInputs[];
}

export function pairInputs(
  further: FurtherInputs | undefined,
  groups: FilesByPage[],
  pageIds: string[],
  directory: string,
  parameters: Parameters,
): Inputs {
  const choose = (files: MetsFile[], position: number) =>
    position === 0
      ? [choosePageFile(files, directory)].filter((file) => file !== undefined)
      : further!.choosePageFiles(files, directory);

  const pages = pageIds.map((pageId): PageInputs => {
    const page: PageInputs = { pageId, files: groups.map(() => []) };
    try {
      groups.forEach((group, position) => (page.files[position] = choose(group.get(pageId) ?? [], position)));
    } catch (error) {
      rethrowInternal(error);
      page.ambiguity = error;
    }
    return page;
  });

  const documentFiles = groups.map((group, position) => {
    if (position === 0) return [];
    const choose = (files: MetsFile[] = []) => further!.chooseDocumentFiles(files, parameters);
    const isByPage = [...group].some(([pageId, files]) => pageId && choose(files).length > 0);
    return isByPage ? [] : choose(group.get(undefined));
  });
  return { documentFiles, pages };
}
