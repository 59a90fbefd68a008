import type { Book, LineFacts, PageData } from '../data.js';
import { type KindCounts, KINDS, countLines } from '../counts.js';
import { addressKeeper } from './address.js';
import { type Commands, listenToCommands } from './commands.js';
import { byId } from './dom.js';
import { keepFocusInEditor } from './editor.js';
import { keepHistory, travel } from './history.js';
import { number } from './labels.js';
import { DecisionStore } from './decision-store.js';
import { loadPage } from './load-page.js';
import { showPageList } from './page-list.js';
import { ignoreSecondClicks, listenToPointer } from './pointer.js';
import { showProgress, showStatus } from './progress.js';
import { PageModel } from './page-model.js';
import { PageController } from './page-controller.js';
import { PageView } from './page-view.js';
import { RecurringView } from './recurring-view.js';
import { fromHash, isShown, type Panel, type State, step } from './state.js';
import { showSummary } from './summary.js';
import { download } from './transfer.js';
import { showWorks } from './works.js';
import { makeScanZoomable } from './zoom.js';

const STILL_EDITING = 'First confirm the edit with Enter, or cancel it with Esc';

class App {
  private state: State;
  private readonly store: DecisionStore;
  private readonly panels: Panel[];
  /** Each page has its own counts, so that only the pages that a change concerns are counted again. */
  private counts: KindCounts[] = [];
  /** There is no controller while the page loads. */
  private controller: PageController | undefined;
  private readonly recurring: RecurringView;
  private readonly zoomCommands = makeScanZoomable();
  private readonly remember: (state: State) => void;

  constructor(private readonly book: Book) {
    this.state = fromHash(location.hash, book);
    this.remember = addressKeeper(book);
    const recount = (pages: number[]) => {
      for (const page of pages) delete this.counts[page];
      this.render();
    };
    this.store = new DecisionStore(book, () => localStorage, recount);
    keepHistory(book, this.store);
    this.recurring = new RecurringView(book, this.store, this.change);
    this.panels = [
      showSummary(book, this.change),
      showPageList(book, this.change),
      showProgress(this.store, this.change, () => this.controller?.isTyping ?? false),
    ];
    showWorks(book, this.change);
    ignoreSecondClicks();
    keepFocusInEditor();
    listenToCommands(() => this.commands());
    listenToPointer(() => this.controller, this.change);
    addEventListener('storage', ({ key }) => this.store.notice(key ?? ''));
    addEventListener('resize', () => this.render());
    byId('lines').addEventListener('input', () => this.render());
    addEventListener('hashchange', () => {
      this.change(fromHash(location.hash, book));
      this.remember(this.state);
    });
    addEventListener('beforeunload', (event) => {
      if (this.controller?.isTyping || (this.store.stored.problem && this.store.unsaved > 0))
        event.preventDefault();
    });
    this.render();
  }

  /** Going to a page leaves the recurring differences, unless the changes name one. */
  private readonly change = (changes: Partial<State>): void => {
    const state = { ...this.state, ...('page' in changes && { difference: undefined }), ...changes };
    const leavesLine = (['page', 'line', 'difference'] as const).some(
      (part) => state[part] !== this.state[part],
    );
    if (leavesLine && this.controller?.isEditing) return showStatus(STILL_EDITING);
    if (state.cutoff !== this.state.cutoff) this.counts = [];
    if (leavesLine) document.body.classList.remove('shows-summary');
    this.state = state;
    showStatus('');
    this.render();
    this.remember(state);
  };

  private render(): void {
    const { page, cutoff, difference } = this.state;
    const { pages } = this.book;
    this.counts = pages.map((facts, at) => this.counts[at] ?? countLines([facts], cutoff));
    for (const update of this.panels) update(this.state, this.counts);
    const showsPage = difference === undefined;
    document.body.classList.toggle('shows-differences', !showsPage);
    byId('show-differences').ariaPressed = String(!showsPage);
    byId('page-name').textContent = showsPage ? pages[page].name : 'Recurring differences';
    byId('page-place').textContent = showsPage ? `page ${number(page + 1)} of ${number(pages.length)}` : '';
    byId('previous-page').setAttribute('aria-disabled', String(page === 0));
    byId('next-page').setAttribute('aria-disabled', String(page === pages.length - 1));
    this.recurring.update(this.state);
    if (!showsPage) this.controller = undefined;
    else if (this.controller?.view.model.page !== page) this.open(page, loadPage(page));
    this.controller?.update(this.state);
  }

