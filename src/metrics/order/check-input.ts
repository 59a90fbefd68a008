import type { OrderDocument, OrderLine, OrderOptions } from './types.js';

/** A box or threshold that is not a number would match nothing and pass for bad OCR. */
export function checkOrderInput(document: OrderDocument, { iouThreshold = 0 }: OrderOptions): void {
  if (!(iouThreshold >= 0 && iouThreshold <= 1)) throw new RangeError('iouThreshold must be from 0 to 1');
  for (const side of ['reference', 'prediction'] as const) {
    if (!Array.isArray(document[side]))
      throw new TypeError(`${document.id}: ${side} must be an array of pages`);
    for (const { name, lines } of document[side]) {
      const at = lines.findIndex((line: OrderLine) => !isLine(line));
      if (at < 0) continue;
      const where = `${document.id}: line ${at + 1} of ${side} page "${name}"`;
      throw new TypeError(`${where} needs a text and a box of four numbers, with no negative size`);
    }
  }
}

function isLine({ text, box }: OrderLine): boolean {
  if (typeof text !== 'string' || !box) return false;
  return [box.x, box.y, box.width, box.height].every(Number.isFinite) && box.width >= 0 && box.height >= 0;
}
