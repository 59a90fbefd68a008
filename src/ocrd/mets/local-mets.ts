import fs from 'node:fs';
import { FileError, namingFile, rethrowInternal, type Warn } from '../../base/errors.js';
import { lockFile } from '../../base/file-lock.js';
import { writeFileAtomically } from '../../base/write-file.js';
import { serializeXml, type XmlDocument } from '../../formats/xml/document.js';
import { applyChanges, type MetsChanges } from './edit-mets.js';
import type { MetsFile } from './mets-file.js';
import type { MetsStore } from './mets-store.js';
import { type MetsContents, metsContents, readMets } from './read-mets.js';

/** After this long a lock counts as left by a killed run. A large METS takes longer to rewrite. */
const STALE_LOCK_MS = { base: 10_000, perMegabyte: 2_000 };
const LOCK_PATIENCE_MS = 15 * 60_000;

/** Reads and edits a METS file that other runs may change at the same time. */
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
    await this.exclusively(() =>
      namingFile(this.file, () => {
        const document = this.current();
        this.loaded = undefined;
        applyChanges(document, changes);
        writeFileAtomically(fs.realpathSync(this.file), serializeXml(document));
      }),
    );
    return changes.superseded;
  }

  /** Runs `work` while no other nmalign run changes the METS. */
  async exclusively(work: () => void | Promise<void>): Promise<void> {
    const megabytes = namingFile(this.file, () => fs.statSync(this.file).size / 2 ** 20);
    const stale = STALE_LOCK_MS.base + STALE_LOCK_MS.perMegabyte * megabytes;
    const signal = AbortSignal.timeout(Math.ceil(stale + LOCK_PATIENCE_MS));
    const unlock = await lockFile(this.file, { stale, signal }).catch((error) => {
      if (!signal.aborted) rethrowInternal(error);
      throw new FileError(this.file, signal.aborted ? 'another run keeps it locked' : error);
    });
    try {
      await work();
    } finally {
      await unlock();
    }
  }

  /** Gives a value that changes whenever the file is written. */
  version(): string {
    return namingFile(this.file, () => {
      // A network file system may answer a mere `stat` from its cache.
      const descriptor = fs.openSync(this.file, 'r');
      const { ino, size, mtimeNs, ctimeNs } = fs.fstatSync(descriptor, { bigint: true });
      fs.closeSync(descriptor);
      return [ino, size, mtimeNs, ctimeNs].join();
    });
  }

  /** Parses the file again only if it has changed. */
  private current(): XmlDocument {
    const version = this.version();
    if (this.loaded?.version !== version) {
      this.loaded = undefined;
      this.loaded = { version, document: readMets(this.file, this.warn) };
    }
    return this.loaded.document;
  }
}
