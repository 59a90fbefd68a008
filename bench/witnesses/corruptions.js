// A corruption makes of a page's true text what a witness has. Each takes the run's `lines` of true text, draws its
// own rules and rates, and gives a function for one line. The rules come from the text, so they suit any language.
import { distance } from 'fastest-levenshtein';
import aligner from './aligner.js';

const { looksAlike, signsOf } = aligner;
const WORD = /[\p{L}\p{M}]{2,}/gu;
const SOUND_ALIKE = 'uv vw vf iy ij ck cz sz dt bp gk gc ae ei ou oa ие еѣ иі фѳ оа ηι οω'.split(' ');
const LETTERS = [
  ...'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789аяинпшщтъь',
  'rn',
  'ii',
  'li',
  'in',
];

const wordsIn = (lines) => lines.flatMap((line) => line.match(WORD) ?? []).concat('word');
const escaped = (text) => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
const sometimes = (random, pattern, share, change) => (line) =>
  line.replace(pattern, (found) => (random.chance(share) ? change(found) : found));
export const inTurn = (changes) => (line) => changes.reduce((text, change) => change(text), line);
const several = (count, make) => Array.from({ length: Math.round(count) }, make);

/** Gives the ways in which another spelling writes a letter. */
function respelled(letter, random, words) {
  const { isVowel, bare } = signsOf(letter)[0];
  const any = (vowel) =>
    random.pick(signsOf(random.pick(words)).filter((sign) => sign.isVowel === vowel))?.small ?? '';
  const alike = SOUND_ALIKE.filter((pair) => pair.includes(bare)).map((pair) => pair.replace(bare, ''));
  const accented = `${bare}${random.pick(['\u0301', '\u0300', '\u0308', '\u0302'])}`.normalize();
  const ways = [
    ...alike,
    ...alike,
    '',
    '',
    letter + letter,
    letter + any(!isVowel),
    letter + any(true),
    any(isVowel),
  ];
  return random.pick([...ways, ...(isVowel ? [bare === letter ? accented : bare] : [`${letter}h`])]);
}

/** Makes a rule for a letter of a random word: everywhere, beside one letter, or in that word alone. */
function ruleFor(random, words, replace, share) {
  const word = [...random.pick(words)];
  const at = random.chance(0.25) ? word.length - 1 : random.below(word.length);
  const [letter, other] = [word[at], replace(word[at])];
  const [before, after] = [word.slice(0, at).join(''), word.slice(at + 1).join('')].map(escaped);
  const left = at > 0 ? `(?<=${escaped(word[at - 1])})` : '(?<!\\p{L})';
  const right = after ? `(?=${escaped(word[at + 1])})` : '(?![\\p{L}-])';
  const whole = [`(?<=(?<!\\p{L})${before})`, `(?=${after}(?!\\p{L}))`];
  const isRare = words.filter((one) => one.includes(letter)).length < words.length / 15;
  const [start, end] = random.pick([
    [left, ''],
    ['', right],
    [left, right],
    [left, right],
    whole,
    isRare ? ['', ''] : whole,
  ]);
  return sometimes(random, new RegExp(start + escaped(letter) + end, 'gu'), share, () => other);
}

/** An editor spells by rules of their own, and expands abbreviations. */
export function modernised(random, lines) {
  const words = wordsIn(lines);
  const rule = () =>
    ruleFor(random, words, (letter) => respelled(letter, random, words), random.pick([1, 1, 1, 0.8]));
  const expansions = new Map();
  const expanded = (sign) => {
    if (!expansions.has(sign.raw))
      expansions.set(
        sign.raw,
        (/^[a-z]/.test(sign.bare) ? sign.bare : '') + random.pick(['n', 'm', 'er', 'us', 'et', 'ue']),
      );
    return expansions.get(sign.raw);
  };
  const expand = (line) =>
    signsOf(line)
      .map((sign) => (sign.abbreviates ? expanded(sign) : sign.raw))
      .join('');
  const undouble = (line) => line.replace(new RegExp(`([${random.pick(words).slice(0, 2)}])\\1`, 'gu'), '$1');
  const plain = (line) =>
    line
      .normalize('NFD')
      .replace(/[\u0300-\u0308]/gu, '')
      .normalize();
  const more = [
    [expand, 0.7],
    [undouble, 0.1],
    [plain, 0.08],
  ].filter(([, share]) => random.chance(share));
  return inTurn([...several(random.scale(1.5, 40), rule), ...more.map(([change]) => change)]);
}

