// A transcriber may write `s` for `ſ` throughout. That is no difference between the witnesses, but a convention.
import { estimate } from '../splits/learn/counts.js';
import { agrees } from './collate.js';
import type { SignPair } from './columns.js';
import { mayBeLongS, mayBeTilde, type Sign } from './signs.js';

export interface Conventions {
  /** For a letter of the transcription and its place in a word, this is what the pages mostly have instead. */
  letters: Map<string, string>;
  /** The OCR's `f` stands for `ſ`, unless the transcription has `f` too. */
  readsLongSAsF: boolean;
  /** Where only the OCR has the old shape of a letter, the page has it with this chance. */
  oldShapes: number;
  /** A line that lacks an old shape counts as wrong with this chance. */
  shapesCount: number;
}

/** Fewer cases than these make no convention, nor does a smaller share of a letter's places. */
const LEAST_CASES = 3;
const LEAST_SHARE = 0.7;
/** In the languages that had it, `ſ` is commoner than `f`. An OCR that knows it confuses far fewer than this share. */
const LEAST_SHARE_OF_LONG_S = 1 / 3;
/**
 * Many guidelines for ground truth allow `s` for `ſ`. So a lost shape counts against a line only as far as the text's
 * departures, these included, outnumber the OCR's misreadings: by half at this ratio, and rising with this power of it.
 */
const SHAPES_COUNT = { ratio: 1.4, power: 8 };

const isOld = (sign?: Sign): boolean => sign?.type === 'letter' && sign.text !== sign.usual;

/** Tells whether both witnesses have the same letter, but only the OCR in an old shape. */
export const losesShape = (column: SignPair): boolean =>
  agrees(column) && isOld(column.ocr) && !isOld(column.text);

function placeOf(columns: SignPair[], at: number): string {
  const side = (step: number) => {
    let next = at + step;
    while (columns[next] && !columns[next].text) next += step;
    return columns[next]?.text!.type === 'letter' ? '-' : ' ';
  };
  return side(-1) + columns[at].text!.text + side(1);
}

/** `takesOcr` tells for each column whether the OCR is judged right against the transcription. */
export function learnConventions(
  lines: { columns: SignPair[]; takesOcr: boolean[] }[],
  misreadings: number,
  departures: number,
): Conventions {
  const all = ([] as SignPair[]).concat(...lines.map(({ columns }) => columns));
  const count = (test: (column: SignPair) => boolean) =>
    all.reduce((sum, column) => sum + Number(test(column)), 0);
  const isLongS = ({ ocr, text }: SignPair) => Boolean(ocr && text && mayBeLongS(ocr, text) && !isOld(text));
  const [lost, kept, longS] = [count(losesShape), count(({ text }) => isOld(text)), count(isLongS)];
  const readsLongSAsF =
    longS >= LEAST_CASES && longS > count(({ ocr }) => ocr?.text === 'f') * LEAST_SHARE_OF_LONG_S;

  const readings = new Map<string, string[]>();
  for (const { columns, takesOcr } of lines) {
    columns.forEach((column, at) => {
      const { ocr, text } = column;
      const isShown = agrees(column) || takesOcr[at] || (readsLongSAsF && isLongS(column));
      if (!ocr || text?.type !== 'letter' || !isShown) return;
      const place = placeOf(columns, at);
      const reading = isLongS(column) ? 'ſ' : takesOcr[at] || losesShape(column) ? ocr.text : text.text;
      if (!readings.get(place)?.push(reading)) readings.set(place, [reading]);
    });
  }
  const letters = new Map<string, string>();
  for (const [place, seen] of readings) {
    // What more than half of a sorted list are is also in its middle.
    const middle = seen.sort()[seen.length >> 1];
    const cases = seen.filter((reading) => reading === middle).length;
    if (middle !== place.slice(1, -1) && cases >= LEAST_CASES && cases > seen.length * LEAST_SHARE)
      letters.set(place, middle);
  }
  const losses = lost + (readsLongSAsF ? longS : 0);
  const ratio =
    (losses + departures) / (misreadings - (readsLongSAsF ? longS : 0) + LEAST_CASES) / SHAPES_COUNT.ratio;
  const oldShapes = estimate(losses, losses + kept, 0.5, 1);
  return {
    letters,
    readsLongSAsF,
    oldShapes,
    // A transcriber who writes old shapes elsewhere has not levelled them as an editor does.
    shapesCount: oldShapes / (1 + kept / LEAST_CASES) / (1 + Math.max(0, ratio) ** -SHAPES_COUNT.power),
  };
}

/** Gives the transcription's sign of a column as the pages would write it. */
export function fromText(
  columns: SignPair[],
  at: number,
  { letters, oldShapes, readsLongSAsF }: Conventions,
): string {
  const { ocr, text } = columns[at];
  if (text?.type !== 'letter') return text?.raw ?? '';
  if (oldShapes > 0.5 && losesShape(columns[at])) return ocr!.raw;
  if (oldShapes > 0.5 && readsLongSAsF && ocr && mayBeLongS(ocr, text)) return 'ſ';
  return (!agrees(columns[at]) && letters.get(placeOf(columns, at))) || text.raw;
}

/** Tells whether both witnesses agree on a letter that the pages mostly write otherwise. */
export const isUnusual = (columns: SignPair[], at: number, { letters }: Conventions): boolean =>
  letters.size > 0 && columns[at].ocr === columns[at].text && letters.has(placeOf(columns, at));

/** Gives the OCR's reading of a difference as the page has it, with the signs that the engine does not know. */
export function fromOcr(ocr: string, text: string, { readsLongSAsF }: Conventions): string {
  if (mayBeTilde(ocr, text)) return `${ocr.normalize('NFD')[0]}\u0303`.normalize();
  return readsLongSAsF && !text.includes('f') ? ocr.replaceAll('f', 'ſ') : ocr;
}
