import type { Line } from '../formats/types.js';
import { cutsLetters } from './cut-letters.js';
import { cutLine, type LineImage, type Raster } from './cut-line.js';
import { isBlank } from './ink.js';
import { ownRows, type Rows } from './neighbours.js';
import { levelContrast } from './probes.js';
import type { Scan } from './scan.js';
import { type Shape, shapeOnScan } from './shape.js';
import { type Turn, turned, uprightTurn } from './upright.js';

export interface UsableLine {
  shape: Shape;
  turn: Turn;
  /** The image is cropped, but not yet turned. */
  image: LineImage;
  /** Once the line is level, what lies beyond these rows belongs to its neighbours. */
  rows: Rows;
}

/**
 * Cuts a line from its scan, or gives the reason why it is no use for training. The export and the report's count of
 * what it will write both ask here, so that they agree.
 */
export function usableLine(line: Line, scan: Scan, pixels: Raster): UsableLine | string {
  const shape = shapeOnScan(line, scan);
  if (!shape) return 'for want of an outline on the scan';
  const turn = uprightTurn(shape, line.text, line.orientation);
  if (!turn) return 'for standing on end, with no orientation or baseline to tell which way up';
  const image = cutLine(pixels, shape);
  if (isBlank(image)) return 'as the scan is blank there';
  const contrast = levelContrast(pixels, image.paper, turn.degrees);
  if (cutsLetters(shape, turn.degrees, contrast)) return 'as the outline cuts off letters';
  const rows = ownRows(turned(shape.polygon, turn.degrees), contrast, line.text);
  return rows ? { shape, turn, image, rows } : 'as the outline takes in another line';
}
