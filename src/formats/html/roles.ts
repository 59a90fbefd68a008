import { names } from '../running/walk.js';
import type { XmlElement } from '../xml/element.js';

export const BLOCKS = names(
  `html body address article aside blockquote caption center dd details dialog dir div dl dt fieldset figcaption figure footer
   form h1 h2 h3 h4 h5 h6 header hgroup hr legend li main menu ol p pre section summary table td th tr ul`,
);
const UNSHOWN = names(
  'head title script style template noscript nav noembed noframes datalist select textarea button annotation del rt rp',
);
/** EPUB, ARIA, Project Gutenberg, Pandoc, Word, LibreOffice and MediaWiki name an edition's additions so. */
const EDITION_MARKS = names(
  `noteref doc-noteref backlink doc-backlink fnanchor footnote-ref footnote-back msofootnotereference
   msoendnotereference sdfootnoteanc sdfootnotesym sdendnoteanc sdendnotesym mw-cite-backlink mw-editsection
   pagebreak doc-pagebreak pagenum pageno x-ebookmaker-pageno linenum tnote transnote`,
);
export const HIDING_STYLE = /(^|;)\s*(display\s*:\s*none|visibility\s*:\s*hidden)/i;
const NOTE_SIGN = /^\s*[[(]?(\d{1,4}|[a-z]|[*†‡]+)[\])]?\s*$/i;

/** Lists the element's classes, ARIA roles and EPUB types. */
export function rolesOf({ attributes }: XmlElement): string[] {
  const { class: classes, role, 'epub:type': type } = attributes;
  return [classes, role, type].flatMap((list) => list?.toLowerCase().split(/\s+/) ?? []);
}

/** Leaves out what a browser hides, and what an edition adds: note anchors, page numbers, transcriber's notes. */
export function isLeftOut(element: XmlElement): boolean {
  const { hidden, style = '', id = '' } = element.attributes;
  if (UNSHOWN.has(element.localName) || hidden !== undefined || HIDING_STYLE.test(style)) return true;
  const mark = [...rolesOf(element), id].find((role) => EDITION_MARKS.has(role));
  // A class `pagebreak` may be on a chapter that begins a page.
  const holdsText =
    mark?.includes('page') &&
    BLOCKS.has(element.localName) &&
    /\p{L}{2}.*\s\p{L}|\p{L}{7}/su.test(element.textContent);
  return mark ? !holdsText : isNoteLink(element);
}

/** A link to a note is a number or sign, raised or in brackets, that points to a place in the book. */
function isNoteLink(element: XmlElement): boolean {
  if (element.localName !== 'a' || !element.attributes.href?.includes('#')) return false;
  const text = element.textContent;
  const isRaised = [element.parent, element.children.at(0)].some((each) => each?.localName === 'sup');
  return NOTE_SIGN.test(text) && (isRaised || text.includes('['));
}
