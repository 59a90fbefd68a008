import { trimBlanks } from '../values.js';
import type { XmlElement } from '../xml/element.js';

const CODE_POINTS = /^(?:U\+(?:10|0?[0-9a-f])?[0-9a-f]{4}\s*)+$/i;

/** This class holds the header's mappings for the characters and glyphs that `g` refers to. */
export class Glyphs {
  private readonly mappings = new Map<string | undefined, string[]>();

  constructor(root: XmlElement) {
    for (const glyph of root.descendants('charDecl').flatMap(({ children }) => children)) {
      const mappings = glyph.childrenNamed('mapping').sort((a, b) => rank(a) - rank(b));
      this.mappings.set(`#${glyph.attributes['xml:id']}`, mappings.map(textOf).filter(Boolean));
    }
  }

  /** Lists the readings of a `g`, the likeliest first. The list is empty if nothing tells what the sign is. */
  readingsOf(g: XmlElement): string[] {
    const mappings = this.mappings.get(g.attributes.ref) ?? [];
    return trimBlanks(g.textContent) ? [g.textContent, ...mappings] : mappings;
  }
}

function textOf({ textContent }: XmlElement): string {
  const text = trimBlanks(textContent);
  if (!CODE_POINTS.test(text)) return text;
  return text.replace(/U\+(\w+?)(?=U\+|\s|$)\s*/gi, (_, code) => String.fromCodePoint(parseInt(code, 16)));
}

/** The sign itself ranks before what it stands for. A private-use character, which few can read, ranks last. */
function rank(mapping: XmlElement): number {
  if (/\p{Private_Use}/u.test(textOf(mapping))) return 2;
  return /^(unicode|exact|dipl|codepoint)/i.test(mapping.attributes.type ?? '') ? 0 : 1;
}
