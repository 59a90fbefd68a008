import sharp from 'sharp';
import type { Point } from '../formats/types.js';
import { type PixelBox, boxAround, type Shape } from '../pages/shape.js';
import type { LineImage } from '../pages/cut-line.js';
import { rowsOfLetters } from '../pages/ink.js';
import { type Turn, turned } from '../pages/upright.js';

/** Rotates a line's image, and crops it to the rotated outline. */
export async function turnLine(line: LineImage, { polygon, box }: Shape, turn: Turn): Promise<LineImage> {
  if (turn.degrees === 0) return line;
  const { data: pixels, paper, ...raw } = line;
  const [r, g = r, b = r] = paper;
  const { data, info } = await sharp(pixels, { raw })
    .rotate(turn.degrees, { background: { r, g, b } })
    .toColourspace(raw.channels === 1 ? 'b-w' : 'srgb')
    .raw()
    .toBuffer({ resolveWithObject: true });
  const whole = { ...line, data, width: info.width, height: info.height };
  if (turn.degrees % 90 === 0) return whole;

  const centred = polygon.map(([x, y]): Point => [
    x - (box.left + box.right) / 2,
    y - (box.top + box.bottom) / 2,
  ]);
  const outline = turned(centred, turn.degrees).map(([x, y]): Point => [
    x + info.width / 2,
    y + info.height / 2,
  ]);
  const rows = turn.isMeasured && isLevelBox(polygon) ? ownRows(whole, outline) : {};
  return crop(whole, { ...boxAround(outline), ...rows });
}

const isLevelBox = (polygon: Point[]) =>
  polygon.length === 4 &&
  polygon.every(([x, y], at) => x === polygon.at(at - 1)![0] || y === polygon.at(at - 1)![1]);

/** An axis-aligned box around a slanted line takes in parts of the next lines. This finds the line's own rows. */
function ownRows(line: LineImage, corners: Point[]): Partial<PixelBox> {
  const [highest, upper, lower, lowest] = corners.toSorted((a, b) => a[1] - b[1]);
  // If the two highest corners belong to one end of the line, the box is too low to hold that slant.
  if (Math.abs(highest[0] - upper[0]) < lowest[1] - highest[1]) return {};
  const [top, bottom] = rowsOfLetters(line, Math.floor(upper[1]), Math.floor(lower[1]));
  return { top, bottom: bottom + 1 };
}

function crop(line: LineImage, box: PixelBox): LineImage {
  const [left, right] = [box.left, box.right].map((x) => Math.max(0, Math.min(line.width, Math.round(x))));
  const [top, bottom] = [box.top, box.bottom].map((y) => Math.max(0, Math.min(line.height, Math.round(y))));
  const rows = Array.from({ length: bottom - top }, (_, row) => {
    const start = (top + row) * line.width;
    return line.data.subarray((start + left) * line.channels, (start + right) * line.channels);
  });
  return { ...line, data: Buffer.concat(rows), width: right - left, height: bottom - top };
}
