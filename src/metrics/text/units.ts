/** This is Python's white space. JavaScript's `\s` has U+FEFF, and lacks U+001C…U+001F and U+0085. */
const SPACE = '\\p{White_Space}\\x1c-\\x1f';
const WORD = new RegExp(`[^${SPACE}]+`, 'gu');
const NOT_SPACE = new RegExp(`[^${SPACE}]`, 'u');

export type Sides<T = string> = readonly [reference: T, prediction: T];

export function mapSides<T, U>([reference, prediction]: Sides<T>, change: (side: T) => U): Sides<U> {
  return [change(reference), change(prediction)];
}

export function words(text: string): string[] {
  return text.match(WORD) ?? [];
}

export function hasWords(text: string): boolean {
  return NOT_SPACE.test(text);
}

export function codePoints(text: string): Int32Array {
  const points = new Int32Array(text.length);
  let length = 0;
  for (const character of text) points[length++] = character.codePointAt(0)!;
  return points.subarray(0, length);
}

export function increment<Key>(counts: Map<Key, number>, key: Key, amount = 1): void {
  counts.set(key, (counts.get(key) ?? 0) + amount);
}

/** Counts, for each word, how much more often the reference has it than the prediction. */
export function wordSurplus([reference, prediction]: Sides<string[]>): Map<string, number> {
  const surplus = new Map<string, number>();
  for (const word of reference) increment(surplus, word);
  for (const word of prediction) increment(surplus, word, -1);
  return surplus;
}
