import type { XmlElement } from '../xml/element.js';

const editionsOf = ({ attributes: { ed, edRef } }: XmlElement) => (ed ?? edRef ?? '').trim().split(/\s+/);

/**
 * A text may mark the lines and pages of several editions. For each kind of break, the edition with the most marks is
 * kept, and the breaks of the others are returned. A break that names no edition is always kept.
 */
export function breaksOfOtherEditions(breaks: XmlElement[]): XmlElement[] {
  const counts = new Map<string, number>();
  for (const edition of breaks.flatMap(editionsOf)) counts.set(edition, (counts.get(edition) ?? 0) + 1);
  const chosen = new Map<string, string>();
  for (const element of breaks) {
    for (const edition of editionsOf(element)) {
      const best = chosen.get(element.localName);
      if (best === undefined || counts.get(edition)! > counts.get(best)!)
        chosen.set(element.localName, edition);
    }
  }
  return breaks.filter((element) =>
    editionsOf(element).every((edition) => edition && edition !== chosen.get(element.localName)),
  );
}
