// PDFium is Chromium's PDF engine. This module opens files in it, and hides its pointers' lifetimes.
import fs from 'node:fs';
import type { WrappedPdfiumModule } from '@embedpdf/pdfium';
import { FileError, InputError, namingFile } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';
import { damaged, locked } from './errors.js';

export type Pdfium = WrappedPdfiumModule;

/** The handle is valid only while the function that was given it runs. */
export interface PdfiumPage {
  pdfium: Pdfium;
  handle: number;
}

const WRONG_PASSWORD = 4;
const UNKNOWN_SECURITY = 5;
/** PDFium keeps every image that it has read until the file is closed, so the file is opened anew after so many bytes. */
const MOST_KEPT_BYTES = 8 * 1024 ** 2;

let loaded: Promise<Pdfium> | undefined;

async function loadPdfium(): Promise<Pdfium> {
  const { init } = await import('@embedpdf/pdfium');
  const pdfium = await init({});
  pdfium.PDFiumExt_Init();
  return pdfium;
}

/** Lends `work` a PDF, which is read from the disk as far as needed. Throws if it is damaged or needs a password. */
export async function withPdf<T>(file: string, work: (pdf: OpenPdf) => T | Promise<T>): Promise<T> {
  const pdfium = await (loaded ??= loadPdfium());
  const pdf = namingFile(file, () => new OpenPdf(pdfium, file));
  try {
    namingFile(file, () => pdf.open());
    return await work(pdf);
  } finally {
    pdf.close();
  }
}

export class OpenPdf {
  pageCount = 0;
  readonly descriptor: number;
  /** This points to an FPDF_FILEACCESS: the file's size, the function that reads it, and an unused argument. */
  private readonly access: number;
  private readonly reader: number;
  private document = 0;
  private bytesRead = 0;

  constructor(
    private readonly pdfium: Pdfium,
    readonly file: string,
  ) {
    const { size } = fs.statSync(file);
    if (size > LIMITS.pdfBytes) throw new InputError('is larger than the limit of 2 GiB; split it');
    this.descriptor = fs.openSync(file, 'r');
    const { pdfium: runtime } = pdfium;
    this.reader = runtime.addFunction((_: number, position: number, buffer: number, length: number) => {
      this.bytesRead += length;
      return Number(fs.readSync(this.descriptor, runtime.HEAPU8, buffer, length, position) === length);
    }, 'iiiii');
    this.access = runtime.wasmExports.malloc(12);
    runtime.HEAPU32.set([size, this.reader, 0], this.access / 4);
  }

  open(): void {
    const { pdfium } = this;
    if (this.document) pdfium.FPDF_CloseDocument(this.document);
    this.document = pdfium.FPDF_LoadCustomDocument(this.access, '');
    if (!this.document) {
      const isLocked = [WRONG_PASSWORD, UNKNOWN_SECURITY].includes(pdfium.FPDF_GetLastError());
      throw isLocked ? locked() : damaged('it cannot be opened as a PDF');
    }
    // PDFium would go on with whatever objects it finds, and pages or images might be missing unnoticed.
    if (!pdfium.FPDF_DocumentHasValidCrossReferenceTable(this.document))
      throw damaged('it is cut off, or its table of objects is wrong');
    this.pageCount = pdfium.FPDF_GetPageCount(this.document);
    this.bytesRead = 0;
    if (this.pageCount === 0) throw new InputError('has no pages');
    if (this.pageCount > LIMITS.scans.pages)
      throw new InputError(`has ${this.pageCount} pages, more than the limit of ${LIMITS.scans.pages}`);
  }

  /** Pages count from 0. Changes to a page are forgotten afterwards. */
  withPage<T>(index: number, work: (page: PdfiumPage) => T): T {
    const { pdfium, file } = this;
    if (this.bytesRead > MOST_KEPT_BYTES) namingFile(file, () => this.open());
    const handle = pdfium.FPDF_LoadPage(this.document, index);
    if (!handle) throw new FileError(file, damaged(`page ${index + 1} cannot be read`));
    try {
      return work({ pdfium, handle });
    } finally {
      pdfium.FPDF_ClosePage(handle);
    }
  }

  close(): void {
    if (this.document) this.pdfium.FPDF_CloseDocument(this.document);
    this.pdfium.pdfium.removeFunction(this.reader);
    this.pdfium.pdfium.wasmExports.free(this.access);
    fs.closeSync(this.descriptor);
  }
}

/** Calls a function that writes its result through a pointer, and gives a copy of those bytes. */
export function written({ pdfium }: Pdfium, bytes: number, write: (pointer: number) => unknown): ArrayBuffer {
  const pointer = pdfium.wasmExports.malloc(bytes);
  if (!pointer) throw new InputError('is too large for the memory of the PDF engine');
  try {
    pdfium.HEAPU8.fill(0, pointer, pointer + bytes);
    write(pointer);
    return pdfium.HEAPU8.slice(pointer, pointer + bytes).buffer;
  } finally {
    pdfium.wasmExports.free(pointer);
  }
}
