// This module decides for each line and page whether a break of the edition gets its link, or where a new one goes.
import type { XmlElement } from '../formats/xml/element.js';
import type { PlacedLine } from '../merge/place-lines.js';
import type { Edition } from './edition.js';
import { isInWord, type Spot, spotFor, type Start, startIn } from './line-starts.js';
import { type PageStart, pageStartOf } from './page-starts.js';
import { PresentBreaks } from './present-breaks.js';
import type { Placement } from './placement.js';
import type { ScanPage, Stretch } from './stretches.js';

const DEFAULT_EDITION = 'scan';
/** A line has at most this confidence if it is not clear where its break belongs. */
const DOUBTFUL = 0.5;
/** A line takes an `lb` of its own edition up to so many characters from where the aligner has it begin. */
const FARTHEST_SNAP = 12;
/** A broken word is sought among so many stretches, which may be a catchword, a signature and a running head. */
const LOOK_BACK = 6;

export interface PageBreak {
  /** The edition has this break already. Otherwise one is added at `spot`. */
  present?: XmlElement;
  spot: Spot;
  isInWord: boolean;
}

export interface LineBreak extends PageBreak {
  line: PlacedLine;
  /** These are the further parts of the printed line, which share its zone. */
  rest: PlacedLine[];
  confidence: number;
  /** These `lb` of any edition stand at the place. */
  standing: XmlElement[];
}

export interface PlannedPage {
  page: ScanPage;
  /** A page has no break if none of its lines has one. */
  pageBreak?: PageBreak;
  lineBreaks: LineBreak[];
}

/** Returns the breaks of each page, and the attribute that names the edition of the new ones. */
export function planBreaks(
  edition: Edition,
  placement: Placement,
  options: { cutoff?: number; ed?: string },
) {
  const planner = new Planner(edition, placement);
  const naming = planner.nameEdition(options.ed);
  return { naming, pages: planner.plan(options.cutoff ?? 0) };
}

class Planner {
  private readonly lbs: PresentBreaks;
  private readonly pbs: PresentBreaks;
  private readonly lineStarts = new Map<Stretch, Start>();
  private readonly pageStarts = new Map<ScanPage, PageStart>();
  /** A line begins at each of these positions. */
  private readonly taken = new Set<number>();

  constructor(
    private readonly edition: Edition,
    private readonly placement: Placement,
  ) {
    const lbs = (this.lbs = new PresentBreaks('lb', edition));
    const pbs = (this.pbs = new PresentBreaks('pb', edition));
    const inLines: XmlElement[] = [];
    for (const stretch of placement.stretches) {
      const start = startIn(edition, stretch.from, stretch.to);
      if (!start || this.taken.has(start.position)) continue;
      this.lineStarts.set(stretch, start);
      this.taken.add(start.position);
      const end = edition.signBefore(stretch.to)?.start ?? 0;
      inLines.push(...lbs.between(start.sign.start, end, edition.itemAt(start.position).note));
    }
    lbs.judge(
      [...this.lineStarts.values()].map((start) => lbs.at(start)),
      inLines,
    );

    for (const page of placement.pages) {
      const start = pageStartOf(page, { edition, placement, breaks: pbs });
      if (start) this.pageStarts.set(page, start);
    }
    const starts = [...this.pageStarts.values()];
    const near = new Set(starts.flatMap((start) => start.near));
    pbs.judge(
      starts.map((start) => start.near),
      starts.flatMap(({ inside }) => inside.filter((pb) => !near.has(pb))),
    );
  }

  /** New breaks take the name that the file has for the edition of the scans, or else one that no other edition has. */
  nameEdition(given?: string) {
    const { lbs, pbs } = this;
    // Two printings may begin a page at the same word, but then their lines tell them apart.
    for (const name of lbs.others) if (name) pbs.fitting.delete(name);
    let ed = given ?? DEFAULT_EDITION;
    for (let number = 2; !given && (lbs.others.has(ed) || pbs.others.has(ed)); number++)
      ed = DEFAULT_EDITION + number;
    const lb = (given ? undefined : (lbs.naming ?? pbs.naming)) ?? { ed };
    const pb = (given ? undefined : pbs.naming) ?? lb;
    lbs.fitting.add(lb.ed ?? lb.edRef!);
    pbs.fitting.add(pb.ed ?? pb.edRef!);
    return { lb, pb };
  }

