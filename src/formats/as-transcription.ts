import { withoutInvisibles } from './invisibles.js';
import type { Line } from './types.js';
import { trimBlanks } from './values.js';

/**
 * Text from a PDF has the shapes that its font drew in place of letters: Arabic's positional forms, Hebrew's wide
 * letters, and radicals for Chinese characters. Latin ligatures and Arabic's honorific signs are printed as such, and stay.
 */
const SHAPE = /[\u2f00-\u2fd5\ufb20-\ufb28\ufb50-\ufdf9\ufe70-\ufefc]/g;

/** A vowel sign in its isolated form would get a blank to stand on. */
const withPlainLetters = (text: string) =>
  text.replace(SHAPE, (shape) => shape.normalize('NFKC').trimStart()).replace(/[\u2028\u2029]/g, ' ');

/** Leaves only what can be ground truth in a line's text, and keeps its cruxes in their places. */
export function tidyTranscribed(line: Line): void {
  const whole = withPlainLetters(withoutInvisibles(line.text));
  const text = trimBlanks(whole);
  if (text !== line.text && line.cruxes) {
    const indent = whole.indexOf(text);
    let [passed, length] = [0, -indent];
    const moved = (offset: number) => {
      length += withPlainLetters(withoutInvisibles(line.text.slice(passed, (passed = offset)), false)).length;
      return Math.min(text.length, Math.max(0, length));
    };
    line.cruxes = line.cruxes.map(({ start, end, readings, lost }) => ({
      start: moved(start),
      end: moved(end),
      readings: readings.map(withPlainLetters),
      ...(lost && { lost }),
    }));
  }
  line.text = text;
}
