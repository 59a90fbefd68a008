// A row is one judged OCR line: the texts `due` to it, and the `text` and `confidence` it got, if any.
import { HYPHENS } from './cases.js';

const squeezed = (text) => text.normalize('NFC').replace(/\s/g, '');

/** Equal apart from white space and a hyphen at the end of each piece. */
export function isRight({ text, due }) {
  if (!text || due.length === 0) return false;
  let rests = [squeezed(text)];
  for (const piece of due.map(squeezed)) {
    const stem = HYPHENS.test(piece.slice(-1)) ? piece.slice(0, -1) : piece;
    rests = rests.filter((rest) => rest.startsWith(stem)).map((rest) => rest.slice(stem.length));
    rests.push(...rests.filter((rest) => HYPHENS.test(rest.slice(0, 1))).map((rest) => rest.slice(1)));
  }
  return rests.includes('');
}

export const isMiss = (row) => (row.text ? !isRight(row) : row.due.length > 0);

export function figuresOf(rows) {
  const due = rows.filter((row) => row.due.length > 0).length;
  const inserted = rows.filter(({ text }) => text);
  const right = inserted.filter(isRight);
  let recallAt99 = 0;
  for (let percent = 100; percent >= 0; percent--) {
    const [kept, keptRight] = [inserted, right].map(
      (some) => some.filter((row) => row.confidence >= percent / 100).length,
    );
    if (keptRight >= 0.99 * kept) recallAt99 = keptRight / (due || 1);
  }
  const inPercent = (share) => Number((100 * (share || 0)).toFixed(1));
  return {
    due,
    wrong: inserted.length - right.length,
    precision: inPercent(right.length / inserted.length),
    recall: inPercent(right.length / due),
    F1: inPercent((2 * right.length) / (inserted.length + due)),
    'recall at 99 %': inPercent(recallAt99),
  };
}

/** Whether a confidence means what it says. */
export function calibrationOf(rows) {
  const bounds = [0, 0.5, 0.7, 0.9, 0.97, 0.99];
  return bounds.map((least, k) => {
    const band = rows.filter(
      ({ text, confidence }) => text && confidence >= least && !(confidence >= bounds[k + 1]),
    );
    const right = Number(((100 * band.filter(isRight).length) / band.length).toFixed(1));
    return { 'confidence from': least, lines: band.length, 'right, %': right };
  });
}
