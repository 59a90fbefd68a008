// This module looks at a PDF's pages as a viewer shows them.
import { LIMITS } from '../base/limits.js';
import { type PdfiumPage, written } from './pdfium.js';

const OBJECT = { text: 1, image: 3, form: 5 };
const BITMAP = { grey: 1, colour: 2 };
const RED_FIRST = 0x10;
const WHITE = 0xffffffff;
const TEXT_MODE = { filled: 0, invisible: 3 };
const POINTS_PER_INCH = 72;
/** A page without a scan is rendered at this resolution. */
const USUAL_DPI = 300;
/** An image is a scan, or a strip of one, if it spans this share of the page's width or height. */
const SCAN_SPAN = 0.6;
/** Nothing can be read on a page whose longer side has fewer pixels, so its image is only a background. */
const LEAST_SIDE = 800;
/** This resolution suffices to see whether text shows. */
const GLANCE_DPI = 50;

export interface Pixels {
  width: number;
  height: number;
  channels: 1 | 3;
  data: Buffer;
}

/** Renders a page at the resolution of its scan, within the limits. Annotations are left out. */
export function renderPage(page: PdfiumPage, inColour: boolean): Pixels & { dpi: number } {
  const [width, height] = sizeOf(page);
  const objects = [...objectsOf(page)];
  const scans = objects.filter((object) => isScan(page, object)).map((object) => describeImage(page, object));
  const own = scans.reduce((most, { scale }) => Math.max(most, scale), 0);
  const hasText = objects.some((object) => isDrawnText(page, object));
  const least = hasText || own * Math.max(width, height) < LEAST_SIDE ? USUAL_DPI : 0;
  const scale = withinLimits(page, Math.max(own, least / POINTS_PER_INCH));
  const channels = inColour && scans.some(({ isColour }) => isColour) ? 3 : 1;
  return { ...render(page, scale, channels), dpi: scale * POINTS_PER_INCH };
}

/** Tells whether a page has text, and whether any of it shows. */
export function textOn(page: PdfiumPage): 'none' | 'invisible' | 'visible' {
  const objects = [...objectsOf(page)];
  if (!objects.some(({ type }) => type === OBJECT.text)) return 'none';
  const drawn = objects.filter((object) => isDrawnText(page, object));
  if (drawn.length === 0) return 'invisible';
  // Text in a font that PDFium lacks would not show here either, so only text that lies under a scan is put to the test.
  if (objects.indexOf(drawn.at(-1)!) > objects.findLastIndex((object) => isScan(page, object)))
    return 'visible';
  const glance = () => render(page, withinLimits(page, GLANCE_DPI / POINTS_PER_INCH), 1).data;
  const before = glance();
  for (const { handle } of drawn) page.pdfium.FPDFPageObj_SetIsActive(handle, false);
  return before.equals(glance()) ? 'invisible' : 'visible';
}

/** The size is in points, as the page is shown. */
export function sizeOf({ pdfium, handle }: PdfiumPage): [number, number] {
  return [pdfium.FPDF_GetPageWidthF(handle), pdfium.FPDF_GetPageHeightF(handle)];
}

function withinLimits(page: PdfiumPage, scale: number): number {
  const [width, height] = sizeOf(page);
  const { renderedPixels, side } = LIMITS.scans;
  return Math.min(scale, Math.sqrt(renderedPixels / (width * height)), side / Math.max(width, height));
}

function render(page: PdfiumPage, scale: number, channels: 1 | 3): Pixels {
  const { pdfium, handle } = page;
  const [width, height] = sizeOf(page).map((points) => Math.max(1, Math.round(points * scale)));
  const pixels = written(pdfium, width * height * channels, (buffer) => {
    const format = channels === 1 ? BITMAP.grey : BITMAP.colour;
    const bitmap = pdfium.FPDFBitmap_CreateEx(width, height, format, buffer, width * channels);
    pdfium.FPDFBitmap_FillRect(bitmap, 0, 0, width, height, WHITE);
    pdfium.FPDF_RenderPageBitmap(bitmap, handle, 0, 0, width, height, 0, channels === 1 ? 0 : RED_FIRST);
    pdfium.FPDFBitmap_Destroy(bitmap);
  });
  return { width, height, channels, data: Buffer.from(pixels) };
}

interface PageObject {
  handle: number;
  type: number;
  /** The forms around the object enlarge it by this factor. */
  zoom: number;
}

function* objectsOf(page: PdfiumPage, form?: number, zoom = 1): Generator<PageObject> {
  const { pdfium } = page;
  const count = form ? pdfium.FPDFFormObj_CountObjects(form) : pdfium.FPDFPage_CountObjects(page.handle);
  for (let at = 0; at < count; at++) {
    const handle = form ? pdfium.FPDFFormObj_GetObject(form, at) : pdfium.FPDFPage_GetObject(page.handle, at);
    const type = pdfium.FPDFPageObj_GetType(handle);
    if (type === OBJECT.form) yield* objectsOf(page, handle, zoom * Math.max(...axesOf(page, handle)));
    else yield { handle, type, zoom };
  }
}

/** Text is hidden by its rendering mode, or by being fully transparent. */
function isDrawnText({ pdfium }: PdfiumPage, { type, handle }: PageObject): boolean {
  if (type !== OBJECT.text) return false;
  const mode = pdfium.FPDFTextObj_GetTextRenderMode(handle);
  if (mode !== TEXT_MODE.filled) return mode !== TEXT_MODE.invisible;
  let hasColour = false;
  const colour = written(
    pdfium,
    16,
    (to) => (hasColour = pdfium.FPDFPageObj_GetFillColor(handle, to, to + 4, to + 8, to + 12)),
  );
  return !hasColour || new Uint32Array(colour)[3] > 0;
}

function isScan(page: PdfiumPage, { type, handle, zoom }: PageObject): boolean {
  return (
    type === OBJECT.image && zoom * Math.max(...axesOf(page, handle)) >= SCAN_SPAN * Math.min(...sizeOf(page))
  );
}

/** Gives the lengths to which an object's matrix stretches the two axes. */
function axesOf({ pdfium }: PdfiumPage, handle: number): [number, number] {
  const [a, b, c, d] = new Float32Array(
    written(pdfium, 24, (to) => pdfium.FPDFPageObj_GetMatrix(handle, to)),
  );
  return [Math.hypot(a, b), Math.hypot(c, d)];
}

/** `scale` counts the pixels to a point, along the image's longer side. */
function describeImage(page: PdfiumPage, { handle, zoom }: PageObject) {
  const { pdfium } = page;
  const [width, height, , , bitsPerPixel] = new Uint32Array(
    written(pdfium, 28, (to) => pdfium.FPDFImageObj_GetImageMetadata(handle, page.handle, to)),
  );
  const [across, down] = axesOf(page, handle).map((length) => length * zoom);
  const scale = across > down ? width / across : height / down;
  return { scale, isColour: bitsPerPixel > 8 };
}
