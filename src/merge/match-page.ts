// These functions hand a page and its transcription to the aligner.
import { doubtingLosses } from '../align/lost-characters.js';
import type { Candidates } from '../align/run/candidate.js';
import { finishPage } from '../align/run/finish.js';
import type { RunModel } from '../align/run/model.js';
import type { Prepared } from '../align/run/scheduler.js';
import { signatureOf } from '../align/splits/draft.js';
import { draftPage, type Known } from '../align/splits/passes.js';
import { indexBook, Source } from '../align/splits/source.js';
import { matchWholeLines } from '../align/whole-lines/match-whole-lines.js';
import { type OcrPage, readLinesOf } from './ocr-page.js';
import type { MergeSettings } from './options.js';
import { isWholeWork, type LineTexts } from './splitting.js';
import type { Transcription } from './transcription.js';

/** A page that is split gets this from its run. Without a model, it learns from itself alone. */
export interface Splitting extends Prepared {
  model?: RunModel;
}

/** Adds the index to a book, so that it is built once and not on each thread. */
export const indexed = (book: Transcription, options: MergeSettings): Transcription => ({
  ...book,
  index: indexBook(book.texts, { ...options, notes: book.notes }),
});

const sources = new WeakMap<Transcription, Source>();

export function sourceFor(lines: LineTexts, transcription: Transcription, options: MergeSettings): Source {
  const { texts, notes, index } = transcription;
  if (!sources.has(transcription))
    sources.set(
      transcription,
      new Source(texts, { ...options, notes, index, isBook: isWholeWork(lines, transcription) }),
    );
  return sources.get(transcription)!;
}

/** After a search, a page starts from the passages that the search has found. */
export function passagesFound(file: string, { found }: Transcription, { transcript }: Source): Known {
  if (!found) return {};
  const [passages, guesses] = [false, true].map((guessed) =>
    (found.passages.get(file) ?? [])
      .filter(({ isGuess }) => isGuess === guessed)
      .map(({ start, end }) => ({ start: transcript.positionOf(start), end: transcript.positionOf(end) })),
  );
  return { searched: { passages, guesses } };
}

/** Does those steps of aligning that the run has not done for this very page. */
export function splitMatches(
  page: OcrPage,
  transcription: Transcription,
  options: MergeSettings,
  splitting: Splitting,
): Candidates {
  const { draft, candidates } =
    splitting.signature === signatureOf(page.texts) ? splitting : ({} as Prepared);
  if (candidates) return candidates;
  const source = sourceFor(page.texts, transcription, options);
  return finishPage(draft ?? draftPage(readLinesOf(page), source), source, splitting.model);
}

/** A line without OCR gets nothing, since any text would fit it alike. */
export function wholeLineMatches(
  lines: LineTexts,
  { texts }: Transcription,
  { normalization, cutoff }: MergeSettings,
): Candidates {
  const matches = matchWholeLines(
    lines.map(({ text }) => text),
    texts,
    { normalization, cutoff },
  );
  return matches.map((match, at) =>
    lines[at].text && match.pieces.length > 0 ? { match: doubtingLosses(match), spans: [] } : undefined,
  );
}
