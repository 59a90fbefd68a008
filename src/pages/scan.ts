import sharp, { type Metadata, type Sharp } from 'sharp';
import { describeError, FileError } from '../base/errors.js';
import { pathOrContent } from '../base/tree.js';
import type { Page } from '../formats/types.js';
import { type Depth, depthOf, sampleOf, stretchToWhite } from './depth.js';

const FORMATS = ['png', 'jpeg', 'tiff', 'webp', 'gif', 'heif'];
/** Scaling changes an image's shape only by rounding. More means cropping, which moves the lines. */
const SHAPE_TOLERANCE = { share: 0.0025, pixels: 1.5 };
const UNITS_PER_INCH: Partial<Record<string, number>> = { mm10: 254, inch1200: 1200 };
/** Files that do not know their resolution claim 72 or 96 dpi. */
const LEAST_TRUE_DPI = 100;
const UNKNOWN_DPI = 72;
/** A second image in a TIFF is a preview if its sides are at most this share of the first one's. */
const PREVIEW_SHARE = 0.55;

/** These messages of the decoder are put into words for users. */
const REFUSALS: [RegExp, string][] = [
  [/unsupported image format/, 'is not a PNG, JPEG, TIFF, WebP, GIF or AVIF image'],
  [/exceeds pixel limit/, 'has more than the limit of 268 million pixels; scale it down'],
  [
    /whole number of bytes|samples out of range/,
    'has a bit depth that cannot be read; convert it to 8 or 16 bits',
  ],
];
const EXIF_DOUBT =
  'has EXIF data that turn it, and the page may or may not follow them. ' +
  'Save it as the page lies on it, without EXIF data, and give its folder as --images';

export type PageSize = Pick<Page, 'width' | 'height' | 'unit'>;

interface Size {
  width: number;
  height: number;
}

/** A scan is an image that fits a page. Its size is in pixels. */
export interface Scan extends Size {
  file: string;
  /** Frames count the images within one file, from 0. */
  frame: number;
  /** This is true if the page's coordinates refer to the image as its EXIF data rotate it. */
  isTurned: boolean;
  isGrey: boolean;
  /** Only a scan of more than 8 bits has a depth. */
  depth?: Depth;
  dpi: number;
  /** From this level on, a complaint of the decoder means that the image is damaged. */
  failOn: 'warning' | 'error';
  /** This is the size of the scan in the page's unit. */
  page: Size;
  /** The remark tells the user what had to be assumed. */
  remark?: string;
  /** The doubt says why the page may lie on the scan in another way. Such a scan is shown, but never cut into lines. */
  doubt?: string;
}

/** No file is read twice, so a cache would only hold memory. */
export function disableImageCache(): void {
  sharp.cache(false);
}

/** Decodes the scan, upright as the page is and on white, and gives it in the form that `convert` asks for. */
export async function decodeScan(scan: Scan, convert: (image: Sharp) => Sharp) {
  const { file, frame, isTurned, failOn, depth, isGrey } = scan;
  const image = sharp(pathOrContent(file), { page: frame, autoOrient: isTurned, failOn });
  const decode = (pipeline: Sharp) =>
    pipeline.toBuffer({ resolveWithObject: true }).catch((error) => refuse(file, error));
  if (depth) stretchToWhite(image, depth, (await decode(sampleOf(image, depth))).data);
  return decode(convert(image.flatten({ background: 'white' }).toColourspace(isGrey ? 'b-w' : 'srgb')));
}

/** Counts the pages in an image file. A preview is no page. */
export async function countFrames(file: string): Promise<number> {
  const first = await describe(file, 0);
  if ((first.pages ?? 1) === 1) return 1;
  const second = await describe(file, 1);
  const isPreview =
    second.width <= PREVIEW_SHARE * first.width && second.height <= PREVIEW_SHARE * first.height;
  return isPreview ? 1 : first.pages!;
}

