import { finishPage } from './run/finish.js';
import { Approval } from './run/approval.js';
import { draftPage } from './splits/passes.js';
import { Source } from './splits/source.js';
import { type Match, type MatchOptions, noMatch } from './types.js';

/** Gives each line of list 1 a slice of a list-2 item, several joined, or nothing. See docs/accuracy.md. */
export function matchWithSplits(
  list1: readonly string[],
  list2: readonly string[],
  options: MatchOptions = {},
): Match[] {
  const { confidences, boxes, cutoff = 0, approve } = options;
  const source = new Source(list2, options);
  const draft = draftPage(
    list1.map((text, line) => ({
      text,
      confidence: confidences?.[line] ?? undefined,
      box: boxes?.[line] ?? undefined,
    })),
    source,
  );
  const review = approve && new Approval(draft, source, { cutoff, approve });
  return finishPage(draft, source).map((found, line) => {
    const candidate = found && found.match.confidence >= cutoff ? found : undefined;
    return (review ? review.decide(line, candidate) : candidate?.match) ?? noMatch();
  });
}
