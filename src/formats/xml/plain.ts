// This parser reads the XML that programs write, several times as fast as saxes, which gets the rest and all errors.
import { InputError, rethrowInternal } from '../../base/errors.js';
import { LIMITS } from '../../base/limits.js';
import { type Attributes, XmlElement } from './element.js';
import { toXmlCharacters } from './escape.js';
import { endOfPlainContent, EPILOG, NEXT_TAG, PLAIN_DEPTH, PROLOG } from './plain-syntax.js';

const ENTITIES: Attributes = { '&lt;': '<', '&gt;': '>', '&amp;': '&', '&quot;': '"', '&apos;': "'" };
const IN_TEXT = /&[^;]+;|\r\n?|<!--[^]*?-->/g;
const IN_VALUE = /&[^;]+;|\r\n?|[\t\n]/g;
/** With this empty prototype no attribute name is inherited. Objects without any prototype would be slow. */
const NO_ATTRIBUTES = Object.create(null);
const SLASH = 0x2f;

/** Returns a document's root and the source before it, or undefined unless the document is surely well-formed. */
export function parsePlainXml(source: string, rarelyRead?: string) {
  try {
    const before = PROLOG.exec(source)?.[0];
    if (before === undefined) return undefined;
    const root = treeFrom(source, before.length, rarelyRead);
    return root && { before, root };
  } catch (error) {
    // A RangeError comes from a code point beyond Unicode, or from text that is too long for the matcher's stack.
    if (!(error instanceof RangeError)) rethrowInternal(error);
    return undefined;
  }
}

const parseContent = (content: string) => treeFrom(`<_>${content}</_>`, 0)!;

function treeFrom(source: string, position: number, rarelyRead?: string): XmlElement | undefined {
  let open: XmlElement | undefined;
  /** This is the latest child of the open element. */
  let last: XmlElement | undefined;
  for (let depth = 0, gapStart = position; open || !last;) {
    NEXT_TAG.lastIndex = position;
    const found = NEXT_TAG.exec(source);
    if (!found) return undefined;
    const tagStart = position + found[1].length;
    const gap = gapStart === position ? found[1] : source.slice(gapStart, tagStart);
    const tag = source.slice(tagStart, (gapStart = position = NEXT_TAG.lastIndex));
    if (last) {
      last.rawTail = gap;
      last.tail = decoded(gap, IN_TEXT, '\n');
    } else if (open) {
      open.rawText = gap;
      if (!open.parseContent) open.text = decoded(gap, IN_TEXT, '\n');
    }

    if (found[2] === undefined) {
      if (open?.name !== found[4]) return undefined;
      open.rawEndTag = tag;
      last = open;
      open = open.parent;
      depth--;
      continue;
    }
    if (depth + 1 + PLAIN_DEPTH > LIMITS.xmlDepth) return undefined;
    const element = new XmlElement(found[2], attributesIn(found[3]));
    element.rawStartTag = tag;
    element.parent = open;
    open?.children.push(element);
    last = source.charCodeAt(position - 2) === SLASH ? element : undefined;
    if (last) continue;
    open = element;
    depth++;
    if (element.localName === rarelyRead) position = endOfPlainContent(source, position);
    if (position > gapStart) element.parseContent = parseContent;
  }
  last.rawTail = source.slice(position);
  if (!EPILOG.test(last.rawTail)) return undefined;
  last.tail = decoded(last.rawTail, IN_TEXT, '\n');
  return last;
}

function attributesIn(list: string): Attributes {
  const attributes: Attributes = Object.create(NO_ATTRIBUTES);
  for (let at = 0; at < list.length;) {
    const equals = list.indexOf('=', at);
    const name = list.slice(at + 1, equals).trimStart();
    if (attributes[name] !== undefined) throw new InputError('repeated attribute');
    at = list.indexOf(list[equals + 1], equals + 2) + 1;
    attributes[name] = decoded(list.slice(equals + 2, at - 1), IN_VALUE, ' ');
  }
  return attributes;
}

function decoded(raw: string, pattern: RegExp, lineEnd: string): string {
  return raw && pattern.test(raw) ? raw.replace(pattern, (found) => meaningOf(found) ?? lineEnd) : raw;
}

function meaningOf(markup: string): string | undefined {
  if (markup[0] === '<') return '';
  if (markup[1] !== '#') return ENTITIES[markup];
  const character = String.fromCodePoint(Number(`0${markup.slice(2, -1)}`));
  if (toXmlCharacters(character) !== character) throw new InputError('no character of XML');
  return character;
}
