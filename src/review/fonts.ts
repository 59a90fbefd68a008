import { FACES } from '../generated/fonts.js';

/** Gives the style rules that embed the fonts for these characters, with the licences that must go with each copy. */
export function fontRules(characters: Iterable<string>): string {
  const codes = [...characters].map((character) => character.codePointAt(0)!);
  const faces = FACES.filter(({ ranges }) =>
    ranges.some(([first, last]) => codes.some((code) => code >= first && code <= last)),
  );
  const licences = [...new Set(faces.map(({ licence }) => `/*\n${licence}*/\n`))];
  const rules = faces.map(
    ({ family, woff2 }) => `@font-face{font-family:"${family}";src:url(data:font/woff2;base64,${woff2})}\n`,
  );
  return [...licences, ...rules].join('');
}
