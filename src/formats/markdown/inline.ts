import type { Token } from 'markdown-it';
import { parseHtmlText } from '../html/parse-text.js';
import { BLOCKS } from '../html/roles.js';
import { inScript, setEquation } from '../running/math.js';
import type { Typesetter } from '../running/typesetter.js';
import { names } from '../running/walk.js';
import { setLatex } from './latex.js';

/** These tags print nothing. Any other word in angle brackets is text, such as an editor's `<que>`. */
const SILENT_TAGS = names(
  `a b i u s em strong span font small big mark del ins strike code kbd tt cite abbr thead tbody tfoot col colgroup meta
   link img watermark signature transcription output document page`,
);
const TAG = /^<(\/?)([\w-]+)/;
/** Azure's Document Intelligence keeps running heads and page numbers in comments. */
const PRINTED_COMMENT = /^<!-- Page(?:Header|Footer|Number)="(.*)" -->$/;
const STRAY_BOLD = /(?<!\*)(\*\*)(?!\*)/;
/** Models indent with `&nbsp;` and `&emsp;`. */
const PADDING = /[\u00a0\u2002-\u2009]/g;
const IN_WORD = /^[\p{Ll}\p{Lu}\p{N}]{2}$/u;
const NOTE_SIGNS = ['*', '**', '*)', '†', '‡'];

/** Sets the content of paragraphs, headings and table rows. It keeps state, since HTML tags may span paragraphs. */
export class InlineText {
  private isInHtmlRow = false;
  private script?: 'sup' | 'sub';

  constructor(private readonly setter: Typesetter) {}

  set({ children, tag }: Token): void {
    const { setter } = this;
    const tokens = withPrintedAsterisks(children ?? []);
    const strays = tokens.flatMap(({ type, content }) => (type === 'text' ? content.split(STRAY_BOLD) : []));
    const areStraysPaired = strays.filter((part) => part === '**').length % 2 === 0;
    this.script = undefined;
    for (const { type, content } of tokens) {
      if (type === 'text')
        this.setText(tag === 'tr' ? content.replaceAll('|', ' ') : content, areStraysPaired);
      else if (type === 'text_special' || type === 'code_inline') setter.add(content.replace(PADDING, ' '));
      else if (type === 'softbreak' && this.isInHtmlRow) setter.add(' ');
      else if (type === 'softbreak' || type === 'hardbreak') setter.breakLine();
      else if (type === 'html_inline') this.setTag(content);
      else if (type === 'formula') setLatex(setter, content);
      else if (type === 'mathml') setEquation(setter, parseHtmlText(content).descendants('math')[0]);
      else if (type === 'picture') setter.separate();
      else if (type === 'raised') setter.add(inScript(content, 'sup'));
      else if (type === 'unsure') setter.choose([content], true);
      else if (type === 'note_mark') setter.choose(noteMarks(content));
    }
  }

  /** CommonMark does not take `**Note:**text` or `** Title **` for bold, but a page may also print `**`. */
  private setText(text: string, areStraysPaired: boolean): void {
    for (const part of text.split(STRAY_BOLD)) {
      if (part === '**') this.setter.choose(areStraysPaired ? ['', part] : [part, '']);
      else this.setter.add(this.script ? inScript(part, this.script) : part);
    }
  }

  private setTag(markup: string): void {
    const { setter } = this;
    const [, slash, written = ''] = TAG.exec(markup) ?? [];
    const name = written.toLowerCase();
    if (name === 'tr' || name === 'table') this.isInHtmlRow = name === 'tr' && !slash;
    if (name === 'td' || name === 'th') setter.add(' ');
    else if (name === 'sup' || name === 'sub') this.script = slash ? undefined : name;
    else if (name === 'br' || BLOCKS.has(name)) setter.breakLine();
    else if (!name) setter.add(PRINTED_COMMENT.exec(markup)?.[1] ?? '');
    else if (/^(illegible|unclear|gap)$/.test(name)) setter.gap();
    else if (!SILENT_TAGS.has(name) && !name.includes('_')) setter.add(markup);
  }
}

/** The label of a footnote is the model's own, so the page may have another sign, or none. */
function noteMarks(label: string): string[] {
  if (!/^\d+$/.test(label)) return [/^\W+$|^.$/u.test(label) ? label : '', ...NOTE_SIGNS, ''];
  const raised = inScript(label, 'sup');
  return [raised, `${raised})`, `${label})`, `(${label})`, `[${label}]`, ...NOTE_SIGNS, ''];
}

/** Turns emphasis that begins inside a word back into the asterisks of `2*3*4` or `Leser*innen`. */
function withPrintedAsterisks(tokens: Token[]): Pick<Token, 'type' | 'content'>[] {
  const open: boolean[] = [];
  return tokens.map((token, at) => {
    if (token.type === 'em_open')
      open.push(IN_WORD.test(`${tokens[at - 1]?.content.at(-1)}${tokens[at + 1].content[0]}`));
    const isPrinted = token.type === 'em_open' ? open.at(-1) : token.type === 'em_close' && open.pop();
    return isPrinted ? { type: 'text_special', content: token.markup } : token;
  });
}
