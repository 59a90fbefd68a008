import { blankingNote, formatNote, parseNote, withNote } from '../note.js';
import type { Change, EditOptions, FormatEditor, Insertion, Line } from '../types.js';
import { parseNumber } from '../values.js';
import { scoredWords, type WordedText } from '../words/confidences.js';
import type { XmlDocument } from '../xml/document.js';
import type { XmlElement } from '../xml/element.js';
import { idMaker } from '../xml/ids.js';
import { undoUpgrade } from './downgrade.js';
import { isLine, PageLayout, pageElementOf } from './layout.js';
import { lineNoteOf } from './line-note.js';
import { readGeometry, readLine, regionReader } from './read.js';
import { dropReferences } from './references.js';
import { rebuildRegionTexts } from './region-text.js';
import { insertionSource, readingOf, readTextEquiv, readWord, textEquivsOf } from './text-equiv.js';
import { moveTextTags } from './text-tags.js';
import { SINCE, upgradePage, versionOf } from './upgrade.js';
import { lineLayoutOf, writeWords } from './words.js';
import { addTextEquiv, writeReading } from './write-text.js';

export function editPage(
  document: XmlDocument,
  { replace, upgrade, keepWords, unmatched }: EditOptions,
): FormatEditor {
  // Before 2013 there is no room for the OCR or a mark.
  if (upgrade || (!replace && versionOf(document.root) < SINCE.lineComments)) upgradePage(document.root);
  else undoUpgrade(document.root);
  const version = versionOf(document.root) || SINCE.current;
  const keepsTextEquivs = !replace && version >= SINCE.index;
  const layout = new PageLayout(pageElementOf(document.root));
  const leaves = layout.leaves().filter(isLine);
  const elements = new Map(leaves.map((element) => [readLine(element), element]));
  const regionOf = regionReader();
  const newId = idMaker(document.root, 'id');

  function shapeOf(line: Line) {
    const element = elements.get(line)!;
    return { region: regionOf(element.parent!), ...readGeometry(element) };
  }
  const wordsOf = (line: Line) => scoredWords(elements.get(line)!.childrenNamed('Word'), readWord, line.text);
  const hasWords = (line: Line) => elements.get(line)!.child('Word') !== undefined;

  /** LAREX and Calamari keep ground truth at index 0. Text with a confidence below 1 is still an engine's. */
  function isTranscribed(line: Line): boolean {
    const [preferred] = textEquivsOf(elements.get(line)!);
    const { text, confidence = 1 } = readTextEquiv(preferred);
    return (
      !line.inserted && parseNumber(preferred?.attributes.index) === 0 && confidence === 1 && text !== ''
    );
  }

  function write(changes: Map<Line, Change>): void {
    const removed = [...elements].flatMap(([line, element]) => {
      const change = changes.get(line) ?? blankingOfOthers(line, element);
      if (change) changeText(element, line, change);
      const isTruth = change ? Boolean(change.insertion) : Boolean(line.inserted) || isTranscribed(line);
      if (keepsTextEquivs) numberTextEquivs(element, isTruth ? 0 : 1);
      if (isTruth && unmatched === 'blank') putPreferredFirst(element);

      const setWords = (content: WordedText) =>
        writeWords(element, content, { version, newId: () => newId(`${line.id}_w`) });
      if (change?.withWords) return setWords(change);
      // Converters to ALTO refuse a page on which any line has text without words.
      if (!change) return keepWords === true && !hasWords(line) ? setWords({ text: line.text }) : [];
      return remove(element, element.childrenNamed('Word'));
    });
    dropReferences(layout.page, removed);
    rebuildRegionTexts(layout, version, new Set([...changes.keys()].map((line) => elements.get(line)!)));
  }

  /** A line whose preferred text is empty may have others, which kraken or eScriptorium would read. */
  function blankingOfOthers(line: Line, element: XmlElement): Change | undefined {
    if (unmatched !== 'blank' || line.text) return undefined;
    const other = textEquivsOf(element)
      .map(readTextEquiv)
      .find(({ text }) => text.trim());
    return other && { text: '', ocrText: replace ? undefined : other.text, withWords: false };
  }

  function changeText(element: XmlElement, line: Line, change: Change): void {
    const { text, insertion, ocrText } = change;
    const all = textEquivsOf(element);
    moveTextTags(element, readTextEquiv(all[0]).text || line.text, text);
    const notedOcr = line.inserted && parseNote(element.attributes.comments)?.ocr;
    if (notedOcr && all[0]) writeReading(all[0], notedOcr, version);
    const inserted = notedOcr ? undefined : line.inserted;
    // A note from an earlier merge would be read as this text's.
    const isLineNoted =
      version >= SINCE.lineComments && version < SINCE.dataType && (change.needsMark || !insertion);
    element.setAttribute(
      'comments',
      withNote(element.attributes.comments, isLineNoted ? lineNoteOf(line, change) : undefined),
    );

    if (insertion) {
      const supersedes = !keepsTextEquivs || (inserted && (insertion === inserted || insertion.reviewed));
      remove(element, replace ? all : all.slice(0, supersedes ? 1 : 0));
      if (keepsTextEquivs && !inserted) keepOcrText(element, line, version);
      if (keepsTextEquivs) numberTextEquivs(element, 1);
      // Some files of 2013 number their TextEquivs all the same.
      const isNumbered = keepsTextEquivs || element.child('TextEquiv')?.attributes.index !== undefined;
      addInsertion(element, insertion, { version, index: isNumbered ? '0' : undefined });
    } else if (text) {
      if (inserted) remove(element, [all[0], ...all.filter(insertionSource)]);
    } else {
      remove(element, all);
      const blank = addTextEquiv(element, {
        comments: isLineNoted ? undefined : ocrText && blankingNote(ocrText),
      });
      writeReading(blank, { text }, version);
    }
  }
  return {
    document,
    pages: [{ lines: [...elements.keys()] }],
    shapeOf,
    wordsOf,
    layoutOf: (line) => lineLayoutOf(elements.get(line)!, line.text),
    hasWords,
    isTranscribed,
    write,
  };
}

