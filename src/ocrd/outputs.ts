import fs from 'node:fs';
import path from 'node:path';
import { describeError, FileError, type Warn } from '../base/errors.js';
import { candidatePaths, type MetsFile } from './mets/mets-file.js';
import type { MetsContents } from './mets/read-mets.js';
import { type FilesByPage, filesByPage, type PageInputs } from './pair-inputs.js';
import { isWithin, PathOwners, realPath, toXmlId } from './paths.js';
import type { Workspace } from './workspace.js';

/** An output's MIME type is known only once the page has been read, as those of inputs are often vague or wrong. */
export type PlannedOutput = Omit<MetsFile, 'mimeType'>;

/** Knows what the output group holds already, and plans where each page's file goes. */
export class Outputs {
  readonly owners: PathOwners;
  private readonly earlier: FilesByPage;

  constructor(
    private readonly group: string,
    private readonly workspace: Workspace,
    private readonly mets: MetsContents,
  ) {
    const folder = path.join(workspace.directory, group);
    if (!isWithin(workspace.directory, folder)) throw new FileError(folder, 'leads outside the workspace');
    if (fs.existsSync(folder) && !fs.statSync(folder).isDirectory()) {
      throw new FileError(folder, 'is a file, so the output group cannot have this folder');
    }
    this.earlier = filesByPage(mets.files, group);
    const theMets = { id: '', group: '', mimeType: '', pageId: undefined, locations: [workspace.metsFile] };
    this.owners = new PathOwners([...mets.files, theMets], workspace.directory);
  }

  earlierFor(pageId: string): MetsFile[] {
    return this.earlier.get(pageId) ?? [];
  }

  /**
   * Plans the METS entry for each page's output. Give it all pages, not just the selected ones: then runs on
   * different pages never choose the same ID, even if they run at the same time.
   */
  plan(pages: PageInputs[]): Map<string, PlannedOutput> {
    const planned = new Map<string, PlannedOutput>();
    // The IDs are kept in lower case, as some file systems do not tell the cases apart.
    const plannedIds = new Set<string>();
    for (const { pageId, files } of pages) {
      const [input] = files[0];
      if (!input) continue;
      const base = outputId(input, this.group);
      let id = base;
      for (let count = 2; plannedIds.has(id.toLowerCase()) || this.isTaken(id, pageId); count++)
        id = `${base}_${count}`;
      plannedIds.add(id.toLowerCase());
      planned.set(pageId, { id, group: this.group, pageId, locations: [this.location(id)] });
    }
    return planned;
  }

  /** Deletes the files of entries that left the METS, unless they lie outside the workspace or are still in use. */
  deleteFiles(removed: MetsFile[], added: MetsFile[], warn: Warn): void {
    const { directory } = this.workspace;
    const removedIds = new Set(removed.map(({ id }) => id));
    const written = new Set(added.map(({ locations }) => realPath(path.join(directory, locations[0]))));
    for (const file of removed.flatMap((each) => candidatePaths(each, directory))) {
      if (!fs.existsSync(file) || written.has(realPath(file)) || !isWithin(directory, path.dirname(file)))
        continue;
      if (!this.owners.of(file).every(({ id, group }) => group === this.group && removedIds.has(id)))
        continue;
      try {
        fs.rmSync(file);
      } catch (error) {
        warn(`${file}: earlier output could not be deleted: ${describeError(error)}`);
      }
    }
  }

  private location(id: string): string {
    return `${this.group}/${id}.xml`;
  }

  /** Tells whether the ID or its path is used by anything but this page's own earlier output. */
  private isTaken(id: string, pageId: string): boolean {
    const own = this.earlierFor(pageId);
    if (this.mets.ids.has(id) && !own.some((file) => file.id === id)) return true;
    const owners = this.owners.of(path.join(this.workspace.directory, this.location(id)));
    return owners.some((owner) => !own.includes(owner));
  }
}

/** Names an output after its input, by OCR-D's rule. */
function outputId({ id, group, pageId = '' }: MetsFile, outputGroup: string): string {
  const renamed = id.replaceAll(group, outputGroup);
  if (renamed !== id) return toXmlId(renamed);
  return toXmlId(`${outputGroup}_${id.includes(pageId) ? id : pageId}`);
}
