// After a merge, the pages' own text that no line took is put where it most likely belongs, so that a search finds it.
import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import type { Piece } from '../../align/types.js';
import { counted, listIds } from '../../base/phrases.js';
import { openEditor } from '../../formats/open-editor.js';
import { allLines, parseLines } from '../../formats/read-lines.js';
import { spansOf } from '../../formats/words/confidences.js';
import { serializeXml } from '../../formats/xml/document.js';
import type { Run } from '../../pages/each-page.js';
import type { MergeSettings } from '../options.js';
import { readTranscription } from '../read-transcription.js';
import type { Transcription } from '../transcription.js';
import { FlatText } from './flat-text.js';
import { guessPlaces } from './guess-page.js';
import { type Gap, ownGaps } from './own-gaps.js';
import { type PageRoom, roomOf } from './page-room.js';

export interface GuessPage {
  label: string;
  gt: string;
  /** Each line has taken these pieces. */
  pieces: Piece[][];
  /** Gives the merged file. */
  read(): Uint8Array;
}

interface Guessing extends Pick<Run, 'warn' | 'signal'> {
  settings: MergeSettings;
  /** Each page has a text that is named after it. */
  isPaired: boolean;
}

/** Yields the pages that get more text, with their new content. Only one page is open at a time. */
export async function* guessInPages(pages: GuessPage[], book: Transcription | undefined, guessing: Guessing) {
  const { isPaired, warn, signal } = guessing;
  // The merge has given all warnings about these files.
  const settings = { ...guessing.settings, warn: undefined };
  const labels: string[] = [];
  let words = 0;
  for (const group of book ? [pages] : pages.map((page) => [page])) {
    const [{ gt }] = group;
    const flat = new FlatText(
      book ?? readTranscription([gt], { ...settings, oneOfMany: true, source: path.basename(gt) }),
    );
    const rooms: PageRoom[] = [];
    for (const page of group) {
      await setImmediate();
      signal.throwIfAborted();
      rooms.push(measure(page, settings));
    }
    for (const [at, gaps] of ownGaps(rooms, flat, isPaired).entries()) {
      if (gaps.length === 0) continue;
      await setImmediate();
      signal.throwIfAborted();
      labels.push(group[at].label);
      words += gaps.reduce((sum, gap) => sum + flat.lineOf(gap).split(/\s+/).length, 0);
      yield { label: group[at].label, ...withGuesses(group[at], rooms[at], gaps, flat, settings) };
    }
  }
  if (words > 0)
    warn(
      `${listIds(labels, 3)}: the place of ${counted(words, 'word')} is a guess, as the OCR read nothing like them`,
    );
}

function measure({ read, pieces }: GuessPage, { encoding }: MergeSettings): PageRoom {
  const bytes = read();
  const editor = openEditor(bytes, { encoding });
  const [page = {}] = parseLines(bytes, { encoding, geometry: false }).pages;
  return roomOf(allLines(editor), pieces, editor, page);
}

function withGuesses(
  { read }: GuessPage,
  room: PageRoom,
  gaps: Gap[],
  flat: FlatText,
  settings: MergeSettings,
) {
  const editor = openEditor(read(), settings);
  const { insertions, unplaced } = guessPlaces(allLines(editor), room, gaps, flat);
  if (insertions.size === 0) return { unplaced };
  for (const [line, insertion] of insertions) {
    // A line that only gets loose text keeps the confidences of its words.
    const scored = line.inserted && editor.wordsOf(line);
    if (scored) insertion.words = spansOf(scored, insertion.text);
  }
  editor.insert(insertions);
  return { content: serializeXml(editor.document), unplaced };
}
