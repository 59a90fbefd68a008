// These regular expressions check a strict subset of XML, many times faster than a parser reads it.

/** Plain content may have this many levels of elements. */
export const PLAIN_DEPTH = 3;
/** The search for a repeated attribute is quadratic, so an element with more is left to the parser. */
const MOST_ATTRIBUTES = 32;

const NAME = String.raw`[A-Za-z_][\w.:-]*`;
const SPACE = String.raw`[ \t\r\n]`;
const NOT_XML = String.raw`\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff`;
const VALUE = `"[^"<&${NOT_XML}]*"`;
const TEXT = `[^<>&${NOT_XML}]*`;
const ENTITY = '&(?:lt|gt|amp|quot|apos);';

const REFERENCE = `${ENTITY}|&#\\d{1,7};|&#x[\\da-fA-F]{1,6};|[\\ud800-\\udbff][\\udc00-\\udfff]`;
const COMMENT = `<!--[^${NOT_XML}-]*(?:-[^${NOT_XML}-]+)*-->`;
const quoted = (quote: string) =>
  `${quote}[^${quote}<&${NOT_XML}]*(?:(?:${REFERENCE})[^${quote}<&${NOT_XML}]*)*${quote}`;
const declared = (name: string, value: string) => `${SPACE}+${name}=(?:"${value}"|'${value}')`;
const MISCELLANY = `${SPACE}*(?:${COMMENT}${SPACE}*)*`;

export const PROLOG = new RegExp(
  `^(?:<\\?xml${declared('version', '1\\.0')}(?:${declared('encoding', '[A-Za-z][\\w.-]*')})?` +
    `(?:${declared('standalone', '(?:yes|no)')})?${SPACE}*\\?>)?${MISCELLANY}(?=<${NAME})`,
);
export const EPILOG = new RegExp(`^${MISCELLANY}$`);

/** This captures the text before a tag, then a start tag's name and attributes, or else an end tag's name. */
export const NEXT_TAG = new RegExp(
  `(${TEXT}(?:(?:${REFERENCE}|(?<!\\]\\])>|${COMMENT})${TEXT})*)` +
    `<(?:(${NAME})((?:${SPACE}+${NAME}=(?:${quoted('"')}|${quoted("'")}))*)${SPACE}*/?|/(${NAME})${SPACE}*)>`,
  'y',
);

function content(levels: number): string {
  if (levels === 0) return `${TEXT}(?:${ENTITY}${TEXT})*`;
  const [name, attribute] = [`name${levels}`, `attribute${levels}`];
  const notRepeated = String.raw`(?!(?: ${NAME}=${VALUE})*? \k<${attribute}>=)`;
  const startTag = `<(?<${name}>${NAME})(?: (?<${attribute}>${NAME})=${VALUE}${notRepeated}){0,${MOST_ATTRIBUTES}}${SPACE}*`;
  const element = String.raw`${startTag}(?:/>|>${content(levels - 1)}</\k<${name}>>)`;
  return `${TEXT}(?:(?:${element}|${ENTITY})${TEXT})*`;
}

const PLAIN_CONTENT = new RegExp(`${content(PLAIN_DEPTH)}(?=</)`, 'y');

/** Returns the end of the content that begins at `start` if it is surely well-formed, and otherwise `start`. */
export function endOfPlainContent(source: string, start: number): number {
  PLAIN_CONTENT.lastIndex = start;
  try {
    return PLAIN_CONTENT.test(source) ? PLAIN_CONTENT.lastIndex : start;
  } catch (error) {
    // The content may be too long for the matcher's stack.
    if (error instanceof RangeError) return start;
    throw error;
  }
}
