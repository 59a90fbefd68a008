import { isHyphen } from '../../text/letters.js';
import type { Point } from '../types.js';
import { boundsOf, parseNumber, areSpaceless } from '../values.js';
import type { LineShape } from '../words/direction.js';
import { layoutFrom, placeWords } from '../words/place-words.js';
import type { Glyph, NewWord, OldWord } from '../words/types.js';
import type { Attributes, XmlElement } from '../xml/element.js';
import { hyphenOf, readBox, readGeometry } from './read.js';

const TEXT_PARTS = /^(String|SP|HYP)$/;
const BOX = ['HPOS', 'VPOS', 'WIDTH', 'HEIGHT'];
/** A new String inherits each of these attributes if the old Strings agree on it. */
const STYLE_ATTRIBUTES = ['STYLEREFS', 'TAGREFS', 'STYLE', 'LANG'];
/** These attributes describe a String's text, so they are removed when the text changes. */
const TEXT_ATTRIBUTES = ['CC', 'CS', 'SUBS_TYPE', 'SUBS_CONTENT'];
const TURNS: Partial<Record<string, number>> = { ttb: -90, btt: 90 };

export const textPartsOf = (line: XmlElement): XmlElement[] =>
  line.children.filter(({ localName }) => TEXT_PARTS.test(localName));

/** Tells whether a line has word boxes. Platforms, and a merge without words, write one String for the line. */
export function hasWords(line: XmlElement): boolean {
  const strings = line.childrenNamed('String');
  if (strings.some(({ attributes }) => /[^ ] +[^ \p{Cf}]/u.test(attributes.CONTENT ?? ''))) return false;
  const hasOwnBox = ({ attributes }: XmlElement) =>
    BOX.some((name) => attributes[name] !== line.attributes[name]);
  return (
    strings.length > 1 ||
    strings.some((string) => string.attributes.CONTENT && readBox(string) && hasOwnBox(string))
  );
}

interface Writing {
  newId(): string;
  /** This is true if the OCR marks broken words, and the transcription does not say that this line ends in one. */
  trustsHyphens: boolean;
  /** If false, a hyphen stays in its String. */
  writesHyp: boolean;
}

/** Makes the Strings of a line spell a text, with SP between them, and HYP after a broken word. */
export function writeWords(
  line: XmlElement,
  text: string,
  { newId, trustsHyphens, writesHyp }: Writing,
): void {
  const parts = textPartsOf(line);
  const old = readWords(parts);
  // In a line without any SP, a reader takes Strings to stand apart.
  const mayTouch = (before: string, after: string, { touches = false }: OldWord) =>
    areSpaceless(before, after) || (touches && text.includes(' '));
  const { words } = placeWords(shapeOf(line), old, text, mayTouch);
  const hasIds = old.some(({ element }) => element.attributes.ID);
  const isWhole = BOX.every((name) => Number.isInteger(parseNumber(line.attributes[name]) ?? 0));
  const oldHyphen = parts.at(-1)?.localName === 'HYP' ? parts.at(-1) : undefined;
  const last = words.at(-1);
  const isKnownWhole = trustsHyphens && !oldHyphen && last?.text === last?.origin?.text;
  const hyphen = isKnownWhole || !writesHyp ? undefined : hyphenAfter(last?.text ?? '', Boolean(oldHyphen));

  const written: XmlElement[] = [];
  words.forEach((word, at) => {
    const style = () => sharedStyle((word.origin ? [word.origin] : old).map(({ element }) => element));
    const string = word.reusesElement
      ? word.origin!.element
      : line.add('String', { ID: hasIds ? newId() : undefined, ...style() });
    if (word.outline) setBox(string, word.outline, isWhole);
    const isLast = at === words.length - 1;
    const isSame = word.reusesElement && word.text === word.origin!.text;
    const hadHyphen = oldHyphen !== undefined && word.origin === old.at(-1);
    if (!isSame || hadHyphen !== (isLast && hyphen !== undefined))
      setContent(string, isLast && hyphen ? word.text.slice(0, -1) : word.text, word);
    if (at > 0 && !word.touches) {
      const blank = parts[parts.indexOf(string) - 1];
      const isBetween = blank?.localName === 'SP' && parts[parts.indexOf(string) - 2] === written.at(-1);
      const stays = isBetween && !word.outline && !words[at - 1].outline;
      written.push(stays ? blank : line.add('SP', gapBetween(written.at(-1)!, string)));
    }
    written.push(string);
  });
  if (hyphen) {
    const element = oldHyphen && last!.origin === old.at(-1) ? oldHyphen : line.add('HYP');
    if (hyphenOf(element) !== hyphen) element.setAttribute('CONTENT', hyphen);
    written.push(element);
  }
  line.arrange(written, new Set(parts));
}

