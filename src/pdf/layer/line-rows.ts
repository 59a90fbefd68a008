// This module chooses the words that a page's lines give to its text layer.
import type { Line, LineEditor, LineLayout } from '../../formats/types.js';
import { boundsOf } from '../../formats/values.js';
import { isSpaceless } from '../../text/letters.js';
import { cornersOf, evenOut, type Row, rowOf } from './rows.js';

const WELL_READ = 0.6;

/** Gives each line its row, or none if it has no text or place. */
export function lineRows(lines: Line[], editor: Pick<LineEditor, 'layoutOf'>): (Row | undefined)[] {
  const layouts = lines.map((line) => (line.inserted ? editor.layoutOf(line) : undefined));
  const starts = new Map(lines.map((line, at) => [startOf(line), at]));
  lines.forEach((line, at) => {
    const next = starts.get(cutInWord(line) ?? '');
    if (next !== undefined) joinHalves(layouts[at]!, layouts[next]!);
  });
  const merged = layouts.map((layout) => layout && rowOf(layout));
  const covered = merged.flatMap(
    (row) => row?.words.map((word) => boundsOf(cornersOf({ ...row, words: [word] }))) ?? [],
  );
  // An unmatched line without letters or digits is an ornament.
  const rows = lines.map((line, at) =>
    line.inserted || !/[\p{L}\p{N}\p{Co}]/u.test(line.text)
      ? merged[at]
      : rowOf(keptOcr(line, editor.layoutOf(line), covered)),
  );
  evenOut(rows.filter((row) => row !== undefined));
  return rows;
}

/** A source names a slice as `file/line[0:25]`. These functions give its ends as `file/line 25`. */
function startOf({ inserted }: Line): string | undefined {
  return /^(\S+)\[(\d+):\d+\](?: |$)/
    .exec(inserted?.source ?? '')
    ?.slice(1)
    .join(' ');
}

/** Gives the end of a line that may end within a word, but has no hyphen. */
function cutInWord({ text, inserted }: Line): string | undefined {
  const [last = ''] = /[\p{L}\p{M}]$/u.exec(text) ?? [];
  return last && !isSpaceless(last)
    ? /(\S+)\[\d+:(\d+)\]$/
        .exec(inserted?.source ?? '')
        ?.slice(1)
        .join(' ')
    : undefined;
}

/** Viewers join the halves of a word only after a hyphen. Without one, the whole word goes where the larger half is. */
function joinHalves(upper: LineLayout, lower: LineLayout): void {
  const [head, tail] = [upper.words.at(-1), lower.words.at(0)];
  if (!head || !tail) return;
  const isHeadLarger = head.text.length >= tail.text.length;
  (isHeadLarger ? head : tail).text = head.text + tail.text;
  if (isHeadLarger) lower.words.shift();
  else upper.words.pop();
}

/** OCR reads rules as bars, and loose strokes as lines of their own. Viewers would join those to the words that they lie on. */
function keptOcr({ confidence = 1 }: Line, { shape, words }: LineLayout, covered: number[][]): LineLayout {
  const kept = words.filter(({ outline = [] }) => {
    const [left, top, right, bottom] = boundsOf(outline);
    // A well-read word stays unless its middle is covered.
    const inset = confidence < WELL_READ ? 0 : (bottom - top) / 2;
    return !covered.some(
      (box) => box[0] < right && box[2] > left && box[1] < bottom - inset && box[3] > top + inset,
    );
  });
  const withoutBars = kept.map((word) => ({ ...word, text: word.text.replaceAll('|', '') }));
  return { shape, words: withoutBars.filter(({ text }) => text) };
}
