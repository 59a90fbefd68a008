// The passes of the aligner up to the evidence, which the public API does not show.
import { findPassages, indexForPassages } from '../../src/align/book/passages.js';
import { evidenceOf } from '../../src/align/splits/evidence.js';
import { foldLines } from '../../src/align/splits/ocr-lines.js';
import { placeLines } from '../../src/align/splits/place.js';
import { poseProblem } from '../../src/align/splits/problem.js';
import { settle } from '../../src/align/splits/settle.js';
import { Transcript } from '../../src/align/splits/transcript.js';
import { wordingOf } from '../../src/align/splits/wording.js';
import { compileNormalization } from '../../src/text/normalize.js';

export { CONFIDENCE_MODEL, confidenceOf, LEAST_CONFIDENCE } from '../../src/align/splits/confidence.js';

/** Returns a function that gives each line of a page its text and evidence, however incredible they are. */
export function examiner(items: string[], isBook: boolean) {
  const normalizer = compileNormalization();
  const transcript = new Transcript(items, normalizer);
  const index = indexForPassages(transcript);
  return (ocr: { text: string; conf?: number }[]) => {
    const lines = foldLines(
      ocr.map(({ text }) => text),
      normalizer,
      ocr.map(({ conf }) => conf),
    );
    const passages = isBook
      ? findPassages(lines, transcript, index)
      : [{ start: 0, end: transcript.symbols.length }];
    const problem = poseProblem(lines, transcript, passages);
    const layout = settle(problem, placeLines(problem));
    return lines.map((line, number) => {
      const { text } = wordingOf(line, layout.ofLine(number), transcript);
      return text ? { text, evidence: evidenceOf(problem, layout, number) } : {};
    });
  };
}
