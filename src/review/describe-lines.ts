import type { Line } from '../formats/types.js';
import { insertionOf, levelOf } from '../pages/cutoff.js';
import type { Scan } from '../pages/scan.js';
import { shapeOnScan } from '../pages/shape.js';
import { BY_HAND, type LineFacts, type LineData } from './data.js';
import type { UnalignedText } from './mend/unaligned.js';

const SLICE = /\[\d+:\d+\]/;
/** Unicode sets these blocks aside for scripts that are written from right to left. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

export function factsOf(line: Line, scan: Scan | undefined): Omit<LineFacts, 'key'> {
  const { source = '', spelling, reviewed } = insertionOf(line) ?? {};
  return {
    level: levelOf(line),
    split: SLICE.test(source) || undefined,
    joined: source.includes(' ') || undefined,
    spelling,
    uncut: !(scan && !scan.doubt && shapeOnScan(line, scan)) || undefined,
    reviewed: reviewed || undefined,
  };
}

export function lineDataOf(lines: Line[]): LineData[] {
  const leanings = lines.map(({ text }) => leaningOf(text));
  const pageLeaning = leanings.reduce((sum, leaning) => sum + leaning, 0);
  return lines.map((line, at) => {
    const { text, source, doubt } = insertionOf(line) ?? {};
    return {
      id: line.id,
      ocr:
        text === undefined
          ? (line.inserted?.ocrText ?? line.text)
          : composedLike(text, line.inserted?.ocrText),
      text,
      source,
      work: source && workOf(source),
      doubt,
      rightToLeft: (leanings[at] || pageLeaning) > 0 || undefined,
      outline: line.outline?.map(([x, y]) => [roundToTenth(x), roundToTenth(y)]),
      orientation: line.orientation || undefined,
    };
  });
}

export function unalignedOf(lines: Line[]): UnalignedText[] {
  return lines.flatMap(({ inserted }, at) =>
    [inserted?.textBefore, inserted?.textAfter].flatMap((text, side) =>
      text ? { text, before: at + side } : [],
    ),
  );
}

/** Normalises the OCR as the text is, so that an accent which only one side composes shows as no difference. */
function composedLike(text: string, ocrText: string | undefined): string | undefined {
  return ocrText?.normalize(text === text.normalize('NFC') ? 'NFC' : 'NFD');
}

/** A source lists pieces of the form `work/line`. The first piece names the line's work. */
function workOf(source: string): string | undefined {
  const work = source.split(' ')[0].replace(/\/[^/]*$/, '');
  return work === BY_HAND ? undefined : work;
}

/** The leaning is positive if most letters run from right to left. The first letter alone misleads in a quotation. */
function leaningOf(text: string): number {
  const letters = text.match(/\p{L}/gu) ?? [];
  return 2 * letters.filter((letter) => RIGHT_TO_LEFT.test(letter)).length - letters.length;
}

function roundToTenth(value: number): number {
  return Math.round(value * 10) / 10;
}
