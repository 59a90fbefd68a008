import { formatNote } from '../note.js';
import type { Change, FormatEditor, Line } from '../types.js';
import { formatConfidence } from '../values.js';
import type { XmlDocument } from '../xml/document.js';
import type { XmlElement } from '../xml/element.js';
import { idMaker } from '../xml/ids.js';
import { linesOf, MARKS, pagesOf, readGeometry } from './read.js';
import { quoted, setProperties } from './title.js';
import { hasWords, lineLayoutOf, OF_OLD_TEXT, scoredWordsOf, writeLineText, writeWords } from './words.js';

/** U+0085 is written as a blank, because HTML would read a character reference to it as an ellipsis. */
const NEXT_LINE = '\u0085';

export function editHocr(document: XmlDocument): FormatEditor {
  const found = pagesOf(document.root).map(linesOf);
  const places = new Map(found.flat().map((place) => [place.line, place]));
  const newId = idMaker(document.root, 'id');

  function write(changes: Map<Line, Change>): void {
    for (const [line, { text, insertion, ocrText, withWords }] of changes) {
      const { element } = places.get(line)!;
      const content = { text: text.replaceAll(NEXT_LINE, ' '), insertion };
      if (withWords) writeWords(element, content, () => newId(`${line.id}_w`));
      else writeLineText(element, content);
      setProperties(element, {
        ...OF_OLD_TEXT,
        [MARKS.source]: quoted(insertion?.source),
        [MARKS.confidence]: formatConfidence(insertion?.confidence),
        [MARKS.ocrText]: quoted(ocrText),
        [MARKS.note]: quoted(insertion && formatNote({ ...insertion, source: undefined })),
      });
    }
    declareUtf8(document.root);
    if ([...changes.values()].some(({ withWords }) => withWords)) declareWords(document.root);
  }

  return {
    document,
    pages: found.map((page) => ({ lines: page.map(({ line }) => line) })),
    shapeOf: (line) => ({ ...readGeometry(places.get(line)!.element), region: places.get(line)!.region }),
    wordsOf: (line) => scoredWordsOf(places.get(line)!.element, line.text),
    layoutOf: (line) => lineLayoutOf(places.get(line)!.element, line.text),
    hasWords: (line) => hasWords(places.get(line)!.element),
    isTranscribed: () => false,
    write,
  };
}

/** Declares UTF-8, because a browser takes HTML that names no encoding for Windows-1252. */
function declareUtf8(top: XmlElement): void {
  const charset = /(?<=charset\s*=\s*)(?!utf-8)[\w-]+/i;
  top.rawText = top.rawText.replace(/(?<=^\s*<\?xml[^>]*encoding\s*=\s*["'])(?!utf-8)[\w-]+/i, 'UTF-8');
  const metas = top.descendants('meta');
  const naming = metas.filter(
    ({ attributes }) => attributes.charset ?? /charset/i.test(attributes.content ?? ''),
  );
  for (const meta of naming) {
    if (!/^utf-8$/i.test(meta.attributes.charset ?? 'utf-8')) meta.setAttribute('charset', 'utf-8');
    meta.setAttribute('content', meta.attributes.content?.replace(charset, 'utf-8'));
  }
  const [head] = top.descendants('head');
  const declaration = { 'http-equiv': 'Content-Type', content: 'text/html; charset=utf-8' };
  if (naming.length === 0) head?.add('meta', declaration, head.children[0]);
}

function declareWords(top: XmlElement): void {
  const meta = top.descendants('meta').find(({ attributes }) => attributes.name === 'ocr-capabilities');
  const listed = meta?.attributes.content ?? '';
  if (!listed.includes('ocrx_word')) meta?.setAttribute('content', `${listed} ocrx_word`.trim());
}
