import { mapSides, type Sides } from './units.js';

/** The search gives up after this many steps per line. Real text hardly ever makes it backtrack. */
const TRIES_PER_LINE = 50;

/**
 * Reorders the lines of one text so that both have exactly the same letters in a row, if that can be done. This is
 * tried before the aligner, which weighs likelihoods and may cut even faultless text a letter off.
 */
export function findExactOrder(lines: Sides<string[]>): Sides<string[]> | undefined {
  const [reference, prediction] = lines;
  const letters = mapSides(lines, (side) => withoutSpaces(side.join('')));
  if (letters[0] === letters[1]) return lines;
  if (letters[0].length !== letters[1].length) return undefined;
  const orderedPrediction = orderToSpell(letters[0], prediction);
  if (orderedPrediction) return [reference, orderedPrediction];
  const orderedReference = orderToSpell(letters[1], reference);
  return orderedReference && [orderedReference, prediction];
}

const withoutSpaces = (text: string) => text.replaceAll(' ', '');

/** Searches depth-first, longer lines first, for the order in which the lines spell `letters`. */
function orderToSpell(letters: string, lines: string[]): string[] | undefined {
  const unused = new Map<string, string[]>();
  for (const line of lines.toReversed()) {
    const key = withoutSpaces(line);
    if (!unused.get(key)?.push(line)) unused.set(key, [line]);
  }
  const lengths = [...new Set([...unused.keys()].map((key) => key.length))].sort((a, b) => b - a);
  const placed: string[] = [];
  let [at, shorterThan] = [0, Infinity];
  for (let tries = TRIES_PER_LINE * lines.length; at < letters.length; tries--) {
    const linesOf = (length: number) => unused.get(letters.slice(at, at + length)) ?? [];
    const fits = (length: number) => at + length <= letters.length && linesOf(length).length > 0;
    const length = lengths.find((length) => length < shorterThan && fits(length));
    if (tries === 0 || (length === undefined && placed.length === 0)) return undefined;
    if (length === undefined) {
      const line = placed.pop()!;
      shorterThan = withoutSpaces(line).length;
      at -= shorterThan;
      linesOf(shorterThan).push(line);
    } else {
      placed.push(linesOf(length).pop()!);
      [at, shorterThan] = [at + length, Infinity];
    }
  }
  return placed;
}
