// ALTO gives each half of a word that is broken across lines the whole word, so that a search finds it.
import { isHyphen } from '../../text/letters.js';
import type { Change } from '../types.js';
import { boundsOf } from '../values.js';
import type { XmlElement } from '../xml/element.js';
import { hyphenOf, readBox } from './read.js';

/** This many lines may stand between the halves: a page number, a catchword, a running head, a note. */
const REACH = 8;
/** Before these words a hyphen stands for a part that is left out, as in `Ein- und Ausgang`. */
const CONJUNCTION = /^([uv]nn?d|oder)$/;

interface Half {
  string: XmlElement;
  content: string;
  whole?: string;
}

/** The head is a word's first half and ends a line. The tail is a second half and begins a line. */
type Halves = { head?: Half; tail?: Half };

interface EditedLine {
  element: XmlElement;
  before: Halves;
  change?: Change;
}

/** Returns the halves that a line marks with SUBS_TYPE. */
export function halvesOf(line: XmlElement): Halves {
  const half = (string: XmlElement | undefined, type: string) =>
    string?.attributes.SUBS_TYPE === type
      ? { string, content: contentOf(string), whole: string.attributes.SUBS_CONTENT }
      : undefined;
  return { head: half(lastString(line), 'HypPart1'), tail: half(line.child('String'), 'HypPart2') };
}

/** Marks the halves again wherever a line has changed. It takes all lines of the file, in reading order. */
export function linkHalves(lines: EditedLine[]): void {
  const settled = new Set<EditedLine | undefined>();
  lines.forEach((line, at) => {
    if (line.change && !settled.has(line)) markLoneTail(line, lines[at - 1]);
    const head = headOf(line);
    if (!head && !line.before.head) return;
    const following = lines.slice(at + 1, at + 1 + REACH);
    const nextMarked = line.before.head && following.find(({ before }) => before.head ?? before.tail);
    const former = nextMarked?.before.tail && nextMarked;
    const partner = head && (transcribedPartner(line, following) ?? former ?? likelyPartner(line, following));
    const tail = partner && firstWord(partner);
    settled.add(former).add(partner);
    if (!line.change && !partner?.change && !former?.change) return;

    // Half a word must not stand for the whole where this file has the other half, and cannot mark it.
    const goesOnElsewhere = !partner && !isSameBlock(line, following[0]);
    const whole = head && (tail || goesOnElsewhere) ? wholeWord(line, head, partner) : undefined;
    mark(line.before.head?.string, 'HypPart1', undefined);
    mark(former?.before.tail?.string, 'HypPart2', undefined);
    mark(head, 'HypPart1', whole);
    mark(tail, 'HypPart2', whole);
  });
}

const contentOf = (string: XmlElement | undefined): string => string?.attributes.CONTENT ?? '';
const lastString = ({ children }: XmlElement) => children.findLast(({ localName }) => localName === 'String');
const ifOneWord = (string: XmlElement | undefined) => (/^\S+$/.test(contentOf(string)) ? string : undefined);
const firstWord = ({ element }: EditedLine) => ifOneWord(element.child('String'));
const isSameBlock = (line: EditedLine, other?: EditedLine) => line.element.parent === other?.element.parent;

/** Some producers leave the hyphen in the String. */
const bare = (content: string): string => (isHyphen(content.at(-1)) ? content.slice(0, -1) : content);

/** Returns the transcription's whole word for a line's first or last word, if that has a String of its own. */
function transcribedWord({ change, before }: EditedLine, end: 'first' | 'last'): string | undefined {
  const hasString = change?.withWords || (end === 'first' ? before.tail : before.head);
  return hasString ? change?.insertion?.brokenWords?.[end] : undefined;
}

/** Returns the line's last word if that continues in another line. */
function headOf(line: EditedLine): XmlElement | undefined {
  const string = lastString(line.element);
  const isBroken =
    string?.attributes.SUBS_TYPE === 'HypPart1' || line.element.child('HYP') || transcribedWord(line, 'last');
  return isBroken ? ifOneWord(string) : undefined;
}

