import { groupBy, nameOf } from '../inputs/pair-files.js';
import type { PageFacts } from './data.js';

/** OCR-D begins a file's name with its group, as in `GT_0001`. */
const GROUP = /^[^_]*_/;

/**
 * Takes from each page's works the file that was paired with the page by name, since that is no work. Names with
 * different groups, as `GT_0001` and `OCR_0001`, count as paired only if all pages of that group are paired so.
 */
export function dropOwnFiles(pages: PageFacts[]): void {
  // A source has underscores for the blanks in a file's name.
  const stemOf = (name: string) => nameOf(name).replace(/\s/g, '_');
  const groupOf = ({ name }: PageFacts) => GROUP.exec(stemOf(name))?.[0] ?? '';
  const endsAlike = (a: string, b: string) => stemOf(a).replace(GROUP, '') === stemOf(b).replace(GROUP, '');
  for (const group of groupBy(groupOf, pages).values()) {
    const isPaired = group.every(({ name, works = [] }) => works.every(([file]) => endsAlike(file, name)));
    for (const page of group) {
      page.works = page.works?.filter(([file]) => !isPaired && stemOf(file) !== stemOf(page.name));
    }
  }
}
