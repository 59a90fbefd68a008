// This module turns the aligner's matches for a page into stretches of the edition, and drops the weak ones.
import type { PlacedLine, PlacedPage } from '../merge/place-lines.js';
import type { Edition } from './edition.js';
import { standsBeside } from './layout.js';

/** From this confidence on, a line is sure, and its zone has no `@cert`. */
export const SURE = 0.9;
/** A line goes on after a gap of up to so many characters, if no other line has a part of that. */
const LONGEST_SKIP = 200;
/** Besides its longest stretch, a line keeps those of at least this length. Shorter ones are mostly chance. */
const SHORTEST_EXTRA = 4;
/** Below this confidence, a match counts only if its neighbours bear it out, and if it has this similarity. */
const WEAK = { confidence: 0.5, score: 0.3 };
/** If more of a page's lines than this stand beside others, they are the cells of a table, and stay apart. */
const TABLE = { parts: 2, share: 0.25 };
/** A passage goes on after so many characters more than the page's unmatched lines have. */
const LONGEST_GAP = 100;

export interface ScanPage extends PlacedPage {
  /** This is the path of the OCR file. */
  file: string;
  /** Ids are made from this name. */
  name: string;
  /** The edition gets this as the address of the image. */
  url?: string;
}

/** A Stretch is a range of the edition's text that one line shows. A line that spans two columns has two. */
export interface Stretch {
  from: number;
  to: number;
  page: ScanPage;
  line: PlacedLine;
  isNote: boolean;
  /** The OCR has cut the printed line into several. These are its parts after `line`. */
  rest: PlacedLine[];
}

/** A Passage holds the stretches of one page that lie close together, in the order of the text. */
export type Passage = Stretch[];

export const lengthOf = (stretches: Stretch[]): number =>
  stretches.reduce((sum, { from, to }) => sum + to - from, 0);

export const longestOf = (passages: Passage[]): Passage | undefined =>
  passages.toSorted((a, b) => lengthOf(b) - lengthOf(a))[0];

export const linesOf = ({ line, rest }: Stretch): PlacedLine[] => [line, ...rest];

export const byPosition = (a: Stretch, b: Stretch) => a.from - b.from;

export function passagesOn(page: ScanPage, edition: Edition): Passage[] {
  const stretches = credible(stretchesOn(page, edition), page, edition);
  return passagesIn(withWholeLines(stretches, edition), page);
}

function stretchesOn(page: ScanPage, { items }: Edition): Stretch[] {
  const slices = page.lines.flatMap((line) =>
    line.slices.map(({ index, start, end }): Stretch => {
      const { position, note } = items[index];
      return { from: position + start, to: position + end, page, line, isNote: note !== undefined, rest: [] };
    }),
  );
  const joined: Stretch[] = [];
  for (const slice of slices.sort(byPosition)) {
    const last = joined.at(-1);
    const goesOn = last?.line === slice.line && last.isNote === slice.isNote;
    if (goesOn && slice.from - last.to <= LONGEST_SKIP) last.to = slice.to;
    else joined.push(slice);
  }
  const longest = new Map(
    joined.toSorted((a, b) => lengthOf([a]) - lengthOf([b])).map((one) => [one.line, one]),
  );
  return joined.filter((one) => longest.get(one.line) === one || lengthOf([one]) >= SHORTEST_EXTRA);
}

/**
 * The aligner's confidence is about a line's whole text, but a break needs only its start. So a weak match stays if it
 * starts where the line before ends, or at an item's start with the next line after it.
 */
function credible(stretches: Stretch[], { lines }: ScanPage, edition: Edition): Stretch[] {
  const meet = (one: Stretch | undefined, next: Stretch | undefined) =>
    one && next && next.from - one.to <= 1 && lines.indexOf(next.line) > lines.indexOf(one.line);
  return stretches.filter((stretch, at) => {
    const { line, from } = stretch;
    if (line.confidence >= WEAK.confidence) return true;
    const startsItem = edition.itemAt(from).position === from;
    const isHeld =
      meet(stretches[at - 1], stretch) || ((startsItem || at === 0) && meet(stretch, stretches[at + 1]));
    return isHeld && line.score >= WEAK.score;
  });
}

/** Joins the parts into which the OCR has cut a printed line, as at a wide blank. */
function withWholeLines(stretches: Stretch[], edition: Edition): Stretch[] {
  const whole: Stretch[] = [];
  for (const stretch of stretches) {
    const last = whole.at(-1);
    const goesOn =
      last && stretch.from - last.to <= 1 && edition.itemAt(last.to - 1) === edition.itemAt(stretch.from);
    if (goesOn && standsBeside(linesOf(last).at(-1)!, stretch.line)) {
      whole[whole.length - 1] = { ...last, to: stretch.to, rest: [...last.rest, stretch.line] };
    } else whole.push(stretch);
  }
  const isTable = stretches.length - whole.length > Math.max(TABLE.parts, TABLE.share * stretches.length);
  return isTable ? stretches : whole;
}

function passagesIn(stretches: Stretch[], { lines }: ScanPage): Passage[] {
  const matched = new Set(stretches.flatMap(linesOf));
  const unmatched = lines.reduce((sum, line) => sum + (matched.has(line) ? 0 : line.text.length), 0);
  const passages: Passage[] = [];
  stretches.forEach((stretch, at) => {
    const last = stretches[at - 1];
    const goesOn = last?.isNote === stretch.isNote && stretch.from - last.to <= unmatched + LONGEST_GAP;
    if (goesOn) passages.at(-1)!.push(stretch);
    else passages.push([stretch]);
  });
  return passages;
}
