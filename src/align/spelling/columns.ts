import { isWordSign, mayBeLongS, type Sign, signsOf } from './signs.js';

/** A sign of the OCR and the sign of the transcription that it stands for. One of them may be lacking. */
export interface SignPair {
  ocr?: Sign;
  text?: Sign;
}

const COST = {
  related: 2,
  /** An abbreviating sign against the first letter that it stands for, and each further letter. */
  expansion: 3,
  unrelated: 9,
  otherType: 12,
  blankForSign: 20,
  /** A gap is cheaper between words and once open, so that a word that one side lacks stays whole. */
  gapInWord: 9,
  gapBetweenWords: 8,
  gapGoesOn: 5,
};
/** How far the path may stray from the diagonal, the more if the lengths differ. This keeps the time linear. */
const REACH = { least: 10, perSign: 1 / 16, most: 40 };
/** Not Infinity, as whole numbers are faster. */
const OUT_OF_REACH = 2 ** 29;
const [BOTH, ONLY_OCR, ONLY_TEXT] = [0, 1, 2];

/** Sets the two lines side by side. Unlike an edit script, this pairs signs that are related but not equal. */
export function columnsOf(ocrLine: string, textLine: string): SignPair[] {
  const [ocr, text] = [signsOf(ocrLine), signsOf(textLine)];
  if (ocrLine === textLine) return ocr.map((sign) => ({ ocr: sign, text: sign }));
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
  // For the row before and for this one: the cost of each cell, and that of going on from it by a gap.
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

/** What it costs to open a gap before each sign, and after the last. */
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
