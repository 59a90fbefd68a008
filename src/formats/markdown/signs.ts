// Plain text has asterisks, pipes and numbered lines of its own, so only signs that it hardly has tell Markdown from it.
import { isGutenbergText } from '../gutenberg/boilerplate.js';
import { FRONT_MATTER, isAnnouncement, PAGE_SEPARATOR, withPlainLineEnds } from './answer.js';

export const MARKDOWN_NAME = /\.(md|markdown|mmd)$/i;

const SIGNS = [
  /^```[\w-]* *$/gm,
  // A single `#` is also a number sign and an old sign for coins and pounds.
  /^(?:#{2,6} +[^\s#]|# +[\p{Lu}\p{Lo}*].{0,200}\n\n)/gmu,
  /(?<![^\s("“„|])\*\*[\p{L}\p{N}"“„][^*\n]{0,500}(?<!\s)\*\*(?![*)])/gu,
  /^\|? ?:?-{3,}:? ?(?:\| ?:?-{3,}:? ?)+\|? *$/gm,
  /!\[[^[\]\n]{0,500}\]\(|\]\(https?:\/\/|^\[\^\w+\]: /gm,
  /<table[\s>]|<\|ref\|>|<!-- image -->/g,
  /\\\([^\n]{1,200}?\\\)|^(?:\$\$|\\\[) *$|\$[^$\n]{0,200}(?:\\[a-z]{2,}|[_^]\{|\w\^\w)[^$\n]{0,200}\$/gm,
  new RegExp(`^(?=[-=<]{2}|<!|\\{)${PAGE_SEPARATOR.source}`, 'gim'),
];
/** A long work may have a sign by chance, so there must be one in so many characters. */
const CHARACTERS_PER_SIGN = 20_000;
/** A text is judged by its start, since a search opens thousands. */
const JUDGED = 200_000;

export function looksLikeMarkdown(content: string): boolean {
  const text = withPlainLineEnds(content.slice(0, JUDGED));
  const [first, second] = text.split(/\n\s*/, 2);
  if (first.startsWith('```') || isAnnouncement(first, second) || new RegExp(FRONT_MATTER).test(text))
    return true;
  const signs = SIGNS.reduce((sum, sign) => sum + (text.match(sign)?.length ?? 0), 0);
  return signs > 0 && signs * CHARACTERS_PER_SIGN >= text.length && !isGutenbergText(content);
}
