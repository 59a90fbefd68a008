import { XmlElement } from '../xml/element.js';
import { pointsOf } from './read.js';

const NAMESPACE = 'http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15';
const SCHEMA_INSTANCE = 'http://www.w3.org/2001/XMLSchema-instance';

/** Each feature is listed with the first version of PAGE that has it. */
export const SINCE = {
  points: 2013,
  conf: 2013,
  lineComments: 2013,
  dataType: 2016,
  index: 2016,
  metadataItem: 2018,
  current: 2019,
};

/** Since 2016 scripts are named after ISO 15924. */
export const SCRIPTS = new Map([
  ['Arabic', 'Arab - Arabic'],
  ['Bengali', 'Beng - Bengali'],
  ['Chinese-simplified', 'Hans - Han (Simplified variant)'],
  ['Chinese-traditional', 'Hant - Han (Traditional variant)'],
  ['Cyrillic', 'Cyrl - Cyrillic'],
  ['Devangari', 'Deva - Devanagari (Nagari)'],
  ['Ethiopic', 'Ethi - Ethiopic'],
  ['Greek', 'Grek - Greek'],
  ['Gujarati', 'Gujr - Gujarati'],
  ['Gurmukhi', 'Guru - Gurmukhi'],
  ['Hebrew', 'Hebr - Hebrew'],
  ['Latin', 'Latn - Latin'],
  ['Thai', 'Thai - Thai'],
]);
/** A TextRegion has these attributes in PAGE 2010. Later versions keep them in its TextStyle. */
const STYLE_ATTRIBUTES = ['textColour', 'bgColour', 'reverseVideo', 'fontSize', 'kerning'];

type Ids = Set<string | undefined>;

/** Returns the year in the namespace, or 0 if there is none. */
export function versionOf(root: XmlElement): number {
  return Number(/\/(\d{4})-\d\d-\d\d/.exec(root.namespace ?? '')?.[1] ?? 0);
}

/** Converts a document of an older version to PAGE 2019. */
export function upgradePage(root: XmlElement): void {
  if (versionOf(root) >= SINCE.current) return;
  const { namespace } = root;
  const elements = [root, ...root.descendants()];
  const own = elements.filter((element) => element.namespace === namespace);
  const ids = new Set(elements.map((element) => element.attributes.id));
  for (const element of own) {
    renameScripts(element);
    if (element.localName === 'Coords') upgradeCoords(element);
    else if (element.localName === 'TextRegion') moveStyle(element);
    else if (element.localName === 'FrameRegion') upgradeFrame(element);
    else if (element.localName === 'Relation') upgradeRelation(element, ids);
    else if (element.localName === 'ReadingOrder') wrapOrder(element, ids);
  }
  setNamespace(root, NAMESPACE);
}

export function setNamespace(root: XmlElement, namespace: string): void {
  const old = root.namespace;
  for (const element of [root, ...root.descendants()]) renameNamespace(element, old, namespace);
  root.setAttribute(root.prefix ? `xmlns:${root.prefix}` : 'xmlns', namespace);
}

function renameNamespace(element: XmlElement, old: string | undefined, namespace: string): void {
  for (const [name, value = ''] of Object.entries(element.attributes)) {
    if (/^xmlns(:|$)/.test(name) && value === old) element.setAttribute(name, namespace);
    const [prefix, localName] = name.split(':');
    if (localName !== 'schemaLocation' || element.namespaceOf(prefix) !== SCHEMA_INSTANCE) continue;
    const located = (pair: string, uri: string) =>
      uri === old ? `${namespace} ${namespace}/pagecontent.xsd` : pair;
    element.setAttribute(name, value.replace(/(?<!\S)(\S+)\s+\S+/g, located));
  }
}

function renameScripts(element: XmlElement): void {
  for (const name of ['primaryScript', 'secondaryScript']) {
    const script = SCRIPTS.get(element.attributes[name] ?? '');
    if (script) element.setAttribute(name, script);
  }
}

/** `@points` takes two points or more, and none outside the image's top and left edges. */
function upgradeCoords(coords: XmlElement): void {
  if (coords.attributes.points !== undefined) return;
  const points = pointsOf(coords).replace(/-\d+/g, '0').replaceAll('+', '') || '0,0';
  coords.setAttribute('points', points.includes(' ') ? points : `${points} ${points}`);
  // The schema allows not even blanks inside.
  coords.setText('');
}

function moveStyle(region: XmlElement): void {
  for (const name of STYLE_ATTRIBUTES.filter((name) => name in region.attributes)) {
    (region.child('TextStyle') ?? region.add('TextStyle')).setAttribute(name, region.attributes[name]);
    region.setAttribute(name, undefined);
  }
}

function upgradeFrame(frame: XmlElement): void {
  const region = rename(frame, 'GraphicRegion');
  const homeless = ['bgColour', 'borderPresent'].filter((name) => name in region.attributes);
  const properties = homeless.map((name) => `${name}:${region.attributes[name]};`).join(' ');
  for (const name of homeless) region.setAttribute(name, undefined);
  region.setAttribute('type', 'frame');
  if (properties) region.setAttribute('custom', `frame {${properties}}`);
}

function upgradeRelation(relation: XmlElement, ids: Ids): void {
  const [source, target] = relation.childrenNamed('RegionRef');
  if (!target) return;
  rename(source, 'SourceRegionRef');
  rename(target, 'TargetRegionRef');
  if (!relation.attributes.id) relation.setAttribute('id', freshId('relation', ids));
}

/** Until March 2010 a ReadingOrder could hold its members directly, without one group around them. */
function wrapOrder(order: XmlElement, ids: Ids): void {
  const members = order.children;
  if (members.length === 0 || (members.length === 1 && members[0].localName !== 'RegionRef')) return;
  order.removeChildren(() => true);
  const group = order.add('UnorderedGroup', { id: freshId('group', ids) });
  group.children = members;
  for (const member of members) member.parent = group;
}

function freshId(stem: string, ids: Ids): string {
  let number = ids.size;
  while (ids.has(stem + number)) number++;
  ids.add(stem + number);
  return stem + number;
}

/** Puts an element of another name, with the same attributes and content, in this one's place. */
export function rename(element: XmlElement, localName: string): XmlElement {
  const { prefix, attributes, parent, children, text, tail, rawText, rawTail } = element;
  const renamed = new XmlElement(prefix ? `${prefix}:${localName}` : localName, attributes);
  Object.assign(renamed, { parent, children, text, tail, rawText, rawTail });
  for (const child of children) child.parent = renamed;
  parent!.children[parent!.children.indexOf(element)] = renamed;
  return renamed;
}
