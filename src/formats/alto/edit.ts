import { formatNote } from '../note.js';
import type { Change, EditOptions, FormatEditor, Line } from '../types.js';
import { formatConfidence, parseConfidence, parsePoints } from '../values.js';
import { confidencesOf, scoredWords } from '../words/confidences.js';
import type { XmlDocument } from '../xml/document.js';
import type { XmlElement } from '../xml/element.js';
import { idMaker } from '../xml/ids.js';
import { halvesOf, linkHalves } from './broken-words.js';
import { BLANKED, isMark, layoutOf, readGeometry, readLine, regionReader, REPLACED_BY } from './read.js';
import {
  dissolveHyp,
  hasWords,
  joinStrings,
  lineLayoutOf,
  readWords,
  textPartsOf,
  writeWords,
} from './words.js';

export function editAlto(document: XmlDocument, { unmatched }: EditOptions): FormatEditor {
  const elements = new Map<Line, XmlElement>();
  const pages = layoutOf(document.root).map(({ lines }) => ({
    lines: lines.map((element) => {
      const line = readLine(element);
      elements.set(line, element);
      return line;
    }),
  }));
  const regionOf = regionReader(document.root);
  const newId = idMaker(document.root, 'ID');

  function shapeOf(line: Line) {
    const element = elements.get(line)!;
    return { region: regionOf(element.parent!), ...readGeometry(element) };
  }

  function write(changes: Map<Line, Change>): void {
    const order = document.root.child('ReadingOrder');
    const successors = new Map<string, string | undefined>();
    const lines = [...elements.values()];
    const writesHyp = !isWithoutHyp(lines);
    if (!writesHyp) lines.forEach(dissolveHyp);
    const hasHyphens = lines.some((element) => element.child('HYP'));
    const edited = [...elements].map(([line, element]) => {
      const change = changes.get(line);
      const before = halvesOf(element);
      if (!change) return { element, before };
      const oldIds = order ? idsIn(element) : [];
      // kraken does not read HYP, so lines for trainers have all their text in one String.
      const keepsHalves = unmatched !== 'blank' && change.text !== '';
      const keepsHead = keepsHalves && before.head !== undefined && element.child('HYP') !== undefined;
      const keepsTail = keepsHalves && writesHyp && before.tail !== undefined;
      const hasStrings = change.withWords || keepsHead || keepsTail;
      const trustsHyphens = hasHyphens && !change.insertion?.brokenWords?.last;
      if (hasStrings)
        writeWords(element, change.text, { newId: () => newId(`${line.id}_w`), trustsHyphens, writesHyp });
      if (!change.withWords) joinStrings(element, change.text, { keepsHead, keepsTail });
      mark(element, change);
      const ids = order ? idsIn(element) : [];
      for (const id of oldIds) if (!ids.includes(id)) successors.set(id, ids[0] ?? element.attributes.ID);
      return { element, before, change };
    });
    linkHalves(edited);
    for (const reference of order?.descendants() ?? []) {
      const ids = reference.attributes.REF?.match(/\S+/g)?.map((id) => successors.get(id) ?? id);
      if (ids) reference.setAttribute('REF', [...new Set(ids)].join(' '));
    }
  }

  return {
    document,
    pages,
    shapeOf,
    wordsOf: (line) => scoredWordsOf(elements.get(line)!, line.text),
    layoutOf: (line) => lineLayoutOf(elements.get(line)!, line.text),
    hasWords: (line) => hasWords(elements.get(line)!),
    isTranscribed: (line) => !line.inserted && isCorrected(elements.get(line)!),
    write,
  };
}

/** eScriptorium and kraken do not read HYP. Their files are known by their ids, or by polylines as baselines. */
function isWithoutHyp(lines: XmlElement[]): boolean {
  const isOfPlatform = (element?: XmlElement): boolean =>
    element !== undefined && (/^eSc_/.test(element.attributes.ID ?? '') || isOfPlatform(element.parent));
  const hasPolylines = lines.some(({ attributes }) => parsePoints(attributes.BASELINE));
  return lines.some(isOfPlatform) || (hasPolylines && !lines.some((line) => line.child('HYP')));
}

const idsIn = (line: XmlElement): string[] =>
  textPartsOf(line)
    .flatMap((part) => [part, ...part.descendants()])
    .flatMap(({ attributes }) => attributes.ID ?? []);

/** A line counts as corrected if the correction status (CS) is set on it, on its block or on all its words. */
function isCorrected(line: XmlElement): boolean {
  const isTrue = (status = '') => /^(true|1)$/.test(status);
  return (
    isTrue(line.inherited('CS')) ||
    line.childrenNamed('String').every(({ attributes }) => isTrue(attributes.CS))
  );
}

function scoredWordsOf(line: XmlElement, text: string) {
  const words = hasWords(line) ? readWords(textPartsOf(line)) : [];
  return scoredWords(
    words,
    (word) => ({ text: word.text, confidence: parseConfidence(word.element.attributes.WC) }),
    text,
  );
}

function mark(line: XmlElement, change: Change): void {
  const { insertion, ocrText, needsMark, withWords } = change;
  const strings = line.childrenNamed('String');
  const contents = strings.map(({ attributes }) => attributes.CONTENT ?? '');
  const confidences = withWords ? confidencesOf(contents, change) : strings.map(() => insertion?.confidence);
  strings.forEach((string, at) => {
    string.removeChildren(isMark);
    string.setAttribute('WC', formatConfidence(confidences[at]));
  });
  const [first] = strings;
  const add = (purpose: string, text: string) =>
    first.add('ALTERNATIVE', { PURPOSE: purpose }, first.child('Glyph')).setText(text);
  if (ocrText !== undefined) add(insertion ? REPLACED_BY + insertion.source : BLANKED, ocrText);
  if (!insertion || !needsMark) return;
  // A TextLine has no confidence, so the note holds it unless the Strings do.
  const differs = confidences.some((confidence) => confidence !== insertion.confidence);
  const note = formatNote(ocrText === undefined ? insertion : { ...insertion, source: undefined }, differs);
  // The text is repeated, so that a program that reads alternatives finds nothing new.
  if (note) add(note, first.attributes.CONTENT!);
}
