import type { Match, MatchOptions } from '../types.js';
import { type Problem, surplusOf } from './problem.js';
import { type Candidate, propose, type Rendering } from './propose.js';
import { indexAfter, lengthOf, within, without } from './spans.js';
import type { Span } from './types.js';
import { similarities } from './wording.js';

/** Puts the candidates to the user, line by line, and finds others for those rejected. */
export class Review {
  /** The text given to lines so far, sorted. */
  private readonly approved: Span[] = [];
  private anyRejected = false;

  constructor(
    private readonly problem: Problem,
    private readonly rendering: Rendering,
    private readonly approve: NonNullable<MatchOptions['approve']>,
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
    if (!this.approve({ line, ...structuredClone(match) })) {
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
    const { problem } = this;
    const lines = [problem.lines[line]];
    const passages = without(problem.passages, [...this.approved, ...rejected]);
    return propose({ ...problem, lines, passages, surplus: surplusOf(lines, passages) }, this.rendering)[0];
  }

  /** As without splits, its confidence is its similarity. */
  private wholeItem(line: number, part: Span): Candidate | undefined {
    const { transcript, normalizer, cutoff } = this.rendering;
    const spans = [transcript.itemAround(part.start)];
    if (!this.isFree({ spans })) return undefined;
    const [{ piece, text }] = transcript.excerpts(spans[0]);
    const [score] = similarities([this.problem.lines[line]], [text], normalizer);
    return score < cutoff ? undefined : { match: { pieces: [piece], text, score, confidence: score }, spans };
  }
}
