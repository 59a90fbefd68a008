export type TagLetter = 'b' | 'i';

/** A mark is a range of a line that is a tag or may be what OCR left of one: some of `<`, `/`, a letter and `>`. */
export interface Mark {
  /** The range is half-open and counts UTF-16 units. */
  start: number;
  end: number;
  hasLeft: boolean;
  hasSlash: boolean;
  letter: TagLetter | undefined;
  hasRight: boolean;
  /** A certain mark is a tag even without a partner. */
  certain: boolean;
}

const CONTINUES_WORD = /^[\p{Ll}\p{M}]/u;
const ENDS_IN_WORD = /[\p{L}\p{M}\p{N}]$/u;
const ENDS_PHRASE = /^[\s.,;:!?)\]]?$/;

/** Finds all marks of a line in one pass. Each regular expression sees one character, so none can backtrack. */
export function findMarks(line: string): Mark[] {
  const marks: Mark[] = [];
  const firstVisible = skip(line, 0, ' ');
  for (let at = 0; at < line.length;) {
    const mark = '</>bi'.includes(line[at]) ? readMark(line, at, at === firstVisible) : undefined;
    at = mark?.end ?? at + 1;
    if (!mark) continue;
    const previous = marks.at(-1);
    if (previous && isStutter(previous, mark)) marks[marks.length - 1] = joined(previous, mark);
    else marks.push(mark);
  }
  return marks;
}

/** A whole mark is written exactly as `<b>`, `</b>`, `<i>` or `</i>`. */
export function isWhole({ start, end, hasLeft, hasSlash, letter, hasRight }: Mark): boolean {
  return hasLeft && hasRight && letter !== undefined && end - start === (hasSlash ? 4 : 3);
}

/** Reads `<`, `/`, the letter and `>` in that order. Each may be missing, and spaces may stand between them. */
function readMark(line: string, start: number, beginsLine: boolean): Mark | undefined {
  let end = skip(line, start, '<');
  const hasLeft = end > start;
  // Spaced brackets are joined only at the line's start: in `a < <b>c</b>`, the first is a comparison sign.
  while (hasLeft && beginsLine && line[skip(line, end, ' ')] === '<') end = skip(line, end, ' ') + 1;

  const slashAt = skip(line, end, ' ');
  const hasSlash = line[slashAt] === '/';
  if (hasSlash) end = slashAt + 1;

  const letterAt = skip(line, end, ' ');
  const touchesLeft = letterAt === end && end > start;
  const letter = tagLetter(line, letterAt, end === start);
  if (letter) end = letterAt + 1;

  const rightAt = skip(line, end, ' ');
  const touchesRight = rightAt === end;
  const hasRight = line[rightAt] === '>';
  if (hasRight) end = skip(line, rightAt, '>');

  if (!hasLeft && !hasRight) {
    // Without brackets, only the likes of `word/i,` or a final `word/ i` are marks. Other slashes are text.
    const endsPhrase = touchesLeft ? ENDS_PHRASE.test(line.charAt(end)) : rightAt === line.length;
    if (!(hasSlash && letter && endsPhrase)) return undefined;
  }
  const touchesBracket = (hasLeft && touchesLeft) || (hasRight && touchesRight);
  const certain = letter !== undefined && (touchesBracket || (hasLeft && hasSlash && hasRight));
  return { start, end, hasLeft, hasSlash, letter, hasRight, certain };
}

/** Gives the `b` or `i` at this place, unless it is part of a word, as in `<boat` and `Henri>`. */
function tagLetter(line: string, at: number, beginsMark: boolean): TagLetter | undefined {
  const letter = line[at];
  if (letter !== 'b' && letter !== 'i') return undefined;
  if (beginsMark && endsInWord(line, at)) return undefined;
  return CONTINUES_WORD.test(line.slice(at + 1, at + 3)) ? undefined : letter;
}

/** Looks back two UTF-16 units, because the last character may be a surrogate pair. */
function endsInWord(line: string, end: number): boolean {
  return ENDS_IN_WORD.test(line.slice(Math.max(0, end - 2), end));
}

/** Recognises one tag that was read twice, as in `<b<b>` and `</i/i>`, or has its letter outside, as in `</>b>`. */
function isStutter(first: Mark, second: Mark): boolean {
  if (first.end !== second.start || !second.certain || (isWhole(first) && isWhole(second))) return false;
  if (first.letter) return first.letter === second.letter && first.hasSlash === second.hasSlash;
  return first.hasLeft && !second.hasLeft && !second.hasSlash;
}

function joined(first: Mark, second: Mark): Mark {
  const { start, hasLeft, hasSlash } = first;
  return { ...second, start, hasLeft: hasLeft || second.hasLeft, hasSlash };
}

function skip(line: string, from: number, character: string): number {
  let at = from;
  while (line[at] === character) at++;
  return at;
}
