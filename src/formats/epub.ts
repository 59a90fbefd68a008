import { InputError, type Warn } from '../base/errors.js';
import { parseHtmlText } from './html/parse-text.js';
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
    const sheets = new Set<string>();
    for (const chapter of chaptersOf(archive, part, options.warn)) {
      if (lockedParts.has(chapter)) throw new InputError('is locked by DRM; use a copy without it');
      const top = archive.parse(chapter, parseHtmlText);
      const html = top.children.find(({ localName }) => localName === 'html') ?? top;
      for (const link of html
        .descendants('link')
        .filter(({ attributes }) => /stylesheet/i.test(attributes.rel ?? ''))) {
        const sheet = resolvePart(chapter, link.attributes.href ?? '');
        if (sheets.has(sheet) || !archive.has(sheet)) continue;
        sheets.add(sheet);
        link.add('style').text = archive.bytes(sheet).toString();
      }
      html.parent = book;
      book.children.push(html);
    }
    return readHtml(book, options);
  },
};

/** Lists the parts in the order of the spine, without pictures and without the e-book's table of contents. */
function chaptersOf(archive: Package, part: string, warn?: Warn): string[] {
  const root = archive.parse(part);
  const items = new Map(root.descendants('item').map(({ attributes }) => [attributes.id, attributes]));
  const spine = root.descendants('itemref').map(({ attributes }) => attributes.idref);
  if (spine.length === 0) throw new InputError(`${part}: has no spine`);
  const missing: string[] = [];
  const chapters = spine.flatMap((id) => {
    const item = items.get(id);
    if (item?.['media-type']?.startsWith('image/') || /\bnav\b/.test(item?.properties ?? '')) return [];
    const chapter = item && resolvePart(part, item.href ?? '');
    if (chapter && archive.has(chapter)) return chapter;
    missing.push(
      item ? `lacks its part ${chapter}` : `${part}: its spine names "${id}", which its manifest lacks`,
    );
    return [];
  });
  if (chapters.length === 0 && missing.length > 0) throw new InputError(missing[0]);
  for (const problem of missing) warn?.(`${problem}; the rest was read`);
  return chapters;
}