  private open(page: number, data: PageData | Promise<PageData>): void {
    this.controller = undefined;
    if (data instanceof Promise) return void data.then(() => this.render());
    const view = new PageView(new PageModel(this.book, page, data, this.store));
    this.controller = new PageController(view, {
      showStatus,
      goOn: this.goOn.bind(this),
      render: this.render.bind(this),
    });
    const next = this.find(1, 'doubtful', { page, line: data.lines.length });
    if (next) setTimeout(() => loadPage(next.page));
  }

  /** Looks among the lines that the filter shows. If none of those is doubtful, any doubtful line will do. */
  private find(direction: 1 | -1, kind: 'all' | 'doubtful', from: Pick<State, 'page' | 'line'> = this.state) {
    const { book, state } = this;
    const isOfKind = (line: LineFacts) => KINDS[kind](line, state.cutoff);
    const shown = step(book, from, direction, (line) => isShown(line, state) && isOfKind(line));
    const isElsewhere = shown && (shown.page !== from.page || shown.line !== from.line);
    return isElsewhere || kind === 'all' ? shown : step(book, from, direction, isOfKind);
  }

  private stepLine(direction: 1 | -1, kind: 'all' | 'doubtful'): void {
    const { state } = this;
    const place = this.find(direction, kind);
    if (!place) return showStatus(`No ${kind === 'all' ? '' : 'doubtful '}line to go to`);
    this.change(place);
    if (this.controller?.isEditing) return;
    const way = place.page - state.page || place.line - (state.line ?? place.line - direction);
    if (way * direction <= 0) showStatus(`On from the ${direction > 0 ? 'start' : 'end'}`);
  }

  private goOn(message: string, line?: number): void {
    const place = line === undefined ? this.find(1, 'doubtful') : { line };
    // After the last doubtful line none is chosen, so that one key press too many does no harm.
    this.change(place ?? { line: undefined });
    showStatus(place ? message : `${message}. No doubtful line to go to`);
  }

  private travel(way: 'undo' | 'redo'): void {
    const { page, line, difference } = this.state;
    const chosen = line === undefined || difference !== undefined ? undefined : { page, line };
    const { lines, message } = travel(this.book, this.store, way, chosen);
    if (difference !== undefined) this.change({ difference: this.recurring.openAt(lines[0]) ?? difference });
    else if (lines.length > 0) this.change(lines[0]);
    showStatus(message);
  }

  private save(): void {
    const message = download(this.book, this.store);
    const warning = 'The text that you are typing is not in the file: confirm it, and save again';
    showStatus(this.controller?.isTyping ? `${warning}. ${message}` : message);
  }

  private toggleDifferences(): void {
    if (this.state.difference !== undefined) return this.change({ difference: undefined });
    const difference = this.recurring.next();
    if (difference === undefined) showStatus('No disputed word is open');
    else this.change({ difference });
  }

  private turnPage(direction: 1 | -1): void {
    const page = this.state.page + direction;
    if (page in this.book.pages) this.change({ page, line: undefined });
  }

  private moveCutoff(direction: 1 | -1): void {
    this.change({ cutoff: Math.min(100, Math.max(0, this.state.cutoff + direction)) });
  }

  private commands(): Commands {
    const unlessEditing = (command: () => void) => () =>
      this.controller?.isEditing ? showStatus(STILL_EDITING) : command();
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
      u: unlessEditing(() => this.travel('undo')),
      r: unlessEditing(() => this.travel('redo')),
      s: () => this.save(),
      l: unlessEditing(() => byId('file').click()),
      d: () => this.toggleDifferences(),
      c: () => this.change({ filter: 'conflicting', ...step(this.book, this.state, 1, KINDS.conflicting) }),
      f: () => byId('go-to').focus(),
      '?': () => byId('help').toggleAttribute('hidden'),
      summary: () => document.body.classList.toggle('shows-summary'),
      Escape: () =>
        this.change(this.state.difference === undefined ? { line: undefined } : { difference: undefined }),
      ...this.zoomCommands,
      ...this.recurring.commands,
      ...this.controller?.commands,
    };
  }
}

// The app measures text, so it waits for the fonts, which take a moment to load even from this file.
const start = () => new App(JSON.parse(byId('book').textContent));
void Promise.allSettled([...document.fonts].map((face) => face.load())).then(start);