function remove(line: XmlElement, children: XmlElement[]): XmlElement[] {
  const removed = new Set(children);
  if (removed.size > 0) line.removeChildren((child) => removed.has(child));
  return children;
}

/** Copies the OCR text into a TextEquiv if only the words or a note hold it, since it would otherwise be lost. */
function keepOcrText(element: XmlElement, { blankedText }: Line, version: number): void {
  const [preferred] = textEquivsOf(element);
  if (preferred?.textContent.trim()) return;
  const reading = blankedText ? { text: blankedText } : readingOf(element, preferred);
  if (reading.text) writeReading(preferred ?? addTextEquiv(element), reading, version);
  if (blankedText) preferred?.setAttribute('comments', undefined);
}

function numberTextEquivs(line: XmlElement, first: number): void {
  textEquivsOf(line).forEach((textEquiv, at) => textEquiv.setAttribute('index', String(first + at)));
}

/** kraken reads a line's first TextEquiv, whatever its index. */
function putPreferredFirst(line: XmlElement): void {
  const [[preferred], first] = [textEquivsOf(line), line.child('TextEquiv')];
  if (preferred !== first) line.arrange([preferred], new Set(), first);
}

function addInsertion(
  line: XmlElement,
  insertion: Insertion,
  { version, index }: { version: number; index?: string },
) {
  const textEquiv = addTextEquiv(line, { index });
  writeReading(textEquiv, insertion, version);
  if (version < SINCE.dataType) return;
  textEquiv.setAttribute('dataType', 'other');
  textEquiv.setAttribute('dataTypeDetails', insertion.source);
  textEquiv.setAttribute('comments', formatNote({ ...insertion, source: undefined }));
}
