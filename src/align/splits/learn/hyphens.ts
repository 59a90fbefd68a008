import { HYPHEN } from '../fold/symbols.js';
import { countOf, type Histogram, NOTHING, type Counts, totalOf } from './counts.js';

/** A print marks broken words with a hyphen never, at will or always. Each custom has a share and a prior. */
const CUSTOMS = [
  { share: 0.002, prior: 0.3 },
  { share: 0.2, prior: 0.03 },
  { share: 0.5, prior: 0.04 },
  { share: 0.8, prior: 0.03 },
  { share: 0.995, prior: 0.6 },
];
/** An engine may lose hyphens, and misread the others, at any of these rates. */
const LOSSES = [0.01, 0.04, 0.12, 0.3];
const MISREADINGS = [0.05, 0.4, 0.85];
/** Other marks at a line's end are lost about as often as hyphens, so up to this many of them count as evidence. */
const MOST_MARKS = 20;
/** These pseudocounts say how often the OCR has nothing, a hyphen or another symbol after a whole word. */
const SPECKS = [9, 0.1, 0.9];

/** Classifies what the OCR has after a word as nothing (0), a hyphen (1) or another symbol (2). */
const sortOf = (read: number): number => (read === NOTHING ? 0 : read === HYPHEN ? 1 : 2);

function bySort(endings: Histogram): number[] {
  const [nothing, hyphen] = [countOf(endings, NOTHING), countOf(endings, HYPHEN)];
  return [nothing, hyphen, totalOf(endings) - nothing - hyphen];
}

/** Infers whether the pages hyphenate broken words: they do if the OCR has more after those than after whole ones. */
export class Hyphens {
  /** This is the hyphen that the OCR writes most often. */
  readonly sign: string;
  private readonly chances: number[];

  constructor({ afterBrokenWord, afterWholeWord, finalMarks, hyphenSigns }: Counts) {
    const [commonest] = [...hyphenSigns].sort((a, b) => b[1] - a[1] || a[0] - b[0]);
    this.sign = String.fromCharCode(commonest?.[0] ?? HYPHEN);
    const seen = bySort(afterBrokenWord);
    const specks = bySort(afterWholeWord).map((amount, sort) => amount + SPECKS[sort]);
    const without = specks.map((amount) => amount / (specks[0] + specks[1] + specks[2]));
    const [marks, lostMarks] = [totalOf(finalMarks), countOf(finalMarks, NOTHING)];
    const fitOf = (lost: number) =>
      (lostMarks * Math.log(lost) + (marks - lostMarks) * Math.log(1 - lost)) / (1 + marks / MOST_MARKS);
    const cases = CUSTOMS.flatMap(({ share, prior }) =>
      LOSSES.flatMap((lost) =>
        MISREADINGS.map((misread) => {
          const read = [0, 1 - misread, misread];
          const marked = without.map((speck, sort) => share * (lost * speck + (1 - lost) * read[sort]));
          const all = marked.map((chance, sort) => chance + (1 - share) * without[sort]);
          const score = all.reduce(
            (sum, chance, sort) => sum + seen[sort] * Math.log(chance),
            Math.log(prior) + fitOf(lost),
          );
          return { score, marked, all };
        }),
      ),
    );
    const best = Math.max(...cases.map(({ score }) => score));
    // The line in question has been seen too, even if it was not counted.
    this.chances = seen.map((times, sort) => {
      const weights = cases.map(({ score, all }) => Math.exp(score - best) * (times > 0 ? 1 : all[sort]));
      const marked = cases.reduce((sum, one, k) => sum + (weights[k] * one.marked[sort]) / one.all[sort], 0);
      return marked / weights.reduce((sum, weight) => sum + weight);
    });
  }

  /** Returns the chance that the page has a hyphen after a broken word where the OCR has this symbol. */
  chanceAt(read: number): number {
    return this.chances[sortOf(read)];
  }
}
