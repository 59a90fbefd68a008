// The passes of the aligner up to the evidence, which the public API does not show.
import { candidateOf } from '../../src/align/run/candidate.js';
import { examinePage } from '../../src/align/run/finish.js';
import { Guide } from '../../src/align/run/guide.js';
import { answer } from '../../src/align/run/questions.js';
import { type RunModel, TRUSTED } from '../../src/align/run/model.js';
import { faultShareOf, rate } from '../../src/align/splits/rate/confidence.js';
import type { Examined } from '../../src/align/splits/rate/examine.js';
import type { Risk } from '../../src/align/splits/rate/risks.js';
import { draftPage } from '../../src/align/splits/passes.js';
import { Source } from '../../src/align/splits/source.js';
import type { Box } from '../../src/align/types.js';
import { unpack } from '../../src/base/packed.js';

export { CUT_RISKS, WORDING_RISKS } from '../../src/align/splits/rate/risks.js';

interface Task {
  items: string[];
  ocr: { text: string; conf?: number; box?: Box }[];
}

/** Gives each line of each page its text and evidence, however incredible they are. */
export async function examineRun(tasks: Task[], isBook: boolean) {
  const book = isBook
    ? new Source(
        tasks.flatMap(({ items }) => items),
        { isBook },
      )
    : undefined;
  const sources = tasks.map(({ items }) => book ?? new Source(items));
  const lines = tasks.map(({ ocr }) =>
    ocr.map(({ text, conf, box }) => ({ text, confidence: conf ?? undefined, box })),
  );
  const examined: ReturnType<typeof examinePage>['lines'][] = [];
  const guide = new Guide(tasks.length, isBook, async (page, question) => {
    if (question.kind !== 'finish') return answer(question, sources[page], lines[page]);
    examined[page] = examinePage(question.draft, sources[page], unpack(question.model)).lines;
  });
  for (const [page, source] of sources.entries()) {
    const { draft, model } = await guide.adviceFor(page);
    examined[page] ??= examinePage(draft ?? draftPage(lines[page], source), source, unpack(model)).lines;
  }
  return { examined, model: unpack((await guide.adviceFor(0)).model) };
}

/** The matches of a run's lines if the risks had other weights. */
export function rated(
  lines: (Task['ocr'][0] & { found?: Examined })[],
  model: RunModel,
  risks: Record<'CUT_RISKS' | 'WORDING_RISKS', Risk[]>,
) {
  const all = lines.map(
    ({ found }) => found && { ...found, ...rate(found.evidence, risks.CUT_RISKS, risks.WORDING_RISKS) },
  );
  const faultShare = faultShareOf(
    all.flatMap((line) => (line && line.stretch >= TRUSTED && !line.evidence.unread ? line : [])),
  );
  return all.map(
    (line, k) =>
      candidateOf(
        line,
        { text: lines[k].text, confidence: lines[k].conf ?? undefined },
        { model: { ...model, faultShare } },
      )?.match,
  );
}
