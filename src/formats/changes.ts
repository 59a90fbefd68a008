// This module decides what becomes of each line, whatever its format.
import type { Change, EditOptions, FormatEditor, Insertion, Insertions, Line } from './types.js';
import { spansOf } from './words/confidences.js';

/** Returns the text that the OCR engine read, if the file still has it. */
export function originalText(line: Line): string | undefined {
  return line.inserted ? line.inserted.ocrText : (line.blankedText ?? line.text);
}

/** Works out the change for each line. A line that stays as it is gets no entry. */
export function planChanges(
  editor: FormatEditor,
  insertions: Insertions,
  { replace, keepWords, unmatched }: EditOptions,
): Map<Line, Change> {
  const lines = editor.pages.flatMap((page) => page.lines);
  const insertionOf = (line: Line) => (insertions.has(line) ? insertions.get(line) : line.inserted);
  // If only some lines were marked, the others would be taken for unmatched.
  const marksAll = !replace || lines.map(insertionOf).some((one) => one?.reviewed || one?.disputes?.length);

  function withText(line: Line, insertion: Insertion): Change | undefined {
    const stays = insertion === line.inserted;
    const hasWords = () => editor.hasWords(line);
    const losesOcr = replace && insertion.ocrText !== undefined;
    if (stays && !losesOcr && (keepWords !== true || hasWords())) return undefined;
    // Unaligned text and findings are kept only for a review, and a review comes before replacing.
    const written = replace
      ? { ...insertion, textBefore: undefined, textAfter: undefined, findings: undefined }
      : insertion;
    const ownWords = stays && replace && !insertion.reviewed && hasWords() ? editor.wordsOf(line) : undefined;
    if (ownWords) written.words = spansOf(ownWords, insertion.text);
    return {
      text: insertion.text,
      insertion: written,
      ocrText: replace ? undefined : (insertion.ocrText ?? originalText(line)),
      withWords: keepWords === true || ((stays || keepWords === 'existing') && hasWords()),
      needsMark: marksAll || insertion.spelling === 'edition' || insertion.spelling === 'adapted',
    };
  }

  function without(line: Line): Change | undefined {
    const original = originalText(line);
    if (unmatched === 'blank' && !editor.isTranscribed(line)) {
      const isDone = !line.text && !line.inserted && !(replace && original);
      return isDone
        ? undefined
        : { text: '', ocrText: (!replace && original) || undefined, withWords: false };
    }
    if (!line.inserted) return undefined;
    const text = original ?? '';
    return { text, withWords: text !== '' && (keepWords === true || editor.hasWords(line)) };
  }

  const changes = new Map<Line, Change>();
  for (const line of lines) {
    const insertion = insertionOf(line);
    const change = insertion ? withText(line, insertion) : without(line);
    if (change) changes.set(line, change);
  }
  return changes;
}
