// The libraries that can change a PDF, PDFium too, hold all its images in memory while they save it. This reader looks
// up single objects on the disk, which is all that an incremental update needs (ISO 32000-1, 7.5).
import fs from 'node:fs';
import { LIMITS } from '../../base/limits.js';
import { damaged, locked } from '../errors.js';
import { headerOffsetOf } from '../is-pdf.js';
import { decodeFilter } from './filters.js';
import { type Dictionary, isReference, Parser, type Value } from './syntax.js';

const WINDOW_BYTES = 4096;
const DEEPEST = 100;

/** An object lies at an offset, or in an object stream. A deleted one has no place. */
type Place = { offset: number } | { container: number } | undefined;

interface StoredObject {
  value: Value;
  /** A stream's data begin here. */
  dataStart?: number;
}

export interface PageObject {
  reference: string;
  /** The dictionary has the resources that the page inherits. */
  dictionary: Dictionary;
}

export class PdfReader {
  /** The trailer and the offset are those of the newest table of objects. */
  readonly trailer: Dictionary;
  readonly tableOffset: number;
  /** Offsets and the length count from the header, before which a file may have other bytes. */
  readonly length: number;
  private readonly start: number;
  private readonly places = new Map<number, Place>();
  private unpacked?: { container: number; values: Map<number, Value | undefined> };
  private depth = 0;

  constructor(
    file: string,
    private readonly descriptor: number,
  ) {
    this.start = Math.max(0, headerOffsetOf(file));
    this.length = fs.fstatSync(descriptor).size - this.start;
    const tail = this.bytes(Math.max(0, this.length - WINDOW_BYTES), WINDOW_BYTES).toString('latin1');
    this.tableOffset = Number([...tail.matchAll(/startxref\s+(\d+)/g)].at(-1)?.[1]);
    this.trailer = this.readTable(this.tableOffset);
    const offsets = new Set([this.tableOffset]);
    for (const offset of offsets) {
      const trailer = offset === this.tableOffset ? this.trailer : this.readTable(offset);
      for (const key of ['/XRefStm', '/Prev'])
        if (Number(trailer.get(key))) offsets.add(Number(trailer.get(key)));
    }
    if (this.trailer.has('/Encrypt')) throw locked();
  }

  /** New objects can be numbered from here. */
  get firstFreeNumber(): number {
    const size = Number(this.trailer.get('/Size')) || 1;
    return [...this.places.keys()].reduce((most, number) => Math.max(most, number + 1), size);
  }

  bytes(offset: number, length: number): Buffer {
    if (!(offset >= 0 && length >= 0 && Number.isSafeInteger(offset + length)))
      throw damaged('an offset is wrong');
    const buffer = Buffer.alloc(Math.max(0, Math.min(length, this.length - offset)));
    fs.readSync(this.descriptor, buffer, 0, buffer.length, this.start + offset);
    return buffer;
  }

  resolve(value: Value | undefined): Value | undefined {
    return isReference(value) ? this.object(parseInt(value))?.value : value;
  }

  /** Gives a copy that may be changed. It is empty if the value is no dictionary. */
  dictionary(value: Value | undefined): Dictionary {
    const resolved = this.resolve(value);
    return new Map(resolved instanceof Map ? resolved : []);
  }

  /** Where PDF expects a list, a single value may stand. */
  list(value: Value | undefined): Value[] {
    const resolved = this.resolve(value);
    return Array.isArray(resolved) ? resolved : resolved === undefined || resolved === 'null' ? [] : [value!];
  }

  /** Gives the decoded data of a stream. */
  stream(reference: Value): Buffer {
    return this.dataOf(isReference(reference) ? this.object(parseInt(reference)) : undefined);
  }

  pages(): PageObject[] {
    const seen = new Set<Value>();
    const below = (reference: Value | undefined, inherited: Value, depth: number): PageObject[] => {
      if (!isReference(reference) || seen.has(reference) || depth > DEEPEST)
        throw damaged('its tree of pages is wrong');
      seen.add(reference);
      const dictionary = this.dictionary(reference);
      const resources = dictionary.get('/Resources') ?? inherited;
      if (!dictionary.has('/Kids'))
        return [{ reference, dictionary: dictionary.set('/Resources', resources) }];
      return this.list(dictionary.get('/Kids')).flatMap((kid) => below(kid, resources, depth + 1));
    };
    return below(this.dictionary(this.trailer.get('/Root')).get('/Pages'), new Map(), 0);
  }

  private object(number: number): StoredObject | undefined {
    const place = this.places.get(number);
    if (!place) return undefined;
    if ('offset' in place) return this.objectAt(place.offset, number);
    if (this.unpacked?.container !== place.container) this.unpack(place.container);
    const value = this.unpacked!.values.get(number);
    return value === undefined ? undefined : { value };
  }

