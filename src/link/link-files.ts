// This is the one place where `nmalign link` reads the edition and writes the result.
import path from 'node:path';
import { ZIP_ENDING } from '../base/archive.js';
import { FileError, InputError, namingFile, UsageError, type Warn } from '../base/errors.js';
import { planOutput } from '../base/output/output.js';
import { usingFile } from '../base/read-file.js';
import { withScratchFolder } from '../base/scratch-folder.js';
import { checkPresent, holdsFiles, remarksOnArchives } from '../base/tree.js';
import { writeFileAtomicallyAsync } from '../base/write-file.js';
import { recognise } from '../formats/recognise.js';
import { sniffOpening } from '../formats/sniff.js';
import { type MergeSettings, settingsFrom } from '../merge/options.js';
import type { RunOptions } from '../merge/run/run-pages.js';
import type { Parameters } from '../ocrd/processor.js';
import { isPdf } from '../pdf/is-pdf.js';
import { encodeLike } from '../text/decode.js';
import { addLinks } from './add-links.js';
import { Edition } from './edition.js';
import { findOcr } from './find-ocr.js';
import { placeInEdition } from './place-pages.js';
import type { LinkSummary } from './summary.js';

const USE_MERGE = 'to put another kind of text into the lines of the OCR, use "nmalign merge"';

export interface LinkRequest {
  /** The OCR is a file, a folder or an archive, of pages or of scans. */
  ocr: string;
  edition: string;
  output: string;
  overwrite: boolean;
  parameters: Parameters;
  imageUrl?: string;
  ed?: string;
  lang?: string;
}

/** Links an edition and writes the result. A bad page does not stop the others. */
export async function linkFiles(
  request: LinkRequest,
  summary: LinkSummary,
  run: RunOptions & { warn: Warn },
): Promise<void> {
  const { ocr, edition: file, overwrite, parameters, imageUrl, ed, lang } = request;
  const { warn, signal } = run;
  [ocr, file].forEach(checkPresent);
  if (holdsFiles(file)) throw new FileError(file, `is not one TEI file; ${USE_MERGE}`);
  if (isPdf(file)) throw new FileError(file, `is PDF, not TEI; ${USE_MERGE}`);
  if (ZIP_ENDING.test(request.output)) throw new UsageError('--output takes a TEI file, not a ZIP');
  const settings = settingsFrom(parameters);
  const { edition, encode } = usingFile(file, warn, (bytes, warn) =>
    openEdition(bytes, { ...settings, warn }),
  );
  const planFor = (otherInputs: string[]) =>
    planOutput({ inputs: [file], pages: [file], otherInputs, output: request.output, overwrite });
  const output = path.normalize(planFor([ocr]).pathOf(file));
  const pages = await findOcr({ ocr, edition: file, output }, signal);
  remarksOnArchives([ocr]).forEach(warn);

  await planFor([ocr, ...pages.inputs]).exclusively(() =>
    withScratchFolder(async (scratch) => {
      const files = await pages.files(scratch, { ...run, lang });
      const placed = await placeInEdition(files, edition, { ...run, parameters, imageUrl });
      const linked = addLinks(placed.edition, placed.placement, { cutoff: settings.cutoff, ed });
      summary.addPages(files, placed.outcomes, linked.pages);
      if (!linked.pages.some((page) => page.wasLinked || page.linked.size > 0))
        throw new FileError(file, `no line of ${ocr} was linked to it, so nothing is written`);
      await writeFileAtomicallyAsync(
        output,
        namingFile(file, () => encode(linked.text)),
        signal,
      );
      summary.output = output;
    }),
  );
}

function openEdition(bytes: Uint8Array, { encoding, select, skip, warn }: MergeSettings) {
  // With a selector, XML of any vocabulary is recognised, and can be refused like the other formats.
  const { text, reader } = recognise(bytes, { encoding, warn, skip: '', anyFormat: true });
  if (reader.format !== 'TEI')
    throw new InputError(`is ${text.trim() ? reader.format : 'empty'}, not TEI; ${USE_MERGE}`);
  if (sniffOpening(text).root === 'TEI.2')
    throw new InputError('is TEI P4, which has no facsimile; convert it to P5, or use "nmalign merge"');
  const encode = (edited: string) => encodeLike(bytes, edited, { encoding });
  // An encoding that cannot be kept is refused before the pages have cost any time.
  encode('');
  return { edition: new Edition(text, { select, skip }, { warn }), encode };
}
