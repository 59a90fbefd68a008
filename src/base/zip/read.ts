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
/** Gives bytes of a file or a buffer, and fewer at its end. */
export type ReadAt = (position: number, length: number) => Buffer;

/**
 * The directory of a ZIP archive, which unpacks a file when it is asked for. All our readers are synchronous,
 * and so is yauzl if what it reads from is.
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
    this.zip = now((done) => this.yauzl.fromRandomAccessReader(new Reader(), end, options, done));
    this.comment = Buffer.from(this.zip.comment);
    if (this.zip.entryCount > LIMITS.archive.entries)
      throw new InputError(`holds more files than the limit of ${LIMITS.archive.entries}`);
    this.zip.on('entry', (entry) => this.entries.push(entry));
    now((done) => {
      this.zip.on('error', done);
      for (let left = this.zip.entryCount; left > 0; left--) this.zip.readEntry();
    });
    // A copy would lose the rest without a word.
    if (readAt(Number(this.zip.readEntryCursor), LISTED.length).toString('latin1') === LISTED)
      throw damage('its directory has more files than it counts');
    if (this.entries.reduce((sum, entry) => sum + entry.compressedSize, 0) > size)
      throw damage('its files overlap');
  }

  /** With slashes for backslashes. macOS and Java may write UTF-8 without saying so. */
  nameOf({ generalPurposeBitFlag: flags, fileNameRaw: name, extraFields }: ZipEntry): string {
    return this.yauzl.getFileNameLowLevel(
      isUtf8(name) ? UTF8_NAME : flags & ~UTF8_NAME,
      name,
      extraFields,
      false,
    );
  }

  /** Reads a file as it is packed. */
  packed(entry: ZipEntry): ReadAt {
    const { fileDataStart } = now<{ fileDataStart: number }>((done) =>
      this.zip.readLocalFileHeader(entry, { minimal: true }, done),
    );
    return (position, length) => this.readAt(fileDataStart + position, length);
  }

  /** Throws if a file is damaged, as far as that can be told. */
  check(entry: ZipEntry): void {
    if (METHODS.includes(entry.compressionMethod) && sizeOf(entry) <= LIMITS.fileBytes) this.unpack(entry);
  }

  unpack(entry: ZipEntry): Buffer {
    const { compressionMethod: method, compressedSize, uncompressedSize } = entry;
    if (entry.isEncrypted()) throw new InputError('is protected by a password; save it without one');
    if (!METHODS.includes(method))
      throw new InputError(`is packed by method ${method}, which cannot be read; pack it with Deflate`);
    const packed = this.packed(entry)(0, compressedSize);
    try {
      const maxOutputLength = uncompressedSize || 1;
      const isPlain = method === STORED || packed.length === 0;
      const bytes = isPlain ? packed : zlib.inflateRawSync(packed, { maxOutputLength });
      if (zlib.crc32(bytes) !== entry.crc32) throw new InputError('CRC32 checksum is wrong');
      return bytes;
    } catch (cause) {
      const isLarger = errorCode(cause) === 'ERR_BUFFER_TOO_LARGE';
      const reason = isLarger ? 'unpacks to more than its header says' : describeError(cause);
      throw damage(`${this.nameOf(entry)}: ${reason}`);
    }
  }
}

/** The most bytes that unpacking takes, whatever the header says: it stops at that size. */
export function sizeOf({ compressedSize, uncompressedSize }: ZipEntry): number {
  return Math.max(compressedSize, uncompressedSize);
}

type Done<T> = (error: Error | null, result?: T) => void;

function now<T>(work: (done: Done<T>) => void): T {
  let result: T | undefined;
  work((error, value) => {
    if (error) throw damage(error.message);
    result = value;
  });
  return result!;
}

/** Mail and download programs may pad an archive, which yauzl does not forgive. */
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
