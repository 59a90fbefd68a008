import type { Book, LinePosition } from '../data.js';
import { type Decision, flawOfChoice, type LineChoice } from '../decisions/format.js';
import { reachable } from '../decisions/moves.js';

const LINE_ITEM = 'nmalign-line ';
const ADOPTED_ITEM = 'nmalign-adopted ';

/** A rival is another decision for a line, from a file or another tab. It stays until the user settles the conflict. */
export interface Rival {
  from: string;
  choice: LineChoice;
}

export interface LineState {
  choice?: LineChoice;
  rivals?: Rival[];
}

export interface StoredLine extends LineState {
  /** This is a checksum of the state that was last saved to a file. */
  saved?: number;
}

/** An item also says where its line was, so that it can be named when the line has changed. */
interface Item extends StoredLine, Pick<Decision, 'page' | 'line' | 'number'> {
  pageKey?: string;
  scanKey?: string;
  isDismissed?: boolean;
}

/** A stale decision was made for a line of this book that has changed since. */
export interface StaleDecision extends Pick<Decision, 'page' | 'line' | 'number' | 'text'> {
  position: LinePosition;
}

export type ItemStorage = Pick<Storage, 'getItem' | 'setItem'>;

/**
 * Keeps each line's state in the browser's storage, which outlasts the tab and which all local files may share. A line
 * has an item of its own under its key, so that tabs do not overwrite each other, and any later report finds it.
 */
export class StoredLines {
  /** The problem says why some decisions are kept only in this tab. */
  problem: string | undefined;
  /** Each line has one position object, so that positions can be keys. */
  readonly positions: LinePosition[][];
  readonly lines = new Map<LinePosition, StoredLine>();
  private readonly keys = new Map<LinePosition, string>();
  private readonly byKey = new Map<string, LinePosition>();
  /** The items are kept as last seen, to tell when another tab has written one. */
  private readonly seen = new Map<string, string>();
  private readonly lists = new Map<string, string[]>();
  private readonly staleItems = new Map<string, { item: Item; page: number }>();

  /** `storage` is a function, since a browser may refuse even to hand it out. */
  constructor(
    private readonly book: Book,
    private readonly storage: () => ItemStorage,
  ) {
    const copies = new Map<string, number>();
    this.positions = book.pages.map(({ lines }, page) =>
      lines.map(({ key }, line) => {
        const [position, copy] = [{ page, line }, (copies.get(key) ?? 0) + 1];
        copies.set(key, copy);
        this.keys.set(position, `${LINE_ITEM}${key} ${copy}`);
        this.byKey.set(this.keys.get(position)!, position);
        return position;
      }),
    );
    for (const [key, json] of this.itemsFrom(LINE_ITEM)) {
      if (this.byKey.has(key)) this.read(key, json);
      else this.noteIfStale(key, this.parse(json));
    }
    this.setAsideHalfMoves();
  }

  positionOf(key: string): LinePosition | undefined {
    return this.byKey.get(key);
  }

  /** Gives the lines with which a choice has exchanged words. */
  partnersOf({ page }: LinePosition, choice: LineChoice | undefined): LinePosition[] {
    const { lines } = this.book.pages[page];
    const find = (wanted: string) => this.positions[page][lines.findIndex(({ key }) => key === wanted)];
    return choice?.movedWith?.flatMap((key) => find(key) ?? []) ?? [];
  }

  /** Reads a line anew, and tells whether another tab has changed it. If the storage was cleared, this tab's state stays. */
  refresh(position: LinePosition): boolean {
    const key = this.keys.get(position)!;
    const json = this.withStorage((storage) => storage.getItem(key));
    if (!json || json === this.seen.get(key)) return false;
    this.read(key, json);
    return true;
  }

  write(position: LinePosition, line: StoredLine): void {
    const key = this.keys.get(position)!;
    const { name, key: pageKey, scanKey, lines } = this.book.pages[position.page];
    const place = { page: name, line: lines[position.line].id, number: position.line + 1, pageKey, scanKey };
    const isEmpty = !line.choice && !line.rivals && !line.saved;
    this.lines.set(position, line);
    // An empty item stays, so that other tabs can tell it from a cleared storage.
    this.put(key, isEmpty ? '{}' : JSON.stringify({ ...line, ...place }));
  }

  get stale(): StaleDecision[] {
    const all = [...this.staleItems.values()].map(({ item: { page: name, line, number, choice }, page }) => {
      return { page: name, line, number, text: choice!.text, position: { page, line: number - 1 } };
    });
    return all.sort((a, b) => a.position.page - b.position.page || a.number - b.number);
  }

  /** The items stay, since the report that they were made in may be opened again. */
  dismissStale(): void {
    for (const [key, { item }] of this.staleItems) {
      if (!this.lines.has(this.byKey.get(key)!))
        this.put(key, JSON.stringify({ ...item, isDismissed: true }));
    }
    this.staleItems.clear();
  }

