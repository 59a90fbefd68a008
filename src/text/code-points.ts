const SURROGATE = /[\ud800-\udfff]/;

/** In a text without surrogates, UTF-16 offsets are code-point offsets. */
export function hasSurrogates(text: string): boolean {
  return SURROGATE.test(text);
}

/** Returns the number of UTF-16 units that the code point at this offset takes. */
export function unitsAt(text: string, at: number): 1 | 2 {
  return (text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1;
}

export function countCodePoints(text: string): number {
  if (!hasSurrogates(text)) return text.length;
  let count = 0;
  for (let at = 0; at < text.length; at += unitsAt(text, at)) count++;
  return count;
}
