import type { Token } from 'markdown-it';
import type { Warn } from '../../base/errors.js';
import { Typesetter } from '../running/typesetter.js';
import type { FormatReader, Line, Page } from '../types.js';
import { pagesOfAnswer, withoutFrontMatter } from './answer.js';
import { InlineText } from './inline.js';
import { setLatex } from './latex.js';
import { parseMarkdown } from './parser.js';
import { looksLikeMarkdown } from './signs.js';

const FENCED_TEXT = /^(markdown|md|html|xml|text|txt|plain(text)?)$/i;
const FENCED_FORMULA = /^(math|latex|tex)$/i;
/** A model draws a diagram in these languages, so they describe a picture. */
const FENCED_PICTURE = /^(mermaid|svg|tikz)$/i;
const CHECK_BOX = /^\[([ xX])\] /;
const HEADING_ID = / \{#[\w:.-]+\}$/;

export const markdownReader: FormatReader = {
  format: 'Markdown',
  recognises: (_, text) => looksLikeMarkdown(text),
  read: (text, { warn }) => readMarkdown(text, warn),
};

/** Gives the lines that the pages show. A line break is kept, since a model that makes one mostly follows the page. */
export function readMarkdown(answer: string, warn?: Warn): Page[] {
  const pages = pagesOfAnswer(answer, warn).map((markdown) => ({ lines: linesOf(markdown) }));
  const filled = pages.filter(({ lines }) => lines.length > 0);
  return filled.length > 0 ? filled : [{ lines: [] }];
}

function linesOf(markdown: string): Line[] {
  const setter = new Typesetter();
  setBlocks(setter, markdown, true);
  return setter.finish()[0].lines;
}

function setBlocks(setter: Typesetter, markdown: string, isOutermost: boolean): void {
  const inline = new InlineText(setter);
  const tokens = parseMarkdown(withoutFrontMatter(markdown));
  tokens.forEach((token, at) => {
    if (token.type === 'list_item_open') setItemLabel(setter, token, tokens.at(at + 2));
    else if (token.type === 'heading_open') trimText(tokens[at + 1].children?.at(-1), HEADING_ID);
    else if (token.type === 'inline') {
      inline.set(token);
      setter.breakLine();
    } else if (token.type === 'list_item_close') setter.breakLine();
    else if (token.type === 'fence') {
      const language = token.info.trim();
      const isWholeAnswer = !language && 2 * token.content.length > markdown.length;
      if (
        isOutermost &&
        (FENCED_TEXT.test(language) || isWholeAnswer || (!language && looksLikeMarkdown(token.content)))
      )
        setBlocks(setter, token.content, false);
      else setCode(setter, token.content, language);
    }
  });
}

/** A number is copied from the page. A bullet stands for whatever sign the page has, if it has any. */
function setItemLabel(setter: Typesetter, { info: number, markup }: Token, content?: Token): void {
  const box = trimText(content?.children?.at(0), CHECK_BOX)?.[1];
  if (number) setter.add(`${number}${markup} `);
  if (box) setter.choose(box === ' ' ? ['☐ ', ''] : ['☒ ', '☑ ', '']);
  else if (!number) setter.choose(['', '• ', `${markup} `, '– ', '— ']);
}

/** Takes what the pattern matches out of a text token, and returns the match. */
function trimText(token: Token | undefined, pattern: RegExp): RegExpExecArray | null {
  if (token?.type !== 'text') return null;
  const found = pattern.exec(token.content);
  token.content = token.content.replace(pattern, '');
  return found;
}

function setCode(setter: Typesetter, code: string, language: string): void {
  if (FENCED_PICTURE.test(language)) return;
  if (FENCED_FORMULA.test(language)) setter.block(() => setLatex(setter, code));
  else for (const line of code.split('\n')) setter.block(() => setter.add(line));
}
