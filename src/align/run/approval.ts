import type { Draft } from '../splits/draft.js';
import { draftPage } from '../splits/passes.js';
import type { Source } from '../splits/source.js';
import { indexAfter, lengthOf, within, without } from '../splits/spans.js';
import type { Span } from '../splits/types.js';
import { similarities } from '../splits/word/similarities.js';
import type { Match, MatchOptions } from '../types.js';
import type { Candidate } from './candidate.js';
import { finishPage } from './finish.js';

/** Puts the candidates to the user, line by line, and finds others for those rejected. */
export class Approval {
  /** These sorted spans have been given to lines so far. */
  private readonly approved: Span[] = [];
  private anyRejected = false;

  constructor(
    private readonly draft: Draft,
    private readonly source: Source,
    private readonly options: Required<Pick<MatchOptions, 'cutoff' | 'approve'>>,
  ) {}

  /** Asks until a match is approved or none is left. */
  decide(line: number, first: Candidate | undefined): Match | undefined {
    const asked = new Set<string>();
    const rejected: Span[] = [];
    // After a rejection, the first choice may be gone, or text may have come free.
    const stands = first ? this.isFree(first) : !this.anyRejected;
    for (let next = stands ? first : this.best(line, rejected); next; next = this.best(line, rejected)) {
      if (this.ask(line, next, asked)) return next.match;
      const longest = next.spans.reduce((a, b) => (lengthOf(b) > lengthOf(a) ? b : a));
      const whole = this.wholeItem(line, longest);
      if (whole && this.ask(line, whole, asked)) return whole.match;
      rejected.push(longest);
    }
    return undefined;
  }

  private ask(line: number, { match, spans }: Candidate, asked: Set<string>): boolean {
    const key = JSON.stringify(match.pieces);
    if (asked.has(key)) return false;
    asked.add(key);
    if (!this.options.approve({ line, ...structuredClone(match) })) {
      this.anyRejected = true;
      return false;
    }
    for (const span of spans) this.approved.splice(indexAfter(this.approved, span.start), 0, span);
    return true;
  }

  private isFree({ spans }: Pick<Candidate, 'spans'>): boolean {
    return spans.every((span) => within(this.approved, span).length === 0);
  }

  private best(line: number, rejected: Span[]): Candidate | undefined {
    const { draft, source } = this;
    const passages = without(draft.passages, [...this.approved, ...rejected]);
    const { counts } = draft;
    const alone = draftPage([draft.lines[line]], source, { passages, counts });
    // A person decides here, so an unlikely match is worth showing.
    const [found] = finishPage({ ...alone, counts }, source, undefined, true);
    return found && found.match.confidence >= this.options.cutoff ? found : undefined;
  }

  /** Offers the whole item around a span. As without splits, its confidence is its similarity. */
  private wholeItem(line: number, part: Span): Candidate | undefined {
    const { transcript } = this.source;
    const spans = [transcript.itemAround(part.start)];
    if (!this.isFree({ spans })) return undefined;
    const [{ slice }] = transcript.slices(spans[0]);
    const text = transcript.textOf(slice);
    const [score] = similarities([this.draft.lines[line].text], [text], transcript.normalizer);
    const match = { pieces: [transcript.pieceOf(slice)], text, score, confidence: score };
    return score < this.options.cutoff ? undefined : { match, spans };
  }
}
