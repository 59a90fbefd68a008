import type { Alignment } from '../alignment.js';
import { type Ruler, widthOf } from '../learn/widths.js';
import type { Settled } from '../settle/settle.js';
import type { Folded } from '../types.js';
import { Comparison } from './differences.js';
import { placingEvidence } from './placing-evidence.js';
import { errorsAtEnd, type LineReading, pageReadingOf, readingEvidence } from './reading-evidence.js';

/** Evidence holds the features from which a line's confidence is computed. Counts and odds enter as logarithms. */
export type Evidence = ReturnType<typeof placingEvidence> &
  ReturnType<typeof readingEvidence> & {
    /** These say by how much the text is too long or too short for its box. */
    tooLong: number;
    tooShort: number;
    /** This counts the errors on both sides of the line's worst cut. A cut at a firm break does not count. */
    cutErrors: number;
  };

/** Gathers the evidence for each line that has a text. `texts` holds those texts, folded. */
export function evidenceOf(
  alignment: Alignment<Settled>,
  ruler: Ruler,
  texts: readonly Folded[],
): (Evidence | undefined)[] {
  const { lines, errorModel, cuts, seeds } = alignment.problem;
  const isRead = (line: number) => lines[line].symbols.length > 0;
  // A line without OCR has no differences to show.
  const read = texts.map((text, line): LineReading | undefined =>
    text.symbols.length > 0
      ? {
          comparison: new Comparison(isRead(line) ? lines[line] : text, text, errorModel),
          confidence: lines[line].confidence,
        }
      : undefined,
  );
  const page = pageReadingOf(
    read.filter((one, line): one is LineReading => !!one && isRead(line)),
    seeds.worth,
  );
  const errorsAtCut = (placement: Settled, isEnd: boolean) => {
    if (cuts.isFirm(isEnd ? placement.end : placement.start)) return 0;
    const neighbour = isEnd ? alignment.after(placement) : alignment.before(placement);
    const other = neighbour && read[neighbour.line];
    return (
      errorsAtEnd(read[placement.line]!.comparison, isEnd) +
      (other ? errorsAtEnd(other.comparison, !isEnd) : 0)
    );
  };
  return read.map((one, line) => {
    if (!one) return undefined;
    const excess = ruler.excess(line, widthOf(texts[line], 0, texts[line].symbols.length));
    const placements = alignment.ofLine(line);
    return {
      cutErrors: Math.log1p(
        Math.max(errorsAtCut(placements[0], false), errorsAtCut(placements.at(-1)!, true)),
      ),
      tooLong: Math.log1p(Math.max(0, excess)),
      tooShort: Math.log1p(Math.max(0, -excess)),
      ...placingEvidence(alignment, line),
      ...readingEvidence(one, page),
    };
  });
}
