// Earlier releases made PAGE 2019 of every page that they merged. Transkribus reads only 2013, so its pages get that back.
import { withNote } from '../note.js';
import type { XmlElement } from '../xml/element.js';
import { lineNoteOf } from './line-note.js';
import { COMMAND, VERSION_KEPT } from './provenance.js';
import { readLine } from './read.js';
import { insertionSource, readTextEquiv, textEquivsOf } from './text-equiv.js';
import { rename, SCRIPTS, setNamespace, SINCE, versionOf } from './upgrade.js';
import { writeReading } from './write-text.js';

const NAMESPACE = 'http://schema.primaresearch.org/PAGE/gts/pagecontent/2013-07-15';
const OLD_SCRIPTS = new Map([...SCRIPTS].map(([old, current]) => [current, old]));
const LATER_ELEMENTS = /^(UserDefined|Labels|Graphemes|Roles|Grid|MapRegion|CustomRegion)$/;
const LATER_IN_TEXT_EQUIV = ['index', 'dataType', 'dataTypeDetails', 'comments'];

/** Makes PAGE 2013 of a page from Transkribus that an earlier release has upgraded. Other pages stay as they are. */
export function undoUpgrade(root: XmlElement): void {
  const steps = root.child('Metadata')?.childrenNamed('MetadataItem') ?? [];
  const isOfOldCommand = (step: XmlElement) =>
    step.attributes.value?.split(' ')[0] === COMMAND &&
    !step.descendants('Label').some(({ attributes }) => attributes.type === VERSION_KEPT);
  if (versionOf(root) !== SINCE.current || steps.length === 0 || !steps.every(isOfOldCommand)) return;
  // With `replace`, those releases kept the version.
  const replaces = ({ attributes }: XmlElement) =>
    attributes.type === 'replace' && attributes.value === 'True';
  if (steps[0].descendants('Label').some(replaces) || !isFromTranskribus(root)) return;

  root.child('Metadata')!.removeChildren((child) => steps.includes(child));
  for (const line of root.descendants('TextLine')) moveMarksToNote(line);
  for (const element of root.descendants()) downgrade(element);
  setNamespace(root, NAMESPACE);
}

/** Other programs pass on the `readingOrder` of Transkribus, so that counts only in a page without any later feature. */
function isFromTranskribus(root: XmlElement): boolean {
  const metadata = root.child('Metadata')!;
  if (metadata.child('TranskribusMetadata')) return true;
  const creator = metadata.child('Creator')?.textContent ?? '';
  const elements = root.child('Page')?.descendants() ?? [];
  const isRanked = elements.some(({ attributes }) => attributes.custom?.includes('readingOrder {'));
  const isOfOthers = /escriptorium|ocr-?d/i.test(creator) || elements.some(isLater);
  return (isRanked || /transkribus/i.test(creator)) && !isOfOthers;
}

function isLater(element: XmlElement): boolean {
  const { localName, attributes, parent } = element;
  if (LATER_ELEMENTS.test(localName) || attributes.id?.startsWith('eSc_')) return true;
  if (localName === 'AlternativeImage') return parent!.localName !== 'Page';
  if (localName === 'Coords') return attributes.conf !== undefined;
  return textEquivsOf(element).filter((textEquiv) => !insertionSource(textEquiv)).length > 1;
}

function moveMarksToNote(element: XmlElement): void {
  const line = readLine(element);
  if (!line.inserted && !line.blankedText) return;
  const note = lineNoteOf(line, {
    insertion: line.inserted,
    ocrText: line.inserted?.ocrText ?? line.blankedText,
  });
  element.setAttribute('comments', withNote(element.attributes.comments, note));
  const others = textEquivsOf(element).slice(1);
  element.removeChildren((child) => others.includes(child));
}

function downgrade(element: XmlElement): void {
  const { localName, attributes } = element;
  for (const name of ['primaryScript', 'secondaryScript'])
    element.setAttribute(name, OLD_SCRIPTS.get(attributes[name] ?? '') ?? attributes[name]);
  if (/^(Source|Target)RegionRef$/.test(localName)) rename(element, 'RegionRef');
  if (localName === 'Relation') element.setAttribute('id', undefined);
  if (localName !== 'TextEquiv') return;
  for (const name of LATER_IN_TEXT_EQUIV) element.setAttribute(name, undefined);
  if (attributes.conf) writeReading(element, readTextEquiv(element), SINCE.conf);
}
