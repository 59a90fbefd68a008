import { recordAltoStep } from './alto/provenance.js';
import type { EditableFormat } from './open-editor.js';
import { type ProcessingStep, recordProcessingStep } from './page/provenance.js';
import { serializeXml, type XmlDocument } from './xml/document.js';

/** Records a step in a page of PAGE or ALTO, and gives the text of its file. hOCR has no place for a step. */
export function withStep(document: XmlDocument, format: EditableFormat, step: ProcessingStep): string {
  if (format !== 'hOCR') (format === 'PAGE' ? recordProcessingStep : recordAltoStep)(document, step);
  return serializeXml(document);
}
