import type { Typesetter } from './typesetter.js';

/** A ListLevel says how one level of a list is numbered. */
export interface ListLevel {
  /** The style is the first number as written: `1`, `01`, `a`, `A`, `i` or `I`. Other styles give no label. */
  style?: string;
  start: number;
  /** `%1` stands for the number of the outermost level, `%2` for the next. */
  pattern: string;
}

// prettier-ignore
const ROMAN = Object.entries({
  m: 1000, cm: 900, d: 500, cd: 400, c: 100, xc: 90, l: 50, xl: 40, x: 10, ix: 9, v: 5, iv: 4, i: 1,
});
const LARGEST_IN_LETTERS = 3999;
const DEEPEST_LEVEL = 9;

/** Word processors turn a typed "1." into a list and keep no text of it, so this class counts the items again. */
export class ListCounter {
  private readonly numbers: number[] = [];

  /** Returns the label of the next item at `depth`, which counts from 0. */
  next(levels: (ListLevel | undefined)[], depth: number, restartAt?: number): string {
    const { numbers } = this;
    const level = levels[depth];
    if (!level || !Number.isInteger(depth) || depth < 0 || depth > DEEPEST_LEVEL) return '';
    numbers[depth] = restartAt ?? (numbers[depth] ?? level.start - 1) + 1;
    numbers.length = depth + 1;
    if (!level.style) return '';
    return level.pattern.replace(/%(10|\d)/g, (_, place) => {
      const { style, start = 1 } = levels[place - 1] ?? {};
      return written((numbers[place - 1] ??= start), style);
    });
  }
}

/** Adds a label as a crux, because it may be the edition's own and missing from the page. */
export function setLabel(setter: Typesetter, label: string): void {
  if (!label) return;
  setter.addVariants(label, ['']);
  setter.add(' ');
}

function written(number: number, style = ''): string {
  if (!/^[ai]$/i.test(style) || number < 1 || number > LARGEST_IN_LETTERS)
    return style && String(number).padStart(style.length, '0');
  const letters = /a/i.test(style) ? alphabetic(number) : roman(number);
  return /[AI]/.test(style) ? letters.toUpperCase() : letters;
}

function alphabetic(number: number): string {
  return String.fromCharCode(97 + ((number - 1) % 26)).repeat(Math.ceil(number / 26));
}

function roman(number: number): string {
  const [sign, value] = ROMAN.find(([, value]) => value <= number) ?? ['', 0];
  return sign && sign + roman(number - value);
}
