// yauzl reads archives and zip.js writes them, because neither can do both jobs: yauzl cannot write, and zip.js has no
// synchronous API, which the format readers need. adm-zip does both, but holds the whole archive in memory.
import { isUtf8 } from 'node:buffer';
import zlib from 'node:zlib';
import type * as Yauzl from 'yauzl';
import { describeError, errorCode, InputError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { load } from '../load.js';

const STORED = 0;
export const DEFLATED = 8;
const METHODS = [STORED, DEFLATED];
export const UTF8_NAME = 0x800;
const LISTED = 'PK\x01\x02';
const END_RECORD = { signature: 'PK\x05\x06', bytes: 22, commentLengthAt: 20, longestComment: 0xffff };

export type ZipEntry = Yauzl.Entry;
/** A ReadAt returns bytes of a file or a buffer. At the end it returns fewer than were asked for. */
export type ReadAt = (position: number, length: number) => Buffer;

/**
 * A ZipReader holds the directory of an archive, and unpacks a file on demand. All our readers are synchronous, and
 * yauzl is too if its source is.
 */
export class ZipReader {
  readonly entries: ZipEntry[] = [];
  readonly comment: Buffer;
  private readonly zip: Yauzl.ZipFile;
  private readonly yauzl = load<typeof Yauzl>('yauzl');

  constructor(
    private readonly readAt: ReadAt,
    size: number,
  ) {
    class Reader extends this.yauzl.RandomAccessReader {
      override read(into: Buffer, offset: number, length: number, position: number, done: Done<number>) {
        done(null, readAt(position, length).copy(into, offset));
      }
    }
    const options = { lazyEntries: true, autoClose: false, decodeStrings: false, validateEntrySizes: false };
    const end = endOf(readAt, size);
    this.zip = synchronously((done) => this.yauzl.fromRandomAccessReader(new Reader(), end, options, done));
    this.comment = Buffer.from(this.zip.comment);
    if (this.zip.entryCount > LIMITS.archive.entries)
      throw new InputError(`holds more files than the limit of ${LIMITS.archive.entries}`);
    this.zip.on('entry', (entry) => this.entries.push(entry));
    synchronously((done) => {
      this.zip.on('error', done);
      for (let left = this.zip.entryCount; left > 0; left--) this.zip.readEntry();
    });
    // Entries beyond the count would silently be missing from a copy of the archive.
    if (readAt(Number(this.zip.readEntryCursor), LISTED.length).toString('latin1') === LISTED)
      throw damage('its directory has more files than it counts');
    if (this.entries.reduce((sum, entry) => sum + entry.compressedSize, 0) > size)
      throw damage('its files overlap');
  }

  /** Decodes an entry's name, with slashes for backslashes. macOS and Java may write UTF-8 without saying so. */
  nameOf({ generalPurposeBitFlag: flags, fileNameRaw: name, extraFields }: ZipEntry): string {
    const trueFlags = isUtf8(name) ? UTF8_NAME : flags & ~UTF8_NAME;
    return this.yauzl.getFileNameLowLevel(trueFlags, name, extraFields, false);
  }

  /** Returns a reader of an entry's compressed bytes. */
  packed(entry: ZipEntry): ReadAt {
    const { fileDataStart } = synchronously<{ fileDataStart: number }>((done) =>
      this.zip.readLocalFileHeader(entry, { minimal: true }, done),
    );
    return (position, length) => this.readAt(fileDataStart + position, length);
  }

  /** Throws if an entry is damaged. An entry that is too large or packed by an unknown method is not checked. */
  check(entry: ZipEntry): void {
    if (METHODS.includes(entry.compressionMethod) && sizeOf(entry) <= LIMITS.fileBytes) this.unpack(entry);
  }

  unpack(entry: ZipEntry): Buffer {
    const { compressionMethod: method, compressedSize, uncompressedSize } = entry;
    if (entry.isEncrypted()) throw new InputError('is protected by a password; save it without one');
    if (!METHODS.includes(method))
      throw new InputError(`is packed by method ${method}, which cannot be read; pack it with Deflate`);
    let bytes = this.packed(entry)(0, compressedSize);
    try {
      const maxOutputLength = uncompressedSize || 1;
      if (method !== STORED && bytes.length > 0) bytes = zlib.inflateRawSync(bytes, { maxOutputLength });
    } catch (cause) {
      const isLarger = errorCode(cause) === 'ERR_BUFFER_TOO_LARGE';
      const reason = isLarger ? 'unpacks to more than its header says' : describeError(cause);
      throw damage(`${this.nameOf(entry)}: ${reason}`);
    }
    if (zlib.crc32(bytes) !== entry.crc32) throw damage(`${this.nameOf(entry)}: CRC32 checksum is wrong`);
    return bytes;
  }
}

/** Returns the most bytes that unpacking can take. A false header cannot raise it, as inflating stops there. */
export function sizeOf({ compressedSize, uncompressedSize }: ZipEntry): number {
  return Math.max(compressedSize, uncompressedSize);
}

type Done<T> = (error: Error | null, result?: T) => void;

function synchronously<T>(work: (done: Done<T>) => void): T {
  let result: T | undefined;
  work((error, value) => {
    if (error) throw damage(error.message);
    result = value;
  });
  return result!;
}

/** Finds the true end of an archive. Mail and download programs may add padding, which yauzl refuses. */
function endOf(readAt: ReadAt, size: number): number {
  const { signature, bytes, commentLengthAt, longestComment } = END_RECORD;
  const start = Math.max(0, size - bytes - longestComment);
  const tail = readAt(start, size - start);
  const at = tail.subarray(0, signature.length - bytes).lastIndexOf(signature);
  if (at < 0) throw damage('it has no directory at its end');
  return Math.min(size, start + at + bytes + tail.readUInt16LE(at + commentLengthAt));
}

function damage(reason: string): Error {
  return new InputError(`is a damaged or cut-off ZIP archive (${reason})`);
}
