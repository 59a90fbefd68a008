import { usingFile } from '../base/read-file.js';
import {
  addText,
  emptyTranscription,
  type Transcription,
  type TranscriptionOptions,
} from './transcription.js';

/** Reads files of any format as one text, in the order given. */
export function readTranscription(
  files: string[],
  options: TranscriptionOptions & { source: string; wholeDocument?: boolean },
): Transcription {
  const transcription = emptyTranscription(options.source, options.wholeDocument);
  const oneOfMany = options.oneOfMany || files.length > 1;
  for (const file of files)
    usingFile(file, options.warn, (bytes, warn) =>
      addText(transcription, bytes, { ...options, oneOfMany, warn, name: file }),
    );
  return transcription;
}
