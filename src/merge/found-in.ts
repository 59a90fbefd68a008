import { counted } from '../base/phrases.js';
import type { LineCounts } from './count-lines.js';

/** More works or page ranges than these would bury the summary. */
const SHOWN = { works: 40, ranges: 6 };

/** Tells which pages were found in which work, with a line for each work. `pages` must be in order. */
export function foundIn(pages: (Pick<LineCounts, 'sources'> & { name: string })[]): string[] {
  const works = new Map<string, { numbers: number[]; lines: number }>();
  pages.forEach(({ sources }, number) => {
    for (const { file, lines } of sources) {
      const work = works.get(file) ?? works.set(file, { numbers: [], lines: 0 }).get(file)!;
      work.numbers.push(number);
      work.lines += lines;
    }
  });
  function list(numbers: number[]): string {
    const firsts = numbers.filter((number, k) => numbers[k - 1] !== number - 1);
    const lasts = numbers.filter((number, k) => numbers[k + 1] !== number + 1);
    const ranges = firsts.map((first, k) =>
      [...new Set([first, lasts[k]])].map((at) => pages[at].name).join(' to '),
    );
    return [...ranges.slice(0, SHOWN.ranges), ...(ranges.length > SHOWN.ranges ? ['…'] : [])].join(', ');
  }
  const lost = pages.flatMap(({ sources }, number) => (sources.length === 0 ? number : []));
  return [
    ...[...works]
      .sort(([, a], [, b]) => b.lines - a.lines)
      .slice(0, SHOWN.works)
      .map(
        ([file, { numbers, lines }]) =>
          `found in ${file}: ${counted(lines, 'line')} of ${counted(numbers.length, 'page')} (${list(numbers)})`,
      ),
    ...(works.size > SHOWN.works ? [`found in ${counted(works.size - SHOWN.works, 'more file')}`] : []),
    ...(lost.length > 0 ? [`found nowhere: ${counted(lost.length, 'page')} (${list(lost)})`] : []),
  ];
}
