import { createHash } from 'node:crypto';
import { printableJson } from '../base/printable.js';
import { BODY, SCRIPT, STYLE } from '../generated/report-page.js';
import type { Book, PageData } from './data.js';

/** The files of a report begin with these marks, by which a later run knows that it may replace them. */
export const HTML_START = '<!doctype html>\n<!-- nmalign report -->\n';
export const PAGE_SCRIPT_START = '// nmalign report\n';

/**
 * Builds the review page. Text from files appears only inside JSON, so that it can never become markup. Without
 * `pageBlocks`, the script loads each page from a file when it is shown.
 */
export function htmlOf(book: Book, fonts: string, pageBlocks?: Uint8Array[]): Buffer {
  const style = fonts + STYLE;
  const policy = [
    "default-src 'none'",
    `script-src ${hashOf(SCRIPT)}${pageBlocks ? '' : " 'strict-dynamic'"}`,
    `style-src ${hashOf(style)}`,
    'img-src data:',
    'font-src data:',
    "base-uri 'none'",
    "form-action 'none'",
  ];
  const head = `${HTML_START}<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>nmalign report</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
${BODY}${dataBlock('book', book)}`;
  const tail = `<script>${SCRIPT}</script>\n</body>\n</html>\n`;
  return Buffer.concat([Buffer.from(head), ...(pageBlocks ?? []), Buffer.from(tail)]);
}

/** Encodes a page as a block within the HTML file. */
export function pageBlock(position: number, data: PageData): Uint8Array {
  return Buffer.from(dataBlock(`page-${position + 1}`, data));
}

/** Encodes a page as a file of its own. It is a script, since browsers do not let a local page load JSON. */
export function pageScript(data: PageData): string {
  return `${PAGE_SCRIPT_START}document.currentScript.pageData = ${printableJson(data)};\n`;
}

function dataBlock(id: string, value: unknown): string {
  const json = printableJson(value).replaceAll('<', '\\u003c');
  return `<script type="application/json" id="${id}">${json}</script>\n`;
}

function hashOf(source: string): string {
  return `'sha256-${createHash('sha256').update(source).digest('base64')}'`;
}
