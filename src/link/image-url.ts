import { UsageError } from '../base/errors.js';

const FIELD = /\{([^{}]*)\}/g;
const FIELDS = ['file', 'name', 'number'];
const ADDRESS = /^[a-z][a-z\d+.-]+:\/\//i;

export const fileNameOf = (image: string): string => image.slice(image.search(/[^\\/]*$/));
export const withoutEnding = (file: string): string => file.replace(/(?<=.)\.[a-z][a-z\d]{1,4}$/i, '');

/** Throws unless a pattern gives each page an address of its own. */
export function checkPattern(pattern: string): void {
  const fields = [...pattern.matchAll(FIELD)].map(([, field]) => field);
  const unknown = fields.find((field) => !FIELDS.includes(field));
  if (fields.length > 0 && unknown === undefined) return;
  const fault = unknown === undefined ? 'would be the same for all pages' : `has no field {${unknown}}`;
  throw new UsageError(`--image-url ${fault}; use {file}, {name} or {number}`);
}

/** Writes an image's path or address so that it can stand in `@url`, and in `@facs`, where a blank parts two values. */
export function asUrl(image: string): string {
  if (ADDRESS.test(image)) return image.replace(/\s/g, encodeURIComponent);
  return image.replaceAll('\\', '/').replace(/[\s%#?[\]"<>^`{|}]/g, encodeURIComponent);
}

/** Fills a pattern for the image of this file name. `{number}` is the name's last number, or else the page's place in the run. */
export function fillPattern(pattern: string, file: string, place: number): string {
  const name = withoutEnding(file);
  const number = /(\d+)\D*$/.exec(name)?.[1].replace(/^0+(?=\d)/, '') ?? String(place);
  const values: Record<string, string> = { file, name, number };
  return pattern
    .replace(FIELD, (_, field) => encodeURIComponent(values[field]))
    .replace(/\s/g, encodeURIComponent);
}
