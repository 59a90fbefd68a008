import { stringifyOrderedJson } from '../../base/ordered-json.js';
import type { ProcessingStep } from '../page/provenance.js';
import type { XmlDocument } from '../xml/document.js';
import type { XmlElement } from '../xml/element.js';
import { idMaker } from '../xml/ids.js';

const SINCE_PROCESSING = 4;

/** Records a step in the Description. A file without one is left alone, as a new one would have to name a unit. */
export function recordAltoStep({ root }: XmlDocument, record: ProcessingStep): void {
  const description = root.child('Description');
  if (!description) return;
  const step = addStep(root, description);
  step.add('processingStepDescription').setText(record.step);
  step.add('processingStepSettings').setText(stringifyOrderedJson(record.parameters));
  const software = step.add('processingSoftware');
  software.add('softwareName').setText(record.executable);
  software.add('softwareVersion').setText(record.version);
}

function addStep(root: XmlElement, description: XmlElement): XmlElement {
  const version = Number(/ns-v(\d+)/.exec(root.namespace ?? '')?.[1]);
  const newId = () => idMaker(root, 'ID')('processing');
  if (version >= SINCE_PROCESSING) return description.add('Processing', { ID: newId() });
  return (
    description.childrenNamed('OCRProcessing').at(-1)?.add('postProcessingStep') ??
    description.add('OCRProcessing', { ID: newId() }).add('ocrProcessingStep')
  );
}
