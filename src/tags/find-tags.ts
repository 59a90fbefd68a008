import { findMarks, isWhole, type TagLetter, type Mark } from './marks.js';

/** A tag is a range of a line that stands for `<b>`, `<i>` or their closers. Everything outside tags is text. */
export interface Tag {
  /** The range is half-open and counts UTF-16 units. */
  start: number;
  end: number;
  letter: TagLetter;
  closes: boolean;
  damaged: boolean;
  /** A tag is doubtful if the letter beside it was kept as text but may be its own, as in `<bien</b>`. */
  doubtful: boolean;
}

interface Context {
  /** These are the characters on either side of the mark. They are empty at the line's ends. */
  before: string;
  after: string;
  /** These are the letters of the tags still open, innermost last. Each occurs at most once. */
  open: TagLetter[];
  next: Mark | undefined;
}

const SPACE = /\s/;
const ENDS_WORD = /[^\s>]/;
const LETTER = /\p{L}/u;
const LETTER_OR_DIGIT = /[\p{L}\p{N}]/u;

/** Finds the tags of a line, whole or damaged. A mark that could be text counts only if it completes a pair. */
export function findTags(line: string): Tag[] {
  const marks = withoutEnclosures(line, withoutPlainSlashes(line, findMarks(line)));
  const tags: Tag[] = [];
  let open: TagLetter[] = [];
  marks.forEach((mark, index) => {
    const { start, end } = mark;
    const context = { before: line.charAt(start - 1), after: line.charAt(end), open, next: marks[index + 1] };
    if (isSign(mark, context)) return;
    const closed = letterClosed(mark, context);
    const letter = closed ?? letterOpened(mark, context);
    if (!letter) return;
    open = open.filter((other) => other !== letter);
    if (!closed) open.push(letter);
    const doubtful = isDoubtful(mark, letter, context);
    tags.push({ start, end, letter, closes: closed !== undefined, damaged: !isWhole(mark), doubtful });
  });
  return tags;
}

/** In a line whose brackets are all in whole tags, `/b` or `/i` can be a tag only at the very end. */
function withoutPlainSlashes(line: string, marks: Mark[]): Mark[] {
  const hasBracket = (mark: Mark) => mark.hasLeft || mark.hasRight;
  if (marks.some((mark) => hasBracket(mark) && !isWhole(mark))) return marks;
  const end = line.trimEnd().length;
  return marks.filter((mark) => hasBracket(mark) || mark.end === end);
}

/** Leaves out brackets that enclose text, such as other markup (`</sup>`) or an editor's `<addition>`. */
function withoutEnclosures(line: string, marks: Mark[]): Mark[] {
  const encloses = (left?: Mark, right?: Mark) =>
    left?.hasLeft &&
    !left.letter &&
    !left.hasRight &&
    LETTER_OR_DIGIT.test(line.charAt(left.end)) &&
    right?.hasRight &&
    !right.letter &&
    !right.hasLeft &&
    line[right.start - 1] !== ' ';
  return marks.filter((mark, at) => !encloses(mark, marks[at + 1]) && !encloses(marks[at - 1], mark));
}

/** A bracket between spaces is a comparison sign, as in `a < 3`. */
function isSign(mark: Mark, { before, after }: Context): boolean {
  return isLoneBracket(mark) && SPACE.test(before) && SPACE.test(after);
}

function letterClosed(mark: Mark, context: Context): TagLetter | undefined {
  if (mark.certain && mark.hasSlash) return mark.letter;
  const letter = mark.letter ?? context.open.at(-1);
  if (!letter || !context.open.includes(letter)) return undefined;
  if (mark.hasSlash && mark.hasLeft) return letter;
  // If the true closer is still to come, only a lone bracket at the end of a word suggests a second one.
  if (closes(context.next, letter) && !isLoneBracket(mark)) return undefined;
  return mark.hasSlash || standsLikeCloser(mark, letter, context) ? letter : undefined;
}

/** Tells whether a mark without a slash stands where a closing tag would. */
function standsLikeCloser(mark: Mark, letter: TagLetter, context: Context): boolean {
  if (mark.hasLeft && mark.hasRight) return !mark.letter && !beginsWord(context);
  if (!ENDS_WORD.test(context.before) || LETTER_OR_DIGIT.test(context.after)) return false;
  return mark.letter ? mark.certain : !isDoubtful(mark, letter, context);
}

function letterOpened(mark: Mark, context: Context): TagLetter | undefined {
  const { open, next } = context;
  if (mark.hasSlash) return undefined;
  if (mark.certain) return mark.letter;
  const letter = next?.certain && next.hasSlash ? next.letter : undefined;
  if (!letter || (mark.letter && mark.letter !== letter)) return undefined;
  // Where the closer has its opener already, only the start of a word suggests a second one.
  return !open.includes(letter) || beginsWord(context) ? letter : undefined;
}

function beginsWord({ before, after }: Context): boolean {
  return !ENDS_WORD.test(before) && LETTER.test(after);
}

function closes(mark: Mark | undefined, letter: TagLetter): boolean {
  return mark !== undefined && mark.hasSlash && (mark.letter ?? letter) === letter;
}

function isLoneBracket({ start, end }: Mark): boolean {
  return end - start === 1;
}

function isDoubtful(mark: Mark, letter: TagLetter, { before, after }: Context): boolean {
  if (mark.letter) return false;
  return mark.hasRight ? !mark.hasLeft && !mark.hasSlash && before === letter : after === letter;
}
