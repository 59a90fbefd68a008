// markdown-it is set up here for what models write. Unlike a renderer, it must never drop text that a page may have.
import type MarkdownItClass from 'markdown-it';
import type { MarkdownIt, StateBlock, StateInline, Token } from 'markdown-it';
import { InputError } from '../../base/errors.js';
import { load } from '../../base/load.js';

const DEEPEST = 100;
/** A link leads to an address or a file. In `[sic](1784)` both brackets are text. */
const DESTINATION = /^$|^#|^[a-z]+:|\/|\.[a-z]{2,5}$/i;
const DELIMITER_ROW = /^(?=.*\|)(?=.*-)[-|:+= \t]+$/;
/** The lines of a displayed formula or a comment would be taken for lists, headings and paragraphs. */
const SPANS_LINES =
  /\$\$[^]{1,4000}?\$\$|^\\\[[^]{1,4000}?\\\]|\\begin\{([a-z]+\*?)\}[^]{1,8000}?\\end\{\1\}|<!--[^]{0,4000}?-->|<(head|style|script)\b[^]{0,20000}?<\/\2>/gm;
/** Nougat, GOT and Mathpix mark up text in LaTeX too. */
const TEXT_COMMAND =
  /(?<![^\s(])\\(?:title|author|(?:sub){0,2}section\*?|caption|footnote(?:text)?|textbf|textit|emph)\{((?:[^{}]|\{[^{}]{0,200}\}){0,4000})\}/g;
const TEXT_ENVIRONMENT =
  /^\\(?:begin|end)\{(?:abstract|center|itemize|enumerate|quote|table|figure|document)\}(?:\[\w+\])?|^\\item\b/gm;
const LATEX_SIGN = /\\[a-zA-Z%]|[\^_={]/;
const isProse = (text: string) =>
  !/[\\^_{]/.test(text) && /(^|\s)\p{L}{3,}\s|^\d.*[\s|]\p{L}{2}|\s\|\s|^\|[\d(]/u.test(text);

interface InlineRule {
  token: 'formula' | 'mathml' | 'picture' | 'note_mark' | 'raised' | 'unsure' | 'text' | 'html_inline';
  /** The pattern is sticky. Its group `content` becomes the token's content. */
  pattern: RegExp;
  accepts?(content: string): boolean;
}

const INLINE_RULES: InlineRule[] = [
  { token: 'formula', pattern: /\$\$(?<content>[^]{1,4000}?)\$\$/y },
  { token: 'formula', pattern: /\\\((?<content>[^]{1,2000}?)\\\)/y, accepts: (text) => !isProse(text) },
  // Converters escape the brackets of `[17]` and `[sic]` in the same way.
  {
    token: 'formula',
    pattern: /\\\[(?<content>[^]{1,4000}?)\\\]/y,
    accepts: (text) => LATEX_SIGN.test(text) || /^ .* $/.test(text),
  },
  // A dollar sign before a figure begins a price, and so ends no formula.
  {
    token: 'formula',
    pattern: /\$(?<content>(?:\\.|[^$\\\n]){1,2000})\$(?!\d)/y,
    accepts: (text) => !isProse(text) && (LATEX_SIGN.test(text) || text === text.trim()),
  },
  { token: 'formula', pattern: /(?<content>\\begin\{([a-z]+\*?)\}[^]{1,8000}?\\end\{\2\})/y },
  { token: 'mathml', pattern: /(?<content><math\b[^<>]*>\s*<m[^]{1,20000}?<\/math>)/y },
  { token: 'formula', pattern: /<math\b[^<>]*>(?<content>[^]{1,4000}?)<\/math>/y },
  // A description may have brackets, and what should be an address is often more of the description.
  {
    token: 'picture',
    pattern:
      /!\[(?:[^[\]]|\[[^[\]]{0,200}\]){0,4000}\](?:\([^()\n]*(?:\([^()\n]*\)[^()\n]*){0,9}\)|\[\w*\])/y,
  },
  { token: 'picture', pattern: /<(img|head|style|script|svg)\b[^<>]*>(?:(?!<img)[^]){0,20000}?<\/\1>/y },
  {
    token: 'picture',
    pattern:
      /\[(?:image|illustration|figure|picture|photo(?:graph)?|drawing|diagram|chart|graph|map|logo|ornament|decorati(?:on|ve [a-z]+)|signature(?!:)|blank page|bild|abbildung)(?:(?: description)?:[^[\]]{0,2000}| (?:of|showing|depicting) [^[\]]{0,2000})?\](?!\()/iy,
  },
  // Models make up tags such as `<page_number>`, whose underscore HTML does not allow.
  { token: 'html_inline', pattern: /(?<content><\/?[a-z]+_[a-z_]+>)/y },
  // Mistral leaves this link where it has taken a table out.
  { token: 'picture', pattern: /\[(tbl-\d+\.\w+)\]\(\1\)/y },
  // It also anchors notes on a line of their own, and writes their printed marks after its labels.
  {
    token: 'picture',
    pattern: /(?<=^|\n)\[\^\d+\](?:(?=\n|$)|:(?= *(?:\$|\\\()[{ }]*\^| *<sup>))|\[\^0\]:?/y,
  },
  { token: 'note_mark', pattern: /(?<=^|\n)\[\^(?<content>[^\s[\]]{1,40})\]:/y },
  { token: 'note_mark', pattern: /\[\^(?<content>[^\s[\]]{1,40})\]/y },
  { token: 'raised', pattern: /\^(?<content>\d{1,3}|st|nd|rd|th)\^/y },
  {
    token: 'unsure',
    pattern:
      /\[(?:\?+|(?:illegible|unreadable|unclear|unleserlich|illisible|ilegible)(?: words?| text)?(?:: ?(?<content>[^[\]]{1,200}))?)\]/iy,
  },
  {
    token: 'text',
    pattern:
      /\[(?:signature|stamp|seal|handwritten(?: note)?|margin(?:al note|alia)?|header|footer|page number): ?(?<content>[^[\]]{1,2000})\]/iy,
  },
];

let parser: MarkdownIt | undefined;

export function parseMarkdown(markdown: string): Token[] {
  parser ??= newParser();
  // Indentation only nests blocks, or makes code of them. Neither changes the text.
  const source = markdown
    .replace(/^[ \t]+/gm, '')
    .replace(TEXT_ENVIRONMENT, '')
    .replace(TEXT_COMMAND, '$1')
    .replace(SPANS_LINES, (span) => span.replaceAll('\n', ' '));
  const tokens = parser.parse(source, {});
  // markdown-it would silently drop what lies deeper.
  if (tokens.some(({ level }) => level >= DEEPEST - 1))
    throw new InputError(`nested deeper than the limit of ${DEEPEST}`);
  return tokens;
}

function newParser(): MarkdownIt {
  const created = new (load<typeof MarkdownItClass>('markdown-it'))({ html: true, maxNesting: DEEPEST });
  // HTML blocks hold Markdown and LaTeX too, and `[1]: Ibid.` is a note. Unjoined, escaped signs stay apart from markup.
  created.disable(['html_block', 'reference', 'image', 'text_join']);
  created.block.ruler.at('table', tableRows, { alt: ['paragraph', 'blockquote', 'list'] });
  created.inline.ruler.before('escape', 'transcription', inlineRule);
  created.validateLink = (address) => DESTINATION.test(address);
  created.normalizeLinkText = (address) => address;
  return created;
}

/** Takes the rows of a pipe table. GFM's rule needs a header, and drops the cells that the header has no column for. */
function tableRows(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  const lineAt = (line: number) =>
    line < end ? state.src.slice(state.bMarks[line] + state.tShift[line], state.eMarks[line]).trimEnd() : '';
  const first = lineAt(start);
  const isTable = /^\|.*\|$/.test(first) || (first.includes('|') && DELIMITER_ROW.test(lineAt(start + 1)));
  if (!isTable || silent) return isTable;
  state.push('table_open', 'table', 1);
  for (state.line = start; lineAt(state.line).includes('|'); state.line++) {
    if (DELIMITER_ROW.test(lineAt(state.line))) continue;
    const row = state.push('inline', 'tr', 0);
    row.content = lineAt(state.line);
    row.children = [];
  }
  state.push('table_close', 'table', -1);
  return true;
}

function inlineRule(state: StateInline, silent: boolean): boolean {
  if (!'$\\<![^'.includes(state.src[state.pos])) return false;
  for (const { token, pattern, accepts } of INLINE_RULES) {
    pattern.lastIndex = state.pos;
    const found = pattern.exec(state.src);
    const content = found?.groups?.content ?? '';
    if (!found || pattern.lastIndex > state.posMax || accepts?.(content) === false) continue;
    if (!silent) state.push(token, '', 0).content = content;
    state.pos += found[0].length;
    return true;
  }
  return false;
}