function transcribedPartner(line: EditedLine, following: EditedLine[]): EditedLine | undefined {
  const whole = transcribedWord(line, 'last');
  if (!whole) return undefined;
  const rest = whole.slice(bare(contentOf(lastString(line.element))).length);
  const completes = (other: EditedLine) =>
    firstWord(other) && rest.replace(/^\p{Pd}/u, '') === contentOf(firstWord(other));
  return following.find((other) => transcribedWord(other, 'first') === whole) ?? following.find(completes);
}

/** Guesses the line with the tail: the block's next line, or else another block's first that reads like one. */
function likelyPartner(line: EditedLine, following: EditedLine[]): EditedLine | undefined {
  const begins = (other: EditedLine, pattern: RegExp) => {
    const word = contentOf(firstWord(other));
    return pattern.test(word) && !CONJUNCTION.test(word);
  };
  if (isSameBlock(line, following[0]))
    return begins(following[0], /^[\p{L}\p{Co}]/u) ? following[0] : undefined;
  if (transcribedWord(line, 'last') || line.before.head) return undefined;
  const candidates = following.filter(
    (other, at) => !isSameBlock(other, following[at - 1]) && begins(other, /^[\p{Ll}\p{Lo}\p{Co}]./u),
  );
  // A catchword or a note in the margin is short, and the note stands beside the text.
  const spanOf = ({ element }: EditedLine) => boundsOf(readBox(element) ?? []);
  const [left, , right] = spanOf(line);
  const isLong = (other: EditedLine) => 2 * (spanOf(other)[2] - spanOf(other)[0]) >= right - left;
  const isBelow = (other: EditedLine) => spanOf(other)[0] < (left + right) / 2 && spanOf(other)[2] > left;
  return candidates.find(isLong) ?? candidates.find(isBelow);
}

/** Takes the whole word from the transcription, or else from the file as it was, or else joins the halves. */
function wholeWord(line: EditedLine, head: XmlElement, partner?: EditedLine): string | undefined {
  const [start, end] = [bare(contentOf(head)), partner ? contentOf(firstWord(partner)) : ''];
  const fits = (whole?: string) =>
    whole?.startsWith(start) && (whole.endsWith(bare(end)) || !partner?.change);
  const transcribed = [transcribedWord(line, 'last'), partner && transcribedWord(partner, 'first')].find(
    fits,
  );
  if (transcribed) return transcribed;
  const { content = '', whole } = line.before.head ?? {};
  const isAsBefore = bare(content) === start && (!partner || partner.before.tail?.content === end);
  if (whole && isAsBefore) return whole;
  if (!partner)
    return whole?.startsWith(bare(content)) ? start + whole.slice(bare(content).length) : undefined;
  const hyphen = line.element.child('HYP');
  const isCompound = hyphen && /\p{Ll}$/u.test(start) && /^\p{Lu}/u.test(end);
  return start + (isCompound ? hyphenOf(hyphen) : '') + end;
}

/** Marks a second half whose first half is in another file, or out of reach. */
function markLoneTail(line: EditedLine, previous?: EditedLine): void {
  const string = isSameBlock(line, previous) ? undefined : firstWord(line);
  const [content, transcribed, old] = [contentOf(string), transcribedWord(line, 'first'), line.before.tail];
  if (transcribed?.endsWith(content)) mark(string, 'HypPart2', transcribed);
  else if (old?.whole?.endsWith(old.content))
    mark(string, 'HypPart2', old.whole.slice(0, -old.content.length) + content);
}

/** Sets SUBS_TYPE and SUBS_CONTENT, or removes them if there is no whole word. */
function mark(string: XmlElement | undefined, type: string, whole: string | undefined): void {
  if (!string || (!whole && string.attributes.SUBS_TYPE !== type)) return;
  string.setAttribute('SUBS_TYPE', whole && type);
  string.setAttribute('SUBS_CONTENT', whole);
}
