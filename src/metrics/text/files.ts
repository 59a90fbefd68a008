import type { Warn } from '../../base/errors.js';
import { usingFile } from '../../base/read-file.js';
import { isGutenbergText } from '../../formats/gutenberg/boilerplate.js';
import { allLines, parseLines, type ReadOptions } from '../../formats/read-lines.js';
import { recognise } from '../../formats/recognise.js';
import { trimBlanks } from '../../formats/values.js';
import { findCompositionClash } from './composition.js';
import { measure, type Measurement } from './evaluate.js';
import { hasWords, type Sides } from './units.js';
import type { EvaluateTextOptions } from './types.js';

/** A request says how files are to be read and scored. */
export interface ScoringRequest {
  options: EvaluateTextOptions;
  encoding?: string;
  /** The selectors apply to the reference only. */
  selectors: Pick<ReadOptions, 'select' | 'skip' | 'oneOfMany'>;
  warn: Warn;
  tell(progress: string): void;
}

/** Gives the text of each file without its blank lines. Each line ends in a line feed. */
export function readTexts(files: Sides, request: ScoringRequest): Sides {
  const read = (file: string, selectors: ScoringRequest['selectors']) => {
    const lines = linesOf(file, request, selectors).filter(hasWords);
    const padded = lines.filter((line) => line !== trimBlanks(line)).length;
    if (padded > 0) {
      request.warn(`${file}: blanks at the start or end of ${padded} of its lines count as characters`);
    }
    return lines.map((line) => `${line}\n`).join('');
  };
  return [read(files[0], request.selectors), read(files[1], {})];
}

function linesOf(
  file: string,
  { encoding, warn, tell }: ScoringRequest,
  selectors: ScoringRequest['selectors'],
): string[] {
  tell(`reading ${file}`);
  return usingFile(file, warn, (bytes, warn) => {
    const document = parseLines(bytes, { ...selectors, encoding, warn, geometry: false });
    const content = document.format === 'text' ? recognise(bytes, { encoding }).text : '';
    if (!content || isGutenbergText(content)) return allLines(document).map(({ text }) => text);
    // The reader trims lines. KaMI-lib does not, and the scores must be comparable.
    return content.split(/[\r\n\f]/);
  });
}

/** Measures two texts, and warns of what would make the scores mislead. `name` may be empty. */
export function measureTexts(
  texts: Sides,
  name: string,
  { options, warn, tell }: ScoringRequest,
): Measurement {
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
