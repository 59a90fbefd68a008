import { InputError } from '../../base/errors.js';
import type { MetsFile } from '../../ocrd/mets/mets-file.js';
import { choosePageFile } from '../../ocrd/page-file.js';
import type { Parameters } from '../../ocrd/processor.js';

/** PAGE, ALTO, TEI, hOCR and HTML go by many labels; the content tells which it is. */
const MARKUP_TYPE = /^$|^(text|application)\/.*(xml|html|hocr|alto)/;
/** DOCX, ODT, EPUB, TSV, Markdown and JSON often lie beside the same text in another form. DOC and RTF are listed to be refused. */
const SECOND_FORM =
  /wordprocessingml|opendocument\.text|epub|tab-separated-values|markdown$|\/(x-)?(nd)?jsonl?$|\/(tsv|msword|rtf)$/;

/** Gives the files that may hold a transcription, sorted by path. A search takes every form. */
export function transcriptionFiles(files: MetsFile[], parameters?: Parameters): MetsFile[] {
  const path = ({ locations, id }: MetsFile) => locations[0] ?? id;
  const secondForms = files.filter(({ mimeType }) => SECOND_FORM.test(mimeType));
  const firstForms = files.filter(
    ({ mimeType }) =>
      mimeType === 'text/plain' || (MARKUP_TYPE.test(mimeType) && !SECOND_FORM.test(mimeType)),
  );
  const takesSecondForms = firstForms.length === 0 || parameters?.get('search');
  return [...firstForms, ...(takesSecondForms ? secondForms : [])].sort(
    (a, b) => Number(path(a) > path(b)) - Number(path(a) < path(b)),
  );
}

/** Picks a page's PAGE or ALTO file, or else its one file of another format, or else all its plain texts. */
export function choosePageTranscription(files: MetsFile[], directory: string): MetsFile[] {
  const page = choosePageFile(files, directory);
  if (page) return [page];
  const readable = transcriptionFiles(files);
  const markup = readable.filter(({ mimeType }) => mimeType !== 'text/plain');
  if (markup.length > 1) {
    const ids = markup.map(({ id }) => id).join(', ');
    throw new InputError(`group ${markup[0].group} has several transcriptions for it: ${ids}`);
  }
  return markup.length > 0 ? markup : readable;
}
