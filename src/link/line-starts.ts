// This module finds the place in the source at which each stretch begins.
import { allowsBreaks } from '../formats/tei/content-model.js';
import { isAside, isBlock } from '../formats/tei/vocabulary.js';
import type { XmlElement } from '../formats/xml/element.js';
import { isHyphen } from '../text/letters.js';
import { closest, type Edition } from './edition.js';
import type { Sign } from './signs.js';
import type { Stretch } from './stretches.js';

/** A line that begins where no break is allowed gets one up to so many characters away. */
const FARTHEST_MOVE = 12;

/** A Spot is an offset of the source at which a break can be inserted, and the element that will hold it. */
export interface Spot {
  offset: number;
  holder: XmlElement;
}

/** A Start is a position of the text before which a break is allowed. */
export interface Start {
  position: number;
  sign: Sign;
  /** The sign before ends at this offset. Breaks between the two signs stand at this start. */
  after: number;
  /** The line really begins a few letters away. */
  isMoved: boolean;
}

/** Gives the start at the first sign of a range, or at the nearest edge of the entity or element which that lies in. */
export function startIn(edition: Edition, from: number, to: number): Start | undefined {
  const first = edition.firstSignIn(from, to);
  if (first === undefined) return undefined;
  for (let distance = 0; distance <= FARTHEST_MOVE; distance++) {
    for (const position of new Set([first - distance, first + distance])) {
      const sign = position < to ? edition.signAt(position) : undefined;
      const after = sign && (edition.signBefore(position)?.end ?? noteStart(edition, position));
      if (sign && after! <= sign.start) return { position, sign, after: after!, isMoved: distance > 0 };
    }
  }
  return undefined;
}

function noteStart(edition: Edition, position: number): number {
  const { note } = edition.itemAt(position);
  return note ? edition.startOf(note) : 0;
}

/**
 * Puts a break before the elements that begin with its sign, but not before the offset `after`. An `lb` stays in its
 * paragraph or verse, and a `pb` in its note or in the body, front or back.
 */
export function spotFor(kind: 'lb' | 'pb', { sign }: Start, after: number, edition: Edition): Spot {
  const isBound = (element: XmlElement) =>
    isAside(element) ||
    edition.tracer.parts.has(element) ||
    (kind === 'lb' ? isBlock(element) : /^(body|front|back|text|surface|sourceDoc)$/.test(element.localName));
  let spot = { offset: sign.start, holder: sign.holder };
  for (let inner = sign.holder; inner.parent && !isBound(inner); inner = inner.parent) {
    const offset = edition.startOf(inner);
    if (offset < after) break;
    if (allowsBreaks(inner.parent, edition.root.namespace)) spot = { offset, holder: inner.parent };
  }
  return spot;
}

/** Tells whether the text before a start goes on without a blank. `earlier` are the stretches before it, the nearest first. */
export function isInWord({ position, sign }: Start, earlier: Stretch[], edition: Edition): boolean {
  const item = edition.itemAt(position);
  if (position > item.position) return /\S/.test(edition.text[position - 1]);
  let index = item.index - 1;
  while (edition.items[index]?.fw && !item.fw) index--;
  const before = edition.items[index];
  if (!before || before.note !== item.note || item.fw) return false;
  if (before.endsInWord) return true;

  // Only the page tells whether a running head or a page break stands inside a word.
  const end = before.position + before.text.length;
  const read = earlier.find(({ to }) => to === end)?.line.text;
  const [left, right] = [edition.signAt(end - 1), sign].map((one) => closest(one?.holder, isBlock));
  return left === right && isHyphen(read?.at(-1)) && /^\p{Ll}/u.test(item.text);
}
