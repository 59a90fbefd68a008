import { execFileSync } from 'node:child_process';

const LEVEL = { paragraph: '3', line: '4', word: '5' };

/** Tesseract's regions, lines and words for an image. */
export function recognize(imageFile) {
  const table = execFileSync('tesseract', [imageFile, '-', '-l', 'eng', 'tsv'], { encoding: 'utf8' });
  const regions = [];
  for (const row of table.trimEnd().split('\n').slice(1)) {
    const [level, , , , , , ...rest] = row.split('\t');
    const [left, top, width, height, confidence] = rest.map(Number);
    const [box, text] = [[left, top, left + width, top + height], rest[5]?.trim()];
    if (level === LEVEL.paragraph) regions.push({ lines: [] });
    if (level === LEVEL.line) regions.at(-1).lines.push({ box, words: [] });
    if (level === LEVEL.word && text) {
      regions
        .at(-1)
        .lines.at(-1)
        .words.push({ box, text, confidence: confidence / 100 });
    }
  }
  return regions
    .map(({ lines }) => ({ lines: lines.filter(({ words }) => words.length > 0).map(withText) }))
    .filter(({ lines }) => lines.length > 0);
}

function withText({ words }) {
  const confidence = words.reduce((sum, word) => sum + word.confidence, 0) / words.length;
  return { words, confidence, box: boxAround(words), text: words.map(({ text }) => text).join(' ') };
}

export function boxAround(parts) {
  return [Math.min, Math.min, Math.max, Math.max].map((pick, at) => pick(...parts.map(({ box }) => box[at])));
}
