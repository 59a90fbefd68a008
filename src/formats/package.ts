import path from 'node:path';
import { describeError, InputError, rethrowInternal } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';
import { decode } from '../text/decode.js';
import { parseXml } from './xml/document.js';
import type { XmlElement } from './xml/element.js';
import { percentDecoded, type Zip } from './zip.js';

const TAG_START = 0x3c;

/** A Package is a document that is a ZIP archive of markup: DOCX, ODT or EPUB. */
export class Package {
  private tags = 0;

  constructor(private readonly zip: Zip) {}

  has(name: string): boolean {
    return this.zip.has(name);
  }

  bytes(name: string): Buffer {
    return this.zip.read(name);
  }

  /** Parses a part and returns its root. Errors name the part. */
  parse(name: string, parse = (text: string) => parseXml(text).root): XmlElement {
    const bytes = this.bytes(name);
    // A few kilobytes can unpack to a tree that no memory holds.
    for (let at = -1; (at = bytes.indexOf(TAG_START, at + 1)) >= 0;) {
      if (++this.tags > LIMITS.packedTags)
        throw new InputError(`has more tags than the limit of ${LIMITS.packedTags}`);
    }
    try {
      return parse(decode(bytes));
    } catch (cause) {
      rethrowInternal(cause);
      throw new InputError(`${name}: ${describeError(cause)}`, { cause });
    }
  }
}

/** Returns the name of the part to which a link in the part `base` leads. */
export function resolvePart(base: string, link: string): string {
  const decoded = percentDecoded(link.replace(/#.*/, '').replaceAll('\\', '/'));
  return path.posix.resolve('/', path.posix.dirname(base), decoded).slice(1);
}
