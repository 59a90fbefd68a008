import { InputError, namingFile, type Warn } from '../../base/errors.js';
import { readBytes } from '../../base/read-file.js';
import { parseXml, type XmlDocument } from '../../formats/xml/document.js';
import type { XmlElement } from '../../formats/xml/element.js';
import { decode } from '../../text/decode.js';
import { bareMimeType, type MetsFile } from './mets-file.js';

const METS_NAMESPACE = 'http://www.loc.gov/METS/';
export const XLINK_NAMESPACE = 'http://www.w3.org/1999/xlink';

/** A division is a `mets:div`, with its attributes and the pages that it is or spans. */
export interface Division {
  attributes: Readonly<Partial<Record<string, string>>>;
  pageIds: string[];
}

export interface MetsContents {
  groups: string[];
  files: MetsFile[];
  /** The pages are in the order of the physical structure map. */
  pageIds: string[];
  physical: Division[];
  logical: Division[];
  /** This holds every XML ID in the document. */
  ids: Set<string>;
}

export function readMets(file: string, warn?: Warn): XmlDocument {
  return namingFile(file, () => parseMets(readBytes(file), warn && ((text) => warn(`${file}: ${text}`))));
}

export function parseMets(bytes: Uint8Array, warn?: Warn): XmlDocument {
  const document = parseXml(decode(bytes, { warn }));
  const { root } = document;
  if (root.localName !== 'mets' || root.namespace !== METS_NAMESPACE) {
    const namespace = root.namespace ?? 'no namespace';
    throw new InputError(`not a METS document: its root is <${root.name}> in ${namespace}`);
  }
  return document;
}

export function metsContents({ root }: XmlDocument): MetsContents {
  const pages = pageDivs(root);
  const pageOfFile = new Map<string, string | undefined>();
  for (const [pageId, div] of pages) {
    for (const id of div.childrenNamed('fptr').flatMap(pointedFileIds)) {
      const isShared = pageOfFile.has(id) && pageOfFile.get(id) !== pageId;
      pageOfFile.set(id, isShared ? undefined : pageId);
    }
  }
  const groups = fileGroups(root);
  const files = groups.flatMap(({ name, element }) =>
    element.childrenNamed('file').map((file): MetsFile => {
      const { ID: id = '', MIMETYPE } = file.attributes;
      const locations = file.childrenNamed('FLocat').flatMap((location) => linkOf(location, 'href') || []);
      return { id, group: name, mimeType: bareMimeType(MIMETYPE), pageId: pageOfFile.get(id), locations };
    }),
  );
  return {
    groups: [...new Set(groups.map(({ name }) => name))].filter(Boolean),
    files,
    pageIds: [...pages.keys()],
    physical: [...pages].map(([ID, div]) => ({ attributes: { ...div.attributes, ID }, pageIds: [ID] })),
    logical: logicalDivisions(root, [...pages.keys()]),
    ids: new Set([root, ...root.descendants()].flatMap(({ attributes }) => attributes.ID ?? [])),
  };
}

/** Lists all file groups. Transkribus names its groups by ID, and a nameless nested group takes its parent's name. */
export function fileGroups(root: XmlElement): { name: string; element: XmlElement }[] {
  const within = (parent: XmlElement, outerName: string): ReturnType<typeof fileGroups> =>
    parent.childrenNamed('fileGrp').flatMap((element) => {
      const name = element.attributes.USE ?? element.attributes.ID ?? outerName;
      return [{ name, element }, ...within(element, name)];
    });
  return root.childrenNamed('fileSec').flatMap((fileSec) => within(fileSec, ''));
}

/** Gives the pages by ID, in order. Where no div says that it is a page (Transkribus), the innermost ones are. */
export function pageDivs(root: XmlElement): Map<string, XmlElement> {
  const maps = root.childrenNamed('structMap');
  const physical =
    maps.find((map) => hasType(map, 'physical')) ??
    maps.find((map) => !hasType(map, 'logical') && map.descendants('fptr').length > 0);
  const divs = physical?.descendants('div') ?? [];
  const typed = divs.filter((div) => hasType(div, 'page'));
  const pages =
    typed.length > 0 ? typed : divs.filter((div) => !div.child('div') && !hasType(div, 'physsequence'));
  const byId = new Map<string, XmlElement>();
  pages.forEach((div, at) => {
    const id = div.attributes.ID ?? `page${at + 1}`;
    if (byId.has(id)) throw new InputError(`two pages have the ID "${id}"`);
    byId.set(id, div);
  });
  return byId;
}

/** A `mets:fptr` names its file either itself or in `area` elements. */
export function pointedFileIds(fptr: XmlElement): string[] {
  return [fptr, ...fptr.descendants('area')].flatMap(({ attributes }) => attributes.FILEID ?? []);
}

function logicalDivisions(root: XmlElement, pageIds: string[]): Division[] {
  const known = new Set(pageIds);
  const maps = root.childrenNamed('structMap');
  const sequenceId = maps.find((map) => hasType(map, 'physical'))?.child('div')?.attributes.ID;
  const linked = new Map<string | undefined, string[]>();
  for (const link of root.child('structLink')?.childrenNamed('smLink') ?? []) {
    const [from, to = ''] = [linkOf(link, 'from'), linkOf(link, 'to')];
    if (!linked.has(from)) linked.set(from, []);
    const targets = known.has(to) ? [to] : to === sequenceId ? pageIds : [];
    for (const pageId of targets) linked.get(from)!.push(pageId);
  }
  return maps
    .filter((map) => hasType(map, 'logical'))
    .flatMap((map) => map.descendants('div'))
    .map(({ attributes }) => ({ attributes, pageIds: linked.get(attributes.ID) ?? [] }));
}

function hasType(element: XmlElement, type: string): boolean {
  return element.attributes.TYPE?.toLowerCase() === type;
}

function linkOf(element: XmlElement, name: string): string | undefined {
  return element.attributeIn(XLINK_NAMESPACE, name) ?? element.attributes[name];
}
