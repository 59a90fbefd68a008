import { InputError } from '../../base/errors.js';
import type { XmlDocument } from '../../formats/xml/document.js';
import type { XmlElement } from '../../formats/xml/element.js';
import type { MetsFile } from './mets-file.js';
import { fileGroups, pageDivs, pointedFileIds, XLINK_NAMESPACE } from './read-mets.js';

const OCRD_NAMESPACE = 'https://ocr-d.de';

/** A `mets:agent` records a run in the METS header. */
export interface Agent {
  name: string;
  step: string;
  options: Record<string, string>;
}

export interface MetsChanges {
  /** The added files are in one group, each with a page and one local path. They replace entries of the same ID. */
  added: MetsFile[];
  superseded: MetsFile[];
  /** This maps the IDs of downloaded files to their local paths. */
  downloaded: Map<string, string>;
  agent: Agent;
}

export function applyChanges({ root }: XmlDocument, changes: MetsChanges): void {
  const addedIds = new Set(changes.added.map(({ id }) => id));
  const droppedIds = new Set(changes.superseded.map(({ id }) => id).filter((id) => !addedIds.has(id)));
  for (const { element } of fileGroups(root)) {
    element.removeChildren(({ attributes: { ID = '' } }) => addedIds.has(ID) || droppedIds.has(ID));
    for (const file of element.children) {
      const downloaded = changes.downloaded.get(file.attributes.ID ?? '');
      if (downloaded) addLocation(file, downloaded);
    }
  }
  if (droppedIds.size > 0) removePointers(root, droppedIds);
  if (changes.added.length > 0) addFiles(root, changes.added);
  addAgent(root, changes.agent);
}

function removePointers(root: XmlElement, ids: Set<string>): void {
  const pointsOnlyAtThem = (element: XmlElement) => {
    const targets = element.localName === 'div' ? [] : pointedFileIds(element);
    return targets.length > 0 && targets.every((id) => ids.has(id));
  };
  for (const map of root.childrenNamed('structMap')) {
    for (const element of map.descendants()) element.removeChildren(pointsOnlyAtThem);
  }
}

function addFiles(root: XmlElement, files: MetsFile[]): void {
  const USE = files[0].group;
  // A group holds either files or groups.
  const existing = fileGroups(root).find(({ name, element }) => name === USE && !element.child('fileGrp'));
  const group = existing?.element ?? root.child('fileSec')!.add('fileGrp', { USE });
  const pages = pageDivs(root);
  for (const { id, mimeType, pageId, locations } of files) {
    addLocation(group.add('file', { ID: id, MIMETYPE: mimeType }), locations[0]);
    const page = pages.get(pageId!);
    if (!page) throw new InputError(`page ${pageId} was removed during the run`);
    if (page.childrenNamed('fptr').flatMap(pointedFileIds).includes(id)) continue;
    page.add('fptr', { FILEID: id }, page.child('div'));
  }
}

function addLocation(file: XmlElement, path: string): void {
  const isKnown = (location: XmlElement) => location.attributeIn(XLINK_NAMESPACE, 'href') === path;
  if (file.childrenNamed('FLocat').some(isKnown)) return;
  const declaration = file.namespaceOf('xlink') === XLINK_NAMESPACE ? {} : { 'xmlns:xlink': XLINK_NAMESPACE };
  const attributes = { ...declaration, LOCTYPE: 'OTHER', OTHERLOCTYPE: 'FILE', 'xlink:href': path };
  // OCR-D reads only the first local location.
  file.add('FLocat', attributes, file.children[0]);
}

function addAgent(root: XmlElement, { name, step, options }: Agent): void {
  const header = root.child('metsHdr') ?? root.add('metsHdr', {}, root.children[0]);
  const agent = header.add(
    'agent',
    { TYPE: 'OTHER', OTHERTYPE: 'SOFTWARE', ROLE: 'OTHER', OTHERROLE: step },
    header.children.find(({ localName }) => localName !== 'agent'),
  );
  agent.add('name').setText(name);
  for (const [option, value] of Object.entries(options)) {
    agent.add('note', { 'xmlns:ocrd': OCRD_NAMESPACE, 'ocrd:option': option }).setText(value);
  }
}