export const typewritten = (line) => line.replace(/[“”„«»]/g, '"').replace(/—/g, '--');

/** Gives for each line a function that may put quotation marks round its last word, or a dash before that. */
export function printersMarks(random) {
  const rate = random.scale(0.05, 0.4);
  return () => {
    const marked = random.chance(rate) ? random.pick([' “$1”', ' „$1“', ' «$1»', '—$1', ' — $1']) : ' $1';
    return (line) => line.replace(/ (\S+)$/, marked);
  };
}

/** An editor has their own punctuation, capitals and compounds, and may have only a typewriter's signs. */
export function repunctuated(random) {
  const rate = () => random.scale(0.01, 0.5);
  const quote = random.pick(['"', '"', '«', '“', '„', '»']);
  const changes = [
    sometimes(random, /,/g, rate(), () => random.pick(['', '', '', ';'])),
    sometimes(random, /(?<=\p{L}) /gu, rate() / 8, () => ', '),
    sometimes(random, /[;:!.](?= |$)/g, rate(), () => random.pick([',', ';', '.', '!', ':', ''])),
    sometimes(random, /(?<=\p{L})[.,?!](?= |$)|(?<=^| )\p{Lu}/gu, rate() / 2, (found) =>
      /\p{L}/u.test(found) ? quote + found : random.pick([quote + found, found + quote]),
    ),
    sometimes(random, /\p{Lu}(?=\p{Ll})/gu, random.scale(0.02, 1), (found) => found.toLowerCase()),
    sometimes(random, /(?<=^| )\p{Ll}/gu, rate() / 8, (found) => found.toUpperCase()),
    sometimes(random, /(?<=\p{Ll}) (?=\p{Ll})/gu, rate() / 15, () => ''),
    sometimes(random, /(?<=\p{L}{2})\p{Ll}(?=\p{L}{2})/gu, rate() / 30, (found) => ` ${found}`),
    sometimes(random, / (?=[,;:.!?])/g, 1, () => ''),
    typewritten,
  ];
  return inTurn(changes.filter(() => random.chance(0.45)));
}

/** A scribe spells as it comes, joins words and hardly punctuates. The true text is made from the edition here. */
export function scribal(random, lines) {
  const words = wordsIn(lines);
  const rule = () =>
    ruleFor(random, words, (letter) => respelled(letter, random, words), random.scale(0.2, 1));
  return inTurn([
    ...several(random.scale(10, 80), rule),
    sometimes(random, /(\p{L})\1/gu, random.next(), (found) => found[0]),
    sometimes(random, /\p{P}/gu, random.scale(0.3, 1.5), () => ''),
    sometimes(random, /\p{Lu}/gu, random.scale(0.3, 1.5), (found) => found.toLowerCase()),
    sometimes(random, /(?<=(?:^| )\p{L}{1,3}) /gu, random.next() / 2, () => ''),
  ]);
}

/** A language model gets rare words and numbers wrong, and what it writes instead looks like the language. */
export function hallucinated(random, lines) {
  const words = wordsIn(lines);
  const counts = new Map();
  for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1);
  const text = words.join(' ');
  /** Puts in what follows the same letter somewhere else in the text. */
  const reworded = (word) => {
    const at = 1 + random.below(word.length - 1);
    const from = text.indexOf(word[at - 1], random.below(text.length)) + 1;
    const other = text.slice(from, from + random.pick([0, 1, 1, 1, 2, 3])).split(' ')[0];
    return word.slice(0, at) + other + word.slice(at + random.pick([0, 1, 1, 1, 2, 3]));
  };
  const similar = (word) =>
    several(60, () => random.pick(words)).reduce((best, one) =>
      one !== word && distance(one, word) < distance(best, word) ? one : best,
    );
  const rate = random.scale(0.005, 0.35);
  const wrong = (word) =>
    random.pick([reworded, reworded, (one) => reworded(`${reworded(one)}`.padEnd(2, 'e')), similar])(word);
  return inTurn([
    (line) =>
      line.replace(WORD, (word) =>
        random.chance(rate / Math.sqrt(counts.get(word) ?? 1)) ? wrong(word) : word,
      ),
    sometimes(random, /\d/g, rate / 3, () => String(random.below(10))),
    sometimes(random, /[.,]/g, rate / 4, () => random.pick([',', '.', ''])),
  ]);
}

