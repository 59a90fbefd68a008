// A language model wraps a transcription in things that no page has: remarks, front matter, and marks between pages.
import type { Warn } from '../../base/errors.js';
import { splitWithinLimit } from '../values.js';

const PAGE_NUMBER = String.raw`(?:page|seite|p[aá]gina)[ _:]{0,2}\d{1,5}(?: ?(?:of|von|de|/) ?\d{1,5})?`;
const PAGE_LABEL = String.raw`(?:(?:start|begin|end)(?: of)?(?: OCR for)? )?${PAGE_NUMBER}(?: (?:start|end))?|page[ _-]?(?:break|split)|(?:new|next|end of) page`;
/** A label such as "Page 2" parts pages only if it is set off by signs, since a page may print it too. */
export const PAGE_SEPARATOR = new RegExp(
  String.raw`^(?:[-=#*_[<!][-=#*_[<! ]{0,80}(?:${PAGE_LABEL})[-=#*_\]>: ]{0,80}|\{\d+\}-{8,}|\\(?:newpage|pagebreak))$`,
  'im',
);
/** A form between two rules has such lines too, but its labels begin with capitals. */
export const FRONT_MATTER =
  /^---\n[a-z][\w-]*:.*\n(?:(?:[\w-]+:|[ \t#]|- ).*\n|\n){0,200}?(?:---|\.\.\.) *$/my;
/** olmOCR begins each page with this front matter, so it may stand anywhere in a file of many pages. */
const OLMOCR_FRONT_MATTER = /^---\nprimary_language:.*\n(?:\w+:.*\n){0,20}--- *$/gm;
const REASONING = /^<(think|thinking)>[^]*?<\/\1>/;
/** DeepSeek-OCR puts the kind and the box of each block before it. Other models leave their control tokens in. */
const CONTROL_TOKENS =
  /<\|ref\|>[^<\n]*<\/?\|\/?ref\|>|<\|det\|>[^<\n]*<\|\/det\|>|<[|｜]\/?[\w▁]{2,30}[|｜]>/g;

const OPENER = new RegExp(
  `^(?:${[
    '(?:sure|certainly|of course|okay|ok|absolutely|gerne?|natürlich|bien sûr|claro)[!,.]',
    "here(?:['’]s| is| are) |below is |the following is |hier (?:ist|die) |voici |aquí (?:está|tienes) |ecco ",
    "i(?:['’]ve| have) (?:transcribed|extracted|converted) |the (?:text (?:in|on|from) th|image (?:contains|shows) )",
    '(?:the )?(?:trans[ck]ription|transcribed text|extracted text)',
  ].join('|')})`,
  'i',
);
const TASK =
  /trans[ck]ri|trascri|markdown|\bOCR\b|extra(?:ct|hier|it|íd)|\b(?:image|imagen|immagine|bild(?:es)?|scan(?:ned)?|pdf)\b/i;
const OFFER =
  /^[*_(]*(?:(?:please )?let me know|(?:would|do) you (?:like|want) me to|i hope (?:this|that) helps|feel free to ask|if you(?: need|['’]d like| would like| want)\b.*\b(?:let me know|feel free|i can)|lass(?:en sie| es)? mich wissen|n['’]hésitez pas)/i;
const NOTE = /^[*_(]*(?:notes?|please note|hinweis|anmerkung|remarque)\b/i;
const FENCE_OR_RULE = /^(?:```|~~~|---+$|\*\*\*+$)/;
const LONGEST_REMARK = 400;

/** Tells whether a line announces a transcription, as in "Here is the text of the image:". */
export function isAnnouncement(line: string, next = ''): boolean {
  const words = line.replace(/^[#*_ ]+/, '');
  if (line.length > LONGEST_REMARK || !OPENER.test(words)) return false;
  const leadsOn = /:[*_ ]*$/.test(line);
  return TASK.test(line) ? leadsOn || FENCE_OR_RULE.test(next) : leadsOn && next.startsWith('```');
}

/** Ends each line with a line feed alone, and without the blanks before it. */
export const withPlainLineEnds = (text: string): string =>
  splitWithinLimit(text, /\r\n?|[\n\v\u0085\u2028\u2029]/)
    .map((line) => (line.includes('\f') ? line : line.trimEnd()))
    .join('\n')
    .trim();

/** Gives the Markdown of each page of an answer. Remarks that are left out are named, as a page could have them. */
export function pagesOfAnswer(answer: string, warn?: Warn): string[] {
  const text = withPlainLineEnds(answer)
    .replace(REASONING, '')
    .replace(CONTROL_TOKENS, '')
    .replace(OLMOCR_FRONT_MATTER, '\f');
  const pages: string[][] = [[]];
  for (const line of splitWithinLimit(text, /\n|(?=\f)|(?<=\f)/)) {
    if (line === '\f' || PAGE_SEPARATOR.test(line.trim())) pages.push([]);
    else pages.at(-1)!.push(line);
  }
  const remarks: string[] = [];
  const kept = pages.map((lines) => withoutRemarks(lines, remarks).join('\n').trim()).filter(Boolean);
  if (remarks.length > 0) {
    const more = remarks.length > 1 ? ` and ${remarks.length - 1} more` : '';
    warn?.(`left out as the model's own remark: "${remarks[0]}"${more}`);
  }
  return kept;
}

export function withoutFrontMatter(markdown: string): string {
  return markdown.replace(new RegExp(FRONT_MATTER), '');
}

function withoutRemarks(lines: string[], remarks: string[]): string[] {
  const filled = lines.flatMap((line, at) => (line.trim() ? { text: line.trim(), at } : []));
  if (filled.length < 2) return lines;
  const isAnnounced = isAnnouncement(filled[0].text, filled[1].text);
  const isFenced = filled[isAnnounced ? 1 : 0].text.startsWith('```');
  // A letter may end in "Let me know", so only an answer that is announced or fenced has a closing remark.
  const closing = filled.findLastIndex(({ text }) => FENCE_OR_RULE.test(text));
  const after = filled.at(closing + 1)?.text ?? '';
  const isSetOff = closing > 1 && (OFFER.test(after) || (NOTE.test(after) && (isFenced || TASK.test(after))));
  let end = filled.length;
  if ((isAnnounced || isFenced) && isSetOff) end = closing + 1;
  else if (isAnnounced && OFFER.test(filled[end - 1].text)) end--;
  for (const { text } of [...filled.slice(0, Number(isAnnounced)), ...filled.slice(end)]) remarks.push(text);
  return lines.slice(isAnnounced ? filled[0].at + 1 : 0, filled.at(end)?.at);
}
