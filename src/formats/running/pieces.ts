import { withoutInvisibles } from '../invisibles.js';
import type { Crux, Line } from '../types.js';

/** A Variation is a stretch that the page may have in several ways. The likeliest variant comes first. */
interface Variation {
  variants: string[];
  lost?: boolean;
}

/** A part of a line still has its blanks as the markup has them. */
export type LinePart = string | Variation;

/** The variants of adjacent variations multiply, so their number is capped. */
const MOST_VARIANTS = 256;

const isBlank = (text: string) => !/[^ \t\r\n]/.test(text);
const mayVanish = ({ variants }: Variation) =>
  variants.some((text) => isBlank(withoutInvisibles(text, false)));
const singleBlanks = (text: string) => text.replace(/[ \t\r\n]+/g, ' ');
const withoutFirstBlank = (text: string) => text.replace(/^ /, '');
const withoutLastBlank = (text: string) => text.replace(/ $/, '');

export const likeliest = (piece: LinePart) => (typeof piece === 'string' ? piece : piece.variants[0]);
export const isLost = (piece: LinePart) => typeof piece !== 'string' && Boolean(piece.lost);
export const hasText = (pieces: LinePart[]) => !pieces.every((piece) => isBlank(likeliest(piece)));

/** Joins consecutive parts into one variation. */
export function combine(pieces: LinePart[]): Variation {
  let variants = [''];
  for (const piece of pieces) {
    const ends = typeof piece === 'string' ? [piece] : piece.variants;
    variants = ends.flatMap((end) => variants.map((start) => start + end)).slice(0, MOST_VARIANTS);
  }
  return { variants, lost: pieces.some(isLost) };
}

/** Gives each part all its forms as variants. Plain parts in a row change together, so an OCR error cannot mix the forms. */
export function inForms(pieces: LinePart[], formsOf: (text: string) => string[]): LinePart[] {
  const joined: LinePart[] = [];
  for (const piece of pieces) {
    const last = joined.at(-1);
    if (typeof piece === 'string' && typeof last === 'string') joined[joined.length - 1] = last + piece;
    else joined.push(piece);
  }
  return joined.map((piece) => {
    const own = typeof piece === 'string' ? [piece] : piece.variants;
    const variants = [...new Set(own.flatMap(formsOf))].slice(0, MOST_VARIANTS);
    return variants.length > own.length ? { variants, lost: isLost(piece) } : piece;
  });
}

/** Inserts a part before the first sign of the pieces, or after the last. They must have one. */
export function insertAtEdge(pieces: LinePart[], edge: 'start' | 'end', part: LinePart): void {
  const isFilled = (piece: LinePart) => hasText([piece]);
  const at = edge === 'start' ? pieces.findIndex(isFilled) : pieces.findLastIndex(isFilled);
  const piece = pieces[at];
  if (typeof piece !== 'string') return void pieces.splice(edge === 'start' ? at : at + 1, 0, part);
  const cut = edge === 'start' ? piece.length - piece.trimStart().length : piece.trimEnd().length;
  pieces.splice(at, 1, piece.slice(0, cut), part, piece.slice(cut));
}

/** Builds a line's text and cruxes. Whichever readings are put in, no blank is doubled or stands at an end. */
export function compose(pieces: LinePart[]): Pick<Line, 'text' | 'cruxes'> {
  const { plains, variations } = alternate(pieces);
  const cruxes: Crux[] = [];
  let text = '';
  let before = withoutFirstBlank(tidy(plains[0], variations.length === 0));
  variations.forEach(({ variants, lost }, at) => {
    const isLast = at === variations.length - 1;
    const after = tidy(plains[at + 1], isLast);
    const endsLine = isLast && isBlank(after);
    // The crux takes the blanks around it, and gives back those that all its variants keep.
    const [left, right] = [before.endsWith(' ') ? ' ' : '', after.startsWith(' ') ? ' ' : ''];
    text += withoutLastBlank(before);
    let forms = variants.map((variant) => tidy(left + variant + right, endsLine));
    if (!text && at === 0) forms = forms.map(withoutFirstBlank);
    if (endsLine) forms = forms.map(withoutLastBlank);
    if (forms.every((form) => form.startsWith(' ')))
      [text, forms] = [`${text} `, forms.map(withoutFirstBlank)];
    before = withoutFirstBlank(after);
    if (forms.every((form) => form.endsWith(' ')))
      [before, forms] = [` ${before}`, forms.map(withoutLastBlank)];

    const [own, ...readings] = new Set(forms);
    const crux = { start: text.length, end: text.length + own.length, readings };
    if (lost || readings.length > 0) cruxes.push(lost ? { ...crux, lost } : crux);
    text += own;
  });
  text += withoutLastBlank(before);
  return cruxes.length > 0 ? { text, cruxes } : { text };
}

function tidy(text: string, endsLine: boolean): string {
  return singleBlanks(withoutInvisibles(text, endsLine));
}

/** Splits parts into alternating plain texts and variations. Variations that could touch are combined. */
function alternate(pieces: LinePart[]): { plains: string[]; variations: Variation[] } {
  const plains = [''];
  const variations: Variation[] = [];
  for (const piece of pieces) {
    const last = variations.length;
    if (typeof piece === 'string') {
      plains[last] += piece;
      continue;
    }
    const [previous, between] = [variations.at(-1), plains[last]];
    const shown = withoutInvisibles(between, false);
    if (previous && isBlank(shown) && (!shown || mayVanish(previous) || mayVanish(piece))) {
      variations[last - 1] = combine([previous, between, piece]);
      plains[last] = '';
    } else {
      variations.push(piece);
      plains.push('');
    }
  }
  return { plains, variations };
}
