import { hasOwnText, names } from '../running/walk.js';
import type { XmlElement } from '../xml/element.js';

export const BREAKS = names('lb cb pb');
export const LINES = names('l line addrLine');
export const REGIONS = names(
  'p ab lg head item cell fw note speaker trailer byline dateline salute signed titlePart castItem',
);
/** These elements start a new line too, but are neither lines nor regions. */
const BLOCKS = names(
  `text front body back group floatingText div div0 div1 div2 div3 div4 div5 div6 div7 sp spGrp list listBibl table
   row figure opener closer postscript epigraph argument prologue epilogue set castList castGroup titlePage docTitle
   docImprint imprimatur entry zone u`,
);
/** These elements may stand between paragraphs or inside them. */
const BLOCKS_OR_PHRASES = names('stage bibl biblStruct label quote cit docAuthor docEdition docDate address');
/** These elements hold the editor's words and data, which are not on the page. */
const UNPRINTED = names(
  `teiHeader facsimile standOff xenoData figDesc desc index interp interpGrp spanGrp certainty precision respons
   witDetail wit listApp listWit listPerson listPlace listOrg listEvent fs fLib fvLib binaryObject`,
);
/** The children of these elements are separate words, even where the file has no blank between them. */
const RECORDS = names('cit bibl analytic monogr imprint series castItem persName docImprint address');
/** Without content, these elements describe a sign of the page instead of giving it. */
const SIGNS = names('metamark num c pc');
const EDITORS_NOTE = /^(editor|crit|app|textual|textcrit|comment)/i;
const AUTHOR = /^#?(aut|auth|author|auctor|orig|original|scribe|source)$/i;
/** These values of `@reason` mean that the editor supplied what the source never had. */
const NEVER_WRITTEN = /omit|omis|subaud|expl|edit|conj/i;

export function isBlock({ localName, parent }: XmlElement): boolean {
  if (BLOCKS_OR_PHRASES.has(localName)) return !parent || !isInSentence(parent);
  return LINES.has(localName) || REGIONS.has(localName) || BLOCKS.has(localName);
}

function isInSentence(element: XmlElement): boolean {
  if (hasOwnText(element) || LINES.has(element.localName)) return true;
  const isContainer = REGIONS.has(element.localName) || BLOCKS.has(element.localName);
  return !isContainer && element.parent !== undefined && isInSentence(element.parent);
}

/** Tells whether a phrase must be separated from the words around it. */
export function standsApart({ localName, parent }: XmlElement): boolean {
  const isPartOfRecord = parent && RECORDS.has(parent.localName) && !hasOwnText(parent);
  const isField = isPartOfRecord && !/^(hi|c|g|seg|choice|unclear|supplied|add|del|ex|am)$/.test(localName);
  return isField || localName === 'stage' || localName === 'label' || localName === 'note';
}

/** Tells whether an element is printed apart from the line in which it is anchored. */
export function isAside({ localName, attributes }: XmlElement): boolean {
  return localName === 'rt' || (localName === 'note' && attributes.place !== 'inline');
}

export function isUnprinted({ localName, attributes }: XmlElement): boolean {
  const { type = '', resp, place, from } = attributes;
  // An apparatus that points into the text repeats its words.
  if (localName === 'app') return from !== undefined;
  if (localName !== 'note') return UNPRINTED.has(localName);
  const isByEditor = EDITORS_NOTE.test(type) || (resp !== undefined && !AUTHOR.test(resp));
  // A note that has a place on the page is printed there, whoever wrote it.
  return type === 'editorial' || (isByEditor && !place);
}

/** Tells whether an empty element may stand for text: a sign, a copy of another element, or one of a foreign vocabulary. */
export function standsForText(element: XmlElement): boolean {
  const { localName, attributes, parent, children, text } = element;
  if (text || children.length > 0 || !parent) return false;
  return SIGNS.has(localName) || attributes.copyOf !== undefined || !element.sharesNamespace;
}

export function wasNeverWritten({ attributes }: XmlElement): boolean {
  return NEVER_WRITTEN.test(attributes.reason ?? '');
}

export function breaksWord({ attributes, parent }: XmlElement): boolean {
  if (attributes.break) return attributes.break === 'no';
  return /^(inWord|worddiv)$/i.test(attributes.type ?? '') || parent?.localName === 'w';
}
