import { isWordSign, mayBeLongS, type Sign, signsOf } from './signs.js';

/** A column pairs a sign of the OCR with the sign of the transcription that it stands for. One of them may be lacking. */
export interface SignPair {
  ocr?: Sign;
  text?: Sign;
}

const COST = {
  related: 2,
  /** This is the cost of each letter that an abbreviating sign stands for. */
  expansion: 3,
  unrelated: 9,
  otherType: 12,
  blankForSign: 20,
  /** A gap is cheaper between words and once open, so that a word that one side lacks stays whole. */
  gapInWord: 9,
  gapBetweenWords: 8,
  gapGoesOn: 5,
};
/** The path may stray so far from the diagonal, and further if the lengths differ. This keeps the time linear. */
const REACH = { least: 6, perSign: 1 / 16, most: 40 };
/** This cost stands for infinity, as whole numbers are faster. */
const OUT_OF_REACH = 2 ** 29;
const [BOTH, ONLY_OCR, ONLY_TEXT] = [0, 1, 2];

/** Sets the two lines side by side. Unlike an edit script, this pairs signs that are related but not equal. */
export function columnsOf(ocrLine: string, textLine: string): SignPair[] {
  const [ocr, text] = [signsOf(ocrLine), signsOf(textLine)];
  // The words that both lines start and end with need no search.
  const shorter = Math.min(ocr.length, text.length);
  let [head, tail] = [0, 0];
  for (let at = 0; at < shorter && ocr[at] === text[at]; at++) if (!isWordSign(ocr[at])) head = at;
  if (ocrLine === textLine) head = shorter;
  for (let at = 1; at <= shorter - head && ocr.at(-at) === text.at(-at); at++)
    if (!isWordSign(ocr.at(-at))) tail = at - 1;
  const same = (signs: Sign[]) => signs.map((sign): SignPair => ({ ocr: sign, text: sign }));
  const middle = alignSigns(ocr.slice(head, ocr.length - tail), text.slice(head, text.length - tail));
  return same(ocr.slice(0, head)).concat(middle, same(ocr.slice(ocr.length - tail)));
}

function alignSigns(ocr: Sign[], text: Sign[]): SignPair[] {
  const stepAt = cheapestSteps(ocr, text);
  const columns: SignPair[] = [];
  for (let i = ocr.length, j = text.length; i > 0 || j > 0;) {
    const step = stepAt(i, j);
    columns.push({
      ocr: step === ONLY_TEXT ? undefined : ocr[--i],
      text: step === ONLY_OCR ? undefined : text[--j],
    });
  }
  return columns.reverse();
}

function cheapestSteps(ocr: Sign[], text: Sign[]): (i: number, j: number) => number {
  const slope = text.length / Math.max(1, ocr.length);
  const reach = Math.min(
    REACH.most,
    REACH.least + Math.abs(text.length - ocr.length) + Math.floor(ocr.length * REACH.perSign),
  );
  const width = 2 * reach + Math.ceil(slope) + 2;
  const firstIn = (i: number) => Math.max(0, Math.floor(i * slope) - reach);
  const [gapsInOcr, gapsInText] = [costsOfGaps(ocr), costsOfGaps(text)];
  const steps = new Uint8Array((ocr.length + 1) * width);
  // `costs` has the cost of each cell of the latest row, and `downward` that of going on from it by a gap.
  const costs = Array<number>(text.length + 1).fill(OUT_OF_REACH);
  const downward = costs.slice();
  for (let i = 0; i <= ocr.length; i++) {
    const first = firstIn(i);
    const last = Math.min(text.length, first + width - 1);
    let diagonal = first > 0 && first > firstIn(i - 1) ? costs[first - 1] : OUT_OF_REACH;
    let sideways = OUT_OF_REACH;
    const sign = i > 0 ? ocr[i - 1] : undefined;
    for (let j = first; j <= last; j++) {
      let cost = i + j > 0 ? OUT_OF_REACH : 0;
      if (sign && j > 0) cost = diagonal + costOfPair(sign, text[j - 1]);
      let step = BOTH;
      if (downward[j] < cost) {
        cost = downward[j];
        step = ONLY_OCR;
      }
      if (sideways <= cost) {
        cost = sideways;
        step = ONLY_TEXT;
      }
      diagonal = costs[j];
      costs[j] = cost;
      downward[j] = cost + (step === ONLY_OCR ? COST.gapGoesOn : gapsInText[j]);
      const gap = step === ONLY_TEXT ? COST.gapGoesOn : gapsInOcr[i];
      sideways = cost + (sign?.abbreviates && isWordSign(text[j]) ? COST.expansion : gap);
      steps[i * width + j - first] = step;
    }
  }
  return (i, j) => steps[i * width + j - firstIn(i)];
}

/** Gives the cost of opening a gap before each sign, and after the last. */
function costsOfGaps(signs: Sign[]): number[] {
  const costs = [COST.gapBetweenWords];
  for (let at = 1; at <= signs.length; at++) {
    costs.push(isWordSign(signs[at - 1]) && isWordSign(signs.at(at)) ? COST.gapInWord : COST.gapBetweenWords);
  }
  return costs;
}

function costOfPair(ocr: Sign, text: Sign): number {
  if (ocr === text) return 0;
  if (ocr.family === text.family || mayBeLongS(ocr, text)) return COST.related;
  if (ocr.abbreviates && ocr.bare === ocr.small && text.type === 'letter') return COST.expansion;
  if (ocr.type === text.type) return COST.unrelated;
  if (ocr.type === 'blank' || text.type === 'blank') return COST.blankForSign;
  // Stray symbols are mostly misread letters.
  return isWordSign(text) && ocr.type === 'symbol' ? COST.unrelated : COST.otherType;
}

export const written = (columns: SignPair[], side: keyof SignPair) =>
  columns.reduce((all, column) => all + (column[side]?.raw ?? ''), '');
