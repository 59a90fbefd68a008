import { VERDICT_NAMES } from '../decisions/format.js';
import { KINDS } from '../counts.js';
import type { Commands } from './commands.js';
import { type ToolbarActions, toolbarFor } from './toolbar.js';
import { lineEditor } from './editor.js';
import type { PageView } from './page-view.js';
import type { State } from './state.js';

export interface Navigation {
  /** Shows the message and goes to that line of the page, or by default to the next doubtful line. */
  goOn(message: string, line?: number): void;
  showStatus(message: string): void;
}

/** Controls the review of one page: it gives the chosen line its toolbar or editor, and carries out their actions. */
export class PageController implements ToolbarActions {
  commands: Commands = {};
  private state!: State;
  private editor: ReturnType<typeof lineEditor> | undefined;
  /** These lines were changed along with the chosen line, and get a close-up too. */
  private mended: number[] = [];
  /** These changed neighbours were doubtful. They are visited next, since they now count as decided. */
  private readonly unseen = new Set<number>();

  constructor(
    readonly view: PageView,
    private readonly navigation: Navigation,
  ) {}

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
    const toolbar = line === undefined ? undefined : toolbarFor(view.model, line, this);
    this.commands = editor ? { Escape: () => this.closeEditor() } : (toolbar?.commands ?? {});
    const [unseen] = this.unseen;
    if (unseen !== undefined)
      this.commands.n = () => this.navigation.goOn('A word of this line was moved', unseen);
    view.choose(line, editor?.element ?? toolbar?.element);
    editor?.focus();
  }

  settle(text: string): void {
    const { model } = this.view;
    const line = this.state.line!;
    if (!model.factsOf(line).verdict || (model.textOf(line) ?? '') !== text)
      model.decide(new Map([[line, text]]));
    const [next] = this.unseen;
    this.navigation.goOn(`Line ${line + 1} ${VERDICT_NAMES[model.factsOf(line).verdict!]}`, next);
  }

  mend(texts: Map<number, string>, message: string): void {
    const { model } = this.view;
    for (const line of texts.keys()) {
      this.mended.push(line);
      if (KINDS.doubtful(model.factsOf(line), this.state.cutoff)) this.unseen.add(line);
    }
    model.decide(texts);
    this.navigation.showStatus(message);
  }

  edit(text: string, cursor?: number): void {
    const done = (typed?: string) => {
      this.closeEditor();
      if (typed !== undefined) this.settle(typed);
    };
    const { data, rare } = this.view.model;
    this.editor = lineEditor({ text, ocr: data.lines[this.state.line!].ocr, cursor, rare, done });
    this.update(this.state);
  }

  private closeEditor(): void {
    this.editor = undefined;
    this.update(this.state);
  }
}
