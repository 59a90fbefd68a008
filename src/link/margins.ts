// A running head repeats a title from another page, and a catchword the next page's first word. Neither begins a line there.
import type { PlacedLine } from '../merge/place-lines.js';
import { similarity } from '../text/similarity.js';
import type { Edition } from './edition.js';
import { isCatchword } from './layout.js';
import { longestOf, type Passage, type ScanPage, type Stretch } from './stretches.js';

/** A running head and a page number stand in so many of a page's first lines. */
const HEAD_LINES = 2;
/** A line is taken for the one that a catchword announces from this similarity on. */
const LEAST_SIMILARITY = 0.6;

export function withoutMargins(passages: Passage[], next: ScanPage | undefined, edition: Edition): Passage[] {
  const body = longestOf(passages.filter(([{ isNote }]) => !isNote));
  if (!body) return passages;
  const catchword = catchwordOf(body, edition);
  if (catchword) returnCatchword(catchword.line, next);
  return passages
    .filter((passage) => passage === body || !isRunningHead(passage, edition))
    .map((passage) => passage.filter((stretch) => stretch !== catchword));
}

/** Tells whether a passage apart from the page's body has only its first lines, and is no `fw` or note. */
function isRunningHead(passage: Passage, edition: Edition): boolean {
  return passage.every(
    ({ page, line, from, isNote }) =>
      !isNote && page.lines.indexOf(line) < HEAD_LINES && !edition.itemAt(from).fw,
  );
}

function catchwordOf(body: Passage, edition: Edition): Stretch | undefined {
  const [before, last] = [body.at(-2), body.at(-1)!];
  const item = edition.itemAt(last.from);
  const textGoesOn = last.to < item.position + item.text.length;
  return before && textGoesOn && isCatchword(last.line, before.line) ? last : undefined;
}

/** A catchword may have won its text from a line that has just that word, such as a heading. This gives the text back. */
function returnCatchword({ text, slices, score, confidence }: PlacedLine, next: ScanPage | undefined): void {
  const owner = next?.lines
    .slice(0, HEAD_LINES + 1)
    .find((line) => line.slices.length === 0 && similarity(line.text, text) >= LEAST_SIMILARITY);
  if (owner) Object.assign(owner, { slices, score, confidence });
}
