import { FileError, InputError, rethrowInternal, type Warn } from '../../base/errors.js';
import type { MetsChanges } from '../mets/edit-mets.js';
import { LocalMets } from '../mets/local-mets.js';
import type { MetsFile } from '../mets/mets-file.js';
import type { MetsStore } from '../mets/mets-store.js';
import type { MetsContents } from '../mets/read-mets.js';
import { filesByPage } from '../pair-inputs.js';
import { realPath } from '../paths.js';
import { JOB_NOTE, recordsJob } from './job-note.js';
import type { MetsClient } from './mets-client.js';

/** Saving is repeated, because a slower save that another program asked for can overwrite ours with an older state. */
const SAVE_ATTEMPTS = 3;

/**
 * This store is for a METS that only its server writes. The METS is read from disk right after a save, because the
 * server tells neither labels nor logical structure, and takes long to list files. The server saves on threads,
 * beside its other work, so our runs take turns at changing and saving.
 */
export class ServerMets implements MetsStore {
  private readonly saved: LocalMets;

  constructor(
    private readonly client: MetsClient,
    private readonly file: string,
    private readonly warn: Warn,
  ) {
    this.saved = new LocalMets(file, warn);
  }

  /** Makes sure that the server keeps this very METS, and brings the file up to date. */
  async connect(directory: string, patienceSeconds: number): Promise<void> {
    const { client, file } = this;
    const served = await client.workspacePath(patienceSeconds);
    if (realPath(served) !== directory) {
      throw new InputError(`${client.name} serves the workspace ${served}, not ${directory}`);
    }
    await this.saved.exclusively(async () => {
      const before = this.saved.version();
      await client.save();
      if (this.saved.version() === before)
        throw new FileError(file, `is not the file that ${client.name} keeps`);
    });
  }

  async read(): Promise<MetsContents> {
    const contents = await this.saved.read();
    const known = new Set(await this.client.pageIds());
    const unknown = contents.pageIds.find((pageId) => !known.has(pageId));
    // Adding a file to a page that the server does not know would make a second div of the same ID.
    if (unknown)
      throw new InputError(`${this.client.name} does not know page ${unknown}; run without a server`);
    return contents;
  }

  /** The paths of downloads are not recorded: to add one, the server would rebuild the input's entry with loss. */
  async record({ added, superseded, agent }: MetsChanges): Promise<MetsFile[]> {
    const { entries, replaced } = this.fitToEarlier(added, superseded);
    const jobName = agent.options[JOB_NOTE];
    await this.saved.exclusively(async () => {
      try {
        // The agent is added first, so that a job that was cut short is recognised when it is delivered again.
        if (!jobName || !recordsJob(this.file, jobName)) await this.client.addAgent(agent);
        for (const entry of entries) await this.client.addFile(entry);
      } catch (error) {
        await this.client.save().catch(rethrowInternal);
        throw error;
      }
      await this.saveWith(entries);
    });
    return replaced;
  }

  /** The server can replace an entry but not delete one, so a page's earlier entry keeps its ID and type. */
  private fitToEarlier(added: MetsFile[], superseded: MetsFile[]) {
    const earlier = filesByPage(superseded, added[0].group);
    const replaced: MetsFile[] = [];
    const entries = added.map((file) => {
      const own = earlier.get(file.pageId) ?? [];
      const old =
        own.find(({ id }) => id === file.id) ?? own.find(({ mimeType }) => mimeType === file.mimeType);
      const limit = `page ${file.pageId}: a METS server cannot delete entries`;
      for (const { id } of own.filter((each) => each !== old)) this.warn(`${limit}, so ${id} stays`);
      if (!old) return file;
      if (old.id !== file.id) this.warn(`${limit}, so ${file.locations[0]} is listed as ${old.id}`);
      if (old.mimeType && old.mimeType !== file.mimeType)
        this.warn(`${limit}, so ${old.id} is listed as ${old.mimeType}, though it is ${file.mimeType}`);
      replaced.push(old);
      return { ...file, id: old.id, mimeType: old.mimeType || file.mimeType };
    });
    return { entries, replaced };
  }

  /** Checks that the entries were saved. The proxy silently replaces a dead server, whose unsaved changes are lost. */
  private async saveWith(entries: MetsFile[]): Promise<void> {
    for (let attempt = 1; ; attempt++) {
      await this.client.save();
      const paths = new Map((await this.saved.read()).files.map(({ id, locations }) => [id, locations]));
      const lost = entries.find(({ id, locations }) => !paths.get(id)?.includes(locations[0]));
      if (!lost) return;
      if (attempt === SAVE_ATTEMPTS)
        throw new InputError(`${this.client.name} did not save the entry ${lost.id}`);
    }
  }
}