  /** Hands over, once, each decision that an earlier release stored for this book. Its items are left as they are. */
  adoptEarlier(adopt: (position: LinePosition, choice: LineChoice, isSaved: boolean) => void): void {
    const adopted = new Map(this.itemsFrom(ADOPTED_ITEM));
    for (const [key, json] of this.itemsFrom(`nmalign ${this.book.key} `)) {
      const { page, line, choice, saved } = Object(this.parse(json));
      const [position, mark] = [this.positions[page]?.[line], JSON.stringify(choice)];
      if (!position || !choice || adopted.get(ADOPTED_ITEM + key) === mark) continue;
      adopt(position, choice, saved?.verdict === choice.verdict && saved?.text === choice.text);
      if (this.seen.get(this.keys.get(position)!)) this.put(ADOPTED_ITEM + key, mark);
    }
  }

  /** Appends to a stored list those of the words that it lacks, and gives the list. */
  extendList(key: string, words: string[]): string[] {
    const stored = this.withStorage((storage) => storage.getItem(key))?.split(' ') ?? [];
    const list = [...new Set([...(this.lists.get(key) ?? []), ...stored, ...words])];
    this.lists.set(key, list);
    if (list.length > stored.length) this.put(key, list.join(' '));
    return list;
  }

  private read(key: string, json: string): void {
    this.seen.set(key, json);
    const [position, item] = [this.byKey.get(key)!, this.parse(json)];
    if (item) this.lines.set(position, { choice: item.choice, rivals: item.rivals, saved: item.saved });
  }

  private noteIfStale(key: string, item: Item | undefined): void {
    if (!item?.choice || item.isDismissed) return;
    const { pages } = this.book;
    const page = pages.findIndex(
      ({ key, name, scanKey }) => key === item.pageKey || (name === item.page && scanKey === item.scanKey),
    );
    if (page < 0) return;
    // A line also changes when its decision is applied.
    const { reviewed, level } = pages[page].lines[item.number - 1] ?? {};
    const hasOutcome = { accept: reviewed, edit: reviewed, reject: level === undefined, change: true };
    const isApplied = item.saved === checksumOf(item) && hasOutcome[item.choice.verdict];
    if (!isApplied) this.staleItems.set(key, { item, page });
  }

  /** A move is stale as a whole if one of its lines has changed. */
  private setAsideHalfMoves(): void {
    const partners = (position: LinePosition) => this.partnersOf(position, this.lines.get(position)?.choice);
    const halves = [...this.lines].flatMap(([position, { choice }]) =>
      partners(position).length < (choice?.movedWith?.length ?? 0) ? position : [],
    );
    for (const position of reachable(halves, partners)) {
      const key = this.keys.get(position)!;
      if (this.lines.delete(position)) this.noteIfStale(key, this.parse(this.seen.get(key)!));
    }
  }

  /** Any local file can write to the storage, so an item may be damaged. It is then passed over with a warning. */
  private parse(json: string): Item | undefined {
    let item: Item | undefined;
    try {
      item = JSON.parse(json);
    } catch {
      // The check below reports it.
    }
    const { choice, rivals = [] } = Object(item);
    const choices = Array.isArray(rivals) && [choice ?? [], rivals.map((each) => Object(each).choice)].flat();
    if (item && choices && choices.every((each) => !flawOfChoice(Object(each)))) return item;
    this.problem = "The browser's storage is damaged";
    return undefined;
  }

  private itemsFrom(prefix: string): [key: string, json: string][] {
    const items = this.withStorage((storage) => Object.entries<string>(storage as Storage)) ?? [];
    return items.filter(([key]) => key.startsWith(prefix));
  }

  private put(key: string, json: string): void {
    this.withStorage((storage) => {
      storage.setItem(key, json);
      this.seen.set(key, json);
    });
  }

  /** `work` must only call the storage, since any error in it is taken for the browser's refusal. */
  private withStorage<Result>(work: (storage: ItemStorage) => Result): Result | undefined {
    try {
      return work(this.storage());
    } catch (error) {
      const isFull = (error as Error).name === 'QuotaExceededError';
      this.problem = `The browser's storage is ${isFull ? 'full' : 'not available'}`;
      return undefined;
    }
  }
}

/** Hashes a state with FNV-1a, which takes less of the small storage than a copy. An empty state has no checksum. */
export function checksumOf({ choice, rivals }: LineState): number | undefined {
  if (!choice && !rivals) return undefined;
  let hash = 0x811c9dc5;
  for (const character of JSON.stringify([choice, rivals])) {
    hash = Math.imul(hash ^ character.codePointAt(0)!, 0x01000193);
  }
  return hash || 1;
}
