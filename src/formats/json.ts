// The JSON of OCR services and language models holds each page's text as Markdown.
import { InputError } from '../base/errors.js';
import { type OrderedJson, parseOrderedJson } from '../base/ordered-json.js';
import { isAnnouncement } from './markdown/answer.js';
import { readMarkdown } from './markdown/read.js';
import { looksLikeMarkdown } from './markdown/signs.js';
import { plainTextReader } from './plain-text.js';
import type { FormatReader, Line, Page, ReaderOptions } from './types.js';

export const JSON_NAME = /\.(jsonl?|ndjson)$/i;

/** Plain text may begin with a bracket, but hardly with a quoted key or a list of quoted strings. */
const OPENING =
  /^(?:\[\s*){0,9}\{\s*"(?:[^"\\\n]|\\.){0,200}"\s*:|^(?:\[\s*){1,9}"(?:[^"\\\n]|\\.){0,20000}"\s*,\s*"/;
const FENCE = /^(.{0,400}\n\s*)?```(?:jsonl?)?[ \t\r]*\n(?=\s*[[{])/i;
/** The values of these keys describe an answer or a block, and are not its text. */
const METADATA_KEY =
  /^(?:\$?ref|c?ref|id|object|model(?:_?version)?|role|type|label|category|kind|format|status|version|lang(?:uage)?|ur[il]|mime_?type|(?:finish|stop)_?reason|service_tier|system_fingerprint|usage|metadata|origin|coord_origin|content_layer|schema_name|file_?name|orig|reasoning(?:_content)?|thinking|.*_(?:id|ref|type|path|url|base64|at))$/i;
const ENCODED_DATA = /^data:[\w/+.-]+;base64,|^[A-Za-z0-9+/=]{200}/;

export const jsonReader: FormatReader = {
  format: 'JSON',
  recognises: (_, text) => OPENING.test(unfenced(text)),
  read(text, options) {
    const records = parseRecords(unfenced(text));
    const known = records.flatMap(knownPages);
    if (known.length > 0)
      return known.map((markdown) => ({ lines: linesIn(readMarkdown(markdown, options.warn)) }));
    options.warn?.("is JSON, but not Mistral's or olmOCR's; its strings are read in their order");
    return [{ lines: records.flatMap(stringsIn).flatMap((string) => linesOfString(string, options)) }];
  },
};

const linesIn = (pages: Page[]) => pages.flatMap(({ lines }) => lines);

function unfenced(content: string): string {
  const text = content.trim();
  const [opening, remark] = FENCE.exec(text) ?? [];
  if (!opening || (remark && !isAnnouncement(remark.trim(), '```'))) return text;
  const end = text.lastIndexOf('\n```');
  return text.slice(opening.length, end >= opening.length ? end : undefined).trim();
}

/** Parses JSON, or JSON Lines. */
function parseRecords(text: string): OrderedJson[] {
  const isJsonLines = /^\{[^\r\n]*\}[ \t]*[\r\n]\s*\{/.test(text);
  if (!isJsonLines) return [parseOrderedJson(text)];
  return text.split(/\r\n?|\n/).flatMap((line, at) => {
    try {
      return line.trim() ? [parseOrderedJson(line)] : [];
    } catch (cause) {
      throw cause instanceof InputError
        ? new InputError(`line ${at + 1}: ${cause.message}`, { cause })
        : cause;
    }
  });
}

const member = (value: OrderedJson | undefined, key: string) =>
  value instanceof Map ? value.get(key) : undefined;
const listOf = (value?: OrderedJson) => (Array.isArray(value) ? value : []);
const textOf = (value?: OrderedJson) => (typeof value === 'string' ? value : '');

/** Finds the Markdown of Mistral's and olmOCR's pages at any depth, since a batch job wraps each response. */
function knownPages(value: OrderedJson): string[] {
  if (!(value instanceof Map)) return listOf(value).flatMap(knownPages);
  if (typeof value.get('markdown') === 'string' && value.has('index')) return [mistralPage(value)];
  if (value.has('natural_text')) return [textOf(value.get('natural_text'))];
  const spans = member(value.get('attributes'), 'pdf_page_numbers');
  if (typeof value.get('text') === 'string' && (spans || value.get('source') === 'olmocr'))
    return olmOcrPages(textOf(value.get('text')), listOf(spans));
  return [...value.values()].flatMap(knownPages);
}

/** Mistral can give a page's header, footer and tables apart. It then leaves a link in the place of each table. */
function mistralPage(page: Map<string, OrderedJson>): string {
  let markdown = textOf(page.get('markdown'));
  for (const table of listOf(page.get('tables'))) {
    const [id, content] = [textOf(member(table, 'id')), textOf(member(table, 'content'))];
    const link = `[${id}](${id})`;
    if (markdown.includes(link)) markdown = markdown.replace(link, () => `\n\n${content}\n\n`);
    else if (!markdown.includes(content)) markdown += `\n\n${content}`;
  }
  return [textOf(page.get('header')), markdown, textOf(page.get('footer'))].join('\n\n');
}

/** A span has a page's start, end and number. Offsets count code points. Cutting only at starts loses no text. */
function olmOcrPages(text: string, spans: OrderedJson[]): string[] {
  const characters = [...text];
  const starts = [0];
  for (const span of spans.slice(1)) starts.push(Math.max(starts.at(-1)!, Number(listOf(span)[0]) || 0));
  return starts.map((start, at) => characters.slice(start, starts[at + 1]).join(''));
}

function stringsIn(value: OrderedJson): string[] {
  if (typeof value === 'string') return ENCODED_DATA.test(value) ? [] : [value];
  if (!(value instanceof Map)) return listOf(value).flatMap(stringsIn);
  return [...value].flatMap(([key, inner]) => (METADATA_KEY.test(key) ? [] : stringsIn(inner)));
}

/** A chat API gives the model's answer as one string, which may be JSON again. */
function linesOfString(string: string, options: ReaderOptions): Line[] {
  if (jsonReader.recognises('', string))
    return linesIn(jsonReader.read(string, { ...options, warn: undefined }));
  return linesIn(
    looksLikeMarkdown(string) ? readMarkdown(string, options.warn) : plainTextReader.read(string, options),
  );
}
