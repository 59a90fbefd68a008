import type { Book, LineFacts, PageData } from '../data.js';
import { type KindCounts, KINDS, countLines } from '../counts.js';
import { type Commands, listenToCommands } from './commands.js';
import { byId } from './dom.js';
import { number } from './labels.js';
import { DecisionStore } from './decision-store.js';
import { loadPage } from './load-page.js';
import { showPageList } from './page-list.js';
import { listenToPointer } from './pointer.js';
import { showProgress, showStatus } from './progress.js';
import { PageModel } from './page-model.js';
import { PageController } from './page-controller.js';
import { PageView } from './page-view.js';
import { fromHash, isShown, type Panel, type State, step, toHash } from './state.js';
import { showSummary } from './summary.js';
import { download } from './transfer.js';
import { showWorks } from './works.js';

/** Browsers complain if the address changes with every move of the slider. */
const ADDRESS_DELAY_MS = 300;

class App {
  private state: State;
  private readonly store: DecisionStore;
  private readonly panels: Panel[];
  /** Each page has its own counts, so that only the pages that a change concerns are counted again. */
  private counts: KindCounts[] = [];
  /** There is no controller while the page loads. */
  private controller: PageController | undefined;
  private addressTimer: number | undefined;

  constructor(private readonly book: Book) {
    this.state = fromHash(location.hash, book);
    this.store = new DecisionStore(book, (pages) => {
      for (const page of pages) delete this.counts[page];
      this.render();
    });
    this.panels = [
      showSummary(book, this.change),
      showPageList(book, this.change),
      showProgress(book, this.store),
    ];
    showWorks(book, this.change);
    listenToCommands(() => this.commands());
    listenToPointer(() => this.controller, this.change);
    addEventListener('hashchange', () => this.change(fromHash(location.hash, book)));
    addEventListener('beforeunload', (event) => {
      if (this.controller?.isTyping || (this.store.problem && this.store.unsaved > 0)) event.preventDefault();
    });
    this.render();
  }

  private readonly change = (changes: Partial<State>): void => {
    const state = { ...this.state, ...changes };
    const leavesLine = state.page !== this.state.page || state.line !== this.state.line;
    if (leavesLine && this.controller?.isTyping) return showStatus('First confirm or cancel the edit');
    if (state.cutoff !== this.state.cutoff) this.counts = [];
    this.state = state;
    showStatus('');
    this.render();
    clearTimeout(this.addressTimer);
    const remember = () => history.replaceState(null, '', toHash(this.state));
    this.addressTimer = window.setTimeout(remember, ADDRESS_DELAY_MS);
  };

  private render(): void {
    const { page, cutoff } = this.state;
    const { pages } = this.book;
    this.counts = pages.map((facts, at) => this.counts[at] ?? countLines([facts], cutoff));
    for (const update of this.panels) update(this.state, this.counts);
    byId('page-name').textContent = pages[page].name;
    byId('page-place').textContent = `page ${number(page + 1)} of ${number(pages.length)}`;
    byId('previous-page').setAttribute('aria-disabled', String(page === 0));
    byId('next-page').setAttribute('aria-disabled', String(page === pages.length - 1));
    if (this.controller?.view.model.page !== page) this.open(page, loadPage(page));
    this.controller?.update(this.state);
  }

  private open(page: number, data: PageData | Promise<PageData>): void {
    this.controller = undefined;
    if (data instanceof Promise) return void data.then(() => this.render());
    const view = new PageView(new PageModel(this.book, page, data, this.store));
    this.controller = new PageController(view, { showStatus, goOn: this.goOn.bind(this) });
    const next = this.find(1, 'doubtful', { page, line: data.lines.length });
    if (next) setTimeout(() => loadPage(next.page));
  }

  private find(direction: 1 | -1, kind: 'all' | 'doubtful', from: Pick<State, 'page' | 'line'> = this.state) {
    const { state } = this;
    const isWanted = (line: LineFacts) => isShown(line, state) && KINDS[kind](line, state.cutoff);
    return step(this.book, from, direction, isWanted);
  }

  private stepLine(direction: 1 | -1, kind: 'all' | 'doubtful'): void {
    const { state } = this;
    const place = this.find(direction, kind);
    if (!place) return showStatus(`No ${kind === 'all' ? '' : 'doubtful '}line to go to`);
    this.change(place);
    const way = place.page - state.page || place.line - (state.line ?? place.line - direction);
    if (way * direction <= 0) showStatus(`On from the ${direction > 0 ? 'start' : 'end'}`);
  }

  private goOn(message: string, line?: number): void {
    const place = line === undefined ? this.find(1, 'doubtful') : { line };
    // After the last doubtful line none is chosen, so that one key press too many does no harm.
    this.change(place ?? { line: undefined });
    showStatus(place ? message : `${message}. No doubtful line to go to`);
  }

  private undo(): void {
    const { page, line } = this.state;
    const place = this.store.undo(line === undefined ? undefined : { page, line });
    if (place) this.change({ page: place.page, line: place.line });
    showStatus(place ? 'Undone' : 'Nothing to undo');
  }

  private turnPage(direction: 1 | -1): void {
    const page = this.state.page + direction;
    if (page in this.book.pages) this.change({ page, line: undefined });
  }

  private moveCutoff(direction: 1 | -1): void {
    this.change({ cutoff: Math.min(100, Math.max(0, this.state.cutoff + direction)) });
  }

  private commands(): Commands {
    return {
      n: () => this.stepLine(1, 'doubtful'),
      p: () => this.stepLine(-1, 'doubtful'),
      j: () => this.stepLine(1, 'all'),
      k: () => this.stepLine(-1, 'all'),
      ']': () => this.turnPage(1),
      '[': () => this.turnPage(-1),
      '+': () => this.moveCutoff(1),
      '=': () => this.moveCutoff(1),
      '-': () => this.moveCutoff(-1),
      u: () => this.undo(),
      s: () => showStatus(download(this.book, this.store)),
      l: () => byId('file').click(),
      Escape: () => this.change({ line: undefined }),
      ...this.controller?.commands,
    };
  }
}

// The app measures text, so it waits for the fonts, which take a moment to load even from this file.
const start = () => new App(JSON.parse(byId('book').textContent));
void Promise.allSettled([...document.fonts].map((face) => face.load())).then(start);
