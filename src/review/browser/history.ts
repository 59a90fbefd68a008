// Undo and redo, as the user meets them. The store does the work.
import { listIds } from '../../base/phrases.js';
import type { Book, LinePosition } from '../data.js';
import type { ActionHistory, DecisionStore } from './decision-store.js';
import { counted } from './labels.js';

/** So many actions outlast a reload. */
const MOST_KEPT = 200;
const MOST_NAMED = 3;

/** Hands the tab's history on to itself after a reload. */
export function keepHistory({ key }: Book, store: DecisionStore): void {
  const item = `nmalign-history ${key}`;
  const withStorage = (work: (storage: Storage) => void) => {
    try {
      // Firefox gives null if the user has turned its storage off.
      if (sessionStorage) work(sessionStorage);
    } catch (error) {
      // If the browser refuses its storage, a reload merely begins a new history.
      if (!(error instanceof DOMException)) throw error;
    }
  };
  withStorage((storage) => (store.history = JSON.parse(storage.getItem(item) ?? 'null') ?? undefined));
  addEventListener('pagehide', () => {
    const { history } = store;
    if (!history) return;
    withStorage((storage) => {
      storage.removeItem(item);
      storage.setItem(item, JSON.stringify({ ...history, undo: history.undo.slice(-MOST_KEPT) }));
    });
  });
}

/** Undoes or redoes an action. In a new tab, undo takes back the chosen line's decision. Gives the lines concerned. */
export function travel(book: Book, store: DecisionStore, way: keyof ActionHistory, chosen?: LinePosition) {
  const takesBack = way === 'undo' && chosen && store.isInherited(chosen);
  const { changed = [], kept = [] } = takesBack
    ? { changed: store.takeBack(chosen) }
    : (store.travel(way) ?? {});
  const message = [
    changed.length > 0 && `${way === 'undo' ? 'Undone' : 'Redone'}: ${linesNamed(book, changed)}`,
    kept.length > 0 && `Left as it is, since another tab has changed it: ${linesNamed(book, kept)}`,
  ];
  return { lines: [...changed, ...kept], message: message.filter(Boolean).join('. ') || `Nothing to ${way}` };
}

export function linesNamed({ pages }: Book, lines: LinePosition[]): string {
  const onPages = new Set(lines.map(({ page }) => page));
  const names = [...onPages].map((page) => pages[page].name);
  if (names.length > 1) return `${counted(lines.length, 'line')} of ${listIds(names, MOST_NAMED)}`;
  const numbers = lines.map(({ line }) => String(line + 1));
  return `line${lines.length > 1 ? 's' : ''} ${listIds(numbers, MOST_NAMED)} of ${names[0]}`;
}
