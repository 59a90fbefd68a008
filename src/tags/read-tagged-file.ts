import { InputError, type Warn } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';
import { usingFile } from '../base/read-file.js';
import { allLines, parseLines } from '../formats/read-lines.js';
import { recognise } from '../formats/recognise.js';
import type { Format } from '../formats/types.js';
import { tagsToAltoStyles } from './alto.js';
import type { TagLine } from './types.js';

/** This matches a line with its end. A form feed ends no line, so that lines are numbered as in an editor. */
const LINE = /([^\r\n]*)(\r\n|\r|\n)|([^\r\n]+)$/g;

export interface TaggedFile {
  format: Format;
  lines: string[];
  /** Gives the content of the repaired file. */
  repaired(checked: TagLine[]): string;
}

export function readTaggedFile(
  file: string,
  { encoding, warn }: { encoding?: string; warn: Warn },
): TaggedFile {
  return usingFile(file, warn, (bytes, warn) => {
    const { text, reader } = recognise(bytes, { encoding, warn });
    if (reader.format === 'text') return plainText(text);
    const { format, pages } = parseLines(bytes, { encoding, geometry: false });
    const lines = allLines({ pages }).map((line) => line.text);
    if (format === 'ALTO') return { format, lines, repaired: () => tagsToAltoStyles(text) };
    return { format, lines, repaired: (checked) => joinRepaired(lines, checked, () => '\n') };
  });
}

/** Unlike the common reader, this keeps blank lines, spaces and line ends, so that a repair changes only tags. */
function plainText(text: string): TaggedFile {
  const lines: string[] = [];
  const ends: string[] = [];
  for (const [, ended, end = '', last] of text.matchAll(LINE)) {
    const line = ended ?? last;
    lines.push(line);
    ends.push(end);
    if (line.length > LIMITS.lineLength) {
      throw new InputError(
        `line ${lines.length} is longer than the limit of ${LIMITS.lineLength} characters`,
      );
    }
  }
  return { format: 'text', lines, repaired: (checked) => joinRepaired(lines, checked, (at) => ends[at]) };
}

function joinRepaired(lines: string[], checked: TagLine[], endOf: (at: number) => string): string {
  return lines.map((line, at) => (checked[at].corrected ?? line) + endOf(at)).join('');
}
