import type { LineImage } from './cut-line.js';

/** Contrast runs from 0 to 255. Faint pencil differs from its paper by more than this, and paper grain by less. */
const LEAST_CONTRAST = 24;
/** Ink that covers less than this share of a line's area is dust. */
const LEAST_INK_SHARE = 0.001;
/** A stroke has at least this share of the strongest contrast. Bleed-through from the back of the leaf has less. */
const STROKE_SHARE = 0.45;
/** Accents and dots stand apart from their letter, by up to this share of the line's height. */
const ACCENT_REACH = 0.25;

export function isBlank(line: LineImage): boolean {
  const contrasts = contrastsOf(line);
  const inked = contrasts.reduce((count, contrast) => count + Number(contrast >= LEAST_CONTRAST), 0);
  return inked <= LEAST_INK_SHARE * contrasts.length;
}

/** Finds the first and last row of the letters that reach into the rows `top` to `bottom`, with their accents. */
export function rowsOfLetters(line: LineImage, top: number, bottom: number): [top: number, bottom: number] {
  const { width, height } = line;
  const contrasts = contrastsOf(line);
  const least = STROKE_SHARE * contrasts.reduce((a, b) => Math.max(a, b));
  const columns = Array.from({ length: width }, (_, x) => x);
  const inkIn = (y: number) =>
    y < 0 || y >= height ? [] : columns.filter((x) => contrasts[y * width + x] > least);

  function follow(y: number, step: number): number {
    for (let strokes = new Set(inkIn(y)); strokes.size > 0; y += step)
      strokes = new Set(inkIn(y + step).filter((x) => [x - 1, x, x + 1].some((near) => strokes.has(near))));
    let last = y + step * Math.round(ACCENT_REACH * (bottom - top));
    while (last !== y && inkIn(last - step).length === 0) last -= step;
    return last;
  }
  return [follow(top, -1), follow(bottom, 1)];
}

/** Gives each pixel's largest difference, in any channel, from the colour of the paper. */
function contrastsOf({ data, channels, paper }: LineImage): Uint8Array {
  const contrasts = new Uint8Array(data.length / channels);
  for (let pixel = 0, at = 0; pixel < contrasts.length; pixel++) {
    for (let channel = 0; channel < channels; channel++)
      contrasts[pixel] = Math.max(contrasts[pixel], Math.abs(data[at++] - paper[channel]));
  }
  return contrasts;
}
