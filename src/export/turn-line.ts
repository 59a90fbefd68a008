import sharp from 'sharp';
import type { Point } from '../formats/types.js';
import { type PixelBox, boxAround } from '../pages/shape.js';
import type { LineImage } from '../pages/cut-line.js';
import { rowsOfLetters } from '../pages/ink.js';
import { turned } from '../pages/upright.js';
import type { UsableLine } from '../pages/usable-line.js';

/** Rotates a line's image, and crops it to the rotated outline, less the bands of its neighbours. */
export async function turnLine({ image, shape, turn, rows }: UsableLine): Promise<LineImage> {
  const { polygon, box } = shape;
  const whole = await rotate(image, turn.degrees);
  // The image turns around its centre, and the rows were found on a scan that turned around its origin.
  const [[centreX, centreY]] = turned(
    [[(box.left + box.right) / 2, (box.top + box.bottom) / 2]],
    turn.degrees,
  );
  const [dx, dy] = [whole.width / 2 - centreX, whole.height / 2 - centreY];
  const outline = turned(polygon, turn.degrees).map(([x, y]): Point => [x + dx, y + dy]);
  const isSlantedInBox = turn.degrees % 90 !== 0 && turn.isMeasured && isLevelBox(polygon);
  const { left, top, right, bottom } = {
    ...boxAround(outline),
    ...(isSlantedInBox && rowsInBox(whole, outline)),
  };
  return crop(whole, {
    left,
    right,
    top: Math.max(top, rows.top + dy),
    bottom: Math.min(bottom, rows.bottom + dy),
  });
}

async function rotate(line: LineImage, degrees: number): Promise<LineImage> {
  if (degrees === 0) return line;
  const { data: pixels, paper, ...raw } = line;
  const [r, g = r, b = r] = paper;
  const { data, info } = await sharp(pixels, { raw })
    .rotate(degrees, { background: { r, g, b } })
    .toColourspace(raw.channels === 1 ? 'b-w' : 'srgb')
    .raw()
    .toBuffer({ resolveWithObject: true });
  return { ...line, data, width: info.width, height: info.height };
}

const isLevelBox = (polygon: Point[]) =>
  polygon.length === 4 &&
  polygon.every(([x, y], at) => x === polygon.at(at - 1)![0] || y === polygon.at(at - 1)![1]);

/** An axis-aligned box around a slanted line takes in parts of the next lines. This finds the line's own rows. */
function rowsInBox(line: LineImage, corners: Point[]): Partial<PixelBox> {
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
