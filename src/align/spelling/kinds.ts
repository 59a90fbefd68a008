import type { SignPair } from './columns.js';
import { isWordSign, mayBeLongS, type Sign } from './signs.js';

/** How the OCR differs from the transcription. `extra` is only in the OCR, `missing` only in the transcription. */
export type DifferenceKind =
  | 'shape' // ſ for s
  | 'longS' // f for s
  | 'abbreviation' // ꝑ for per
  | 'capital' // R for r
  | 'size' // S for s
  | 'sound' // u for v
  | 'pause' // a comma more, a colon for a semicolon
  | 'typography' // ’ for '
  | 'blank'
  | 'slip' // 1 for l, s for ſ
  | 'speck' // a stray symbol
  | `${'missing' | 'other'}Accent`
  | `${'extra' | 'missing' | 'other'}${'Letter' | 'Punctuation' | 'Word'}`;

/** What editors seldom do. These show how well the OCR reads. */
export const MISREADINGS = new Set<DifferenceKind | undefined>(['slip', 'speck', 'otherLetter', 'otherWord']);

/** Small letters whose capital is only larger, so that an OCR confuses the two. */
const SAME_AS_CAPITAL = /[cjkopsuvwxyzθικοπρτφχψ\p{Script=Cyrillic}]/u;

/** Editors change these at will. Full stops, dashes and quotation marks come and go with every speck. */
const isPause = (sign?: Sign) => !sign || ',;:!?'.includes(sign.usual);

/** `before` and `after` are the columns beside it. */
export function kindOf(
  { ocr, text }: SignPair,
  before?: SignPair,
  after?: SignPair,
): DifferenceKind | undefined {
  if (ocr?.text === text?.text) return undefined;
  if (ocr?.type === 'symbol') return 'speck';
  const endsWord = before?.text?.type === 'letter' || before?.ocr?.type === 'blank';
  if (isPause(ocr) && isPause(text) && endsWord && !isWordSign(after?.text)) return 'pause';
  if (ocr && text) return kindOfPair(ocr, text, !isWordSign(before?.ocr) && !isWordSign(before?.text));
  const [{ type }, side] = ocr ? [ocr, 'extra' as const] : [text!, 'missing' as const];
  if (type === 'blank') return 'blank';
  if (type === 'punctuation') return `${side}Punctuation`;
  // An OCR that wavers between a capital and a small letter gives both.
  const wavers =
    ocr && [before, after].some((next) => next?.ocr?.small === ocr.small && next.ocr.usual !== ocr.usual);
  return type === 'letter' && !wavers ? `${side}Letter` : 'slip';
}

function kindOfPair(ocr: Sign, text: Sign, startsWord: boolean): DifferenceKind {
  if (ocr.type !== text.type) return 'slip';
  if (ocr.type !== 'letter' && ocr.usual === text.usual) return 'typography';
  if (ocr.type === 'punctuation') return 'otherPunctuation';
  // No editor brings in an old shape, and no page has a capital in the middle of a word.
  if (ocr.type !== 'letter' || text.text !== text.usual) return 'slip';
  if (!startsWord && ocr.usual !== ocr.small && text.usual === text.small) return 'slip';
  if (ocr.usual === text.usual) return 'shape';
  if (mayBeLongS(ocr, text)) return 'longS';
  if (ocr.small === text.small) return SAME_AS_CAPITAL.test(ocr.bare) ? 'size' : 'capital';
  if (ocr.bare === text.bare) return ocr.small === ocr.bare ? 'missingAccent' : 'otherAccent';
  return ocr.family === text.family ? 'sound' : 'otherLetter';
}