  private unpack(container: number): void {
    if (++this.depth > DEEPEST) throw damaged('its objects contain each other');
    const stored = this.object(container);
    const text = this.dataOf(stored).toString('latin1');
    const first = Number(this.resolve(this.dictionary(stored!.value).get('/First')));
    const index = [...text.slice(0, first).matchAll(/(\d+)\s+(\d+)/g)];
    const values = new Map(
      index.map(([, number, offset]) => [+number, new Parser(text, first + +offset).value()]),
    );
    this.unpacked = { container, values };
    this.depth--;
  }

  private objectAt(offset: number, number?: number): StoredObject {
    return this.parseAt(offset, (parser) => {
      const [found, , keyword] = [parser.value(), parser.value(), parser.take(/\s*obj/y)];
      if (!keyword || (number !== undefined && Number(found) !== number))
        throw damaged('an object is not where its table says');
      const [value, next] = [parser.value(), parser.value()];
      if (value === undefined || next === undefined) return undefined;
      if (next !== 'stream') return { value };
      parser.take(/ *(\r\n|\n|\r)/y);
      return { value, dataStart: offset + parser.position };
    });
  }

  private dataOf(stored: StoredObject | undefined): Buffer {
    if (stored?.dataStart === undefined) throw damaged('a stream is missing');
    const entries = this.dictionary(stored.value);
    const length = Number(this.resolve(entries.get('/Length')));
    if (!this.bytes(stored.dataStart + length, 32).includes('endstream'))
      throw damaged('a stream has a wrong length');
    const parameters = this.list(entries.get('/DecodeParms'));
    return this.list(entries.get('/Filter')).reduce<Buffer>(
      (data, filter, at) => decodeFilter(data, String(this.resolve(filter)), this.dictionary(parameters[at])),
      this.bytes(stored.dataStart, length),
    );
  }

  /** Parses ever longer stretches of the file, until `parse` gets to its end well within one. */
  private parseAt<T>(offset: number, parse: (parser: Parser) => T | undefined): T {
    for (let size = WINDOW_BYTES; size <= LIMITS.fileBytes; size *= 8) {
      const text = this.bytes(offset, size).toString('latin1');
      const parser = new Parser(text);
      const [result, isAll] = [parse(parser), text.length < size];
      if (result !== undefined && (isAll || parser.position < size - 2)) return result;
      if (isAll) break;
    }
    throw damaged('an object has no end');
  }

  /** Notes the places that no newer table has given, and returns the trailer. */
  private readTable(offset: number): Dictionary {
    if (!/^\s*xref/.test(this.bytes(offset, 32).toString('latin1'))) return this.readTableStream(offset);
    const { rows, trailer } = this.parseAt(offset, (parser) => {
      const [rows, trailer] = [parser.take(/\s*xref[\s\dnf]*trailer/y), parser.value()];
      return rows && trailer instanceof Map ? { rows, trailer } : undefined;
    });
    let number = 0;
    for (const [, first, , kind] of rows.matchAll(/(\d+)\s+(\d+)(?:\s+([nf]))?/g)) {
      // A hybrid file lists as deleted what its table stream has.
      if (kind === 'n' || (kind && !trailer.has('/XRefStm')))
        this.note(number, kind === 'n' && +first > 0 ? { offset: +first } : undefined);
      number = kind ? number + 1 : +first;
    }
    return trailer;
  }

  private readTableStream(offset: number): Dictionary {
    const stored = this.objectAt(offset);
    const [trailer, data] = [this.dictionary(stored.value), this.dataOf(stored)];
    const widths = this.list(trailer.get('/W')).map(Number);
    if (widths.length !== 3 || !(widths[1] > 0 && widths.every((width) => width >= 0)))
      throw damaged('its table of objects is wrong');
    const ranges = this.list(trailer.get('/Index') ?? ['0', trailer.get('/Size')!]).map(Number);
    let position = 0;
    const field = (width: number) =>
      data.subarray(position, (position += width)).reduce((sum, byte) => 256 * sum + byte, 0);
    for (let range = 0; range < ranges.length; range += 2) {
      for (let at = 0; at < ranges[range + 1] && position < data.length; at++) {
        const [kind, value] = widths.map(field);
        const places = [undefined, { offset: value }, { container: value }];
        this.note(ranges[range] + at, places[widths[0] > 0 ? kind : 1]);
      }
    }
    return trailer;
  }

  private note(number: number, place: Place): void {
    if (!this.places.has(number)) this.places.set(number, place);
  }
}
