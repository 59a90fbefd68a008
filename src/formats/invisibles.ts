/* eslint-disable no-control-regex -- Word saves its marks as control characters */

/** Word saves this character for a hyphen that shows only where the line breaks at it. */
export const OPTIONAL_HYPHEN = '\x1f';

const MARK = /[\x1e\x1f\u00ad\u200b\u2060\ufeff\p{Bidi_Control}]/u;
/** The joiners U+200C and U+200D are not listed, because they are spelling in Persian and Indic scripts. */
const ZERO_WIDTH = /[\u200b\u2060\ufeff]/g;
/** Direction marks count as text only in a line that has right-to-left letters. */
const DIRECTION_MARKS = /\p{Bidi_Control}/gu;
export const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
const INNER_SOFT_HYPHENS = /[\x1f\u00ad](?![ \t\r\n]*$)/g;
const SOFT_HYPHENS = /[\x1f\u00ad]/g;
const CONTROL_HYPHENS = /[\x1e\x1f]/g;
/** Ground truth ends lines with a soft hyphen, but only a word processor leaves one inside a word. */
const TELLTALE = /[\v\x1e\x1f\u200b]|\u00ad\p{L}/u;

/** Removes the marks that a word processor does not show. A soft hyphen stays at a line's end, where it prints. */
export function withoutInvisibles(text: string, endsLine = true): string {
  if (!MARK.test(text)) return text;
  return (RIGHT_TO_LEFT.test(text) ? text : text.replace(DIRECTION_MARKS, ''))
    .replace(ZERO_WIDTH, '')
    .replace(endsLine ? INNER_SOFT_HYPHENS : SOFT_HYPHENS, '')
    .replace(CONTROL_HYPHENS, '-');
}

export function hasWordProcessorMarks(text: string): boolean {
  return TELLTALE.test(text);
}
