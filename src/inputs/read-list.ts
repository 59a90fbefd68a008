// This module reads the two lists that `nmalign` aligns when it has no subcommand.
import { InputError, type Warn } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';
import { STANDARD_INPUT, usingFile } from '../base/read-file.js';
import { decode } from '../text/decode.js';
import { refuseUnreadable } from '../formats/sniff.js';
import { isZip } from '../formats/zip.js';

export const SOURCE_KINDS = ['strings', 'files', 'filelist', 'lines'] as const;

/** A ListSource is the option that gives a list, with its values. */
export interface ListSource {
  kind: (typeof SOURCE_KINDS)[number];
  values: string[];
}

export interface List {
  texts: string[];
  files?: string[];
  confidences?: (number | undefined)[];
}

export function readsStandardInput({ kind, values }: ListSource): boolean {
  return kind !== 'strings' && values.some((file) => file === '-' || file === '/dev/stdin');
}

type Decoding = { encoding?: string; warn: Warn };

export async function readList({ kind, values }: ListSource, { encoding, warn }: Decoding): Promise<List> {
  if (kind === 'strings') return { texts: values };
  const { allLines, parseLines } = await import('../formats/read-lines.js');
  const linesOf = (bytes: Buffer, decoding: Decoding, name?: string) =>
    allLines(parseLines(bytes, { ...decoding, name, geometry: false }));
  const read = <T>(file: string, parse: (bytes: Buffer, decoding: Decoding) => T) =>
    usingFile(file === '-' ? STANDARD_INPUT : file, warn, (bytes, warn) => parse(bytes, { encoding, warn }));
  if (kind === 'lines') {
    const lines = read(values[0], (bytes, decoding) => linesOf(bytes, decoding, values[0]));
    return { texts: lines.map(({ text }) => text), confidences: lines.map(({ confidence }) => confidence) };
  }

  function itemOf(bytes: Buffer, decoding: Decoding): string {
    refuseUnreadable(bytes);
    const text = isZip(bytes)
      ? linesOf(bytes, decoding)
          .map((line) => line.text)
          .join('\n')
      : withoutBlankEnd(textOf(bytes, decoding));
    if (text.length <= LIMITS.lineLength) return text;
    throw new InputError(`is longer than the limit of ${LIMITS.lineLength} characters`);
  }
  const files =
    kind === 'files'
      ? values
      : read(values[0], textOf)
          .split('\n')
          .flatMap((name) => name.trim() || []);
  return { texts: files.map((file) => read(file, itemOf)), files };
}

function textOf(bytes: Buffer, decoding: Decoding): string {
  return decode(bytes, decoding).replace(/\r\n?/g, '\n');
}

/** Unlike `trimEnd`, this keeps no-break spaces, which are text. */
function withoutBlankEnd(text: string): string {
  let end = text.length;
  while (end > 0 && ' \t\n\f'.includes(text[end - 1])) end--;
  return text.slice(0, end);
}
