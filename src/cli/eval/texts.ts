import { namingFile } from '../../base/errors.js';
import { readBytes } from '../../base/read-file.js';
import { allLines, readLinesFromBytes, recognise } from '../../formats/read-lines.js';
import { trimBlanks } from '../../formats/values.js';
import { findCompositionClash } from '../../metrics/text/composition.js';
import { measure, type Measurement } from '../../metrics/text/evaluate.js';
import { hasWords, mapPair, type Pair } from '../../metrics/text/units.js';
import type { Request } from './options.js';

/** The lines of each file that are not blank, each with a line feed at its end. */
export function readTexts(files: Pair, request: Request): Pair {
  return mapPair(files, (file) => {
    const lines = linesOf(file, request).filter(hasWords);
    const padded = lines.filter((line) => line !== trimBlanks(line)).length;
    if (padded > 0) {
      request.warn(`${file}: blanks at the start or end of ${padded} of its lines count as characters`);
    }
    return lines.map((line) => `${line}\n`).join('');
  });
}

function linesOf(file: string, { encoding, warn, tell }: Request): string[] {
  tell(`reading ${file}`);
  const bytes = readBytes(file);
  const document = readLinesFromBytes(bytes, file, { encoding, warn, geometry: false });
  if (document.format !== 'text') return allLines(document).map(({ text }) => text);
  // The reader trims lines. KaMI-lib does not, and the scores must be comparable.
  return namingFile(file, () => recognise(bytes, file, { encoding }).text).split(/[\r\n\f]/);
}

/** Measures two texts, and warns of what would make the scores mislead. `name` may be empty. */
export function measureTexts(texts: Pair, name: string, { options, warn, tell }: Request): Measurement {
  const prefix = name && `${name}: `;
  tell(`${prefix}scoring`);
  if (!hasWords(texts[0])) warn(`${prefix}the reference has no words, so there are no rates`);
  const letter = findCompositionClash(texts);
  if (letter) {
    warn(
      `${prefix}the two texts differ in composed and decomposed accents (as in "${letter}"), ` +
        'which the board counts as errors; the scores of --extended do not',
    );
  }
  return measure(texts, options);
}
