import fs from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { errorCode, FileError, namingFile, type Warn } from '../../base/errors.js';
import { writeFileAtomically } from '../../base/write-file.js';
import { serializeXml, type XmlDocument } from '../../formats/xml/document.js';
import { applyChanges, type MetsChanges } from './edit-mets.js';
import type { MetsFile } from './mets-file.js';
import type { MetsStore } from './mets-store.js';
import { type MetsContents, metsContents, readMets } from './read-mets.js';

/** After this long a lock counts as left by a killed run. A large METS takes longer to rewrite. */
const STALE_LOCK_MS = { base: 10_000, perMegabyte: 2_000 };
const LOCK_PATIENCE_MS = 15 * 60_000;
const LOCK_POLL_MS = 200;

/** A METS file that other runs may change at the same time. */
export class LocalMets implements MetsStore {
  private loaded: { version: string; document: XmlDocument } | undefined;

  constructor(
    private readonly file: string,
    private readonly warn?: Warn,
  ) {}

  async read(): Promise<MetsContents> {
    return namingFile(this.file, () => metsContents(this.current()));
  }

  async record(changes: MetsChanges): Promise<MetsFile[]> {
    const unlock = await this.lock();
    try {
      namingFile(this.file, () => {
        const document = this.current();
        this.loaded = undefined;
        applyChanges(document, changes);
        writeFileAtomically(fs.realpathSync(this.file), serializeXml(document));
      });
    } finally {
      await unlock();
    }
    return changes.superseded;
  }

  /** Parses the file again only if it has changed. */
  private current(): XmlDocument {
    const { ino, size, mtimeNs, ctimeNs } = fs.statSync(this.file, { bigint: true });
    const version = [ino, size, mtimeNs, ctimeNs].join();
    if (this.loaded?.version !== version) {
      this.loaded = undefined;
      this.loaded = { version, document: readMets(this.file, this.warn) };
    }
    return this.loaded.document;
  }

  private async lock(): Promise<() => Promise<void>> {
    const { default: lockfile } = await import('proper-lockfile');
    const megabytes = namingFile(this.file, () => fs.statSync(this.file).size / 2 ** 20);
    const stale = STALE_LOCK_MS.base + STALE_LOCK_MS.perMegabyte * megabytes;
    // The library's own retries would also wait out errors such as a full disk.
    for (const giveUpAt = Date.now() + stale + LOCK_PATIENCE_MS; Date.now() < giveUpAt;) {
      try {
        return await lockfile.lock(this.file, { stale });
      } catch (error) {
        if (errorCode(error) !== 'ELOCKED') throw new FileError(this.file, error);
        await setTimeout(LOCK_POLL_MS * Math.random());
      }
    }
    throw new FileError(this.file, 'another run keeps it locked');
  }
}
