import path from 'node:path';
import sharp from 'sharp';
import { describeError, rethrowInternal } from '../base/errors.js';
import type { Page } from '../formats/types.js';
import type { ScanChoice } from '../pages/choose-scans.js';
import type { LoadedPage } from '../pages/each-page.js';
import { type Scan, sizeOf, decodeScan } from '../pages/scan.js';
import { boxAround, shapeOnScan, thicknessOf } from '../pages/shape.js';
import { usableLine } from '../pages/usable-line.js';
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
  const { scan, image, notes, usable } = await pictureOf(page, loaded.choice);
  const { key, scanKey, lines: keys } = keysOf(page);
  const lines = lineDataOf(page.lines, scan);
  return {
    facts: {
      name,
      key,
      scanKey,
      lines: page.lines.map((line, at) => ({
        key: keys[at].key,
        ...factsOf(line),
        suspect: lines[at].findings && true,
        uncut: !usable?.[at] || undefined,
      })),
      works: commonestFirst(lines.flatMap(({ work }) => work ?? [])),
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

/** Encodes the scan for the report, and tells for each line whether `export` can cut it out. */
async function pictureOf(
  page: Page,
  choice: ScanChoice,
): Promise<{ scan?: Scan; image?: string; notes: string[]; usable?: boolean[] }> {
  const withoutScan = (problem: string) => ({ notes: [`shown without a scan: ${problem}`] });
  if (!choice.scan) return withoutScan(choice.problem);
  const { scan, remarks } = choice;
  const side = shownSide(page, scan);
  try {
    const { data, info } = await decodeScan(scan, (image) => image.raw());
    const { width, height, channels } = info;
    const pixels = { data, width, height, channels };
    const encoding = sharp(data, { raw: { width, height, channels }, limitInputPixels: false })
      .resize(side, side, { fit: 'inside', withoutEnlargement: true })
      .webp(WEBP)
      .toBuffer();
    const usable = page.lines.map(
      (line) => !scan.doubt && typeof usableLine(line, scan, pixels) !== 'string',
    );
    return {
      scan,
      image: `data:image/webp;base64,${(await encoding).toString('base64')}`,
      notes: remarks,
      usable,
    };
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
