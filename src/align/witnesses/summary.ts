import type { Conventions } from './conventions.js';
import { type JudgedLine, verdictOn } from './verdict.js';

/** The summary tells a user what was estimated. It has no effect on any text or confidence. */
export interface WitnessSummary {
  /** The transcription is estimated to depart from the page in this share of the lines, and the OCR in that. */
  textFaults: number;
  ocrFaults: number;
  /** These words show the transcription's commonest departures. The list is empty if they are too few to warn of. */
  examples: [page: string, transcription: string][];
}

const MOST_EXAMPLES = 4;
/** A warning needs this share of faulty lines, and so many lines that are probably faulty. */
const WORTH_A_WARNING = { share: 0.1, lines: 3 };
/** The page's reading in an example is at least this likely, in each of its places and in all together, so that it is no OCR error. */
const LEAST_FOR_EXAMPLE = { each: 0.7, together: 0.9 };

export function summarise(lines: JudgedLine[], conventions: Conventions): WitnessSummary {
  const found = new Map<string, { example: [string, string]; chance: number; weight: number }>();
  let [textFaults, ocrFaults, faultyLines] = [0, 0, 0];
  for (const line of lines) {
    const asWritten = verdictOn(line, conventions, false);
    textFaults += (1 - asWritten.chance) / lines.length;
    ocrFaults += (1 - line.chances.reduce((product, { ocr }) => product * ocr, 1)) / lines.length;
    if (asWritten.chance > 0.5) continue;
    faultyLines++;
    const { text, words } = verdictOn(line, conventions, true);
    words.forEach(({ start, end, transcription, chance }, k) => {
      const page = text.slice(start, end);
      if (chance < LEAST_FOR_EXAMPLE.each || asWritten.words[k]?.chance > 0.5 || !page || !transcription)
        return;
      // Words that differ in the same way make one example.
      const key = coreOf(page, transcription);
      const best = found.get(key) ?? { example: [page, transcription], chance, weight: 0 };
      if (chance > best.chance) Object.assign(best, { example: [page, transcription], chance });
      best.weight += chance;
      found.set(key, best);
    });
  }
  const warns = textFaults >= WORTH_A_WARNING.share && faultyLines >= WORTH_A_WARNING.lines;
  const commonest = [...found.values()]
    .filter(({ weight }) => weight >= LEAST_FOR_EXAMPLE.together)
    .sort((a, b) => b.weight - a.weight)
    .slice(0, warns ? MOST_EXAMPLES : 0);
  return { textFaults, ocrFaults, examples: commonest.map(({ example }) => example) };
}

/** Gives two words without the start and the end that they share. */
function coreOf(one: string, other: string): string {
  let [start, end] = [0, 1];
  const shorter = Math.min(one.length, other.length);
  while (start < shorter && one[start] === other[start]) start++;
  while (start + end <= shorter && one.at(-end) === other.at(-end)) end++;
  return [one, other].map((word) => word.slice(start, word.length - end + 1)).join('\n');
}
