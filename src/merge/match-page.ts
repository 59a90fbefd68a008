import { doubtingLosses } from '../align/lost-characters.js';
import type { Candidate } from '../align/run/candidate.js';
import { finishPage } from '../align/run/finish.js';
import type { Advice } from '../align/run/guide.js';
import { signatureOf } from '../align/splits/draft.js';
import { draftPage } from '../align/splits/passes.js';
import { indexBook, Source } from '../align/splits/source.js';
import type { ReadLine } from '../align/splits/types.js';
import { matchWholeLines } from '../align/whole-lines/match-whole-lines.js';
import { unpack } from '../base/packed.js';
import { alwaysSplits, type MergeSettings } from './options.js';
import type { Transcription } from './transcription.js';

/** OCR drops some letters, but a GT line that is this much longer than any OCR line is several lines. */
const OVERLONG_FACTOR = 1.5;
/** With this share of it in such lines, a transcription is running text. */
const RUNNING_SHARE = 0.2;
/** A text for one page that is this many times as long as the page, and this long, is that of a whole work. */
const WHOLE_WORK = { times: 4, characters: 2000 };
/** The characters that a line without OCR may hold. */
const UNREAD_LENGTH = 80;

type Texts = readonly Pick<ReadLine, 'text'>[];

export function splits(lines: Texts, transcription: Transcription, options: MergeSettings): boolean {
  if (transcription.isBook || alwaysSplits(options)) return true;
  return Boolean(options.splitsIfNeeded) && (isMostlyUnread(lines) || isRunningText(lines, transcription));
}

const isMostlyUnread = (lines: Texts): boolean => lines.filter(({ text }) => !text).length > lines.length / 2;

export function isRunningText(lines: Texts, { texts }: Transcription): boolean {
  const longest = lines.reduce((most, { text }) => Math.max(most, text.length), 0);
  const overlong = texts.filter((text) => text.length > OVERLONG_FACTOR * longest);
  return longest > 0 && lengthOf(overlong) > RUNNING_SHARE * lengthOf(texts);
}

export function isWholeWork(lines: Texts, { texts, isBook }: Transcription): boolean {
  if (isBook) return true;
  const page = lines.reduce((sum, { text }) => sum + (text.length || UNREAD_LENGTH), 0);
  return lengthOf(texts) > Math.max(WHOLE_WORK.times * page, WHOLE_WORK.characters);
}

const lengthOf = (texts: string[]): number => texts.reduce((sum, { length }) => sum + length, 0);

/** A book with its index, which is then built once and not on each thread. */
export const indexed = (book: Transcription, options: MergeSettings): Transcription => ({
  ...book,
  index: indexBook(book.texts, { ...options, notes: book.notes }),
});

const sources = new WeakMap<Transcription, Source>();

export function sourceFor(lines: Texts, transcription: Transcription, options: MergeSettings): Source {
  const { texts, notes, index } = transcription;
  if (!sources.has(transcription))
    sources.set(
      transcription,
      new Source(texts, { ...options, notes, index, isBook: isWholeWork(lines, transcription) }),
    );
  return sources.get(transcription)!;
}

/** The file may have changed since the advice was worked out. */
const holdsFor = (lines: Texts, advice?: Advice): advice is Advice =>
  advice?.signature === signatureOf(lines);

export const advisedMatches = (lines: Texts, advice?: Advice) =>
  holdsFor(lines, advice) ? advice.candidates : undefined;

/** Before the cutoff. */
export function splitMatches(
  lines: ReadLine[],
  transcription: Transcription,
  options: MergeSettings,
  advice?: Advice,
) {
  const draft = holdsFor(lines, advice) ? advice.draft : undefined;
  const source = sourceFor(lines, transcription, options);
  return finishPage(draft ?? draftPage(lines, source), source, advice && unpack(advice.model));
}

/** A line without OCR gets nothing, since any text would fit it alike. */
export function wholeLineMatches(
  lines: Texts,
  { texts }: Transcription,
  { normalization, cutoff }: MergeSettings,
) {
  const matches = matchWholeLines(
    lines.map(({ text }) => text),
    texts,
    { normalization, cutoff },
  );
  return matches.map((match, at): Candidate | undefined =>
    lines[at].text && match.pieces.length > 0 ? { match: doubtingLosses(match), spans: [] } : undefined,
  );
}
