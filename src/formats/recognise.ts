import { InputError, type Warn } from '../base/errors.js';
import { checkFileSize } from '../base/limits.js';
import { decode } from '../text/decode.js';
import { altoReader } from './alto/read.js';
import { epubReader } from './epub.js';
import { hocrReader } from './hocr/read.js';
import { htmlReader } from './html/read.js';
import { JSON_NAME, jsonReader } from './json.js';
import { markdownReader } from './markdown/read.js';
import { MARKDOWN_NAME } from './markdown/signs.js';
import { docxReader } from './office/docx.js';
import { odtReader } from './office/odt.js';
import { otherXmlReader } from './other-xml.js';
import { Package } from './package.js';
import { pageReader } from './page/read.js';
import { plainTextReader } from './plain-text.js';
import { selecting } from './select-layout.js';
import { htmlCharset, refuseUnreadable, sniffOpening } from './sniff.js';
import { teiReader } from './tei/read.js';
import { tsvReader } from './tesseract-tsv.js';
import type { FormatReader, PackageReader, Selectors } from './types.js';
import { isZip, Zip } from './zip.js';

const READERS: FormatReader[] = [
  selecting(pageReader),
  selecting(altoReader),
  teiReader,
  hocrReader,
  htmlReader,
  tsvReader,
];
const PACKAGE_READERS: PackageReader[] = [docxReader, epubReader, odtReader];

export interface RecogniseOptions extends Selectors {
  /** This encoding applies to a file that does not declare one and is not valid UTF-8. */
  encoding?: string;
  /** The files may be of mixed formats, so `select` and `skip` are ignored for a format without elements. */
  anyFormat?: boolean;
  /** Markdown and JSON are told by content only in a transcription. Elsewhere they are plain text. */
  asTranscription?: boolean;
  /** The file's name may say that it is Markdown or JSON, where the content leaves that open. */
  name?: string;
  warn?: Warn;
}

interface Recognised {
  /** The reader takes this text: the decoded content, or for an archive the name of its main part. */
  text: string;
  reader: Omit<FormatReader, 'recognises'>;
}

/** Decodes content and finds the reader for its format. */
export function recognise(bytes: Uint8Array, options: RecogniseOptions = {}): Recognised {
  checkFileSize(bytes.length);
  refuseUnreadable(bytes);
  const hasXPath = options.select !== undefined || options.skip !== undefined;
  const decoding = { encoding: htmlCharset(bytes) ?? options.encoding, warn: options.warn };
  const found = isZip(bytes)
    ? recognisePackage(bytes)
    : recogniseText(decode(bytes, decoding), hasXPath, options);
  if (hasXPath && !found.reader.selects && !options.anyFormat)
    throw new InputError(`is ${found.reader.format}, but select and skip need XML, HTML or EPUB`);
  return found;
}

function recogniseText(text: string, hasXPath: boolean, options: RecogniseOptions): Recognised {
  const { root, isMarkup } = sniffOpening(text);
  const readers = hasXPath ? [...READERS, otherXmlReader] : READERS;
  const reader = readers.find((each) => each.recognises(root, text));
  // Markdown may begin with HTML, and a model may answer with nothing but a table.
  const mayBeAnswer = reader
    ? reader === htmlReader && !hasXPath && MARKDOWN_NAME.test(options.name ?? '')
    : !isMarkup || root === 'table' || MARKDOWN_NAME.test(options.name ?? '');
  const answer = mayBeAnswer ? answerReader(text, options) : undefined;
  if (answer) return { text, reader: answer };
  if (reader || !isMarkup) return { text, reader: reader ?? plainTextReader };
  if (!root) throw new InputError('is XML without a root element');
  throw new InputError(
    `is a <${root}> document, not PAGE, ALTO, TEI or HTML; if it is a transcription, choose its text with an XPath (select)`,
  );
}

/** Finds the reader for what a language model has written. */
function answerReader(
  text: string,
  { name = '', asTranscription }: RecogniseOptions,
): FormatReader | undefined {
  const isNamed = JSON_NAME.test(name) || MARKDOWN_NAME.test(name);
  if (!isNamed && !asTranscription) return undefined;
  if (jsonReader.recognises('', text) || (JSON_NAME.test(name) && text.trim())) return jsonReader;
  return isNamed || markdownReader.recognises('', text) ? markdownReader : undefined;
}

function recognisePackage(bytes: Uint8Array): Recognised {
  const archive = new Package(new Zip(bytes));
  for (const reader of PACKAGE_READERS) {
    const text = reader.mainPart(archive);
    if (text)
      return { text, reader: { ...reader, read: (part, options) => reader.read(archive, part, options) } };
  }
  throw new InputError(
    'is a ZIP archive, but not DOCX, ODT or EPUB; unpack it, or save its text in one of these. A merge takes an archive of pages if its name ends in .zip',
  );
}
