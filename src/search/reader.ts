// These are the tasks that the threads of a search run. Their arguments and results are plain data.
import { votedPassages } from '../align/book/votes.js';
import { sizeOfPage } from '../align/splits/draft.js';
import { possibleReadings } from '../align/splits/fold/direction.js';
import type { Normalization } from '../align/types.js';
import { FileError, rethrowInternal, type Warn } from '../base/errors.js';
import { allLines, type ReadOptions } from '../formats/read-lines.js';
import { readLines } from '../inputs/read-lines.js';
import { compileNormalization } from '../text/normalize.js';
import { ChainFinder } from './chains.js';
import { widened } from './choose.js';
import { hitsFrom } from './hits.js';
import { type Letters, lettersOf, withoutForms } from './letters.js';
import { leftOut } from './list-texts.js';
import type { ExtractionPlan } from './extraction-plan.js';
import { lettersOfPage, type PageIndex } from './page-index.js';
import { Work } from './work.js';

export interface TextOptions extends Pick<ReadOptions, 'encoding' | 'select' | 'skip'> {
  normalization?: Normalization;
}

const TEXT_ONLY = { geometry: false, confidences: false };
const AS_WORK = {
  ...TEXT_ONLY,
  wholeDocument: true,
  asTranscription: true,
  oneOfMany: true,
  anyFormat: true,
};

export function startReading(options: TextOptions) {
  const { normalization = [] } = options;
  const rules = Symbol.iterator in normalization ? [...normalization] : Object.entries(normalization);
  // `lettersOf` applies NFKC itself, so without rules there is nothing to normalise.
  const normalize = rules.length > 0 ? compileNormalization(rules).normalize : (texts: string[]) => texts;
  function open(file: string, warn?: Warn): Work {
    const lines = allLines(readLines(file, { ...options, ...AS_WORK, warn, name: file }));
    if (!lines.some(({ inserted }) => inserted)) return new Work(lines, normalize);
    // A merged page would fit its OCR best, and its doubtful and unmatched lines would pass for ground truth.
    const reviewed = lines.filter(({ inserted }) => inserted?.reviewed);
    if (reviewed.length === 0)
      throw new FileError(file, 'is the output of a merge, and has no reviewed line');
    return new Work(reviewed, normalize);
  }
  let finder: ChainFinder | undefined;

  /** A page that cannot be read gets no letters. The merge of that page reports the cause. */
  function readPage({ file }: { file: string }): { readings: Letters[]; fullSize: number } {
    try {
      // What an earlier merge inserted is no evidence: a wrong line would confirm itself.
      const texts = allLines(readLines(file, TEXT_ONLY)).map((line) => line.inserted?.ocrText ?? line.text);
      const readings = possibleReadings(texts).map((lines) => lettersOf(normalize(lines)).letters);
      const unread = sizeOfPage({ lines: texts.flatMap((text) => (text ? [] : { text })) });
      return { readings, fullSize: readings[0].length + unread };
    } catch (error) {
      rethrowInternal(error);
      return { readings: [new Uint16Array()], fullSize: 0 };
    }
  }

  function search({ file, work }: { file: string; work: number }, index: PageIndex) {
    try {
      const { letters } = open(file);
      const chains = (finder ??= new ChainFinder(index)).chainsIn(letters);
      return { hits: hitsFrom(chains, index, letters, work), size: letters.length, warnings: [] };
    } catch (error) {
      rethrowInternal(error);
      return { hits: [], size: 0, warnings: [leftOut(error)] };
    }
  }

  /** Only this task passes on a reader's warnings, because most files of a library concern no page. */
  function extract({ file, plan }: { file: string; plan: ExtractionPlan }, index: PageIndex) {
    const warnings: string[] = [];
    try {
      const work = open(file, (message) => warnings.push(message));
      return { ...cut(work, plan, index), warnings };
    } catch (error) {
      rethrowInternal(error);
      return { excerpts: [], passages: [], warnings: [leftOut(error)] };
    }
  }

  return {
    readPages: (files: { file: string }[]) => files.map(readPage),
    search: batched(search),
    extract: batched(extract),
  };
}

const batched =
  <Item, Result>(task: (item: Item, index: PageIndex) => Result) =>
  (items: Item[], index: PageIndex) =>
    items.map((item) => task(item, index));

function cut(work: Work, plan: ExtractionPlan, index: PageIndex) {
  const guesses = plan.guesses.flatMap(({ page, reading, room, ...window }) => {
    const offset = Math.max(0, window.start);
    const symbols = withoutForms(lettersOfPage(index, reading));
    const spans = votedPassages([{ symbols }], withoutForms(work.letters.subarray(offset, window.end)));
    return spans.map((span) => ({ ...widened(span, -offset, offset), page, room }));
  });
  const wanted = [...plan.passages, ...guesses];
  const room = [...plan.room, ...guesses.map((guess) => widened(guess, guess.room))];
  const { excerpts, placeOf } = work.excerpts([...wanted, ...room]);
  const passages = wanted.map(({ page, start, end }, k) => ({
    page,
    isGuess: k >= plan.passages.length,
    start: placeOf(start),
    end: placeOf(end),
  }));
  return { excerpts, passages };
}
