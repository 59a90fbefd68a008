// A scan of more than 8 bits does not say what is white: 12 bits are stored in 16, and floats end at 1, 255 or 65535.
import type { Metadata, Sharp } from 'sharp';

/** The decoder takes these values for white. Lab and CMYK are left out, since their highest value is not white. */
const WHITES = { 'b-w': 255, srgb: 255, grey16: 65_535, rgb16: 65_535, scrgb: 1 };
/** A scan is left as it is if its brightest pixel lies between these shares of white. */
const BELIEVABLE = { least: 0.5, most: 1.05 };
const SAMPLE_SIDE = 256;

export type Depth = keyof typeof WHITES;

export const depthOf = ({ depth, space }: Metadata): Depth | undefined =>
  depth !== 'uchar' && space in WHITES ? (space as Depth) : undefined;

/** Makes the pipeline for a small copy of the image, with its values unscaled and as floats. */
export function sampleOf(image: Sharp, depth: Depth): Sharp {
  const small = image
    .clone()
    .removeAlpha()
    .resize(SAMPLE_SIDE, SAMPLE_SIDE, { fit: 'fill', kernel: 'nearest' });
  return small.pipelineColourspace(depth).toColourspace(depth).raw({ depth: 'float' });
}

/** Makes the sample's brightest value white, if the image would otherwise be all black or all white. */
export function stretchToWhite(image: Sharp, depth: Depth, sample: Buffer): void {
  const count = sample.length / Float32Array.BYTES_PER_ELEMENT;
  const values = new Float32Array(sample.buffer, sample.byteOffset, count);
  const brightest = values.reduce((most, value) => (value > most ? value : most), 0) / WHITES[depth];
  if (brightest > 0 && (brightest < BELIEVABLE.least || brightest > BELIEVABLE.most))
    image.pipelineColourspace(depth).linear(1 / brightest, 0);
}