/** Works out how the page's coordinates lie on an image. Throws if they cannot belong to it. */
export async function fitScan(file: string, frame: number, page: PageSize): Promise<Scan> {
  const metadata = await describe(file, frame);
  const stored = { width: metadata.width, height: metadata.height };
  const upright = metadata.autoOrient;
  const size = sizeOf(page) ?? sizeFromImage(file, metadata, page.unit);
  const [fitsUpright, fitsStored] = [upright, stored].map((image) => hasSameShape(image, size));
  if (!fitsUpright && !fitsStored) {
    const sizes = `is ${spell(upright)} pixels, but the page is ${spell(size)} ${page.unit ?? 'pixels'}`;
    throw new FileError(file, `${sizes}, which is another shape`);
  }
  const pixels = fitsUpright ? upright : stored;
  const isTurned = fitsUpright && (metadata.orientation ?? 1) > 1;
  const isScaled = !page.unit && Math.abs(pixels.width - size.width) > SHAPE_TOLERANCE.pixels;
  const scaling = `is ${spell(pixels)} pixels and the page ${spell(size)}, so the outlines are scaled`;
  return {
    file,
    frame,
    ...pixels,
    page: size,
    isTurned,
    isGrey: metadata.channels < 3,
    depth: depthOf(metadata),
    dpi: Math.max(UNKNOWN_DPI, metadata.density ?? 0),
    failOn: await strictnessFor(file, metadata),
    remark: isScaled ? `${file}: ${scaling}` : undefined,
    doubt: isTurned && (fitsStored || !sizeOf(page)) ? `${file}: ${EXIF_DOUBT}` : undefined,
  };
}

/** Some producers write 0 for a size they do not know. */
export function sizeOf({ width = 0, height = 0 }: PageSize): Size | undefined {
  return width > 0 && height > 0 ? { width, height } : undefined;
}

function sizeFromImage(file: string, { autoOrient, density = 0 }: Metadata, unit: string | undefined): Size {
  if (!unit) return autoOrient;
  const unitsPerInch = UNITS_PER_INCH[unit];
  if (!unitsPerInch || density < LEAST_TRUE_DPI) {
    throw new FileError(file, `cannot be matched to a page in ${unit} that does not tell its size`);
  }
  const scale = unitsPerInch / density;
  return { width: autoOrient.width * scale, height: autoOrient.height * scale };
}

function hasSameShape(a: Size, b: Size): boolean {
  const [small, large] = a.width < b.width ? [a, b] : [b, a];
  const expectedHeight = (small.width * large.height) / large.width;
  const tolerance = Math.max(SHAPE_TOLERANCE.pixels, SHAPE_TOLERANCE.share * small.height);
  return Math.abs(expectedHeight - small.height) <= tolerance;
}

function spell({ width, height }: Size): string {
  return `${Math.round(width)} × ${Math.round(height)}`;
}

async function describe(file: string, frame: number): Promise<Metadata> {
  const input = pathOrContent(file);
  // sharp throws at once for an empty buffer, and rejects for all other bad images.
  const read = async () => sharp(input, { page: frame, failOn: 'error' }).metadata();
  const metadata = await read().catch((error) => refuse(file, error));
  return FORMATS.includes(metadata.format) ? metadata : refuse(file, 'unsupported image format');
}

/**
 * Scanners write many harmless oddities into headers, so as a rule only errors count. But the JPEG decoder reports lost
 * pixels by a mere warning, so there warnings count too, unless the header alone causes one.
 */
async function strictnessFor(file: string, { format }: Metadata): Promise<Scan['failOn']> {
  if (format !== 'jpeg') return 'error';
  const image = sharp(pathOrContent(file), { failOn: 'warning' });
  const firstPixel = image.extract({ left: 0, top: 0, width: 1, height: 1 }).raw().toBuffer();
  return firstPixel.then(
    () => 'warning',
    () => 'error',
  );
}

/** Blames the file for an error of the decoder. No other error may be passed here, or a bug would be hidden. */
function refuse(file: string, error: unknown): never {
  const causes = describeError(error).trim().split('\n');
  const cause = causes.find((each) => !each.includes('failOn')) ?? causes[0];
  throw new FileError(file, REFUSALS.find(([said]) => said.test(cause))?.[1] ?? `cannot be read: ${cause}`);
}
