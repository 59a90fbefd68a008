// An export may hold a page as PAGE and as ALTO. Only the richer form is reviewed, and its twin takes the same decisions.
import { originalText } from '../../formats/changes.js';
import type { Line, Page } from '../../formats/types.js';
import { boxAround, type PixelBox } from '../../pages/shape.js';
import type { Decision } from '../decisions/format.js';
import { keysOf } from '../decisions/keys.js';
import type { FileChoices } from './edit-file.js';

/** Two boxes are those of one line if they share more than this of their joint area. */
const LEAST_OVERLAP = 0.5;

interface Placed {
  line: Line;
  page: number;
  /** The box is measured in shares of the page, as ALTO may have another unit. */
  box?: PixelBox;
}

/** Gives the decisions for a file's twin, and those for which the twin has no line. */
export function choicesForTwin(choices: FileChoices, reviewed: Page[], twin: Page[]) {
  const [lines, others] = [placed(reviewed), placed(twin)];
  const keys = twin.flatMap((page) => keysOf(page).lines);
  const carried: FileChoices = new Map();
  const homeless: Decision[] = [];
  for (const [at, decision] of choices) {
    const other = counterpartOf(lines[at], others);
    if (other < 0 || carried.has(other)) homeless.push(decision);
    else carried.set(other, { ...decision, lineKey: keys[other].key });
  }
  return { carried, homeless };
}

function placed(pages: Page[]): Placed[] {
  return pages.flatMap(({ lines, width = 1, height = 1 }, page) =>
    lines.map((line) => {
      const points = line.outline?.map(([x, y]): [number, number] => [x / width, y / height]);
      return { line, page, box: points && boxAround(points) };
    }),
  );
}

/** Each of place, id and OCR may fail alone, as a converter renumbers lines or leaves out the page's size. */
function counterpartOf({ line, page, box }: Placed, others: Placed[]): number {
  const ocr = originalText(line)?.replace(/\s/g, '');
  const votes = others.map((other) => {
    if (other.page !== page) return 0;
    const isThere = box && other.box && overlapOf(box, other.box) > LEAST_OVERLAP;
    const readsAlike = ocr && originalText(other.line)?.replace(/\s/g, '') === ocr;
    return (isThere ? 2 : 0) + (readsAlike ? 2 : 0) + (other.line.id === line.id ? 1 : 0);
  });
  const best = votes.reduce((most, vote) => Math.max(most, vote), 2);
  return votes.indexOf(best) === votes.lastIndexOf(best) ? votes.indexOf(best) : -1;
}

function overlapOf(a: PixelBox, b: PixelBox): number {
  const width = Math.max(0, Math.min(a.right, b.right) - Math.max(a.left, b.left));
  const height = Math.max(0, Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top));
  const areaOf = ({ left, top, right, bottom }: PixelBox) => (right - left) * (bottom - top);
  return (width * height) / (areaOf(a) + areaOf(b) - width * height);
}
