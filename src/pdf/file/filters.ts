// Only tables of objects and page contents are decoded, never images.
import zlib from 'node:zlib';
import { InputError } from '../../base/errors.js';
import { LIMITS } from '../../base/limits.js';
import { damaged } from '../errors.js';
import type { Dictionary } from './syntax.js';

const FIRST_PNG_PREDICTOR = 10;

export function decodeFilter(data: Buffer, filter: string, parameters: Dictionary): Buffer {
  if (filter === '/ASCIIHexDecode') return Buffer.from(data.toString('latin1').replace(/\s/g, ''), 'hex');
  if (filter === '/ASCII85Decode') return fromAscii85(data.toString('latin1'));
  if (filter !== '/FlateDecode')
    throw new InputError(`is packed by ${filter.slice(1)}; repack it with "qpdf IN.pdf OUT.pdf"`);
  const isPredicted = Number(parameters.get('/Predictor')) >= FIRST_PNG_PREDICTOR;
  return isPredicted
    ? withoutPrediction(inflate(data), Number(parameters.get('/Columns') ?? 1))
    : inflate(data);
}

function inflate(data: Buffer): Buffer {
  try {
    // Viewers take a stream that lacks its checksum.
    return zlib.inflateSync(data, {
      finishFlush: zlib.constants.Z_SYNC_FLUSH,
      maxOutputLength: LIMITS.fileBytes,
    });
  } catch (error) {
    throw damaged(`a part cannot be unpacked: ${(error as Error).message}`);
  }
}

function fromAscii85(text: string): Buffer {
  const groups =
    text
      .replace(/\s|^<~|~[^]*/g, '')
      .replaceAll('z', '!!!!!')
      .match(/.{1,5}/gs) ?? [];
  const bytes = Buffer.alloc(4 * groups.length);
  groups.forEach((group, at) => {
    const value = [...group.padEnd(5, 'u')].reduce((sum, digit) => 85 * sum + digit.charCodeAt(0) - 33, 0);
    bytes.writeUInt32BE(value >>> 0, 4 * at);
  });
  return bytes.subarray(0, bytes.length - 5 + (groups.at(-1)?.length ?? 5));
}

/** Undoes PNG's row filters, for samples of one byte. */
function withoutPrediction(data: Buffer, columns: number): Buffer {
  if (!Number.isInteger(columns) || columns < 1) throw damaged('a table has no columns');
  const plain = Buffer.alloc(Math.floor(data.length / (columns + 1)) * columns);
  for (let at = 0; at < plain.length; at++) {
    const [row, hasLeft] = [Math.floor(at / columns), at % columns > 0];
    const [left, up] = [hasLeft ? plain[at - 1] : 0, plain[at - columns] ?? 0];
    const corner = (hasLeft && plain[at - columns - 1]) || 0;
    const error = (value: number) => Math.abs(left + up - corner - value);
    const paeth = [left, up, corner].reduce((best, value) => (error(value) < error(best) ? value : best));
    plain[at] = data[at + row + 1] + [0, left, up, (left + up) >> 1, paeth][data[row * (columns + 1)]];
  }
  return plain;
}
