import { InputError } from '../base/errors.js';
import { parseHtml } from './html/parse.js';
import { readHtml } from './html/read.js';
import { resolvePart, type Package } from './package.js';
import type { PackageReader } from './types.js';
import { XmlElement } from './xml/element.js';

const CONTAINER = 'META-INF/container.xml';
const ENCRYPTION = 'META-INF/encryption.xml';

export const epubReader: PackageReader = {
  format: 'EPUB',
  selects: true,
  mainPart(archive) {
    if (!archive.has(CONTAINER)) return undefined;
    const link = archive.parse(CONTAINER).descendants('rootfile').at(0)?.attributes['full-path'];
    return link && resolvePart('', link);
  },
  read(archive, part, options) {
    const locked = archive.has(ENCRYPTION) ? archive.parse(ENCRYPTION).descendants('CipherReference') : [];
    const lockedParts = new Set(locked.map(({ attributes }) => resolvePart('', attributes.URI ?? '')));
    const book = new XmlElement('', {});
    for (const chapter of chaptersOf(archive, part)) {
      if (lockedParts.has(chapter)) throw new InputError('is locked by DRM; use a copy without it');
      const top = archive.parse(chapter, parseHtml);
      const html = top.children.find(({ localName }) => localName === 'html') ?? top;
      html.parent = book;
      book.children.push(html);
    }
    return readHtml(book, options);
  },
};

/** Lists the parts in the order of the spine, without pictures and without the e-book's table of contents. */
function chaptersOf(archive: Package, part: string): string[] {
  const root = archive.parse(part);
  const items = new Map(root.descendants('item').map(({ attributes }) => [attributes.id, attributes]));
  const spine = root.descendants('itemref').map(({ attributes: { idref } }) => {
    const item = items.get(idref);
    if (!item) throw new InputError(`${part}: its spine names "${idref}", which its manifest lacks`);
    return item;
  });
  if (spine.length === 0) throw new InputError(`${part}: has no spine`);
  return spine
    .filter((item) => !item['media-type']?.startsWith('image/') && !/\bnav\b/.test(item.properties ?? ''))
    .map(({ href = '' }) => resolvePart(part, href));
}