/** A typist slips now and then, and an editor queries a word. */
export function mistyped(random, lines) {
  const words = wordsIn(lines);
  const slip = ([a, b]) => random.pick([b + a, a, a + a + b, random.pick(words)[1] + b, `${a} ${b}`]);
  return inTurn([
    sometimes(random, /\p{Ll}{2}/gu, random.scale(0.0005, 0.015), (found) => slip([...found])),
    sometimes(random, WORD, random.scale(0.0001, 0.005), (word) =>
      random.pick([`[${word}?]`, `[${word}]`, `${word} [sic]`]),
    ),
  ]);
}

/** Another edition lacks words, has more, or has others. */
export function reworded(random, lines) {
  const words = wordsIn(lines);
  const rate = random.scale(0.02, 0.25);
  return (line) => {
    const blank = line.includes(' ') ? ' ' : '';
    const own = blank ? line.split(' ') : line.match(/(?:\P{M}\p{M}*){1,3}/gu);
    if (!random.chance(rate) || own?.length < 4 || !own) return line;
    const other = blank ? random.pick(words) : random.pick(words).slice(0, 3);
    const change = random.pick([[1], [2], [0, other], [1, other], [1, other], [0, `[${random.below(99)}]`]]);
    return own.toSpliced(random.below(own.length), ...change).join(blank);
  };
}

/** An OCR makes the `confusions` that a real one made on these pages, at a rate for each character. */
export function misread(random, confusions, rate) {
  return (line) => {
    for (
      let errors = several(line.length, () => random.chance(rate)).filter(Boolean).length;
      errors > 0;
      errors--
    ) {
      const [from, to] =
        several(12, () => random.pick(confusions)).find((one) => one && line.includes(one[0])) ?? [];
      if (from === undefined) continue;
      const next = line.indexOf(from, random.below(line.length));
      const at = next < 0 ? line.indexOf(from) : next;
      line = line.slice(0, at) + to + line.slice(at + from.length);
    }
    return line;
  };
}

/** An OCR reads a few letters as others that look like them, on most occasions. */
export function misreadAlways(random, lines) {
  const words = wordsIn(lines);
  const alike = (letter) =>
    random.pick(LETTERS.filter((other) => other !== letter && looksAlike(letter, other))) ?? letter;
  return inTurn(several(random.scale(1, 5), () => ruleFor(random, words, alike, random.pick([1, 1, 0.5]))));
}

/** A recogniser that was trained on another hand has habits: each letter has its own rate, and its usual substitutes. */
export function misreadByHabit(random, lines) {
  const signs = [...lines.join(' ')];
  const letters = [...wordsIn(lines).join('')];
  const any = () => random.pick(letters);
  const substitute = (sign) =>
    random.pick([
      random.pick(LETTERS.filter((other) => looksAlike(sign, other))) ?? any(),
      any(),
      any(),
      random.pick(['', sign + any(), any() + any(), `${sign} `]),
    ]);
  const rate = random.scale(0.03, 0.3);
  const habitOf = (sign) => ({
    rate: rate * random.scale(0.15, 4),
    usual: several(2, () => substitute(sign)),
  });
  const habits = new Map([...new Set(signs)].map((sign) => [sign, habitOf(sign)]));
  return (line) => {
    const legibility = random.scale(0.5, 1.8);
    const read = (sign) => {
      const { rate, usual } = habits.get(sign);
      return random.chance(rate * legibility) ? random.pick([usual[0], ...usual, substitute(sign)]) : sign;
    };
    return [...line].map(read).join('');
  };
}

/** Gives for each line a function that may add a number, a signature mark or a word at one of its ends. */
export function marginalia(random, lines) {
  const words = wordsIn(lines);
  const rate = random.scale(0.01, 0.1);
  return () => {
    const number = String(Math.round(random.scale(1, 400)));
    const mark = random.pick([number, number, random.pick([...'ABCD']) + number[0], random.pick(words)]);
    const [isAdded, isFirst] = [random.chance(rate), random.chance(0.5)];
    return (line) => (isAdded ? (isFirst ? `${mark} ${line}` : `${line} ${mark}`) : line);
  };
}
