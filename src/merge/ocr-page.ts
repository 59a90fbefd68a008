import type { ReadLine } from '../align/splits/types.js';
import { originalText } from '../formats/changes.js';
import { openEditor } from '../formats/open-editor.js';
import { allLines } from '../formats/read-lines.js';
import type { Line } from '../formats/types.js';
import { boundsOf } from '../formats/values.js';
import type { MergeSettings } from './options.js';

export type OcrPage = ReturnType<typeof openPage>;

/** Opens PAGE, ALTO or hOCR for editing. `texts` has for each line what is compared with the transcription. */
export function openPage(bytes: Uint8Array, settings: MergeSettings) {
  const editor = openEditor(bytes, settings);
  const lines = allLines(editor);
  // A reviewed line takes its part of the transcription by the reviewed text, so that no other line gets it.
  const texts = lines.map((line) => ({ text: line.inserted?.reviewed ? line.text : ocrTextOf(line) }));
  return { editor, lines, texts };
}

/** What an earlier merge inserted is no evidence: a wrong line would confirm itself. */
export function ocrTextOf(line: Line): string {
  return originalText(line) ?? line.text;
}

/** Gives the lines as the aligner takes them. Only splitting needs their boxes and words, which take time to read. */
export function readLinesOf({ editor, lines, texts }: OcrPage): ReadLine[] {
  return lines.map((line, at) => {
    const { outline } = editor.shapeOf(line);
    const confidence = line.inserted?.reviewed ? undefined : line.confidence;
    // The words of a merged line spell the inserted text.
    const words = line.inserted ? undefined : editor.wordsOf(line);
    return { text: texts[at].text, confidence, words, box: outline && boundsOf(outline) };
  });
}