  plan(cutoff: number): PlannedPage[] {
    const claimed = new Set<XmlElement | undefined>();
    return this.placement.pages.map((page) => {
      const pageStart = this.pageStarts.get(page);
      if (!pageStart) return { page, lineBreaks: [] };
      const stretches = this.placement
        .passagesOf(page)
        .flat()
        .filter((one) => this.lineStarts.has(one) && one.line.outline);
      const lineBreaks = stretches
        .map((stretch) => this.lineBreak(stretch))
        .map((one, _, all) =>
          this.rated(
            one,
            all.filter(({ line }) => line === one.line),
          ),
        )
        .filter(({ confidence }) => confidence >= cutoff);
      if (lineBreaks.length === 0) return { page, lineBreaks };
      const pageBreak = this.pageBreak(pageStart, lineBreaks, claimed);
      claimed.add(pageBreak.present);
      return { page, pageBreak, lineBreaks };
    });
  }

  /** All breaks of a line share one zone, and so one confidence. A line that has several is doubtful. */
  private rated(one: LineBreak, ofLine: LineBreak[]): LineBreak {
    if (one.line.isReviewed) return { ...one, confidence: 1 };
    return ofLine.length > 1 ? { ...one, confidence: Math.min(one.line.confidence, DOUBTFUL) } : one;
  }

  private lineBreak(stretch: Stretch): LineBreak {
    const start = this.snapped(stretch);
    const standing = this.lbs.at(start);
    const ends = [...standing, ...this.pbs.at(start)].map((one) => this.edition.map.extentOf(one).end);
    const spot = spotFor('lb', start, Math.max(start.after, ...ends), this.edition);
    const present = this.lbs.toLink(standing);
    const { line, rest } = stretch;
    const isInDoubt = !present && (start.isMoved || this.followsUnalignedWords(stretch));
    const confidence = Math.min(line.confidence, isInDoubt ? DOUBTFUL : 1);
    return { line, rest, confidence, standing, present, spot, isInWord: this.isInWord(start) };
  }

  /** Words between two neighbouring lines that neither has read may belong to either. */
  private followsUnalignedWords({ from, page, line }: Stretch): boolean {
    const { edition, placement } = this;
    const before = placement.stretches[placement.indexFrom(from) - 1];
    const isNeighbour = before && before === placement.stretchOf(page.lines[page.lines.indexOf(line) - 1]);
    if (!isNeighbour) return false;
    return /[\p{L}\p{N}]/u.test(edition.text.slice(Math.max(before.to, edition.itemAt(from).position), from));
  }

  /** Where the edition has the lines of the scans, its `lb` is right and the aligner's cut is wrong. */
  private snapped(stretch: Stretch): Start {
    const { edition, lbs } = this;
    const start = this.lineStarts.get(stretch)!;
    const hasOwn = (one: Start) => lbs.at(one).some((lb) => lbs.fits(lb));
    if (hasOwn(start)) return start;
    const { position, text } = edition.itemAt(start.position);
    const nearest = [position, position + text.length + 1]
      .flatMap(
        (edge) =>
          (Math.abs(edge - start.position) <= FARTHEST_SNAP && startIn(edition, edge, stretch.to)) || [],
      )
      .find((one) => !this.taken.has(one.position) && hasOwn(one));
    if (nearest) this.taken.add(nearest.position);
    return nearest ?? start;
  }

  private pageBreak(
    { start, exact, near }: PageStart,
    lineBreaks: LineBreak[],
    claimed: Set<XmlElement | undefined>,
  ): PageBreak {
    const { edition, pbs } = this;
    const free = (breaks: XmlElement[]) => breaks.filter((pb) => !claimed.has(pb));
    const present = free(near).findLast((pb) => pbs.fits(pb)) ?? pbs.toLink(free(exact));
    const spot = spotFor('pb', start, start.after, edition);
    // The first line's `lb` may stand at the end of the line before.
    const lb = lineBreaks.find(({ present }) => present && this.lbs.at(start).includes(present))?.present;
    if (lb?.parent === spot.holder) spot.offset = Math.min(spot.offset, edition.startOf(lb));
    return { present, spot, isInWord: this.isInWord(start) };
  }

  private isInWord(start: Start): boolean {
    const index = this.placement.indexFrom(start.position);
    return isInWord(
      start,
      this.placement.stretches.slice(Math.max(0, index - LOOK_BACK), index),
      this.edition,
    );
  }
}
