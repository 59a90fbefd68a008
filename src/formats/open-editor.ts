import { InputError } from '../base/errors.js';
import { editAlto } from './alto/edit.js';
import { planChanges } from './changes.js';
import { editHocr } from './hocr/edit.js';
import { parseHtml } from './html/parse.js';
import { editPage } from './page/edit.js';
import { parsePage } from './page/read.js';
import { allLines, checkLimits, numberLines } from './read-lines.js';
import { recognise, type RecogniseOptions } from './recognise.js';
import type { EditOptions, Insertions, LineEditor } from './types.js';
import { parseXml } from './xml/document.js';

const EDITORS = {
  PAGE: { parse: parsePage, edit: editPage },
  ALTO: { parse: parseXml, edit: editAlto },
  hOCR: { parse: (text: string) => ({ prolog: '', root: parseHtml(text) }), edit: editHocr },
};

export type EditableFormat = keyof typeof EDITORS;

type Decoding = Pick<RecogniseOptions, 'encoding' | 'warn'>;

/** Opens PAGE, ALTO or hOCR for inserting text. */
export function openEditor(
  bytes: Uint8Array,
  options: EditOptions & Decoding,
): LineEditor & { format: EditableFormat } {
  const { format, document } = parseDocument(bytes, ['PAGE', 'ALTO', 'hOCR'], options);
  const editor = EDITORS[format].edit(document, options);
  for (const page of editor.pages) checkLimits(page.lines);
  numberLines(allLines(editor));

  function insert(insertions: Insertions) {
    const changes = planChanges(editor, insertions, options);
    const losing = [...changes].filter(
      ([line, change]) => change.insertion && !change.withWords && editor.hasWords(line),
    );
    editor.write(changes);
    return { linesWithoutWords: losing.length };
  }
  const { pages, shapeOf, wordsOf, layoutOf } = editor;
  return { document, format, pages, shapeOf, wordsOf, layoutOf, insert };
}

/** Parses content into a tree, and throws unless it is in one of `formats`. */
export function parseDocument<Format extends EditableFormat>(
  bytes: Uint8Array,
  formats: Format[],
  { encoding, warn }: Decoding,
) {
  const { text, reader } = recognise(bytes, { encoding, warn });
  const format = formats.find((candidate) => candidate === reader.format);
  if (format) return { format, document: EDITORS[format].parse(text) };
  throw new InputError(
    `is ${text.trim() ? reader.format : 'empty'}, not ${formats.join(', ').replace(/, (?=\w+$)/, ' or ')}`,
  );
}
