import type { Book } from '../data.js';
import { total } from '../counts.js';
import { byId, html } from './dom.js';
import { number } from './labels.js';
import type { DecisionStore } from './decision-store.js';
import type { Panel } from './state.js';
import { load } from './transfer.js';

/** Says what has just happened, to a screen reader too. */
export function showStatus(message: string): void {
  byId('status').textContent = message;
}

/** Shows how many lines are left and unsaved, and loads the files of decisions that the user picks. */
export function showProgress(book: Book, store: DecisionStore): Panel {
  const input = byId<HTMLInputElement>('file');
  input.addEventListener('change', async () => {
    byId('warnings').replaceChildren();
    for (const file of input.files!) {
      const { status, warnings } = await load(file, book, store);
      showStatus(status);
      byId('warnings').append(...warnings.map(warningOf));
    }
    input.value = '';
  });

  return (_, counts) => {
    const { doubtful, decided } = total(counts);
    const { unsaved, problem } = store;
    byId('left').textContent = number(doubtful);
    byId('decided').textContent = number(decided);
    byId('unsaved').textContent = number(unsaved);
    byId('save').classList.toggle('primary', unsaved > 0);
    Object.assign(byId('progress'), {
      max: decided + doubtful || 1,
      value: doubtful > 0 ? decided : decided || 1,
    });
    byId('finished').hidden = doubtful > 0 || decided === 0;
    const warning = problem
      ? `${problem}, so new decisions are lost when this tab closes. Save them with s.`
      : '';
    // An unchanged warning is not set again, since a screen reader would repeat it.
    if (byId('storage').textContent !== warning) byId('storage').textContent = warning;
  };
}

function warningOf(text: string): HTMLElement {
  const close = html('button', {}, 'Close');
  const warning = html('p', { class: 'note' }, html('span', {}, text), close);
  close.addEventListener('click', () => warning.remove());
  return warning;
}
