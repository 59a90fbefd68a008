import { stringifyOrderedJson, type OrderedJson } from '../../base/ordered-json.js';
import type { XmlDocument } from '../xml/document.js';
import type { XmlElement } from '../xml/element.js';
import { SINCE, versionOf } from './upgrade.js';

export interface ProcessingStep {
  /** Without a new id, the document keeps its own. */
  pcGtsId?: string;
  /** This is an OCR-D step, such as `recognition/post-correction`. */
  step: string;
  executable: string;
  version: string;
  parameters: Map<string, OrderedJson>;
}

export const COMMAND = 'nmalign';
/** A step of the command has this label, which tells it from those of a release that upgraded every page. */
export const VERSION_KEPT = 'page_version';

/** Records a step in the Metadata, as OCR-D's processors do. Versions before 2018 get a line in their Comments. */
export function recordProcessingStep({ root }: XmlDocument, record: ProcessingStep): void {
  const { pcGtsId, step, executable, version, parameters } = record;
  if (pcGtsId !== undefined) root.setAttribute('pcGtsId', pcGtsId);
  const metadata = root.child('Metadata') ?? addMetadata(root, executable);
  if ((versionOf(root) || SINCE.current) < SINCE.metadataItem)
    return addComment(metadata, `${executable} ${version} ${step} ${stringifyOrderedJson(parameters)}`);
  const item = metadata.add('MetadataItem', { type: 'processingStep', name: step, value: executable });
  addLabels(item, 'parameters', parameters);
  const versions = new Map([[executable, version]]);
  if (pcGtsId === undefined) versions.set(VERSION_KEPT, String(versionOf(root)));
  addLabels(item, 'version', versions);
}

function addComment(metadata: XmlElement, line: string): void {
  const later = metadata.children.find(({ localName }) => !/^(Creator|Created|LastChange)$/.test(localName));
  const comments = metadata.child('Comments') ?? metadata.add('Comments', {}, later);
  comments.setText([comments.textContent.trimEnd(), line].filter(Boolean).join('\n'));
}

function addMetadata(root: XmlElement, creator: string): XmlElement {
  const metadata = root.add('Metadata', {}, root.children[0]);
  const now = new Date().toISOString();
  metadata.add('Creator').setText(creator);
  metadata.add('Created').setText(now);
  metadata.add('LastChange').setText(now);
  return metadata;
}

function addLabels(item: XmlElement, externalId: string, values: Map<string, OrderedJson>): void {
  const labels = item.add('Labels', { externalModel: 'ocrd-tool', externalId });
  for (const [type, value] of values) labels.add('Label', { value: labelValue(value), type });
}

/** Spells a value as the Python processors of the same workflow do. */
function labelValue(value: OrderedJson): string {
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  return typeof value === 'string' ? value : stringifyOrderedJson(value);
}
