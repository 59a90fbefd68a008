// A file's ending tells the next program what to expect, so an output may not have that of another format.
import path from 'node:path';
import { rethrowInternal, UsageError } from '../base/errors.js';
import { isFolder } from '../base/folders.js';
import { readBytes } from '../base/read-file.js';
import { holdsFiles, isFile } from '../base/tree.js';
import { recognise } from '../formats/recognise.js';
import { IMAGE_ENDING } from './pair-files.js';

const NEVER_WRITTEN =
  /\.(te?xt|md|markdown|jsonl?|[ct]sv|docx?|odt|rtf|epub|tei(\.xml)?|djvu|xlsx?|tar|t?gz|7z)$/i;
const LAYOUT_ENDINGS: [RegExp, string][] = [
  [/\.(hocr|x?html?)$/i, 'hOCR'],
  [/\.alto(\.xml)?$/i, 'ALTO'],
  [/\.(page(\.xml)?|pagexml)$/i, 'PAGE'],
];

/** The name of an existing folder, or one that ends in a slash, promises nothing. */
const namesFile = (output: string) =>
  !output.endsWith('/') && !output.endsWith(path.sep) && !isFolder(output);

export const namesPdf = (output: string): boolean => namesFile(output) && /\.pdf$/i.test(output);

/** Gives the layout format that the name of a file promises, if any. `.xml` alone fits all three. */
export function layoutNamed(output: string): string | undefined {
  return namesFile(output) ? LAYOUT_ENDINGS.find(([ending]) => ending.test(output))?.[1] : undefined;
}

/** Throws if the name promises another format than is written. That is the format of the input, or hOCR for scans. */
export function checkOutputName(output: string, input: { files: string[] } | 'scans'): void {
  if (!namesFile(output)) return;
  const refuse = (written: string) => {
    const ending = path.extname(output);
    throw new UsageError(
      `${output}: would hold ${written}, which "${ending}" does not stand for; choose a fitting name, a folder, .zip or .pdf`,
    );
  };
  const isForeign = NEVER_WRITTEN.test(output) || IMAGE_ENDING.test(output);
  const promised = layoutNamed(output);
  if (input === 'scans') {
    if (isForeign || (promised ? promised !== 'hOCR' : /\.xml$/i.test(output))) refuse('hOCR');
  } else if (isForeign || promised) {
    const isOneFile = input.files.length === 1 && isFile(input.files[0]) && !holdsFiles(input.files[0]);
    const format = isOneFile ? formatOf(input.files[0]) : undefined;
    if (isForeign || (format && format !== promised)) refuse(format ?? 'PAGE, ALTO or hOCR');
  }
}

/** A file that is bad or no layout says so in its own turn. */
function formatOf(file: string): string | undefined {
  try {
    const { format } = recognise(readBytes(file)).reader;
    return LAYOUT_ENDINGS.some(([, layout]) => layout === format) ? format : undefined;
  } catch (error) {
    rethrowInternal(error);
    return undefined;
  }
}
