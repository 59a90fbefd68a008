import type { MetsChanges } from './edit-mets.js';
import type { MetsFile } from './mets-file.js';
import type { MetsContents } from './read-mets.js';

/** A store reads and changes a workspace's METS, either in its file or through a METS server. */
export interface MetsStore {
  /** The contents are up to date at least for these file groups. */
  read(groups: string[]): Promise<MetsContents>;
  /** Saves the changes, and gives the superseded files that the METS no longer names. */
  record(changes: MetsChanges): Promise<MetsFile[]>;
}
