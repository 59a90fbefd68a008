import path from 'node:path';
import { describeError, rethrowInternal } from '../base/errors.js';
import type { Page } from '../formats/types.js';
import type { ScanChoice } from '../pages/choose-scans.js';
import type { LoadedPage } from '../pages/each-page.js';
import { type Scan, sizeOf, decodeScan } from '../pages/scan.js';
import { boxAround, shapeOnScan, thicknessOf } from '../pages/shape.js';
import type { PageFacts, PageData } from './data.js';
import { keysOf } from './decisions/keys.js';
import { factsOf, unalignedOf, lineDataOf } from './describe-lines.js';
import { rareCharacters } from './mend/rare-characters.js';
import { commonestFirst } from './counts.js';

/** A scan is scaled so that its median line is this high, which is enough to make out accents and the long s. */
const LINE_PIXELS = 36;
/** The scan's longer side stays within these bounds. The upper one is for newspapers. */
const SIDE_PIXELS = { least: 1200, most: 4000 };
/** This quality is enough for reading. Encoding takes most of a report's time, so it gets little effort. */
const WEBP = { quality: 50, effort: 1 };
/** A page that gives no size gets this margin around its outlines, as a share of their extent. */
const MARGIN = 0.05;

export interface DescribedPage {
  facts: PageFacts;
  data: PageData;
}

export async function describePage(loaded: LoadedPage): Promise<DescribedPage> {
  const { name } = loaded;
  if (loaded.error !== undefined) {
    const data = { notes: [loaded.error], width: 0, height: 0, lines: [] };
    return { facts: { name, lines: [], failed: true }, data };
  }
  const { page } = loaded;
  const { scan, image, notes } = await pictureOf(page, loaded.choice);
  const { key, lines: keys } = keysOf(page);
  const lines = lineDataOf(page.lines);
  return {
    facts: {
      name,
      key,
      lines: page.lines.map((line, at) => ({ ...keys[at], ...factsOf(line, scan) })),
      works: commonestFirst(lines.flatMap(({ work }) => work ?? [])).filter(([file]) => !isOwn(file, name)),
    },
    data: {
      notes,
      ...(scan?.page ?? sizeOf(page) ?? sizeOfOutlines(page)),
      image,
      imageName: scan && path.basename(scan.file),
      lines,
      unaligned: unalignedOf(page.lines),
      rare: rareCharacters(lines.flatMap(({ text = '', ocr = '' }) => [text, ocr])),
    },
  };
}

/** A file that was paired with the page by its name, as `GT_0001.txt` with `OCR_0001`, is no work. */
function isOwn(file: string, page: string): boolean {
  const endOf = (name: string) =>
    path
      .basename(name)
      .normalize()
      .replace(/(\.[a-z]+)+$/i, '')
      .split(/[\s_]/)
      .at(-1);
  return endOf(file) === endOf(page);
}

async function pictureOf(
  page: Page,
  choice: ScanChoice,
): Promise<{ scan?: Scan; image?: string; notes: string[] }> {
  const withoutScan = (problem: string) => ({ notes: [`shown without a scan: ${problem}`] });
  if (!choice.scan) return withoutScan(choice.problem);
  const { scan, remarks } = choice;
  const side = shownSide(page, scan);
  try {
    const webp = await decodeScan(scan, (image) =>
      image.resize(side, side, { fit: 'inside', withoutEnlargement: true }).webp(WEBP),
    );
    return { scan, image: `data:image/webp;base64,${webp.data.toString('base64')}`, notes: remarks };
  } catch (error) {
    rethrowInternal(error);
    return withoutScan(describeError(error));
  }
}

function shownSide({ lines }: Page, scan: Scan): number {
  const shapes = lines.flatMap((line) => shapeOnScan(line, scan) ?? []);
  const heights = shapes.map(({ box }) => thicknessOf(box)).sort((a, b) => a - b);
  const usualHeight = heights[heights.length >> 1] ?? Infinity;
  const side = Math.round((Math.max(scan.width, scan.height) * LINE_PIXELS) / usualHeight);
  return Math.min(SIDE_PIXELS.most, Math.max(SIDE_PIXELS.least, side));
}

function sizeOfOutlines({ lines }: Page) {
  const { right, bottom } = boxAround([[0, 0], ...lines.flatMap(({ outline }) => outline ?? [])]);
  return { width: right * (1 + MARGIN), height: bottom * (1 + MARGIN) };
}
