import fs from 'node:fs';
import path from 'node:path';
import { errorCode, FileError, namingFile } from '../../base/errors.js';
import { printableJson } from '../../base/printable.js';
import { writeFileAtomically } from '../../base/write-file.js';
import type { OrderDocumentResult, OrderPageResult } from './types.js';

/** Writes a log for each document, each into a new folder. */
export function writeLogs(documents: OrderDocumentResult[], root: string): void {
  namingFile(root, () => fs.mkdirSync(root, { recursive: true }));
  const stamp = timestamp(new Date());
  for (const document of documents) {
    const file = path.join(newFolder(root, document.id, stamp), 'ocr_evaluation.log');
    writeFileAtomically(file, `${printableJson(toLog(document), 2)}\n`);
  }
}

function toLog({ text, order, corrected, pages, missingPages, extraPages }: OrderDocumentResult) {
  const byPage = (value: (page: OrderPageResult) => unknown) =>
    Object.fromEntries(pages.map(value).entries());
  return {
    line_ocr_edit_distance_average_for_pid: text,
    normalized_line_order_edit_distance_for_pid: order,
    line_ocr_edit_distance_average_for_page: byPage((page) => page.text),
    normalized_line_order_edit_distance_for_page: byPage((page) => page.order),
    corrected_text_score_for_pid: corrected.text,
    corrected_order_score_for_pid: corrected.order,
    corrected_text_score_for_page: byPage((page) => page.corrected.text),
    corrected_order_score_for_page: byPage((page) => page.corrected.order),
    extra_lines_for_page: byPage((page) => page.extraLines),
    name_for_page: byPage((page) => page.name),
    missing_pages: missingPages,
    extra_pages: extraPages,
  };
}

function newFolder(root: string, id: string, stamp: string): string {
  for (let attempt = 0; ; attempt++) {
    const name = [id, stamp, attempt].slice(0, attempt + 1).join('_');
    const folder = path.join(root, name);
    try {
      fs.mkdirSync(folder);
      return folder;
    } catch (error) {
      if (errorCode(error) !== 'EEXIST') throw new FileError(folder, error);
    }
  }
}

/** Formats the local time as yymmddHHMMSS. */
function timestamp(now: Date): string {
  const date = [now.getFullYear() % 100, now.getMonth() + 1, now.getDate()];
  const time = [now.getHours(), now.getMinutes(), now.getSeconds()];
  return [...date, ...time].map((part) => String(part).padStart(2, '0')).join('');
}
