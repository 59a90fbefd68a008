import path from 'node:path';
import { FileError, namingFile, UsageError } from '../../base/errors.js';
import { holdsFiles, isFile } from '../../base/tree.js';
import { isPdf } from '../../pdf/is-pdf.js';
import type { MergeSettings } from '../options.js';
import { readTranscription } from '../read-transcription.js';
import { addText, emptyTranscription, type Transcription } from '../transcription.js';
import type { MergePaths, MergePlan } from './plan.js';

/** Reads the GT if it is one text for all pages, as a PDF always is. Otherwise each page reads its own. */
export async function readWholeText(
  { ocr, gt }: MergePaths,
  { jobs, recognise }: MergePlan,
  settings: MergeSettings,
): Promise<Transcription | undefined> {
  if (holdsFiles(gt)) return undefined;
  const options = { ...settings, source: path.basename(gt) };
  function checked(text: Transcription): Transcription {
    if (recognise && text.texts.length === 0) throw new FileError(gt, 'has no text');
    return text;
  }
  if (!isPdf(gt) && (recognise ? jobs.length === 1 : !holdsFiles(ocr))) {
    // The text of a single scan is tried now, so that its faults are known before Tesseract starts.
    if (recognise && isFile(gt)) checked(readTranscription([gt], { ...options, warn: undefined }));
    return undefined;
  }
  if (!settings.allowSplits)
    throw new UsageError('one text for a whole folder needs splits; leave out --no-allow-splits');
  if (!isPdf(gt)) return checked(readTranscription([gt], { ...options, wholeDocument: true }));
  const { textOfPdf } = await import('../../pdf/read-text.js');
  const warn = (message: string) => settings.warn?.(`${gt}: ${message}`);
  const book = emptyTranscription(options.source, true);
  const text = Buffer.from(await textOfPdf(gt));
  namingFile(gt, () => addText(book, text, { ...settings, warn }));
  return book;
}
