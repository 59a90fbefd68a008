import fs from 'node:fs';
import path from 'node:path';
import sharp from 'sharp';
import { FileError, type Warn } from '../../base/errors.js';
import type { GroundTruthPage } from './page.js';

/** Kraken looks for the image beside the XML file. In an OCR-D workspace, its path starts one folder higher. */
export function locateImage(name: string, file: string): string {
  const places = ['.', '..'].map((folder) => path.resolve(path.dirname(file), folder, name));
  return places.find((place) => fs.existsSync(place)) ?? places[0];
}

/** Lines cut from a scaled image are nonsense, and would be blamed on the model. */
export async function checkImageSize(image: string, page: GroundTruthPage, warn: Warn): Promise<void> {
  const { width, height } = page;
  const size = await describeImage(image);
  if (size && width && height && (size.width !== width || size.height !== height)) {
    warn(`is for an image of ${width} × ${height} pixels, but ${image} has ${size.width} × ${size.height}`);
  }
}

/** Gives the image, or an RGB copy in `folder` if it has a palette, from which Kraken 7 would cut black lines. */
export async function withoutPalette(image: string, folder: string): Promise<string> {
  if (!(await describeImage(image))?.isPalette) return image;
  const copy = path.join(folder, 'image.png');
  try {
    await sharp(image).flatten({ background: 'white' }).png({ palette: false }).toFile(copy);
  } catch (error) {
    throw new FileError(image, error);
  }
  return copy;
}

/** A failure is ignored: Kraken reads formats that sharp does not, and itself reports a file that is no image. */
function describeImage(image: string) {
  return sharp(image)
    .metadata()
    .catch(() => undefined);
}
