// The fit needs these parts of the aligner, which the public API does not show.
import { candidateOf } from '../../src/align/run/candidate.js';
import { pairOf, TRUSTED } from '../../src/align/run/model.js';
import { Alignment } from '../../src/align/splits/alignment.js';
import { fold } from '../../src/align/splits/fold/fold.js';
import { foldLines } from '../../src/align/splits/fold/ocr-lines.js';
import { Ruler, widthOf } from '../../src/align/splits/learn/widths.js';
import type { Problem } from '../../src/align/splits/problem.js';
import { Source } from '../../src/align/splits/source.js';
import type { ReadLine } from '../../src/align/splits/types.js';
import { readTranscription } from '../../src/merge/read-transcription.js';
import { compileNormalization } from '../../src/text/normalize.js';
import { examineRun, readLineOf, type Task } from '../accuracy/internals.js';

export * from '../../src/align/witnesses/clues.js';
export * from '../../src/align/witnesses/collate.js';
export * from '../../src/align/witnesses/index.js';
export * from '../../src/align/witnesses/network.js';
export * from '../../src/align/witnesses/reliability.js';
export * from '../../src/align/witnesses/signs.js';
export * from '../../src/align/witnesses/usage.js';
export * from '../../src/align/witnesses/verdict.js';
export { readLineOf };

/** Aligns pages with their items, or with the file of a book. `placed` is a line's confidence apart from its wording. */
export async function alignRun(tasks: Task[], file?: string) {
  const text = file && readTranscription([file], { source: '', wholeDocument: true });
  const book = text ? new Source(text.texts, { notes: text.notes, isBook: true }) : undefined;
  const { examined, model } = await examineRun(tasks, Boolean(book), book);
  return tasks.map(({ ocr }, page) =>
    ocr.map(readLineOf).map((read, k) => {
      const line = examined[page]?.[k];
      const candidate = candidateOf(line, read, { model, spelling: 'edition' });
      if (!line || !candidate || !read.text) return undefined;
      const placed = candidate.match.confidence * line.readingChance;
      return { pair: pairOf(read, line), placed, isTrusted: line.stretch >= TRUSTED };
    }),
  );
}

/** Tells how well each text fits its line's box, as the aligner would if it gave each line just that text. */
export function boxFits(read: ReadLine[], texts: string[]) {
  const normalizer = compileNormalization();
  const text = fold(texts, normalizer).folded;
  const lines = foldLines(read, normalizer);
  const placements = lines.map(({ symbols }, line) => {
    const [start, end] = text.itemStarts.subarray(line);
    return { line, from: 0, to: symbols.length, start, end, score: 1 };
  });
  const problem = { lines, text, passages: [{ start: 0, end: text.symbols.length }] } as unknown as Problem;
  const ruler = new Ruler(new Alignment(problem, placements));
  return placements.map(({ line, start, end }) => {
    const excess = ruler.excess(line, widthOf(text, start, end));
    return { tooLong: Math.log1p(Math.max(0, excess)), tooShort: Math.log1p(Math.max(0, -excess)) };
  });
}
