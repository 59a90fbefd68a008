// The passes of the aligner up to the evidence, which the public API does not show.
import { candidateOf } from '../../src/align/run/candidate.js';
import { examinePage } from '../../src/align/run/finish.js';
import { Scheduler } from '../../src/align/run/scheduler.js';
import { stepsInMemory } from '../../src/align/run/steps.js';
import type { RunModel } from '../../src/align/run/model.js';
import { stretchChance } from '../../src/align/splits/rate/confidence.js';
import { withEnclosedLines } from '../../src/align/splits/rate/enclosed.js';
import type { Examined } from '../../src/align/splits/rate/examine.js';
import type { Risk } from '../../src/align/splits/rate/risks.js';
import { draftPage } from '../../src/align/splits/passes.js';
import { Source } from '../../src/align/splits/source.js';
import type { Box } from '../../src/align/types.js';

export { CUT_RISKS } from '../../src/align/splits/rate/risks.js';

export interface Task {
  items: string[];
  ocr: { text: string; conf?: number; box?: Box; words?: [string, number][] }[];
}

export const readLineOf = ({ text, conf, box, words }: Task['ocr'][0]) => ({
  text,
  confidence: conf ?? undefined,
  box,
  words: words?.map(([text, confidence]) => ({ text, confidence })),
});

/** Gives each line of each page its text and evidence, however incredible they are. `book` may be the text of all. */
export async function examineRun(tasks: Task[], isBook: boolean, book?: Source) {
  if (isBook)
    book ??= new Source(
      tasks.flatMap(({ items }) => items),
      { isBook },
    );
  const sources = tasks.map(({ items }) => book ?? new Source(items));
  const lines = tasks.map(({ ocr }) => ocr.map(readLineOf));
  const examined: ReturnType<typeof examinePage>['lines'][] = [];
  const scheduler = new Scheduler(tasks.length, isBook, {
    ...stepsInMemory(sources.map((source, page) => ({ source, lines: lines[page] }))),
    async finish(page, draft, model) {
      examined[page] = examinePage(draft, sources[page], model).lines;
      return undefined;
    },
  });
  const model = await scheduler.model();
  for (const [page, source] of sources.entries()) {
    const { draft } = await scheduler.prepare(page);
    examined[page] ??= examinePage(draft ?? draftPage(lines[page], source), source, model).lines;
  }
  return { examined, model };
}

/** Gives the matches of a run's lines if the risks had other weights. */
export function rated(lines: (Task['ocr'][0] & { found?: Examined })[], model: RunModel, risks: Risk[]) {
  const all = lines.map(({ found }) => found && { ...found, stretch: stretchChance(found.evidence, risks) });
  return withEnclosedLines(all).map((line, k) => candidateOf(line, readLineOf(lines[k]), { model })?.match);
}
