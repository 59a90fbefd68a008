import type { OrderLine, OrderOptions } from './types.js';

const BODY = '本文';
const ADVERTISEMENT = '広告文字';
/** These are the types of headnotes and inline notes. */
const ANNOTATIONS = ['頭注', '割注'];
/** This character stands for text that was not transcribed. */
const PLACEHOLDER = '〓';
/** These types mark handwriting, formulas, chemical formulas, and horizontal text within vertical text. */
const UNTRANSCRIBED_INLINES = ['手書き', '数式', '化学式', '縦中横'];

export function isBody({ type = BODY }: OrderLine): boolean {
  return type === BODY;
}

export function isOrdered(line: OrderLine, { orderAnnotations = false }: OrderOptions): boolean {
  return isBody(line) || (orderAnnotations && ANNOTATIONS.includes(line.type!));
}

export function hasTextScore(line: OrderLine, { skipAnyInline = false }: OrderOptions): boolean {
  if (!isBody(line) && line.type !== ADVERTISEMENT) return false;
  if (line.text !== PLACEHOLDER || line.inlineType === undefined) return true;
  return !skipAnyInline && !UNTRANSCRIBED_INLINES.includes(line.inlineType);
}
