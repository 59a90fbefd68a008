import { hasSurrogates, unitsAt } from './code-points.js';

/**
 * A MappedText is changed text that knows its origin: its code point k stands for the original's code points
 * `starts[k]` up to, not including, `ends[k]`. Neither array ever decreases. Deleted text lies in no range, and
 * inserted text has an empty one. The arrays may be longer than the text, and shared.
 */
export interface MappedText {
  text: string;
  starts: Int32Array;
  ends: Int32Array;
}

/** A Replace takes one change. Offsets count UTF-16 units, and changes come in order and do not overlap. */
export type Replace = (start: number, end: number, replacement: string) => void;

/** A Rewrite reports to `replace` the changes that it wants made to a text. */
export type Rewrite = (text: string, replace: Replace) => void;

export function rewriteText(text: string, rewrite: Rewrite): string {
  let result = '';
  let done = 0;
  rewrite(text, (start, end, replacement) => {
    result += text.slice(done, start) + replacement;
    done = end;
  });
  return result + text.slice(done);
}

/** All short texts in which nothing has moved share this identity map. */
const COUNTING = Int32Array.from({ length: 1024 }, (_, k) => k);
const UNMOVED = { starts: COUNTING, ends: COUNTING.subarray(1) };

/** A TrackedText follows the origin of each UTF-16 unit while the text is rewritten. */
export class TrackedText {
  private starts = UNMOVED.starts;
  private ends = UNMOVED.ends;

  constructor(public text: string) {
    if (text.length < COUNTING.length && !hasSurrogates(text)) return;
    this.starts = new Int32Array(text.length);
    this.ends = new Int32Array(text.length);
    for (let at = 0, offset = 0; at < text.length; offset++) {
      for (const next = at + unitsAt(text, at); at < next; at++) {
        this.starts[at] = offset;
        this.ends[at] = offset + 1;
      }
    }
  }

  apply(rewrite: Rewrite): void {
    const changes: number[] = [];
    const text = rewriteText(this.text, (source, replace) =>
      rewrite(source, (start, end, replacement) => {
        if (end - start !== 1 || replacement.length !== 1) changes.push(start, end, replacement.length);
        replace(start, end, replacement);
      }),
    );
    if (changes.length > 0) this.follow(changes, text.length);
    this.text = text;
  }

  /** `changes` holds three numbers for each change: its start, its end and its new length. */
  private follow(changes: number[], length: number): void {
    const starts = new Int32Array(length);
    const ends = new Int32Array(length);
    let from = 0;
    let to = 0;
    const keepUntil = (end: number) => {
      for (; from < end; from++, to++) {
        starts[to] = this.starts[from];
        ends[to] = this.ends[from];
      }
    };
    for (let at = 0; at < changes.length; at += 3) {
      keepUntil(changes[at]);
      const end = changes[at + 1];
      const originEnd = this.ends[end - 1] ?? 0;
      const originStart = from < this.text.length ? Math.min(this.starts[from], originEnd) : originEnd;
      for (const next = to + changes[at + 2]; to < next; to++) {
        starts[to] = originStart;
        ends[to] = originEnd;
      }
      from = end;
    }
    keepUntil(this.text.length);
    this.starts = starts;
    this.ends = ends;
  }

  /** Ends the tracking, and converts the map from UTF-16 units to code points. */
  finish(): MappedText {
    const { text, starts, ends } = this;
    if (!hasSurrogates(text)) return { text, starts, ends };
    const isFirstUnit = (_: number, at: number) => at === 0 || unitsAt(text, at - 1) === 1;
    return { text, starts: starts.filter(isFirstUnit), ends: ends.filter(isFirstUnit) };
  }
}
