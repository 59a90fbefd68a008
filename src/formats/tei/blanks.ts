// The blanks of a TEI file are not always the page's: an editor indents its markup, and tokens tell their own spacing.
import { hasOwnText } from '../running/walk.js';
import { areSpaceless } from '../values.js';
import type { XmlElement } from '../xml/element.js';
import { closeGap, type Gap, gapsIn, outermostTag } from './gaps.js';

/** A Spacing lists what the page may have between two signs, the likeliest first. */
type Spacing = readonly string[];

const BLANK: Spacing = [' '];
const NONE: Spacing = [''];
const LIKELY_BLANK: Spacing = [' ', ''];
const LIKELY_NONE: Spacing = ['', ' '];

const OPENING = /[\p{Ps}¿¡]/u;
const CLOSING = /[\p{Pe},.;:!?…،؛؟।॥、。]/u;
/** These signs mostly touch the word on either side. */
const LINKING = /[-‐'’ʼ/־]/u;
const IN_WORD = /[\p{L}\p{M}\p{N}\p{Co}]/u;

/** This class takes the blanks that cannot be trusted out of a tree, and knows what to set in their place. */
export class Blanks {
  readonly before = new Map<XmlElement, Spacing>();
  readonly after = new Map<XmlElement, Spacing>();

  constructor(root: XmlElement) {
    const gaps = gapsIn(root);
    const style = tokenStyleOf(gaps.filter(isBetweenTokens));
    for (const gap of gaps) {
      const spacing = spacingOf(gap, style);
      if (!spacing) continue;
      closeGap(gap);
      // The outermost tag is no part of a crux on either side.
      const { element, opens } = outermostTag(gap);
      (opens ? this.before : this.after).set(element, spacing);
    }
  }
}

const isBetweenTokens = ({ leftToken, rightToken }: Gap) =>
  leftToken && rightToken && leftToken !== rightToken;

/** A file `tellsBlanks` if it parts its words by blanks, and leaves them out between some tokens. */
function tokenStyleOf(gaps: Gap[]) {
  const ofWords = gaps.filter(({ left, right }) => IN_WORD.test(left) && IN_WORD.test(right));
  const isTight = ({ blanks }: Gap) => blanks === '';
  return {
    tellsBlanks: gaps.some(isTight) && 2 * ofWords.filter(isTight).length < ofWords.length,
    usesJoin: gaps.some(
      ({ leftToken, rightToken }) => leftToken!.attributes.join ?? rightToken!.attributes.join,
    ),
  };
}

/** Returns undefined if the file's blanks stand. */
function spacingOf(
  gap: Gap,
  { tellsBlanks, usesJoin }: ReturnType<typeof tokenStyleOf>,
): Spacing | undefined {
  const { left, right, leftToken, rightToken, blanks, tags } = gap;
  const isWrapped = /[\r\n]/.test(blanks);
  if (tags.some(({ element }) => element.localName === 'c' && element.text === ' ')) return undefined;
  if (leftToken && leftToken === rightToken) return isWrapped && isIndentation(gap) ? NONE : undefined;
  if (joins(leftToken, /^(right|both)$/, /^[IM]$/) || joins(rightToken, /^(left|both|overlap)$/, /^[MF]$/))
    return NONE;

  const touches = OPENING.test(left) || CLOSING.test(right) || areSpaceless(left, right);
  if (!isBetweenTokens(gap) || (tellsBlanks && !usesJoin)) {
    if (!isWrapped) return undefined;
    return touches ? LIKELY_NONE : isIndentation(gap) ? LIKELY_BLANK : undefined;
  }
  if (areSpaceless(left, right)) return NONE;
  const endsWord = IN_WORD.test(left) || CLOSING.test(left);
  const beginsWord = IN_WORD.test(right) || OPENING.test(right);
  const isInNumber = /[.,:]/.test(left) && /\d/.test(right);
  if (endsWord && beginsWord && !isInNumber) return tellsBlanks && !blanks ? LIKELY_NONE : BLANK;
  if (usesJoin && (blanks || !touches)) return LIKELY_BLANK;
  return touches || LINKING.test(left + right) ? LIKELY_NONE : LIKELY_BLANK;
}

function joins(token: XmlElement | undefined, join: RegExp, part: RegExp): boolean {
  return (
    token !== undefined && (join.test(token.attributes.join ?? '') || part.test(token.attributes.part ?? ''))
  );
}

/** Indentation stands in elements that hold no text of their own, and in none that holds both sides of the gap. */
function isIndentation(gap: Gap): boolean {
  const { places, leftToken, rightToken } = gap;
  const outer = outermostTag(gap).element.parent;
  const isInToken = leftToken !== undefined && leftToken === rightToken;
  return places.every(({ element, side, blanks }) => {
    const holder = side === 'text' ? element : element.parent!;
    return !blanks || (!hasOwnText(holder) && (isInToken || holder !== outer));
  });
}
