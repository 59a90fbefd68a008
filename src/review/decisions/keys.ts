// Keys are hashes of content, by which a decision finds its line whatever the file's name and ids are.
import { createHash } from 'node:crypto';
import { originalText } from '../../formats/changes.js';
import type { Line, Page } from '../../formats/types.js';

/** Twelve characters of base64 hold 72 bits. */
const KEY_LENGTH = 12;

export function keyOf(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('base64url').slice(0, KEY_LENGTH);
}

/**
 * A page's key outlasts a merge and a review, and the scan's key a new OCR too. A line's key changes with its inserted
 * text, which is given beside it, and when it is reviewed.
 */
export function keysOf({ image, width, height, lines }: Page) {
  const scan = [image?.split(/[\\/]/).at(-1), width, height];
  const asRead = (line: Line) => [line.outline ?? line.id, originalText(line)];
  return {
    key: keyOf([scan, lines.map(asRead)]),
    scanKey: keyOf(scan),
    lines: lines.map((line) => ({
      key: keyOf([scan, asRead(line), line.inserted?.text, Boolean(line.inserted?.reviewed)]),
      text: line.inserted?.text,
    })),
  };
}
