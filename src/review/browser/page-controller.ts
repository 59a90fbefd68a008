import { VERDICT_NAMES } from '../decisions/format.js';
import { KINDS } from '../counts.js';
import type { Commands } from './commands.js';
import { type ToolbarActions, toolbarFor } from './toolbar.js';
import { lineEditor } from './editor.js';
import { linesNamed } from './history.js';
import type { PageView } from './page-view.js';
import { rareCharactersOf } from './palette.js';
import type { State } from './state.js';
import type { LineState, Rival } from './stored-lines.js';

export interface Navigation {
  /** Shows the message and goes to that line of the page, or by default to the next doubtful line. */
  goOn(message: string, line?: number): void;
  showStatus(message: string): void;
  render(): void;
}

/** Controls the review of one page: it gives the chosen line its toolbar or editor, and carries out their actions. */
export class PageController implements ToolbarActions {
  commands: Commands = {};
  private state!: State;
  private editor: ReturnType<typeof lineEditor> | undefined;
  /** These lines were changed along with the chosen line, and get a close-up too. */
  private mended: number[] = [];
  /** These changed neighbours are doubtful. They are visited next, even if they come before the chosen line. */
  private readonly unseen = new Set<number>();

  constructor(
    readonly view: PageView,
    private readonly navigation: Navigation,
  ) {}

  get isEditing(): boolean {
    return this.editor !== undefined;
  }

  /** This is true if leaving the line would lose typed text. */
  get isTyping(): boolean {
    return this.editor?.isChanged() ?? false;
  }

  update(state: State): void {
    if (state.line !== this.state?.line) [this.editor, this.mended] = [undefined, []];
    this.state = state;
    const { view, editor } = this;
    const line = state.line! in view.model.data.lines ? state.line : undefined;
    this.unseen.delete(line!);
    view.update(state, this.mended);
    if (editor?.element.isConnected) return;
    for (const other of this.unseen) {
      if (!KINDS.doubtful(view.model.factsOf(other), state.cutoff)) this.unseen.delete(other);
    }
    const toolbar = line === undefined ? undefined : toolbarFor(view.model, line, this);
    this.commands = editor ? { Escape: () => this.closeEditor() } : (toolbar?.commands ?? {});
    const [unseen] = this.unseen;
    if (unseen !== undefined)
      this.commands.n = () => this.navigation.goOn('A word of this line was moved', unseen);
    view.choose(line, editor?.element ?? toolbar?.element);
    editor?.focus();
  }

  settle(text: string, seen?: LineState): void {
    const { model } = this.view;
    const line = this.state.line!;
    model.settle(line, text, seen);
    const { verdict, hasConflict } = model.factsOf(line);
    if (hasConflict)
      return this.navigation.showStatus('Another tab has changed this line. Choose between the texts');
    this.goOn(`Line ${line + 1} ${VERDICT_NAMES[verdict!]}`);
  }

  mend(texts: Map<number, string>, message: string): void {
    for (const line of texts.keys()) {
      this.mended.push(line);
      this.unseen.add(line);
    }
    this.view.model.mend(this.state.line!, texts);
    this.navigation.showStatus(message);
  }

  takeRival(rival: Rival): void {
    const { book, store, page } = this.view.model;
    const lines = store.takeRival({ page, line: this.state.line! }, rival);
    this.goOn(`Taken from ${rival.from}${lines.length > 0 ? `: ${linesNamed(book, lines)}` : ''}`);
  }

  leaveUnmatched(lines: number[]): void {
    const { model } = this.view;
    model.leaveUnmatched(lines);
    this.goOn(`${lines.length} lines left unmatched`);
  }

  takeBack(): void {
    const { book, store, page } = this.view.model;
    const lines = store.takeBack({ page, line: this.state.line! });
    if (lines.length > 0) this.navigation.showStatus(`Taken back: ${linesNamed(book, lines)}`);
  }

  edit(text: string, cursor?: number): void {
    const { model } = this.view;
    const { book, data, store } = model;
    const seen = model.stateOf(this.state.line!);
    const done = (typed?: string) => {
      rareCharactersOf(book, store.stored, typed);
      this.closeEditor();
      if (typed === undefined) this.navigation.showStatus('');
      else this.settle(typed, seen);
    };
    const rare = [...new Set([...rareCharactersOf(book, store.stored), ...(data.rare ?? [])])];
    this.editor = lineEditor({ text, ocr: data.lines[this.state.line!].ocr, cursor, rare, done });
    this.update(this.state);
  }

  private goOn(message: string): void {
    const [next] = this.unseen;
    this.navigation.goOn(message, next);
  }

  private closeEditor(): void {
    this.editor = undefined;
    this.navigation.render();
  }
}
