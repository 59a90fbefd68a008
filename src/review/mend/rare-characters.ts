import { graphemes } from '../../text/graphemes.js';
import { commonestFirst } from '../counts.js';

/** A reader cannot take in more characters than this at a glance. */
const MOST = 30;
/** The palette leaves out ASCII, invisible characters, and scripts that are typed with an input method. */
const NOT_OFFERED = /^([\0-~]|[\p{Z}\p{Cc}\p{Cf}\ufffd\p{sc=Han}\p{sc=Hangul}\p{sc=Hira}\p{sc=Kana}]+)$/u;
const PLAIN_OTHER_LETTER = /^(?!\p{sc=Latin})[\p{Lu}\p{Ll}\p{Lo}]$/u;

/** Lists the characters of some texts that a keyboard may lack, with those most likely wanted first. */
export function rareCharacters(texts: string[]): string[] {
  const found = commonestFirst(texts.flatMap(graphemes))
    .map(([character]) => character)
    .filter((character) => !NOT_OFFERED.test(character));
  // Whoever reads another script has a keyboard for its common letters.
  const letters = found.filter((character) => PLAIN_OTHER_LETTER.test(character));
  return [...found.filter((character) => !letters.includes(character)), ...letters.reverse()].slice(0, MOST);
}
