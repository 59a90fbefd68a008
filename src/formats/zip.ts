import { InputError } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';
import { sizeOf, ZipReader, type ZipEntry } from '../base/zip/read.js';

const SIGNATURE = [0x50, 0x4b, 3, 4];

export function isZip(bytes: Uint8Array): boolean {
  return SIGNATURE.every((byte, at) => bytes[at] === byte);
}

/** A Zip reads the parts of a document that is a ZIP archive in memory, within the limit on unpacked bytes. */
export class Zip {
  private readonly reader: ZipReader;
  private readonly entries: Map<string, ZipEntry>;
  private readonly loosely: Map<string, ZipEntry>;
  private unpacked = 0;

  constructor(bytes: Uint8Array) {
    const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    this.reader = new ZipReader((at, length) => buffer.subarray(at, at + length), buffer.length);
    const { entries } = this.reader;
    checkUnpackedSize(entries.reduce((sum, entry) => sum + entry.uncompressedSize, 0));
    this.entries = new Map(entries.map((entry) => [keyOf(this.reader.nameOf(entry)), entry]));
    this.loosely = new Map([...this.entries].map(([key, entry]) => [looseKeyOf(key), entry]));
  }

  has(name: string): boolean {
    return this.find(name) !== undefined;
  }

  read(name: string): Buffer {
    const entry = this.find(name);
    if (!entry) throw new InputError(`lacks its part ${name}`);
    checkUnpackedSize((this.unpacked += sizeOf(entry)));
    return this.reader.unpack(entry);
  }

  private find(name: string): ZipEntry | undefined {
    return this.entries.get(keyOf(name)) ?? this.loosely.get(looseKeyOf(keyOf(name)));
  }
}

/** Producers and systems differ in slashes, and in how they store accents. */
function keyOf(name: string): string {
  return name.replaceAll('\\', '/').normalize('NFC');
}

/** Word compares the names of parts without case, and may store them percent-encoded. */
function looseKeyOf(key: string): string {
  return percentDecoded(key)
    .replace(/^\.?\//, '')
    .toLowerCase();
}

export const percentDecoded = (text: string) =>
  text.replace(/(%[0-9a-f]{2})+/gi, (run) => Buffer.from(run.replaceAll('%', ''), 'hex').toString());

function checkUnpackedSize(bytes: number): void {
  if (bytes > LIMITS.unpackedBytes)
    throw new InputError(`unpacks to more than the limit of ${LIMITS.unpackedBytes / 2 ** 20} MiB`);
}
