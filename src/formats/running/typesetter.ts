import type { Line, Page, Point, Region } from '../types.js';
import {
  combine,
  compose,
  hasText,
  inForms,
  insertAtEdge,
  isLost,
  likeliest,
  type LinePart,
} from './pieces.js';
import { spreadOverLines } from './spread.js';

/** A LineStart holds what the markup says about the line that it begins. */
export interface LineStart {
  id: string;
  outline?: Point[];
  /** A line with a place on the image counts even without text, as in PAGE. */
  isPlaced?: boolean;
  /** The line is enclosed by an element, so a break at its start begins no further line. */
  isBlock?: boolean;
}

interface Draft extends Partial<LineStart> {
  pieces: LinePart[];
  region?: Region;
  endsInWord?: boolean;
}

/** A Flow is the main text, one note, or a trial whose text is not kept. */
interface Flow {
  kind: 'main' | 'note' | 'trial';
  ended: Draft[];
  open: Draft;
  /** This is the latest line whose last word may continue. */
  latest?: Draft;
}

const LINE_SEPARATOR = /[\u2028\u2029]/;

const newFlow = (kind: Flow['kind']): Flow => ({ kind, ended: [], open: { pieces: [] } });

/** The Typesetter breaks running text into lines and pages, as the reader of a markup format directs. */
export class Typesetter {
  private readonly pages: { page?: Omit<Page, 'lines'>; lines: Draft[]; notes: Draft[] }[] = [
    { lines: [], notes: [] },
  ];
  private flow = newFlow('main');
  private region?: Region;
  private wantsBlank = false;
  private joins = false;

  /** Tells whether the current line has text yet. */
  get hasText(): boolean {
    return hasText(this.flow.open.pieces);
  }

  /** Gives the start of the current line, which may still be changed. */
  protected get lineStart(): Partial<LineStart> {
    return this.flow.open;
  }

