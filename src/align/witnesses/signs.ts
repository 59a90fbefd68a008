import { isSpaceless } from '../../text/letters.js';

/** A sign is a character as a reader sees it, with what Unicode and the history of the scripts say of it. */
export interface Sign {
  /** `raw` is the sign as it is written, and `text` the same in NFC. */
  raw: string;
  text: string;
  type: 'letter' | 'digit' | 'blank' | 'punctuation' | 'symbol';
  /** In its usual shape, `ſ` is `s`, `aͤ` is `ä`, and there is one apostrophe and one hyphen. */
  usual: string;
  /** `small` is the usual shape in lower case, and `bare` that without accents. */
  small: string;
  bare: string;
  /** Signs that writers have used for one another are of one family. */
  family: number;
  /** The n-gram models know a sign by this number. All digits have the same. */
  code: number;
  abbreviates: boolean;
  isQuote: boolean;
  isSpaceless: boolean;
  /** Letters of other scripts than Latin, Greek and Cyrillic are neither vowels nor consonants. */
  isVowel: boolean;
  isConsonant: boolean;
}

/** Editors exchange letters that sound alike, where an OCR exchanges those that look alike. */
const SOUND_ALIKE = ['uvw', 'ijy', 'eæœ', 'ckq', 'sz', 'еѣєэ', 'иіѵ', 'фѳ', 'оѡ', 'уѹꙋ', 'яѧꙗ'];
/** The members of each group look alike in roman or in black letter. */
const LOOK_ALIKE =
  `s,f,l e,c,o a,o n,u,ii,ri u,v,y,h i,l,1,I,!,|,j,t,r r,c,t,x f,t,k h,b,k b,d,v,o m,rn,in,ni,nn,iu d,cl h,li
  w,vv ß,B,b,sz,h o,0,O s,5,S,8,3 g,q,9 I,J,S,F B,V,W,P N,R,K,M C,E,G,S U,A,N D,O,Q H,S .,·,-,' :,; а,я и,н,п ш,щ,т ъ,ь,ѣ`
    .split(/\s+/)
    .map((group) => group.split(','))
    .concat([[',', '.', '-', '«', '„']]);
const ALIKE_PAIRS = new Set(
  LOOK_ALIKE.flatMap((group) => group.flatMap((one) => group.map((other) => `${one}\n${other}`))),
);
export const looksAlike = (one: string, other: string): boolean => ALIKE_PAIRS.has(`${one}\n${other}`);

const USUAL_SHAPES: [RegExp, string][] = [
  [/(?<=[aou])\u0364/giu, '\u0308'],
  [/ꝛ/gu, 'r'],
  [/[‘’ʼ᾽᾿]/gu, "'"],
  [/[⸗¬\u00ad\u2010\u2011]/gu, '-'],
];
/** These signs stand for several letters: ligatures, strokes and letters above, medieval signs, and those of private use. */
const ABBREVIATES =
  /[\u0303-\u0305\u033e\u035b\u0363-\u036f\u0483\u0487\u1dd0-\u1df4]|[&⁊æœþđħłϗȣ\ufb00-\ufb06\ua750-\ua778\p{Co}]/iu;
const TYPES: [Sign['type'], RegExp][] = [
  ['blank', /^\s+$/u],
  ['digit', /^\p{N}/u],
  ['letter', /[\p{L}\p{M}\p{Co}&⁊]/u],
  ['symbol', /^[\p{S}{}\\@#%*_]/u],
];

/** A run has few different signs, and describing one is slow. */
const described = new Map<string, Sign>();

export function signsOf(text: string): Sign[] {
  // Full grapheme clusters would take several times as long, and a letter with its marks is all that counts here.
  return (
    /[\p{M}\u{10000}-\u{10ffff}]/u.test(text) ? text.match(/\P{M}\p{M}*|\p{M}+/gu)! : text.split('')
  ).map((raw) => described.get(raw) ?? described.set(raw, describe(raw)).get(raw)!);
}

function describe(raw: string): Sign {
  const text = raw.normalize('NFC');
  const reshaped = USUAL_SHAPES.reduce((sign, [old, usual]) => sign.replace(old, usual), text);
  const usual = reshaped.normalize('NFKC');
  const small = usual.toLowerCase();
  const bare = small
    .normalize('NFD')
    .replace(/(?<=.)\p{M}/gu, '')
    .normalize('NFC');
  const type = TYPES.find(([, pattern]) => pattern.test(reshaped))?.[0] ?? 'punctuation';
  const isVowel = /^[aeiouyæœøαεηιουωаеиоуыэюяѣіѵ]/u.test(bare);
  return {
    raw,
    text,
    type,
    usual,
    small,
    bare,
    family: (SOUND_ALIKE.find((letters) => letters.includes(bare)) ?? bare).codePointAt(0)!,
    abbreviates: ABBREVIATES.test(reshaped.normalize('NFD')),
    code:
      type === 'digit' ? 0x30 : [...usual].reduce((code, one) => (code * 31 + one.codePointAt(0)!) | 0, 0),
    isQuote: /^["“”„‟«»‹›‚]$/u.test(text),
    isSpaceless: isSpaceless(text),
    isVowel,
    isConsonant: type === 'letter' && !isVowel && /^[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}]/u.test(bare),
  };
}

export const isWordSign = (sign?: Sign) => sign?.type === 'letter' || sign?.type === 'digit';

/** An OCR that knows no long s reads it as `f`. */
export const mayBeLongS = (ocr: Sign, text: Sign) => text.bare === 's' && ocr.text === 'f';

/** An accent that stands for a following `m` or `n` is a misread tilde. */
export function mayBeTilde(ocr: string, text: string): boolean {
  const [letter, ...accents] = ocr.normalize('NFD');
  return accents.length === 1 && /\p{M}/u.test(accents[0]) && [`${letter}m`, `${letter}n`].includes(text);
}
