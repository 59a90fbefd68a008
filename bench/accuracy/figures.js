// A row is one judged OCR line: what its `page` has, whether that is `due`, and the `text` and `confidence` it got.
import { HYPHENS } from './scenarios.js';

const SURE = 0.9;

const tidy = (text) =>
  text
    .normalize('NFC')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(new RegExp(`${HYPHENS.source}$`), '-');

/** Blanks and a final hyphen count. The hyphen's sign does not, nor what stands where two pieces meet. */
export function equalsPieces(text, pieces) {
  if (!text || pieces.length === 0) return false;
  let rests = [tidy(text)];
  for (const stem of pieces.slice(0, -1).map((piece) => tidy(piece).replace(/-$/, ''))) {
    rests = rests.filter((rest) => rest.startsWith(stem)).map((rest) => rest.slice(stem.length));
    rests.push(...rests.filter((rest) => HYPHENS.test(rest.slice(0, 1))).map((rest) => rest.slice(1)));
    rests = rests.map((rest) => rest.trimStart());
  }
  return rests.includes(tidy(pieces.at(-1)));
}

export const isRight = ({ text, page }) => equalsPieces(text, page);
export const isMiss = (row) => (row.text ? !isRight(row) : row.due);

const inPercent = (share) => Number((100 * (share || 0)).toFixed(1));

export function figuresOf(rows) {
  const due = rows.filter((row) => row.due).length;
  const [all, sure] = [0, SURE].map((least) => {
    const inserted = rows.filter(({ text, confidence }) => text && confidence >= least);
    const right = inserted.filter(isRight);
    return { precision: right.length / inserted.length, recall: right.filter((row) => row.due).length / due };
  });
  return {
    due,
    precision: inPercent(all.precision),
    recall: inPercent(all.recall),
    F1: inPercent((2 * all.precision * all.recall) / (all.precision + all.recall)),
    'sure: precision': inPercent(sure.precision),
    'sure: recall': inPercent(sure.recall),
  };
}

/** Gives the share of right lines in each band of confidence, which shows whether it is calibrated. */
export function calibrationOf(rows) {
  const bounds = [0, 0.1, 0.5, 0.7, 0.9, 0.97];
  return bounds.map((least, k) => {
    const band = rows.filter(
      ({ text, confidence }) => text && confidence >= least && !(confidence >= bounds[k + 1]),
    );
    return {
      'confidence from': least,
      lines: band.length,
      'right, %': inPercent(band.filter(isRight).length / band.length),
    };
  });
}