/** Joins a line's words into one String. The halves of broken words can be kept apart, as SUBS_TYPE needs. */
export function joinStrings(
  line: XmlElement,
  text: string,
  halves: { keepsHead: boolean; keepsTail: boolean },
): void {
  const parts = textPartsOf(line);
  const strings = parts.filter(({ localName }) => localName === 'String');
  const keepsHead = halves.keepsHead && parts.at(-1)?.localName === 'HYP';
  const joined = strings.slice(halves.keepsTail ? 1 : 0, keepsHead ? -1 : undefined);
  const isAll = !keepsHead && !halves.keepsTail;
  if (!isAll && joined.length === 0) return;
  const [from, to] = [parts.indexOf(joined[0]), keepsHead ? parts.indexOf(joined.at(-1)!) + 1 : undefined];
  const removed = isAll ? parts : parts.slice(from, to);
  const contentOf = (part: XmlElement) =>
    part.localName === 'HYP' ? hyphenOf(part) : (part.attributes.CONTENT ?? ' ');

  const { HPOS, VPOS, WIDTH, HEIGHT } = line.attributes;
  const ID = removed.find(({ attributes }) => attributes.ID)?.attributes.ID;
  const CONTENT = isAll ? text : removed.map(contentOf).join('');
  const attributes = { ID, HPOS, VPOS, WIDTH, HEIGHT, CONTENT, ...sharedStyle(joined) };
  const string = line.add('String', attributes, removed[0]);
  const ofParts = joined.flatMap((part) => readBox(part) ?? []);
  const { outline, baseline } = readGeometry(line);
  // eScriptorium's import fails on a String without a box.
  const ofLine = readBox(line) ? [] : (outline ?? (ofParts.length > 0 ? ofParts : (baseline ?? [])));
  const points = isAll || ofParts.length === 0 ? ofLine : ofParts;
  if (points.length > 0) setBox(string, points, false);
  const gone = new Set(removed);
  line.removeChildren((child) => gone.has(child));
}

/** Moves the hyphen of a line's HYP into the String before it. */
export function dissolveHyp(line: XmlElement): void {
  const [hyp, string] = [line.child('HYP'), line.childrenNamed('String').at(-1)];
  if (!hyp || !string) return;
  string.setAttribute('CONTENT', readWords([string, hyp])[0].text);
  line.removeChildren((child) => child === hyp);
}

export const lineLayoutOf = (line: XmlElement, text: string) =>
  layoutFrom(shapeOf(line), readWords(textPartsOf(line)), text);

export function readWords(parts: XmlElement[]): OldWord[] {
  const readPart = (element: XmlElement): Glyph => ({
    element,
    text: element.attributes.CONTENT ?? '',
    outline: readGeometry(element).outline,
  });
  const hasBlanks = parts.some(({ localName }) => localName === 'SP');
  const words: OldWord[] = [];
  parts.forEach((part, at) => {
    const last = words.at(-1);
    if (part.localName === 'HYP' && last && !last.text.endsWith(hyphenOf(part))) last.text += hyphenOf(part);
    if (part.localName !== 'String') return;
    const touches = hasBlanks && parts[at - 1]?.localName === 'String';
    words.push({ ...readPart(part), glyphs: part.childrenNamed('Glyph').map(readPart), touches });
  });
  return words;
}

function shapeOf(line: XmlElement): LineShape {
  const turn = TURNS[line.inherited('BASEDIRECTION') ?? ''] ?? 0;
  return { ...readGeometry(line), orientation: (parseNumber(line.inherited('ROTATION')) ?? 0) + turn };
}

/** Returns the final sign of a word if it is a hyphen. After a number it is a dash, unless the OCR had a HYP. */
function hyphenAfter(word: string, wasBroken: boolean): string | undefined {
  const breaks = word.length > 1 && (wasBroken || /[\p{L}\p{M}\p{Co}].$/u.test(word));
  return breaks && isHyphen(word.at(-1)) ? word.at(-1) : undefined;
}

function sharedStyle(strings: XmlElement[]): Partial<Attributes> {
  const agree = (name: string) =>
    strings.every(({ attributes }) => attributes[name] === strings[0].attributes[name]);
  return Object.fromEntries(
    STYLE_ATTRIBUTES.filter(agree).map((name) => [name, strings[0]?.attributes[name]]),
  );
}

function setContent(string: XmlElement, content: string, { glyphs, text }: NewWord): void {
  if (string.attributes.CONTENT === content) return;
  string.setAttribute('CONTENT', content);
  for (const name of TEXT_ATTRIBUTES) string.setAttribute(name, undefined);
  const fitting = glyphs.slice(0, content === text ? undefined : -1).map(({ element }) => element);
  const outdated = new Set([...string.childrenNamed('ALTERNATIVE'), ...string.childrenNamed('Glyph')]);
  string.arrange(fitting, outdated);
}

const format = (value: number): string => String(Number(value.toFixed(2)));

function setBox(string: XmlElement, outline: Point[], isWhole: boolean): void {
  const points = isWhole ? outline.map(([x, y]): Point => [Math.round(x), Math.round(y)]) : outline;
  const [left, top, right, bottom] = boundsOf(points);
  [left, top, right - left, bottom - top].forEach((value, at) => string.setAttribute(BOX[at], format(value)));
  const polygon = string.child('Shape')?.child('Polygon');
  if (polygon) polygon.setAttribute('POINTS', points.flat().map(format).join(' '));
  else string.removeChildren(({ localName }) => localName === 'Shape');
}

/** Returns the box of the SP between two Strings, or no attributes unless they stand side by side. */
function gapBetween(...strings: XmlElement[]): Partial<Attributes> {
  const boxes = strings.map((string) => boundsOf(readBox(string) ?? [])).sort((a, b) => a[0] - b[0]);
  const [[, top, right], [left]] = boxes;
  return Number.isFinite(left - right) && left >= right
    ? { HPOS: format(right), VPOS: format(top), WIDTH: format(left - right) }
    : {};
}
