import type { Book } from '../data.js';
import type { LineChoice, Decision } from '../decisions/format.js';
import type { LinePosition } from './state.js';

const RECENT_EDITS = 200;

/** A line has an entry if it is decided, or was decided when the decisions were last saved. */
interface Entry extends LinePosition {
  id: string;
  choice?: LineChoice;
  saved?: LineChoice;
}

/** A step gives a line a choice, or takes its choice away. */
export type Step = Omit<Entry, 'saved'>;

/**
 * Keeps the decisions in the browser's storage, which outlasts the tab and which all local files may share. Each line
 * has an item of its own there, so that two tabs do not overwrite each other.
 */
export class DecisionStore {
  /** The problem says why some decisions are kept only in this tab. */
  problem: string | undefined;
  private readonly entries = new Map<string, Entry>();
  /** For each action in this tab, the history has the steps that undo it. */
  private readonly history: Step[][] = [];
  private readonly prefix: string;

  constructor(
    private readonly book: Book,
    private readonly onChange: (pages: number[]) => void,
  ) {
    this.prefix = `nmalign ${book.key} `;
    let items: [key: string, value: string][] = [];
    this.withStorage((storage) => (items = Object.entries(storage)));
    for (const [key, value] of items) this.readItem(key, value);
    addEventListener('storage', ({ key, newValue }) => {
      const entry = this.readItem(key ?? '', newValue);
      if (entry) onChange([entry.page]);
    });
  }

  choiceAt(place: LinePosition): LineChoice | undefined {
    return this.entries.get(this.keyOf(place))?.choice;
  }

  /** Gives the texts of the lines that were edited last. */
  edits(): string[] {
    const choices = [...this.entries.values()].map(({ choice }) => choice);
    return choices.flatMap((choice) => (choice?.verdict === 'edit' ? choice.text! : [])).slice(-RECENT_EDITS);
  }

  get unsaved(): number {
    let count = 0;
    for (const { choice, saved } of this.entries.values()) if (!isSame(choice, saved)) count++;
    return count;
  }

  /** Carries out steps as one action, which is undone as a whole. Steps that come from a file count as saved. */
  decide(steps: Step[], areSaved = false): void {
    this.history.push(steps.map((step) => ({ ...step, choice: this.choiceAt(step) })));
    this.write(steps.map((step) => (areSaved ? { ...step, saved: step.choice } : step)));
  }

  /** Undoes the last action, or if there is none, the chosen line's decision. Gives the line concerned. */
  undo(chosen: LinePosition | undefined): LinePosition | undefined {
    const entry = chosen && this.entries.get(this.keyOf(chosen));
    const steps = this.history.pop() ?? (entry?.choice ? [{ ...entry, choice: undefined }] : []);
    this.write(steps);
    return steps[0];
  }

  /** Gives all decisions in the order of the book, and counts them as saved. */
  save(): Decision[] {
    const entries = [...this.entries.values()].sort((a, b) => a.page - b.page || a.line - b.line);
    const unsaved = entries.filter(({ choice, saved }) => !isSame(choice, saved));
    this.write(unsaved.map((entry) => ({ ...entry, saved: entry.choice })));
    return entries.flatMap(({ page, line, id, choice }) => {
      const { name, key, lines } = this.book.pages[page];
      return choice
        ? { page: name, line: id, number: line + 1, ...choice, pageKey: key!, lineKey: lines[line].key }
        : [];
    });
  }

  private write(changes: Entry[]): void {
    for (const change of changes) {
      const key = this.keyOf(change);
      const entry = { ...this.entries.get(key), ...change };
      this.keep(entry);
      const json = this.entries.has(key) && JSON.stringify(entry);
      this.withStorage((storage) => (json ? storage.setItem(key, json) : storage.removeItem(key)));
    }
    this.onChange(changes.map(({ page }) => page));
  }

  private readItem(key: string, value: string | null): Entry | undefined {
    if (!key.startsWith(this.prefix)) return undefined;
    const known = this.entries.get(key);
    const gone = known && { ...known, choice: undefined, saved: undefined };
    const entry = value === null ? gone : this.parseEntry(value);
    if (entry) this.keep(entry);
    return entry;
  }

  /** Any local file can write to the storage, so an item may be damaged. It is then passed over with a warning. */
  private parseEntry(json: string): Entry | undefined {
    let entry: Entry | undefined;
    try {
      entry = JSON.parse(json);
    } catch {
      // The check below reports it.
    }
    if (entry && this.book.pages[entry.page]?.lines?.[entry.line]) return entry;
    this.problem = "The browser's storage is not available";
    return undefined;
  }

  private keep(entry: Entry): void {
    if (entry.choice || entry.saved) this.entries.set(this.keyOf(entry), entry);
    else this.entries.delete(this.keyOf(entry));
    this.book.pages[entry.page].lines[entry.line].verdict = entry.choice?.verdict;
  }

  /** `work` must only call the storage, since any error in it is taken for the browser's refusal. */
  private withStorage(work: (storage: Storage) => void): void {
    try {
      work(localStorage);
    } catch (error) {
      const isFull = (error as Error).name === 'QuotaExceededError';
      this.problem = `The browser's storage is ${isFull ? 'full' : 'not available'}`;
    }
  }

  private keyOf({ page, line }: LinePosition): string {
    return `${this.prefix}${page} ${line}`;
  }
}

function isSame(a: LineChoice | undefined, b: LineChoice | undefined): boolean {
  return a?.verdict === b?.verdict && a?.text === b?.text;
}
