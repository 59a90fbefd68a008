import { firstWhere } from '../align/splits/spans.js';
import type { PlacedLine } from '../merge/place-lines.js';
import type { Edition } from './edition.js';
import { withoutMargins } from './margins.js';
import {
  byPosition,
  lengthOf,
  linesOf,
  type Passage,
  passagesOn,
  type ScanPage,
  type Stretch,
} from './stretches.js';

/** This class holds where the pages stand in the edition. */
export class Placement {
  /** The stretches of all pages are in the order of the text. */
  readonly stretches: Stretch[];
  private readonly byLine = new Map<PlacedLine, Stretch>();
  private readonly passages = new Map<ScanPage, Passage[]>();

  constructor(
    readonly pages: ScanPage[],
    edition: Edition,
  ) {
    const found = pages.flatMap((page, at) =>
      withoutMargins(passagesOn(page, edition), pages[at + 1], edition),
    );
    // Text that two pages claim stays with the longer passage, as the other one is mostly a repeated title.
    const isTaken = new Uint8Array(edition.text.length);
    const kept = new Set<Stretch>();
    for (const stretch of found.toSorted((a, b) => lengthOf(b) - lengthOf(a)).flat()) {
      if (isTaken[stretch.from]) continue;
      isTaken.fill(1, stretch.from, stretch.to);
      kept.add(stretch);
    }
    this.stretches = [...kept].sort(byPosition);
    for (const stretch of this.stretches.toReversed())
      for (const line of linesOf(stretch)) this.byLine.set(line, stretch);
    for (const page of pages) this.passages.set(page, []);
    for (const passage of found.map((all) => all.filter((stretch) => kept.has(stretch))))
      if (passage.length > 0) this.passages.get(passage[0].page)!.push(passage);
  }

  /** Gives a line's first stretch. An unmatched line has none. */
  stretchOf(line: PlacedLine): Stretch | undefined {
    return this.byLine.get(line);
  }

  passagesOf(page: ScanPage): Passage[] {
    return this.passages.get(page)!;
  }

  /** Gives the index of the first stretch that starts at or after a position. */
  indexFrom(position: number): number {
    return firstWhere(this.stretches.length, (index) => this.stretches[index].from >= position);
  }
}
