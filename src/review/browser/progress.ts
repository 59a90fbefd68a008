import { total } from '../counts.js';
import { nameOf } from '../decisions/format.js';
import { byId, fragment, html } from './dom.js';
import { counted, number } from './labels.js';
import type { DecisionStore } from './decision-store.js';
import type { ChangeState, Panel } from './state.js';
import { load } from './transfer.js';

/** Says what has just happened, to a screen reader too. */
export function showStatus(message: string): void {
  byId('status').textContent = message;
}

/** Shows how many lines are left and unsaved, and loads the files of decisions that the user picks. */
export function showProgress(store: DecisionStore, change: ChangeState, isTyping: () => boolean): Panel {
  showStale(store, change);
  const input = byId<HTMLInputElement>('file');
  input.addEventListener('change', async () => {
    byId('warnings').replaceChildren();
    for (const file of input.files!) {
      const { status, warnings } = await load(file, store);
      showStatus(status);
      byId('warnings').append(...warnings.map((text) => warningOf([html('span', {}, text)])));
    }
    input.value = '';
  });

  return (_, counts) => {
    const { doubtful, decided, changed, conflicting } = total(counts);
    const [unsaved, { problem }] = [store.unsaved + Number(isTyping()), store.stored];
    byId('left').textContent = number(doubtful);
    byId('decided').textContent = number(decided);
    byId('unsaved').textContent = number(unsaved);
    byId('changed').textContent = changed > 0 ? `${number(changed)} changed, ` : '';
    byId('conflicts').hidden = conflicting === 0;
    byId('conflict-count').textContent = counted(conflicting, 'line');
    byId('save').classList.toggle('primary', unsaved > 0);
    Object.assign(byId('progress'), {
      max: decided + doubtful || 1,
      value: doubtful > 0 ? decided : decided || 1,
    });
    byId('finished').hidden = doubtful > 0 || decided + changed === 0;
    const warning = problem
      ? `${problem}, so new decisions are lost when this tab closes. Save them with s.`
      : '';
    // An unchanged warning is not set again, since a screen reader would repeat it.
    if (byId('storage').textContent !== warning) byId('storage').textContent = warning;
  };
}

/** Names the decisions that an earlier report of the book has stored for lines that have changed since. */
function showStale({ stored }: DecisionStore, change: ChangeState): void {
  const items = stored.stale.map((decision) => {
    const link = html('button', {}, html('bdi', {}, nameOf(decision)));
    link.addEventListener('click', () => change(decision.position));
    const { text } = decision;
    return html('li', {}, link, ' ', text === undefined ? 'rejected' : html('bdi', { class: 'text' }, text));
  });
  if (items.length === 0) return;
  const finding = `Left out, since the line has changed: ${counted(items.length, 'earlier decision')}.`;
  const content = [html('span', {}, finding), html('ul', {}, fragment(items))];
  byId('stale').append(warningOf(content, () => stored.dismissStale()));
}

function warningOf([first, ...rest]: Node[], onClose?: () => void): HTMLElement {
  const close = html('button', {}, 'Close');
  const warning = html('div', { class: 'note' }, first, close, ...rest);
  close.addEventListener('click', () => {
    warning.remove();
    onClose?.();
  });
  return warning;
}
