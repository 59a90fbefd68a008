import sharp from 'sharp';
import { describeError, InputError, rethrowInternal } from '../base/errors.js';
import { listIds } from '../base/phrases.js';
import type { Line } from '../formats/types.js';
import { append } from '../ocrd/paths.js';
import type { LoadedPage } from '../pages/each-page.js';
import { type Scan, decodeScan } from '../pages/scan.js';
import type { Raster } from '../pages/cut-line.js';
import { usableLine } from '../pages/usable-line.js';
import type { ExportedLine } from './line-folder.js';
import { turnLine } from './turn-line.js';

const PAGE_FAILED = 'as the page failed';

/** An Objection says why the options do not ask for a line, or gives undefined if they do. */
export type Objection = (line: Line) => string | undefined;

export interface CutPage {
  lines: number;
  kept: number;
  cuts: (Omit<ExportedLine, 'name'> & { position: number })[];
  /** This has a reason for each line that is not among the cuts. */
  leftOut: string[];
  warnings: string[];
  error?: string;
}

/** Cuts the images of a page's wanted lines from its scan, and pairs them with their texts. */
export async function cutPage(loaded: LoadedPage, objection: Objection): Promise<CutPage> {
  if (loaded.error !== undefined)
    return { lines: 0, kept: 0, cuts: [], leftOut: [], warnings: [], error: loaded.error };
  const { name, file, page, choice } = loaded;
  const unwanted = page.lines.flatMap((line) => objection(line) ?? []);
  const kept = page.lines.flatMap((line, position) =>
    objection(line) === undefined ? { line, position } : [],
  );
  const nothing = { lines: page.lines.length, kept: kept.length, cuts: [], leftOut: unwanted, warnings: [] };
  const failure = (cause: string) => ({
    ...nothing,
    leftOut: [...unwanted, ...kept.map(() => PAGE_FAILED)],
    error: `${name}: ${cause}`,
  });
  if (kept.length === 0) return nothing;
  if (!choice.scan) return failure(choice.problem);
  const { scan } = choice;
  if (scan.doubt) return failure(scan.doubt);

  const cuts: CutPage['cuts'] = [];
  const unusable = new Map<string, string[]>();
  try {
    const { data, info } = await decodeScan(scan, (image) => image.raw());
    for (const { line, position } of kept) {
      const png = await imageOf(line, scan, { ...info, data });
      if (typeof png === 'string') append(unusable, png, [line.id]);
      else cuts.push({ ...describe(line), file, image: scan.file, position, png });
    }
  } catch (error) {
    rethrowInternal(error);
    return failure(describeError(error));
  }
  const remarks = [
    ...choice.remarks,
    ...[...unusable].map(([why, ids]) => `left out ${why}: ${listIds(ids)}`),
  ];
  return {
    ...nothing,
    cuts,
    leftOut: [...unwanted, ...[...unusable].flatMap(([why, ids]) => ids.map(() => why))],
    warnings: remarks.map((remark) => `${name}: ${remark}`),
  };
}

/** Gives the line's image as a PNG, or the reason why the line is left out. */
async function imageOf(line: Line, scan: Scan, pixels: Raster): Promise<Buffer | string> {
  const usable = usableLine(line, scan, pixels);
  if (typeof usable === 'string') return usable;
  const { data, width, height, channels } = await turnLine(usable);
  if (data.length === 0) throw new InputError(`the outline of line ${line.id} is less than a pixel thick`);
  const image = sharp(data, { raw: { width, height, channels } }).toColourspace(scan.isGrey ? 'b-w' : 'srgb');
  return image.withDensity(scan.dpi).png({ adaptiveFiltering: true }).toBuffer();
}

function describe({ id, inserted }: Line) {
  const { text, source, confidence = 0, spelling = '', doubt = '', reviewed } = inserted!;
  return {
    line: id,
    text,
    source,
    confidence: String(confidence),
    spelling,
    doubt,
    reviewed: reviewed ? 'yes' : '',
  };
}
