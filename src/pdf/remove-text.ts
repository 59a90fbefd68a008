// This module removes an old text layer. All else in a page's content keeps its bytes.
import type { PdfReader } from './file/reader.js';
import { type Dictionary, Parser, type Value } from './file/syntax.js';
import type { PdfWriter } from './file/writer.js';

const SHOWS_TEXT = ['Tj', 'TJ', "'", '"'];
const OPERAND = /^[-+.\d/(<]|^(true|false|null)$/;
const END_OF_INLINE_IMAGE = /[\0\s]EI(?=[\0\s][\0\s -~]{0,8}$|[\0\s][\0\s -~]{8}|$)/g;
const DEEPEST_FORM = 20;

/**
 * Gives content without its text, and points `resources` to new forms where the old ones had text. The old forms stay,
 * since a page that is left alone may use them too.
 */
export async function withoutText(
  content: string,
  resources: Dictionary,
  pdf: { reader: PdfReader; writer: PdfWriter },
  outerForms: Value[] = [],
): Promise<{ content: string; hadText: boolean }> {
  const { reader, writer } = pdf;
  const { kept, drawn } = withoutShowing(content);
  let hadText = kept.length < content.length;
  for (const name of drawn) {
    const objects = reader.dictionary(resources.get('/XObject'));
    const reference = objects.get(name);
    const form = reader.dictionary(reference);
    if (
      form.get('/Subtype') !== '/Form' ||
      outerForms.includes(reference!) ||
      outerForms.length > DEEPEST_FORM
    )
      continue;
    const own = reader.dictionary(form.get('/Resources') ?? resources);
    const inner = await withoutText(reader.stream(reference!).toString('latin1'), own, pdf, [
      ...outerForms,
      reference!,
    ]);
    if (!inner.hadText) continue;
    for (const key of ['/Filter', '/DecodeParms']) form.delete(key);
    resources.set(
      '/XObject',
      objects.set(name, await writer.addStream(form.set('/Resources', own), inner.content)),
    );
    hadText = true;
  }
  return { content: kept, hadText };
}

/** Drops the operators that show text, and lists the names of the forms and images that are drawn. */
function withoutShowing(content: string) {
  const parser = new Parser(content);
  const parts: string[] = [];
  const drawn = new Set<string>();
  let operand: Value = '';
  let start = 0;
  for (let value; (value = parser.value()) !== undefined;) {
    if (typeof value !== 'string' || OPERAND.test(value)) {
      operand = value;
      continue;
    }
    if (value === 'Do') drawn.add(String(operand));
    if (value === 'ID' && !parser.take(END_OF_INLINE_IMAGE)) break;
    parts.push(SHOWS_TEXT.includes(value) ? ' ' : content.slice(start, parser.position));
    start = parser.position;
  }
  return { kept: parts.join('') + content.slice(start), drawn };
}
