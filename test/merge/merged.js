import path from 'node:path';
import { usingFile } from '../../src/base/read-file.js';
import { parseXml, serializeXml } from '../../src/formats/xml/document.js';
import { mergePage } from '../../src/merge/merge-page.js';
import { openPage } from '../../src/merge/ocr-page.js';
import { readTranscription } from '../../src/merge/read-transcription.js';
import { isSplit } from '../../src/merge/splitting.js';
import { tempFolder } from '../support/commands.js';

/** Merges the content of an OCR file with that of one GT file or several. */
export function merged(ocr, gt, options = {}) {
  const gtFiles = [gt].flat().map((content, at) => [`gt${at}`, content]);
  const folder = tempFolder({ ocr, ...Object.fromEntries(gtFiles) });
  const warnings = [];
  const all = {
    ...options,
    source: 'GT',
    warn: (message) => warnings.push(message.replace(folder + path.sep, '')),
  };
  const transcription = readTranscription(
    gtFiles.map(([name]) => path.join(folder, name)),
    all,
  );
  const { document, report } = usingFile(path.join(folder, 'ocr'), all.warn, (bytes, warn) => {
    const page = openPage(bytes, { ...all, warn });
    return mergePage(page, transcription, all, isSplit(page.texts, transcription, all) ? {} : undefined);
  });
  const xml = serializeXml(document);
  const root = document.root.name ? parseXml(xml).root : undefined;
  const byId = (id) => root.descendants().find(({ attributes }) => (attributes.id ?? attributes.ID) === id);
  const equivs = (id) =>
    byId(id)
      .childrenNamed('TextEquiv')
      .map((equiv) => ({ ...equiv.attributes, text: equiv.child('Unicode').text }));
  return { xml, root, report, warnings, byId, equivs };
}
