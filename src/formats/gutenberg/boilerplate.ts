import type { Line } from '../types.js';
import { withoutMarks } from './marks.js';

const START = /^\*+ ?(START OF (THE|THIS) (COPYRIGHTED )?PROJECT GUTENBERG|END\*? ?THE SMALL PRINT)/i;
const END = /^\** ?(END OF (THE |THIS )?(COPYRIGHTED )?PROJECT GUTENBERG|Ende dieses Proje[ck]t Gutenberg)/i;
/** This matches the paragraphs after the header in which the volunteers sign. */
const CREDITS =
  /^((This )?e-?(text|book|file) (was )?)?(produced|prepared|transcribed|scanned) (by|from)\b|Project Gutenberg|Distributed Proofread|pgdp\.net/i;

/** Tells whether plain text has one of the lines that Project Gutenberg puts around a work. */
export function isGutenbergText(text: string): boolean {
  const candidates = text.match(/^[ \t]*[*E].{0,40}(gutenberg|small print)/gim) ?? [];
  return candidates.some((line) => isBoundary(line.trimStart()));
}

/**
 * Reduces a Project Gutenberg e-book to the work itself, and returns any other text unchanged. The lines of a paragraph
 * must share one region object.
 */
export function withoutGutenberg(lines: Line[]): Line[] {
  const first = lines.find(({ text }) => isBoundary(text));
  if (!first) return lines;
  const work: Line[][] = [];
  let place: 'outside' | 'credits' | 'work' = START.test(first.text) ? 'outside' : 'work';
  for (const paragraph of paragraphsOf(lines)) {
    const { text } = paragraph[0];
    if (isBoundary(text)) place = START.test(text) ? 'credits' : 'outside';
    else if (place === 'credits' && !CREDITS.test(paragraph.map((line) => line.text).join(' ')))
      place = 'work';
    if (place === 'work') work.push(paragraph);
  }
  return withoutMarks(work);
}

function isBoundary(line: string): boolean {
  return START.test(line) || END.test(line);
}

/** Groups lines into paragraphs. A boundary is a paragraph of its own, up to its closing asterisks. */
function paragraphsOf(lines: Line[]): Line[][] {
  const paragraphs: Line[][] = [];
  lines.forEach((line, at) => {
    const [open, before] = [paragraphs.at(-1), lines[at - 1]];
    const goesOn = open && before.region === line.region && !isBoundary(line.text);
    if (goesOn && !(isBoundary(open[0].text) && before.text.endsWith('*'))) open.push(line);
    else paragraphs.push([line]);
  });
  return paragraphs;
}
