import { InputError } from '../../base/errors.js';
import type { DocumentAtHand, RunContext, RunSetup } from '../../ocrd/processor.js';
import { indexed } from '../match-page.js';
import { settingsFrom } from '../options.js';
import { readTranscription } from '../page-files.js';
import { searchTexts } from '../search-texts.js';
import type { Transcription } from '../transcription.js';

/** The text for all pages, if the GT group has one. With `search`, what the pages need of its files. */
export async function readWholeText(
  { parameters, inputGroups: [, source], documentFiles: [, files] }: RunSetup,
  { directory, pageFiles }: DocumentAtHand,
  { settings: { maxParallelPages: threads }, log: { warn }, signal, onProgress }: RunContext,
): Promise<Transcription | undefined> {
  const settings = settingsFrom(parameters);
  if (files.length === 0) {
    if (!settings.search) return undefined;
    throw new InputError(`search needs texts that belong to no page, and no others, in group "${source}"`);
  }
  const run = { threads, signal, onProgress, warn };
  const text = settings.search
    ? await searchTexts(await pageFiles(), { files, folder: directory }, settings, run)
    : readTranscription(files, { ...settings, source, wholeDocument: true, warn });
  return indexed(text, settings);
}