  add(given: string): void {
    if (LINE_SEPARATOR.test(given)) {
      return given.split(LINE_SEPARATOR).forEach((line, at) => {
        if (at > 0) this.breakLine();
        this.add(line);
      });
    }
    const text = this.joins ? given.replace(/^[ \t\r\n]+/, '') : given;
    if (!text) return;
    const { pieces } = this.flow.open;
    const beginsWord = this.wantsBlank && /^[\p{L}\p{N}([]/u.test(text);
    if (beginsWord && !/[\p{Ps}\p{Pi}]$/u.test(likeliest(pieces.at(-1) ?? ''))) pieces.push(' ');
    this.wantsBlank = this.joins = false;
    pieces.push(text);
  }

  /** Keeps the next word from running into the last. Brackets and punctuation stay attached. */
  separate(): void {
    this.wantsBlank = true;
  }

  /** Continues the last word, whatever blanks the markup has here. */
  joinWord(): void {
    const { pieces } = this.flow.open;
    const last = pieces.at(-1);
    if (typeof last === 'string') pieces[pieces.length - 1] = last.trimEnd();
    this.joins = true;
  }

  /** Adds a crux with these readings, the likeliest first. */
  choose(variants: readonly string[], lost = false): void {
    this.flow.open.pieces.push({ variants: [...new Set(variants)], lost });
  }

  /** Adds a lost crux: something is on the page here, but nobody can tell what. */
  gap(): void {
    this.choose([''], true);
  }

  /** Adds `text` as a crux with these other readings. */
  addVariants(text: string, otherReadings: string[]): void {
    const set = () => this.add(text);
    this.vary(set, () => otherReadings);
  }

  /** Turns the text that `set` adds into a crux, or into one crux for each of its lines. */
  vary(set: () => void, otherReadings: () => string[], lost = false): void {
    const taken = this.take(set);
    const own = taken.map(({ parts }) => combine(parts));
    const readings = this.flow.kind === 'trial' ? [] : otherReadings();
    const spread = readings.map((reading) => spreadOverLines(reading, own.map(likeliest)));
    taken.forEach(({ line }, at) => {
      const variants = [...own[at].variants, ...spread.map((parts) => parts[at])];
      // A line that the stretch merely borders on is not in doubt.
      line.push({ variants, lost: own[at].lost || (lost && (taken.length === 1 || hasText([own[at]]))) });
    });
  }

  /** Gives the text that `set` adds readings in other letters. The cruxes in it stay apart. */
  varyLetters(set: () => void, formsOf: (text: string) => string[]): void {
    for (const { line, parts } of this.take(set)) for (const part of inForms(parts, formsOf)) line.push(part);
  }

  /** Puts a crux directly before the first sign that `set` adds, and one after the last. */
  enclose(set: () => void, before: string[] = [''], after: string[] = ['']): void {
    const taken = this.take(set);
    const filled = taken.filter(({ parts }) => hasText(parts));
    if (filled.length > 0) {
      insertAtEdge(filled[0].parts, 'start', { variants: [...new Set(before)] });
      insertAtEdge(filled.at(-1)!.parts, 'end', { variants: [...new Set(after)] });
    }
    for (const { line, parts } of taken) for (const part of parts) line.push(part);
  }

  /** Returns the text that `set` would add, with a line feed at each break, or undefined if a part is lost. */
  tryOut(set: () => void): string | undefined {
    const { ended, open } = this.inFlow('trial', set);
    const lines = [...ended, open].map(({ pieces }) => pieces);
    if (lines.flat().some(isLost)) return undefined;
    return lines.map((pieces) => pieces.map(likeliest).join('').replaceAll('\n', ' ')).join('\n');
  }

  breakLine(start?: LineStart): void {
    const { flow } = this;
    const { open, kind } = flow;
    if (hasText(open.pieces) || (open.isPlaced && !(start && open.isBlock))) {
      open.region = this.region;
      flow.latest = open;
      if (kind !== 'trial') this.pages.at(-1)![kind === 'main' ? 'lines' : 'notes'].push(open);
    }
    flow.ended.push(open);
    flow.open = { ...start, pieces: [] };
  }

  /** Records that the last break fell inside a word. */
  continueWord(): void {
    if (this.flow.latest) this.flow.latest.endsInWord = true;
  }

  /** Begins another paragraph of the same block. */
  breakRegion(): void {
    this.region &&= { ...this.region };
  }

  breakPage(page: Omit<Page, 'lines'> = {}): void {
    this.breakLine();
    // A note that runs on repeats the page break of the main text.
    if (this.flow.kind === 'main') this.pages.push({ page, lines: [], notes: [] });
  }

  /** Puts the text that `set` adds on lines of its own. A break just before the block begins its first line. */
  block(set: () => void, region = this.region): void {
    const outer = this.region;
    if (this.hasText) this.breakLine();
    this.region = region;
    set();
    this.breakLine();
    this.region = outer;
  }

  /** Adds a block, such as a running head, that may stand between the halves of a broken word. */
  interruption(set: () => void, region?: Region): void {
    if (this.hasText) this.breakLine();
    const { latest } = this.flow;
    this.block(set, region);
    this.flow.latest = latest;
  }

  /** Adds a note after the page's other lines, so that the line in which it is anchored stays whole. */
  note(set: () => void, region?: Region): void {
    this.inFlow(this.flow.kind === 'trial' ? 'trial' : 'note', () => this.block(set, region));
  }

  finish(): Page[] {
    this.breakLine();
    const pages = this.pages.map(({ page, lines, notes }) => ({
      ...page,
      lines: [...lines, ...notes].flatMap(toLine),
    }));
    // An empty page before the first page break is dropped.
    return pages.length > 1 && pages[0].lines.length === 0 ? pages.slice(1) : pages;
  }

  /** Takes what `set` adds out of each line again, so that it can be put back in another form. */
  private take(set: () => void): { line: LinePart[]; parts: LinePart[] }[] {
    const { flow } = this;
    const [firstLine, firstPiece] = [flow.ended.length, flow.open.pieces.length];
    set();
    return [...flow.ended.slice(firstLine), flow.open].map(({ pieces }, at) => ({
      line: pieces,
      parts: pieces.splice(at === 0 ? firstPiece : 0),
    }));
  }

  private inFlow(kind: Flow['kind'], set: () => void): Flow {
    const { flow: outer, wantsBlank } = this;
    const inner = (this.flow = newFlow(kind));
    this.wantsBlank = false;
    set();
    this.flow = outer;
    this.wantsBlank = wantsBlank;
    return inner;
  }
}

function toLine({ id = '', pieces, outline, region, isPlaced, endsInWord }: Draft): Line[] {
  const line: Line = { id, ...compose(pieces), outline, region, ...(endsInWord && { endsInWord }) };
  return line.text || isPlaced ? [line] : [];
}
