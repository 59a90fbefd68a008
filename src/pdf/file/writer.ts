import zlib from 'node:zlib';
import type { PdfReader } from './reader.js';
import { dictionary, type Dictionary, spell, type Value } from './syntax.js';

export type Append = (chunk: Uint8Array) => Promise<void>;

const CHUNK_BYTES = 1 << 20;
/** The comment's high bytes tell other programs that the file is binary. */
const HEADER = '%PDF-1.5\n%\xe2\xe3\xcf\xd3\n';

/** Writes a new PDF, or an incremental update after the bytes of an old one. Only the objects' offsets are kept. */
export class PdfWriter {
  private length = 0;
  private nextNumber: number;
  private readonly offsets = new Map<string, number>();

  private constructor(
    private readonly append: Append,
    private readonly old?: PdfReader,
  ) {
    this.nextNumber = old?.firstFreeNumber ?? 1;
  }

  static async start(append: Append, old?: PdfReader): Promise<PdfWriter> {
    const writer = new PdfWriter(append, old);
    while (old && writer.length < old.length) await writer.write(old.bytes(writer.length, CHUNK_BYTES));
    await writer.write(old ? '\n' : HEADER);
    return writer;
  }

  /** Gives a reference for an object that is written later. */
  reserve(): string {
    return `${this.nextNumber++} 0 R`;
  }

  /** An object that is given the reference of an old one replaces it. */
  async add(value: Value, reference = this.reserve(), data?: Uint8Array): Promise<string> {
    this.offsets.set(reference, this.length);
    const stream = data ? ['\nstream\n', data, '\nendstream'] : [];
    await this.write(`${reference.slice(0, -1)}obj\n${spell(value)}`, ...stream, '\nendobj\n');
    return reference;
  }

  /** The data are compressed unless the entries name their filter. */
  addStream(entries: Dictionary, data: Uint8Array | string, reference?: string): Promise<string> {
    const packed = entries.has('/Filter') ? bytesOf(data) : zlib.deflateSync(bytesOf(data));
    const all = new Map([['/Filter', '/FlateDecode'], ...entries]).set('/Length', String(packed.length));
    return this.add(all, reference, packed);
  }

  /** Ends the file with a table of objects of the kind that the old file has. Only a new file needs a catalog. */
  async finish(catalog?: string): Promise<void> {
    const { old, length: start } = this;
    const trailer: Dictionary = old
      ? new Map([...old.trailer].filter(([key]) => /^\/(Root|Info|ID)$/.test(key))).set(
          '/Prev',
          `${old.tableOffset}`,
        )
      : dictionary({ Root: catalog! });
    await (old?.trailer.get('/Type') === '/XRef' ? this.writeTableStream(trailer) : this.writeTable(trailer));
    await this.write(`startxref\n${start}\n%%EOF\n`);
  }

  private rows() {
    const rows = [...this.offsets].map(([reference, offset]) => {
      const [number, generation] = reference.match(/\d+/g)!.map(Number);
      return { number, generation, offset };
    });
    return rows.sort((a, b) => a.number - b.number);
  }

  private writeTable(trailer: Dictionary): Promise<void> {
    const padded = (value: number, digits: number) => String(value).padStart(digits, '0');
    // An update has gaps between its numbers, so each of its rows is a section of its own.
    const rows = this.rows().map(
      ({ number, generation, offset }) =>
        `${this.old ? `${number} 1\n` : ''}${padded(offset, 10)} ${padded(generation, 5)} n \n`,
    );
    const head = `xref\n0 ${this.old ? 1 : this.nextNumber}\n0000000000 65535 f \n`;
    return this.write(head, rows.join(''), `trailer\n${spell(trailer.set('/Size', `${this.nextNumber}`))}\n`);
  }

  private async writeTableStream(trailer: Dictionary): Promise<void> {
    const reference = this.reserve();
    this.offsets.set(reference, this.length);
    const rows = this.rows();
    const data = rows.map(({ generation, offset }) => {
      const row = Buffer.alloc(8, 1);
      row.writeUInt16BE(generation & 0xffff, row.writeUIntBE(offset, 1, 5));
      return row;
    });
    const Index = rows.flatMap(({ number }) => [`${number}`, '1']);
    const entries = dictionary({ Type: '/XRef', Size: this.nextNumber, W: '[1 5 2]', Index });
    await this.addStream(new Map([...trailer, ...entries]), Buffer.concat(data), reference);
  }

  private async write(...parts: (string | Uint8Array)[]): Promise<void> {
    for (const bytes of parts.map(bytesOf)) {
      this.length += bytes.length;
      await this.append(bytes);
    }
  }
}

const bytesOf = (data: string | Uint8Array) =>
  typeof data === 'string' ? Buffer.from(data, 'latin1') : data;
