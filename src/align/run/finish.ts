import type { Draft } from '../splits/draft.js';
import { sumOf } from '../splits/learn/counts.js';
import { arrangePage } from '../splits/passes.js';
import { examine } from '../splits/rate/examine.js';
import type { Source } from '../splits/source.js';
import { similarities } from '../splits/word/similarities.js';
import { type Candidates, candidateOf } from './candidate.js';
import { ownOf } from './context-lines.js';
import { statisticsOf, type RunModel, learnModel } from './model.js';

/** Gives the page's lines their texts and ratings. Without a model, the page learns from itself. */
export function examinePage(draft: Draft, source: Source, known?: RunModel) {
  const counts = known?.isFromAllPages
    ? known.counts
    : sumOf([draft.counts, ...(known ? [known.counts] : [])]);
  const arrangement = arrangePage(draft, source, counts);
  const model = known ?? learnModel([statisticsOf(draft, arrangement, source.transcript)], true);
  const examined = examine(arrangement, source.transcript, known ? { ...known, counts } : model);
  return { lines: ownOf(draft, examined), model };
}

/** Gives each line its best match, where there is a credible one. */
export function finishPage(draft: Draft, source: Source, known?: RunModel, takesAny = false): Candidates {
  const { lines, model } = examinePage(draft, source, known);
  const own = ownOf(draft, draft.lines);
  const terms = { model, spelling: source.spelling, takesAny };
  const candidates = lines.map((line, k) => candidateOf(line, own[k], terms));
  const [read, given] = [own, candidates.map((one) => one?.match)].map((side) =>
    side.map((line) => line?.text ?? ''),
  );
  const scores = similarities(read, given, source.transcript.normalizer);
  candidates.forEach((candidate, k) => candidate && (candidate.match.score = scores[k]));
  return candidates;
}
