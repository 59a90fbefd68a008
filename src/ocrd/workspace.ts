import fs from 'node:fs';
import path from 'node:path';
import { FileError, namingFile, UsageError, type Warn } from '../base/errors.js';
import { writeFileAtomically } from '../base/write-file.js';
import { download, withoutPassword } from './download.js';
import { LocalMets } from './mets/local-mets.js';
import { isRemote, pathsOf } from './mets/mets-file.js';
import type { MetsStore } from './mets/mets-store.js';
import { parseMets } from './mets/read-mets.js';
import { isWithin, realPath, toXmlId } from './paths.js';
import type { DownloadSettings } from './settings.js';

export interface Workspace {
  /** The links in this path are resolved. */
  directory: string;
  metsFile: string;
  store: MetsStore;
  /** This is the URL of a downloaded METS. Its relative locations are resolved against it. */
  baseUrl?: string;
}

export interface WorkspaceAddress {
  /** The METS is given as a path, or as a file or http(s) URL. */
  mets: string;
  workingDir?: string;
  server?: ServerAddress;
}

export interface ServerAddress {
  /** This is the METS server's URL, or the path of its socket. */
  url: string;
  /** The server may take this long to come up. */
  startSeconds: number;
}

export async function openWorkspace(
  address: WorkspaceAddress,
  settings: DownloadSettings,
  warn: Warn,
): Promise<Workspace> {
  if (address.server) return openServed(address, address.server, warn);
  const place = isRemote(address.mets) ? await fetchMets(address, settings) : findMets(address);
  return { ...place, store: new LocalMets(place.metsFile, warn) };
}

async function openServed(address: WorkspaceAddress, server: ServerAddress, warn: Warn): Promise<Workspace> {
  if (isRemote(address.mets)) throw new UsageError('with a METS server, the METS must be a local file');
  const place = findMets(address);
  const { MetsClient } = await import('./network/mets-client.js');
  const { ServerMets } = await import('./network/server-mets.js');
  // The path keeps its links unresolved, because the proxy starts a separate server for each spelling of a path.
  const client = new MetsClient(server.url, path.resolve(address.workingDir ?? path.dirname(place.metsFile)));
  const store = new ServerMets(client, place.metsFile, warn);
  await store.connect(place.directory, server.startSeconds);
  return { ...place, store };
}

/** As in OCR-D, a bare name lies in the working directory, and a path must lead into it. */
export function findMets({ mets, workingDir }: WorkspaceAddress) {
  const base = workingDir && path.dirname(mets) === '.' ? workingDir : '.';
  const paths = mets.startsWith('file:') ? pathsOf(mets) : [mets];
  const candidates = paths.map((each) => path.resolve(base, each));
  const metsFile = candidates.find(fs.existsSync) ?? candidates[0];
  if (metsFile.includes('\0')) throw new FileError(metsFile, 'is not a valid path');
  namingFile(metsFile, () => fs.accessSync(metsFile));
  const directory = realPath(workingDir ?? path.dirname(metsFile));
  if (!isWithin(directory, path.dirname(metsFile))) {
    throw new UsageError(`${metsFile} is not in the working directory ${directory}`);
  }
  return { directory, metsFile };
}

async function fetchMets({ mets: url, workingDir }: WorkspaceAddress, settings: DownloadSettings) {
  const shown = withoutPassword(url);
  if (!URL.canParse(url)) throw new UsageError(`${shown} is not a valid URL`);
  if (!workingDir) throw new UsageError(`${shown}: a remote METS needs --working-dir`);
  const directory = realPath(workingDir);
  const name = path.posix.basename(new URL(url).pathname);
  const metsFile = path.join(directory, name.endsWith('.xml') ? toXmlId(name) : 'mets.xml');
  if (fs.existsSync(metsFile)) {
    throw new FileError(metsFile, 'exists already; name it with --mets, or choose another --working-dir');
  }
  const content = await download(url, settings);
  namingFile(shown, () => parseMets(content));
  writeFileAtomically(metsFile, content);
  return { directory, metsFile, baseUrl: url };
}
