import type { Book } from '../data.js';
import { byId, fragment, html } from './dom.js';
import { counted, number } from './labels.js';
import type { ChangeState } from './state.js';

/** A list of more works than this starts collapsed. */
const MOST_SHOWN = 6;

/** Lists which pages have text from which file. */
export function showWorks({ pages }: Book, change: ChangeState): void {
  const works = new Map<string, { lines: number; runs: [first: number, last: number][] }>();
  pages.forEach((facts, page) => {
    for (const [file, lines] of facts.works ?? []) {
      const work = works.get(file) ?? { lines: 0, runs: [] };
      works.set(file, work);
      work.lines += lines;
      if (work.runs.at(-1)?.[1] === page - 1) work.runs.at(-1)![1] = page;
      else work.runs.push([page, page]);
    }
  });
  if (works.size === 0) return;

  const linkTo = ([first, last]: [number, number]) => {
    const range = number(first + 1) + (last > first ? `–${number(last + 1)}` : '');
    const link = html('button', { title: pages[first].name }, range);
    link.addEventListener('click', () => change({ page: first, line: undefined }));
    return link;
  };
  const items = [...works].map(([file, { lines, runs }]) => {
    const isOne = runs.length === 1 && runs[0][0] === runs[0][1];
    const label = `${counted(lines, 'line')} on page${isOne ? '' : 's'}`;
    const places = html('p', { class: 'quiet' }, label, fragment(runs.map(linkTo)));
    return html('li', {}, html('bdi', {}, file), places);
  });
  const heading = html('summary', {}, html('h2', {}, `Text from ${counted(works.size, 'file')}`));
  byId('works').append(heading, html('ul', {}, fragment(items)));
  Object.assign(byId('works'), { hidden: false, open: works.size <= MOST_SHOWN });
}
