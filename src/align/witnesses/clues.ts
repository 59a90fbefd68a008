// Clues are the features of a difference that speak for one witness or the other. All are of a size around 1.
import { firstWhere } from '../splits/spans.js';
import { agrees, type Difference, readingOf, type Witness } from './collate.js';
import type { SignPair } from './columns.js';
import { costsOf, MODELS, timesSeen } from './ngrams.js';
import { isWordSign, looksAlike, mayBeTilde, type Sign } from './signs.js';
import { changeKeys, changeOf, type CollatedLine, type Usage } from './usage.js';

/** No real word has a symbol, a capital after a small letter, or a digit beside a letter. */
const GARBLED = /[\p{S}{}\\@#%*_]|\p{Ll}\p{Lu}|\p{L}\p{N}|\p{N}\p{L}/u;
/** A capital of these letters is only larger, so that an OCR confuses the two. */
const SAME_AS_CAPITAL = /^[cjkopsuvwxyzθικοπρτφχψ\p{Script=Cyrillic}]+$/iu;
/** A typewriter has the first of each pair for the second. */
const TYPEWRITER = /^"\n[“”„‟«»]$|^-{1,3}\n[–—]$/u;
/** Beyond about so many nats, a language model's preference says no more. */
const COST_SCALE = 4;

const bounded = (value: number, scale: number): number => Math.asinh(value / scale);
const logCount = (count: number): number => Math.log1p(Math.max(0, count)) / 2;

export type Clues = ReturnType<typeof cluesOf>;

export function cluesOf(difference: Difference, line: CollatedLine, usage: Usage) {
  const own = Number(usage.lines.has(line.pair.ocr));
  return {
    form: formClues(difference, line),
    signs: signClues(difference, line),
    language: languageClues(difference, line, usage, own),
    recurrence: recurrenceClues(difference, line, usage, own),
    quality: qualityClues(difference, line, usage),
  };
}

/** Only these clues are weighed again within the run. With all of them, a network learns to tell the books apart. */
export const keyCluesOf = ({ form, signs, language, recurrence, quality }: Clues) => ({
  form,
  others: {
    lookAlike: signs.lookAlike,
    soundAlike: signs.soundAlike,
    typewriter: signs.typewriter,
    expands: signs.expands,
    clusters: signs.textCluster - signs.ocrCluster,
    ocrGarbled: signs.ocrGarbled,
    ocrDigit: signs.ocrDigit,
    textWordInOcr: language.textWordInOcr,
    agreedModel: language.agreedModel,
    inSameWord: recurrence.inSameWord,
    inOtherWords: recurrence.inOtherWords,
    wordDoubt: quality.wordDoubt,
  },
});

/** These clues tell the kind, the size and the place of a difference. */
function formClues(
  { kind, first, end, ocr, text, word }: Difference,
  { columns, sequences, pair }: CollatedLine,
) {
  const { indices, codes } = sequences.text;
  const atEdge =
    indices[first] === 1 || indices[end] === codes.length - 1 || first === 0 || end === columns.length;
  return {
    letters: Number(kind === 'letters'),
    accents: Number(kind === 'accents'),
    case: Number(kind === 'case'),
    numbers: Number(kind === 'numbers'),
    words: Number(kind === 'words'),
    punctuation: Number(kind === 'punctuation'),
    quotes: Number(kind === 'quotes'),
    blanks: Number(kind === 'blanks'),
    ocrLength: Math.log1p(Math.min(20, ocr.length)),
    textLength: Math.log1p(Math.min(20, text.length)),
    onlyOcr: Number(text === ''),
    onlyText: Number(ocr === ''),
    atEdge: Number(atEdge),
    atStart: Number(indices[first] === 1),
    afterWordSign: Number(isWordSign(columns[first - 1]?.text)),
    beforeWordSign: Number(isWordSign(columns[end]?.text)),
    wordLength: logCount(Math.min(20, word.end - word.first)),
    tooLong: pair.tooLong ?? 0,
    tooShort: pair.tooShort ?? 0,
  };
}

/** An OCR confuses signs that look alike. An editor changes those that sound alike, and the punctuation. */
function signClues(difference: Difference, { columns }: CollatedLine) {
  const { first, end, ocr, text, word } = difference;
  const run = columns.slice(first, end);
  const has = (side: Witness, test: (sign: Sign) => boolean) =>
    Number(run.some((column) => column[side] && test(column[side])));
  const share = (test: (ocr: Sign, text: Sign) => boolean) =>
    run.filter((column) => column.ocr && column.text && test(column.ocr, column.text)).length / run.length;
  const isDoubled = (side: Witness) =>
    has(
      side,
      (sign) =>
        isWordSign(sign) &&
        [columns[first - 1], columns[end]].some((next) => next?.[side]?.small === sign.small),
    );
  return {
    lookAlike: Number(looksAlike(ocr, text)),
    soundAlike: share((a, b) => a.family === b.family && a.bare !== b.bare),
    sameLetter: share((a, b) => a.bare === b.bare),
    vowels: share((a, b) => a.isVowel && b.isVowel),
    otherType: share((a, b) => a.type !== b.type),
    onlySize: Number(difference.kind === 'case' && SAME_AS_CAPITAL.test(text)),
    longS: Number(ocr === 'f' && text === 's'),
    typewriter: Number(TYPEWRITER.test(changeOf(text, ocr))),
    ocrDoubles: isDoubled('ocr'),
    textDoubles: isDoubled('text'),
    ocrVowel: has('ocr', (sign) => sign.isVowel),
    textVowel: has('text', (sign) => sign.isVowel),
    ocrCapital: has('ocr', (sign) => sign.small !== sign.usual),
    textCapital: has('text', (sign) => sign.small !== sign.usual),
    ocrAccent: has('ocr', (sign) => sign.bare !== sign.small),
    textAccent: has('text', (sign) => sign.bare !== sign.small),
    ocrAbbreviates: has('ocr', (sign) => sign.abbreviates),
    textAbbreviates: has('text', (sign) => sign.abbreviates),
    expands: text.length > ocr.length ? has('ocr', (sign) => sign.abbreviates || mayBeTilde(ocr, text)) : 0,
    ocrDigit: has('ocr', (sign) => sign.type === 'digit'),
    ocrLetter: has('ocr', (sign) => sign.type === 'letter'),
    ocrSymbol: has('ocr', (sign) => sign.type === 'symbol'),
    ocrQuote: has('ocr', (sign) => sign.isQuote),
    ocrPause: Number(/^[,;:!?]$/.test(ocr)),
    textPause: Number(/^[,;:!?]$/.test(text)),
    ocrStop: Number(ocr === '.'),
    textStop: Number(text === '.'),
    textBracket: Number(/[[\]{}<>⟨⟩]/.test(text)),
    ocrGarbled: Number(GARBLED.test(word.ocr)),
    textGarbled: Number(GARBLED.test(word.text)),
    ocrCluster: clusterIn(columns, difference, 'ocr'),
    textCluster: clusterIn(columns, difference, 'text'),
    spaceless: Number(run.some(({ ocr, text }) => (text ?? ocr!).isSpaceless)),
  };
}

/** Measures the longest run of consonants that a reading is part of. This needs no text to learn from. */
function clusterIn(columns: SignPair[], { first, end, word }: Difference, side: Witness): number {
  let [longest, run] = [0, 0];
  for (let at = word.first; at < word.end; at++) {
    const sign = columns[at][side];
    if (sign) run = sign.isConsonant ? run + 1 : 0;
    if (at >= end && run === 0) break;
    if (at >= first) longest = Math.max(longest, run);
  }
  return Math.min(6, longest) / 3;
}

/** These clues tell how much each reading looks like the book's language, and how often it stands elsewhere. */
function languageClues(difference: Difference, line: CollatedLine, { ngrams, words }: Usage, own: number) {
  const { first, end, word } = difference;
  const ocr = costsOf(ngrams, line.sequences.ocr, difference, own > 0);
  const text = costsOf(ngrams, line.sequences.text, difference, own > 0);
  const wordDiffers = word.ocr !== word.text;
  const times = (side: Witness, reading: string) =>
    logCount((words[side].get(reading) ?? 0) - (reading === word[side] ? own : 0));
  // This is the transcription's word with the OCR's reading of just this difference.
  const changed =
    first >= word.first && end <= word.end
      ? readingOf(line.columns, { first: word.first, end: first }, 'text') +
        difference.ocr +
        readingOf(line.columns, { first: end, end: word.end }, 'text')
      : word.ocr;
  /** A witness that never has a sign may be unable to write it, or the pages may lack it. */
  const rarestSign = (side: Witness, model: number) => {
    const sequence = line.sequences[side];
    let least = Infinity;
    for (let at = sequence.indices[first]; at < sequence.indices[end]; at++)
      least = Math.min(least, timesSeen(ngrams, model, sequence, at, at + 1));
    return least === Infinity ? 0 : 1 / Math.sqrt(1 + least);
  };
  return {
    agreedModel: bounded(text.agreed - ocr.agreed, COST_SCALE),
    ocrModel: bounded(text.ocr - ocr.ocr, COST_SCALE),
    textModel: bounded(text.text - ocr.text, COST_SCALE),
    ocrStrange: ocr.agreed / ocr.signs / 3 - 1,
    textStrange: text.agreed / text.signs / 3 - 1,
    ocrStrangeToItself: ocr.ocr / ocr.signs / 3 - 1,
    textStrangeToItself: text.text / text.signs / 3 - 1,
    ocrSignUnconfirmed: rarestSign('ocr', MODELS.agreed),
    textSignUnconfirmed: rarestSign('text', MODELS.agreed),
    textSignUnread: rarestSign('text', MODELS.ocr),
    wordDiffers: Number(wordDiffers),
    ocrWordInOcr: wordDiffers ? times('ocr', word.ocr) : 0,
    ocrWordInText: wordDiffers ? times('text', word.ocr) : 0,
    textWordInOcr: wordDiffers ? times('ocr', word.text) : 0,
    textWordInText: wordDiffers ? times('text', word.text) : 0,
    changedWordInOcr: wordDiffers ? times('ocr', changed) : 0,
  };
}

/** An editor makes the same change on most occasions, and never the reverse. An OCR's errors are scattered. */
function recurrenceClues(
  difference: Difference,
  line: CollatedLine,
  { changes, ngrams }: Usage,
  own: number,
) {
  const keys = changeKeys(difference, line);
  const others = (key: string) => Math.max(0, (changes.get(key) ?? 0) - own);
  /** Gives the share of the places where a witness has the reading, with so many signs around it, that differ thus. */
  const regularity = (key: string, side: Witness, left: number, right: number) => {
    const sequence = line.sequences[side];
    const [from, to] = [sequence.indices[difference.first] - left, sequence.indices[difference.end] + right];
    return (
      others(key) / (1 + Math.max(others(key), timesSeen(ngrams, MODELS[side], sequence, from, to) - own))
    );
  };
  const inContext = (side: Witness) => {
    const around = Number(difference[side] === '');
    return Math.max(regularity(keys.after, side, 1, around), regularity(keys.before, side, around, 1));
  };
  return {
    inOtherWords: logCount(others(keys.alone) - others(keys.inWord)),
    inSameWord: logCount(others(keys.inWord)),
    reversed: logCount(changes.get(changeOf(difference.text, difference.ocr)) ?? 0),
    ocrAlways: Math.sqrt(regularity(keys.alone, 'ocr', 0, 0)),
    textAlways: Math.sqrt(regularity(keys.alone, 'text', 0, 0)),
    ocrAlwaysInContext: inContext('ocr'),
    textAlwaysInContext: inContext('text'),
  };
}

/** Misreadings come together, and the engine often knows where. Engines differ, so its confidences count by rank. */
function qualityClues({ first, end, word }: Difference, line: CollatedLine, usage: Usage) {
  const { columns, differences, pair } = line;
  const runRate = (usage.differences + 1) / (usage.signs + 50);
  const confidence = line.confidences?.[first];
  let near = 0;
  for (let at = Math.max(0, first - 6); at < Math.min(columns.length, end + 6); at++)
    if ((at < first || at >= end) && !agrees(columns[at])) near++;
  let inWord = 0;
  for (let at = word.first; at < word.end; at++)
    if ((at < first || at >= end) && !agrees(columns[at])) inWord++;
  return {
    hasWordConfidence: Number(confidence !== undefined),
    wordConfidence: confidence === undefined ? 0 : 2 * confidence - 1.5,
    wordDoubt: confidence === undefined ? 0 : Math.log(1.01 - confidence) / 2 + 1,
    wordRank: rankOf(confidence, usage.confidences.words),
    hasLineConfidence: Number(pair.confidence !== undefined),
    lineConfidence: pair.confidence === undefined ? 0 : 2 * pair.confidence - 1.5,
    lineRank: rankOf(pair.confidence, usage.confidences.lines),
    othersInWord: logCount(inWord),
    othersNear: logCount(near),
    lineRate: Math.log(differences.length / (runRate * columns.length + 1)),
    runRate: Math.log(runRate) / 2 + 1.5,
  };
}

/** Gives the rank of a confidence among sorted ones as log odds, so that the lowest few stand out. */
function rankOf(confidence: number | undefined, sorted: Float32Array): number {
  if (confidence === undefined) return 0;
  const value = Math.fround(confidence);
  const below =
    firstWhere(sorted.length, (k) => sorted[k] >= value) +
    firstWhere(sorted.length, (k) => sorted[k] > value);
  return Math.log((below / 2 + 2) / (sorted.length - below / 2 + 2)) / 3;
}
