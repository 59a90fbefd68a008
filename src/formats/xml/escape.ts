// eslint-disable-next-line no-control-regex -- these are the characters that XML 1.0 cannot hold
const NOT_XML = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff\p{Surrogate}]/gu;
const MAY_NEED_CARE = /[^ !#-%'-;=?-~\xa0-\u2027\u202a-\ud7ff\ue000-\ufffd]/;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

const reference = (character: string) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`;

/** Replaces each character that XML cannot hold by U+FFFD. */
export function toXmlCharacters(text: string): string {
  return text.replace(NOT_XML, '\ufffd');
}

/** Escapes markup, and also the characters that some parsers would turn into a line feed. */
export function escapeText(text: string): string {
  if (!MAY_NEED_CARE.test(text)) return text;
  return toXmlCharacters(text).replace(/[&<>\r\u0085\u2028\u2029]/g, reference);
}

export function escapeAttribute(value: string): string {
  if (!MAY_NEED_CARE.test(value)) return value;
  return escapeText(value).replace(/["\t\n]/g, reference);
}
