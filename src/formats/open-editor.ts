import { namingFile } from '../base/errors.js';
import { readBytes } from '../base/read-file.js';
import { editAlto } from './alto/edit.js';
import { editPage } from './page/edit.js';
import { parsePage } from './page/read.js';
import { allLines, checkLimits, numberLines, recognise, type ReadOptions } from './read-lines.js';
import type { EditOptions, LineEditor } from './types.js';
import { parseXml, type XmlDocument } from './xml/document.js';

const EDITORS = { PAGE: editPage, ALTO: editAlto };

export type EditableFormat = keyof typeof EDITORS;

type Decoding = Pick<ReadOptions, 'encoding' | 'warn'>;

/** Opens a PAGE or ALTO file for inserting text. Errors name the file. */
export function openEditor(
  file: string,
  options: EditOptions & Decoding,
): LineEditor & { format: EditableFormat } {
  return namingFile(file, () => {
    const { format, document } = readDocument(file, ['PAGE', 'ALTO'], options);
    const editor = EDITORS[format](document, options);
    for (const page of editor.pages) checkLimits(page.lines);
    numberLines(allLines(editor));
    return { ...editor, format };
  });
}

/** The tree of a file that must be in one of `formats`. */
export function readDocument(file: string, formats: EditableFormat[], decoding: Decoding) {
  return namingFile(file, (): { format: EditableFormat; document: XmlDocument } => {
    const { text, reader } = recognise(readBytes(file), file, decoding);
    const format = formats.find((candidate) => candidate === reader.format);
    if (format) return { format, document: format === 'PAGE' ? parsePage(text) : parseXml(text) };
    throw new Error(`is ${text.trim() ? reader.format : 'empty'}, not ${formats.join(' or ')}`);
  });
}
