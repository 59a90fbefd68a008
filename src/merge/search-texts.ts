import path from 'node:path';
import type { SearchRun } from '../search/search.js';
import type { MergeSettings } from './options.js';
import {
  addLines,
  emptyTranscription,
  type SearchResults,
  markOf,
  type Transcription,
} from './transcription.js';

export interface Library {
  files: string[];
  /** Lines name a file by its path from here. */
  folder: string;
}

/** Gives what the pages need of a library, as one text that knows each page's passages. */
export async function searchTexts(
  pageFiles: string[],
  { files, folder }: Library,
  settings: MergeSettings,
  run: SearchRun,
): Promise<Transcription> {
  const { searchLibrary } = await import('../search/search.js');
  const found: SearchResults = { files: new Map(), origins: [], passages: new Map() };
  const transcription = { ...emptyTranscription('', true), found };
  for (const { file, excerpts, passages } of await searchLibrary(pageFiles, files, settings, run)) {
    const source = markOf(path.relative(folder, file).split(path.sep).join('/'));
    const namesake = found.files.get(source);
    if (namesake) run.warn(`${namesake}, ${file}: lines name both as ${source}; rename one`);
    else found.files.set(source, file);

    const first = transcription.texts.length;
    addLines(transcription, excerpts, (message) => run.warn(`${file}: ${message}`));
    for (const { offset } of excerpts) found.origins.push({ source, offset });
    for (const { page, isGuess, ...places } of passages) {
      const [start, end] = [places.start, places.end].map(({ index, offset }) => ({
        index: first + index,
        offset,
      }));
      const own = found.passages.get(pageFiles[page]) ?? [];
      found.passages.set(pageFiles[page], [...own, { start, end, isGuess }]);
    }
  }
  return transcription;
}
