import type { Book, PageFacts } from '../data.js';
import { type KindCounts, levelNow } from '../counts.js';
import { byId, fragment, html } from './dom.js';
import { bandOf, BANDS } from './labels.js';
import { showStatus } from './progress.js';
import { type ChangeState, findPage, type Panel, type State, worstFirst } from './state.js';

/** Lists the pages, worst first or in the book's order, and goes to one whose number or name is typed. */
export function showPageList(book: Book, change: ChangeState): Panel {
  const list = byId('pages');
  const entries = worstFirst(book).map((page) => {
    const facts = book.pages[page];
    const count = html('span', { class: facts.failed ? 'count failed' : 'count' });
    const name = html('span', { class: 'name' }, html('bdi', {}, facts.name));
    const stripe = html('span', { class: 'stripe' });
    const button = html('button', { title: facts.name }, name, stripe, count);
    button.addEventListener('click', () => change({ page, line: undefined }));
    return { page, facts, count, stripe, button, item: html('li', {}, button) };
  });
  moveFocusWithArrows(list);
  listenToPageField(book, change);
  byId('order').addEventListener('click', () =>
    change({ inBookOrder: !last.state?.inBookOrder || undefined }),
  );

  let last: { state?: State; counts: KindCounts[] } = { counts: [] };
  return (state, pageCounts) => {
    const { filter, cutoff, inBookOrder } = state;
    if (!last.state || inBookOrder !== last.state.inBookOrder) {
      const ordered = inBookOrder ? entries.toSorted((a, b) => a.page - b.page) : entries;
      list.append(fragment(ordered.map(({ item }) => item)));
      byId('order').textContent = inBookOrder ? 'in book order' : 'worst first';
      revealIn(list, entries.find(({ page }) => page === state.page)!.item);
    }
    byId('page-measure').textContent = filter === 'all' ? 'kept' : filter;
    for (const { page, facts, count, stripe, button, item } of entries) {
      const counts = pageCounts[page];
      const [isCurrent, wasCurrent] = [page === state.page, page === last.state?.page];
      const isRecounted = counts !== last.counts[page];
      if (!isRecounted && isCurrent === wasCurrent && filter === last.state?.filter) continue;
      // A change of the cutoff alone leaves the stripe's colours as they are.
      if (isRecounted && cutoff === (last.state ?? state).cutoff) stripe.replaceChildren(...sharesOf(facts));
      const text = filter === 'all' ? `${counts.kept}/${counts.all}` : String(counts[filter]);
      const label = facts.failed ? 'failed' : text;
      if (count.textContent !== label) count.textContent = label;
      item.hidden = filter !== 'all' && counts[filter] === 0 && !facts.failed && !isCurrent;
      if (last.state && isCurrent === wasCurrent) continue;
      // The list is one stop for the Tab key, however long the book.
      button.tabIndex = isCurrent ? 0 : -1;
      button.setAttribute('aria-current', isCurrent ? 'page' : 'false');
      if (isCurrent) revealIn(list, item);
    }
    last = { state, counts: [...pageCounts] };
  };
}

/** Builds the parts of the stripe that shows the page's share of each band of confidence. */
function sharesOf({ lines }: PageFacts): HTMLElement[] {
  const bands = lines.map((line) => bandOf(levelNow(line)));
  return BANDS.filter(({ name }) => bands.includes(name)).map(({ name }) => {
    const part = html('span', { class: name });
    part.style.flexGrow = String(bands.filter((band) => band === name).length);
    return part;
  });
}

function listenToPageField(book: Book, change: ChangeState): void {
  const field = byId<HTMLInputElement>('go-to');
  field.addEventListener('keydown', ({ key, isComposing }) => {
    if (isComposing || (key !== 'Enter' && key !== 'Escape')) return;
    const page = key === 'Enter' ? findPage(book, field.value) : undefined;
    if (key === 'Enter' && page === undefined)
      return showStatus(`No page has the number or name “${field.value}”`);
    field.value = '';
    field.blur();
    if (page !== undefined) change({ page, line: undefined });
  });
}

function moveFocusWithArrows(list: HTMLElement): void {
  list.addEventListener('keydown', (event) => {
    const direction = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!direction) return;
    event.preventDefault();
    const buttons = [...list.querySelectorAll<HTMLElement>('li:not([hidden]) button')];
    buttons[buttons.indexOf(event.target as HTMLElement) + direction]?.focus();
  });
}

/** Scrolls the list alone: in a narrow window, `scrollIntoView` would leave the line being read. */
function revealIn(list: HTMLElement, item: HTMLElement): void {
  const top = item.offsetTop - list.scrollTop;
  if (top < 0 || top + item.offsetHeight > list.clientHeight) list.scrollTop += top - list.clientHeight / 2;
}
