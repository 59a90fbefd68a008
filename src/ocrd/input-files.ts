import fs from 'node:fs';
import path from 'node:path';
import { describeError, FileError, InputError, rethrowInternal, type Warn } from '../base/errors.js';
import { writeFileAtomically } from '../base/write-file.js';
import { download } from './download.js';
import { candidatePaths, isRemote, localPath, type MetsFile } from './mets/mets-file.js';
import { isWithin, type PathOwners, toXmlId } from './paths.js';
import type { DownloadSettings } from './settings.js';
import type { Workspace } from './workspace.js';

/** Finds input files on this machine, and downloads those that are elsewhere. */
export class InputFiles {
  /** This maps the IDs of downloaded files to the paths that the METS is to record. */
  readonly downloaded = new Map<string, string>();
  /** A page is read for its neighbours too, and must be downloaded only once. */
  private readonly fetched = new Map<MetsFile, Promise<string>>();

  constructor(
    private readonly workspace: Workspace,
    private readonly owners: PathOwners,
    private readonly settings: DownloadSettings,
  ) {}

  /** Tells whether the file would have to be downloaded although downloads are switched off. */
  isWithheld(file: MetsFile): boolean {
    if (this.settings.enabled) return false;
    return this.urlOf(file) !== undefined && !localPath(file, this.workspace.directory);
  }

  /** Gives the local paths of each group's files, downloading one at a time. With `warn`, a bad file is left out. */
  async fetchAll(groups: MetsFile[][], signal?: AbortSignal, warn?: Warn): Promise<string[][]> {
    const paths = groups.map((): string[] => []);
    for (const [position, files] of groups.entries()) {
      for (const file of files) {
        if (!this.fetched.has(file)) this.fetched.set(file, this.fetch(file, signal));
        try {
          paths[position].push(await this.fetched.get(file)!);
        } catch (error) {
          if (!warn || signal?.aborted) throw error;
          rethrowInternal(error);
          warn(`${describeError(error)}; left out`);
        }
      }
    }
    return paths;
  }

  private async fetch(file: MetsFile, signal?: AbortSignal): Promise<string> {
    const { directory } = this.workspace;
    const local = localPath(file, directory);
    if (local) return local;
    const url = this.urlOf(file);
    if (!url) {
      const [expected] = candidatePaths(file, directory);
      if (expected) throw new FileError(expected, 'no such file');
      throw new InputError(`file ${file.id} has no location`);
    }
    const content = await download(url, this.settings, signal);
    const target = this.placeFor(file, content);
    writeFileAtomically(target, content);
    this.downloaded.set(file.id, path.relative(directory, target).split(path.sep).join('/'));
    return target;
  }

  private urlOf({ locations }: MetsFile): string | undefined {
    const { baseUrl } = this.workspace;
    const relative = locations.find((location) => !URL.canParse(location) && URL.canParse(location, baseUrl));
    return locations.find(isRemote) ?? (relative && new URL(relative, baseUrl).href);
  }

  /** A download goes where the METS expects it, or else to GROUP/ID; never outside the workspace or over a file. */
  private placeFor(file: MetsFile, content: Buffer): string {
    const { directory } = this.workspace;
    const isSame = (owner: MetsFile) => owner.locations.some((each) => file.locations.includes(each));
    const isFree = (target: string) =>
      this.owners.of(target).every(isSame) &&
      (!fs.existsSync(target) || fs.readFileSync(target).equals(content));
    const expected = candidatePaths(file, directory).find((each) => isWithin(directory, path.dirname(each)));
    if (expected && isFree(expected)) return expected;

    const folder = path.join(directory, toXmlId(file.group));
    if (!isWithin(directory, folder)) throw new FileError(folder, 'leads outside the workspace');
    const ending = file.mimeType === 'text/plain' ? '.txt' : /html/.test(file.mimeType) ? '.html' : '.xml';
    for (let count = 1; ; count++) {
      const target = path.join(folder, `${toXmlId(file.id)}${count > 1 ? `_${count}` : ''}${ending}`);
      if (isFree(target)) return target;
    }
  }
}
