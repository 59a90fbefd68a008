import type { Book } from '../data.js';
import { type KindCounts, total } from '../counts.js';
import { byId, html } from './dom.js';
import { bandOf, BANDS, counted, decimal, number, percent } from './labels.js';
import { type ChangeState, FILTERS, type Panel, type State } from './state.js';

/** A bar of the histogram is this many hundredths wide. The last bar also takes a confidence of 1. */
const BAR_WIDTH = 5;
/** These filters are offered only while they have lines. */
const RARE_FILTERS = ['suspect', 'changed', 'conflicting'];

/** Draws coverage, histogram, slider and filters. */
export function showSummary(book: Book, change: ChangeState): Panel {
  showCoverage(book);
  showRemarks(book);
  showHistogram(book);
  const updateFilters = showFilters(change);
  const slider = byId<HTMLInputElement>('cutoff');
  slider.addEventListener('input', () => change({ cutoff: slider.valueAsNumber }));
  byId('legend').append(...BANDS.map(({ name, label }) => html('li', { class: name }, label)));

  return (state, pageCounts) => {
    const counts = total(pageCounts);
    const { all, kept, exported, decided, changed } = counts;
    const cutoff = decimal(state.cutoff);
    slider.valueAsNumber = state.cutoff;
    slider.setAttribute('aria-valuetext', cutoff);
    byId('histogram').style.setProperty('--cutoff', `${state.cutoff}%`);
    const share = ` of ${counted(all, 'line')} kept at `;
    byId('kept').replaceChildren(html('strong', {}, number(kept)), share, html('b', {}, cutoff));
    const uncut = exported < kept ? `; ${number(kept - exported)} more cannot be cut from a scan` : '';
    const command = html('code', {}, `export --cutoff ${cutoff}`);
    byId('export').replaceChildren(
      decided + changed > 0 ? 'after apply, ' : '',
      command,
      ` writes ${number(exported)}${uncut}`,
    );
    updateFilters(state, counts);
  };
}

function showCoverage(book: Book): void {
  document.title = `${book.title} – nmalign report`;
  byId('title').textContent = book.title;
  const lines = book.pages.flatMap((page) => page.lines);
  const [all, unmatched] = [lines.length, lines.filter(({ level }) => level === undefined).length];
  const failed = book.pages.filter((page) => page.failed).length;
  const matched = `${number(all - unmatched)} of ${counted(all, 'line')}`;
  byId('coverage').append(
    html('strong', {}, percent(all - unmatched, all)),
    ' matched',
    html('span', { class: 'quiet' }, `${matched} on ${counted(book.pages.length - failed, 'page')}`),
    failed > 0 ? html('span', { class: 'failed' }, `${counted(failed, 'file')} could not be read`) : '',
  );
}

function showRemarks({ remarks, pages }: Book): void {
  byId('remarks').append(...remarks.map(remarkOf));
  const hasEdition = pages.some(({ lines }) => lines.some(({ spelling }) => spelling === 'edition'));
  const forEdition = hasEdition ? "; for an edition's text, that it is exactly this line's stretch" : '';
  byId('meaning').textContent = `The chance that the text is exactly what the page has${forEdition}.`;
}

/** An option is set as code, so that it is not broken after its hyphens. */
function remarkOf(text: string): HTMLElement {
  const parts = text.split(/(--spelling \w+)/).map((part, at) => (at % 2 ? html('code', {}, part) : part));
  return html('p', {}, ...parts);
}

function showHistogram({ pages }: Book): void {
  const counts = new Array<number>(100 / BAR_WIDTH).fill(0);
  for (const { level } of pages.flatMap((page) => page.lines)) {
    if (level !== undefined) counts[Math.min(counts.length - 1, Math.floor(level / BAR_WIDTH))]++;
  }
  const bars = counts.map((count, at) => {
    const from = at * BAR_WIDTH;
    const title = `${decimal(from)} to ${decimal(from + BAR_WIDTH)}: ${counted(count, 'line')}`;
    const bar = html('span', { class: bandOf(from), title, 'data-count': count });
    // On a linear scale the few doubtful lines, which matter most, would not be seen.
    bar.style.setProperty('--height', `${100 * Math.sqrt(count / Math.max(1, ...counts))}%`);
    return bar;
  });
  const histogram = byId('histogram');
  histogram.append(...bars, html('small', {}, counted(Math.max(...counts), 'line')));
  const filledBars = bars.filter((_, at) => counts[at] > 0).map((bar) => bar.title);
  histogram.setAttribute('aria-label', `Histogram of confidence. ${filledBars.join('; ')}`);
}

function showFilters(change: ChangeState) {
  const options = (Object.keys(FILTERS) as State['filter'][]).map((filter) => {
    const input = html('input', { type: 'radio', name: 'filter', value: filter, autocomplete: 'off' });
    const count = html('span', { class: 'count' });
    input.addEventListener('change', () => change({ filter }));
    byId('filters').append(html('label', {}, input, `${FILTERS[filter]} `, count));
    return { filter, input, count };
  });
  return (state: State, counts: KindCounts) => {
    for (const { filter, input, count } of options) {
      input.checked = filter === state.filter;
      input.parentElement!.hidden = RARE_FILTERS.includes(filter) && counts[filter] === 0 && !input.checked;
      count.textContent = number(counts[filter]);
    }
  };
}
