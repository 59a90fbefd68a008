import { widthOfCharacter } from '../../../text/letters.js';
import { kindOf, symbolsOf } from './symbols.js';

/** Holds all that folding needs to know of a code point. */
export interface Character {
  symbols: number[];
  kinds: number[];
  width: number;
  /** This is the character's length in UTF-16 units. */
  units: number;
  space: boolean;
  /** No cut may fall before a mark, or after a joiner. */
  mark: boolean;
  joiner: boolean;
}

/** Descriptions are cached, because making one is slow and a text has few different characters. */
const basic: Character[] = Array(0x10000);
const beyond = new Map<number, Character>();

export function characterAt(text: string, at: number): Character {
  return basic[text.charCodeAt(at)] ?? lookUp(text.codePointAt(at)!);
}

function lookUp(codePoint: number): Character {
  const character = beyond.get(codePoint) ?? describe(String.fromCodePoint(codePoint));
  if (codePoint < 0xd800 || (codePoint >= 0xe000 && codePoint <= 0xffff)) basic[codePoint] = character;
  else beyond.set(codePoint, character);
  return character;
}

function describe(character: string): Character {
  const symbols = symbolsOf(character).split('');
  return {
    symbols: Array.from(symbols, (symbol) => symbol.charCodeAt(0)),
    // A quotation mark or a character beyond U+FFFF tells its kind better than the symbol that stands for it.
    kinds: Array.from(symbols, (symbol) => kindOf(/\p{L}/u.test(symbol) ? symbol : character)),
    width: widthOfCharacter(character),
    units: character.length,
    space: /\s/.test(character),
    mark: /[\p{M}\p{Emoji_Modifier}]/u.test(character),
    joiner: character === '\u200d',
  };
}
