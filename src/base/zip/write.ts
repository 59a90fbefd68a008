import zlib from 'node:zlib';
import type { ZipWriterAddDataOptions } from '@zip.js/zip.js';
import { InputError, isInternal } from '../errors.js';
import { DEFLATED, UTF8_NAME, type ReadAt, type ZipEntry } from './read.js';

const CHUNK_BYTES = 2 ** 20;
const ZIP64_FIELD = 1;
const UNICODE_NAME_FIELD = 0x7075;

type Packing = Pick<ZipEntry, 'compressionMethod' | 'crc32' | 'compressedSize' | 'uncompressedSize'>;

export interface PackedContent extends Packing {
  read: ReadAt;
}

export interface PackedFile {
  /** Without a name, the file takes that of `original`, byte for byte. */
  name?: string;
  /** The file takes its date, permissions and comment from this entry of another archive. */
  original?: ZipEntry;
  /** A folder has no content. */
  content?: PackedContent;
}

export function pack(content: Uint8Array): Packing & { bytes: Buffer } {
  const bytes = zlib.deflateRawSync(content);
  const sizes = { compressedSize: bytes.length, uncompressedSize: content.length };
  return { bytes, compressionMethod: DEFLATED, crc32: zlib.crc32(content), ...sizes };
}

/** Streams an archive to `append`. The files are already compressed, and go in unchanged. */
export async function writeZip(
  files: Iterable<PackedFile>,
  comment: Buffer | undefined,
  append: (chunk: Uint8Array) => Promise<void>,
): Promise<void> {
  const { configure, Reader, ZipWriter } = await import('@zip.js/zip.js');
  configure({ useWebWorkers: false, chunkSize: CHUNK_BYTES });
  const zip = new ZipWriter(new WritableStream({ write: append }));
  const readerOf = ({ compressedSize: size, read }: PackedContent) =>
    Object.assign(new Reader(undefined), {
      size,
      readUint8Array: async (at: number, length: number) => read(at, Math.min(length, size - at)),
    });
  let count = 0;
  for (const file of files) {
    const { compressionMethod, crc32, uncompressedSize } = file.content ?? {};
    const packing = { passThrough: true, compressionMethod, crc32, uncompressedSize };
    // zip.js refuses a repeated name, so it is given a number, which `encodeText` turns into the real name.
    const options = { ...(file.content ? packing : { directory: true }), ...labelOf(file) };
    await zip.add(String(count++), file.content && readerOf(file.content), options).catch((cause: Error) => {
      // zip.js refuses an entry that it cannot write with a plain Error.
      throw isInternal(cause) && cause.name === 'Error' ? new InputError(cause.message, { cause }) : cause;
    });
  }
  await zip.close(comment);
}

function labelOf({ name, original }: PackedFile): ZipWriterAddDataOptions {
  const rawName = name === undefined ? original!.fileNameRaw : Buffer.from(name);
  const encodeText = (_: string, type: string) => (type === 'filename' ? rawName : original?.fileCommentRaw);
  if (!original) return { encodeText };
  const { versionMadeBy, externalFileAttributes, internalFileAttributes, extraFields } = original;
  const outdated = name === undefined ? [ZIP64_FIELD] : [ZIP64_FIELD, UNICODE_NAME_FIELD];
  return {
    ...{ encodeText, versionMadeBy, externalFileAttributes, internalFileAttributes },
    useUnicodeFileNames: name !== undefined || (original.generalPurposeBitFlag & UTF8_NAME) !== 0,
    rawLastModDate: original.lastModFileDate * 2 ** 16 + original.lastModFileTime,
    extendedTimestamp: false,
    extraField: new Map(
      extraFields.filter(({ id }) => !outdated.includes(id)).map(({ id, data }) => [id, data]),
    ),
  };
}
