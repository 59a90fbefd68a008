import path from 'node:path';
import sharp from 'sharp';
import { FileError, namingFile } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';
import { readBytes } from '../base/read-file.js';
import { countFrames, decodeScan, fitScan } from '../pages/scan.js';
import type { OpenPdf } from '../pdf/pdfium.js';
import { type Pixels, renderPage } from '../pdf/render.js';
import { withDarkInk } from './contrast.js';
import type { ScanPage } from './list-scans.js';

/** A lower resolution is as a rule what a program wrote that did not know the true one. */
const LEAST_TRUE_DPI = 150;
/** Tesseract takes the small print of a coarse scan for a picture, so it gets such a scan at twice the size. */
const COARSE = { side: 2000, dpi: 200 };
const JPEG_QUALITY = 92;

export interface PageImage {
  /** Tesseract gets the page in grey and uncompressed, as a PGM file. */
  pgm: Buffer;
  /** The PGM is enlarged by this factor, and then has this resolution. */
  zoom: number;
  dpi?: number;
  /** Gives an image file in which the page lies as in the PGM. It is the user's own file where that is so. */
  toFile(): Promise<{ ending: string; content: Buffer }>;
}

/** `isKept` tells whether `toFile` will be called, since only then colour is of use. */
export async function imageOfPdfPage(pdf: OpenPdf, index: number, isKept: boolean): Promise<PageImage> {
  const pixels = namingFile(pdf.file, () => pdf.withPage(index, (page) => renderPage(page, isKept)));
  return imageOf(pixels, pixels.dpi);
}

export async function imageOfFile({ file, index }: ScanPage): Promise<PageImage> {
  const scan = await fitScan(file, index, {});
  if (Math.max(scan.width, scan.height) > LIMITS.scans.side)
    throw new FileError(
      file,
      `has a side longer than the limit of ${LIMITS.scans.side} pixels; scale it down`,
    );
  const isPlain = !scan.isTurned && (await countFrames(file)) === 1;
  const { data, info } = await decodeScan({ ...scan, isGrey: scan.isGrey || isPlain }, (image) =>
    image.raw(),
  );
  const image = await imageOf({ ...info, channels: info.channels as 1 | 3, data }, scan.dpi);
  if (!isPlain) return image;
  return { ...image, toFile: async () => ({ ending: path.extname(file), content: readBytes(file) }) };
}

async function imageOf({ data, width, height, channels }: Pixels, dpi: number): Promise<PageImage> {
  const open = () => sharp(data, { raw: { width, height, channels } }).withDensity(dpi);
  const zoom = Math.max(width, height) < COARSE.side && dpi < COARSE.dpi ? 2 : 1;
  const size = [zoom * width, zoom * height] as const;
  const grey =
    channels === 1 && zoom === 1
      ? data
      : await open()
          .resize(...size)
          .toColourspace('b-w')
          .raw()
          .toBuffer();
  return {
    pgm: Buffer.concat([Buffer.from(`P5 ${size.join(' ')} 255\n`), withDarkInk(grey, ...size)]),
    zoom,
    dpi: dpi >= LEAST_TRUE_DPI ? zoom * dpi : undefined,
    toFile: async () =>
      channels === 1
        ? { ending: '.png', content: await open().toColourspace('b-w').png().toBuffer() }
        : { ending: '.jpg', content: await open().jpeg({ quality: JPEG_QUALITY }).toBuffer() },
  };
}
