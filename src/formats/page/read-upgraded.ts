import type { Warn } from '../../base/errors.js';
import { readDocument } from '../open-editor.js';
import type { XmlDocument } from '../xml/document.js';
import { upgradePage } from './upgrade.js';

/** A PAGE file as version 2019, otherwise unchanged. Errors name the file. */
export function readUpgradedPage(file: string, options: { warn?: Warn } = {}): XmlDocument {
  const { document } = readDocument(file, ['PAGE'], options);
  upgradePage(document.root);
  return document;
}
