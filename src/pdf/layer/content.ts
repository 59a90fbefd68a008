// This module writes the operators of a text layer. Its rules follow from how viewers find words in a PDF.
import { isRightToLeft } from '../../formats/words/direction.js';
import { isHyphen } from '../../text/letters.js';
import { decimal } from '../file/syntax.js';
import { GLYPH, type InvisibleFont } from './font.js';
import { onPage, type Row } from './rows.js';

/** A matrix of PDF is given by six numbers. */
export type Matrix = [number, number, number, number, number, number];

export const FONT_KEY = '/NmalignText';
/** Poppler takes characters for doubled that are narrower than a tenth of the font size. */
const NARROWEST = { inRow: 0.25, inWord: 0.15 };
const LEAST_SIZE = 0.01;
/** pdf.js drops a blank between words that are much closer than this share of the font size. */
const LEAST_GAP = 0.15;
/** In a right-to-left word, these runs still go from the left. */
const FROM_THE_LEFT =
  /[\p{N}\p{sc=Latn}\p{sc=Grek}\p{sc=Cyrl}](?:[.,:/]?[\p{N}\p{sc=Latn}\p{sc=Grek}\p{sc=Cyrl}])*|[^]/gu;

/** `toPage` maps the rows' coordinates, which count from the top left, to those of the PDF page. */
export function layerContent(rows: Row[], toPage: Matrix, font: InvisibleFont): string {
  const matrix = toPage.map((value) => decimal(value, 6)).join(' ');
  return [`q ${matrix} cm BT 3 Tr`, ...rows.flatMap((row) => showRow(row, font)), 'ET Q\n'].join('\n');
}

function showRow(row: Row, font: InvisibleFont): string[] {
  const { direction, height } = row;
  const words = fromTheLeft(row);
  const width = words.reduce((sum, { from, to }) => sum + Math.max(1, to - from), 0);
  const characters = words.reduce((sum, { shown }) => sum + shown.length, 0);
  const size = Math.max(LEAST_SIZE, Math.min(height, width / characters / NARROWEST.inRow));
  keepApart(words, size);
  const axes = [...direction, direction[1], -direction[0]].map((value) => decimal(value, 4)).join(' ');
  const shows = words.map(({ shown, from, to, top, hasBlank }) => {
    const origin = onPage(direction, from, top + height / 2 + (GLYPH.ascent - 0.5) * size);
    const stretch = (100 * (to - from)) / (shown.length * GLYPH.width * size);
    const place = `${axes} ${origin.map((value) => decimal(value)).join(' ')} Tm`;
    return `${decimal(stretch)} Tz ${place} ${font.encode(hasBlank ? [...shown, ' '] : shown)} Tj`;
  });
  return [`${FONT_KEY} ${decimal(size)} Tf`, ...shows];
}

type SetWord = ReturnType<typeof fromTheLeft>[number];

/** A PDF has its glyphs in the order in which they are seen, and viewers turn right-to-left text round again. */
function fromTheLeft({ words, isRightToLeft: isRowReversed }: Row) {
  const sorted = words.map((word, at) => ({ ...word, at })).sort((a, b) => a.along[0] - b.along[0]);
  return sorted.map(({ along: [from, to], top, at, ...word }, place) => {
    const text = at === words.length - 1 ? withPlainHyphen(word.text) : word.text;
    const isReversed = isRowReversed || isRightToLeft(text);
    const shown = [...(isReversed ? text.match(FROM_THE_LEFT)!.reverse().join('') : text)];
    const next = sorted.at(place + 1);
    return { shown, from, to, top, hasBlank: next !== undefined && !words[Math.max(at, next.at)].touches };
  });
}

/** Moves the edges of words that overlap or are too narrow, within their row. */
function keepApart(words: SetWord[], size: number): void {
  const gapAfter = ({ hasBlank }: SetWord) => (hasBlank ? LEAST_GAP * size : 0);
  const leastWidth = ({ shown }: SetWord) => shown.length * NARROWEST.inWord * size;
  let [start, end] = [-Infinity, words.reduce((most, { to }) => Math.max(most, to), -Infinity)];
  for (const [at, word] of words.entries()) {
    word.from = Math.max(word.from, start);
    const next = words.at(at + 1)?.from ?? Infinity;
    word.to = Math.max(Math.min(word.to, next - gapAfter(word)), word.from + leastWidth(word));
    start = word.to + gapAfter(word);
  }
  for (const word of words.toReversed()) {
    word.to = Math.min(word.to, end - gapAfter(word));
    end = word.from = Math.min(word.from, word.to - leastWidth(word));
  }
}

/** Viewers join the halves of a broken word only after a plain hyphen. */
function withPlainHyphen(text: string): string {
  return isHyphen(text.at(-1)) && /[\p{L}\p{M}].$/u.test(text) ? `${text.slice(0, -1)}-` : text;
}
