import type { XmlElement } from '../xml/element.js';
import { BREAKS, isBlock } from './vocabulary.js';

/** A break that names no edition has the empty name. */
export const editionsOf = ({ attributes: { ed, edRef } }: XmlElement) =>
  (ed ?? edRef ?? '').trim().split(/\s+/);

/**
 * A text may mark the lines and pages of several editions. For each kind of break, the edition with the most links to
 * an image is kept, or else the one with the most marks, and the breaks of the others are returned. A break that names
 * no edition is kept, unless it would cut a linked line of a named one.
 */
export function breaksOfOtherEditions(
  breaks: XmlElement[],
  isLinked: (element: XmlElement) => boolean,
): XmlElement[] {
  const marks = countEditions(breaks);
  const chosen = new Map<string, string>();
  let areLinksNamed = false;
  for (const kind of BREAKS) {
    const ofKind = breaks.filter(({ localName }) => localName === kind);
    const links = countEditions(ofKind.filter(isLinked));
    // Unnamed breaks are kept anyway, so their links only outrank an edition that has none.
    const claimOf = (edition: string) => Math.min(links.get(edition) ?? 0, edition ? Infinity : 0.5);
    const [best] = [...countEditions(ofKind).keys()].sort(
      (a, b) => claimOf(b) - claimOf(a) || marks.get(b)! - marks.get(a)!,
    );
    chosen.set(kind, best);
    if (kind === 'lb') areLinksNamed = (links.get(best) ?? 0) > (links.get('') ?? 0);
  }
  const isOther = (element: XmlElement) =>
    editionsOf(element).every((edition) => edition && edition !== chosen.get(element.localName));
  const kept = breaks.filter((element) => !isOther(element));
  return [...breaks.filter(isOther), ...(areLinksNamed ? insideLinkedLines(kept, isLinked) : [])];
}

function countEditions(breaks: XmlElement[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const edition of breaks.flatMap(editionsOf)) counts.set(edition, (counts.get(edition) ?? 0) + 1);
  return counts;
}

/** Finds the unnamed breaks after a linked line's start, up to the next such line, or to the block's end if a page follows. */
function insideLinkedLines(breaks: XmlElement[], isLinked: (element: XmlElement) => boolean): XmlElement[] {
  const lines: { start: XmlElement; unnamed: XmlElement[] }[] = [];
  for (const element of breaks) {
    if (isLinked(element)) lines.push({ start: element, unnamed: [] });
    else if (!editionsOf(element)[0]) lines.at(-1)?.unnamed.push(element);
  }
  return lines.flatMap(({ start, unnamed }, at) => {
    if (start.localName !== 'lb') return [];
    const pageGoesOn = lines[at + 1]?.start.localName === 'lb';
    return unnamed.filter((element) => pageGoesOn || blockOf(element) === blockOf(start));
  });
}

function blockOf({ parent }: XmlElement): XmlElement | undefined {
  return parent && (isBlock(parent) ? parent : blockOf(parent));
}
