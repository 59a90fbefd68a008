import type { MetsChanges } from './edit-mets.js';
import type { MetsFile } from './mets-file.js';
import type { MetsContents } from './read-mets.js';

/** Where a workspace's METS is kept. */
export interface MetsStore {
  /** Up to date at least for these file groups. */
  read(groups: string[]): Promise<MetsContents>;
  /** Saves the changes, and gives the superseded files that the METS no longer names. */
  record(changes: MetsChanges): Promise<MetsFile[]>;
}
