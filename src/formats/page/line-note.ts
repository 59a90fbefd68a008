import { formatNote } from '../note.js';
import type { Change, Line } from '../types.js';

/** PAGE 2013 gives a line a single TextEquiv without marks, so the line's note holds the source and the OCR too. */
export function lineNoteOf(
  line: Line,
  { insertion, ocrText }: Pick<Change, 'insertion' | 'ocrText'>,
): string | undefined {
  const ocr = ocrText === undefined ? undefined : { text: ocrText, confidence: line.confidence };
  // That version's `@conf` can be neither 0 nor 1.
  const isExtreme = ocr !== undefined && Number.isInteger(insertion?.confidence);
  return formatNote({ ...insertion, ocr }, isExtreme);
}
