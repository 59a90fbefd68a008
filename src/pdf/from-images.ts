// This module makes a new PDF of images and their text layers. No image loses any of its quality.
import sharp from 'sharp';
import { readBytes } from '../base/read-file.js';
import { pathOrContent } from '../base/tree.js';
import { decodeScan, type Scan } from '../pages/scan.js';
import { decimal, dictionary, type Dictionary } from './file/syntax.js';
import { type Append, PdfWriter } from './file/writer.js';
import { FONT_KEY, layerContent } from './layer/content.js';
import { InvisibleFont } from './layer/font.js';
import type { Row } from './layer/rows.js';

const POINTS_PER_INCH = 72;
/** An image that claims fewer dots to the inch does not know its resolution, and gets the usual one. */
const DPI = { leastTrue: 97, usual: 300 };
/** Acrobat shows no page with a longer side, in points. */
const LONGEST_SIDE = 14_400;
const PNG_SIGNATURE_BYTES = 8;

/** An image is decoded before any of its page is written, so that a bad one can be left out. */
export interface ImagePage {
  scan: Scan;
  image: PdfImage;
  /** The rows are in the unit of `scan.page`. */
  rows: Row[];
}

export async function writeImagePages(pages: AsyncIterable<ImagePage>, append: Append): Promise<void> {
  const writer = await PdfWriter.start(append);
  const [font, tree] = [new InvisibleFont(writer), writer.reserve()];
  const kids: string[] = [];
  for await (const { scan, image, rows } of pages) {
    const dpi = scan.dpi < DPI.leastTrue ? DPI.usual : scan.dpi;
    const scale = Math.min(POINTS_PER_INCH / dpi, LONGEST_SIDE / Math.max(scan.width, scan.height));
    const [width, height] = [scan.width * scale, scan.height * scale];
    const text = layerContent(
      rows,
      [width / scan.page.width, 0, 0, -height / scan.page.height, 0, height],
      font,
    );
    const page = dictionary({
      Type: '/Page',
      Parent: tree,
      MediaBox: `[0 0 ${decimal(width)} ${decimal(height)}]`,
      Resources: dictionary({
        Font: new Map([[FONT_KEY, font.reference]]),
        XObject: dictionary({ Scan: await writer.addStream(image.entries, image.data) }),
      }),
      Contents: await writer.addStream(
        new Map(),
        `q ${decimal(width)} 0 0 ${decimal(height)} 0 0 cm /Scan Do Q\n${text}`,
      ),
    });
    kids.push(await writer.add(page));
  }
  await font.write();
  await writer.add(dictionary({ Type: '/Pages', Kids: kids, Count: kids.length }), tree);
  await writer.finish(await writer.add(dictionary({ Type: '/Catalog', Pages: tree })));
}

interface PdfImage {
  entries: Dictionary;
  data: Uint8Array;
}

/** A JPEG keeps its bytes, unless it is turned or in CMYK. Any other image is compressed without loss. */
export async function pdfImageOf(scan: Scan): Promise<PdfImage> {
  const { data, info } = await decodeScan(scan, (image) => image.raw());
  const { width, height, channels } = info;
  const imageOf = (bytes: Uint8Array, entries: Parameters<typeof dictionary>[0]) => ({
    data: bytes,
    entries: dictionary({
      Type: '/XObject',
      Subtype: '/Image',
      Width: width,
      Height: height,
      ColorSpace: channels === 1 ? '/DeviceGray' : '/DeviceRGB',
      BitsPerComponent: 8,
      ...entries,
    }),
  });
  const original = await sharp(pathOrContent(scan.file)).metadata();
  if (original.format === 'jpeg' && original.channels === channels && !scan.isTurned)
    return imageOf(readBytes(scan.file), { Filter: '/DCTDecode' });
  if (channels === 1 && data.every((value) => value === 0 || value === 255))
    return imageOf(asBits(data, width, height), { BitsPerComponent: 1 });
  const png = await sharp(data, { raw: { width, height, channels } })
    .toColourspace(channels === 1 ? 'b-w' : 'srgb')
    .png({ adaptiveFiltering: true })
    .toBuffer();
  const DecodeParms = dictionary({ Predictor: 15, Colors: channels, Columns: width });
  return imageOf(pixelDataOf(png), { Filter: '/FlateDecode', DecodeParms });
}

function asBits(pixels: Uint8Array, width: number, height: number): Uint8Array {
  const stride = Math.ceil(width / 8);
  const bits = new Uint8Array(stride * height);
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) bits[y * stride + (x >> 3)] |= pixels[y * width + x] & (0x80 >> (x & 7));
  return bits;
}

/** PDF takes the compressed rows of a PNG as they are. Each chunk has a length, a name, data and a checksum. */
function pixelDataOf(png: Buffer): Buffer {
  const parts: Buffer[] = [];
  for (let at = PNG_SIGNATURE_BYTES; at < png.length; at += png.readUInt32BE(at) + 12)
    if (png.toString('latin1', at + 4, at + 8) === 'IDAT')
      parts.push(png.subarray(at + 8, at + 8 + png.readUInt32BE(at)));
  return Buffer.concat(parts);
}
