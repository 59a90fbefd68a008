import { levelOf } from '../../pages/cutoff.js';
import type { Book, LinePosition } from '../data.js';
import { choiceIn, type Decision, isChecked, type LineChoice } from '../decisions/format.js';
import { locate } from '../decisions/locate.js';
import { groupByMoves, reachable } from '../decisions/moves.js';
import { confidenceAfter } from '../decisions/unchecked.js';
import { checksumOf, type ItemStorage, type LineState, type Rival, StoredLines } from './stored-lines.js';

const OTHER_TAB = 'another tab';

/** A step gives a line a choice. */
export interface Step extends LinePosition {
  choice: LineChoice;
  /** The user had this state before their eyes. By default it is the one that this tab shows. */
  seen?: LineState;
}

/** An action is what one undo takes back. */
type Action = (LinePosition & { before: LineState; after: LineState })[];

/** The history is plain data, so that it can outlast a reload. */
export type ActionHistory = Record<'undo' | 'redo', Action[]>;

type States = Map<LinePosition, LineState>;

/**
 * Holds all decisions, and is the only code that changes them. No text gives way to another unless the user has seen
 * both, and the lines of a move change together. It needs no browser.
 */
export class DecisionStore {
  readonly stored: StoredLines;
  /** The history is undefined until this tab has done something. */
  history: ActionHistory | undefined;
  /** Other tabs have changed these lines since this one was opened. */
  private readonly foreign = new Set<LinePosition>();
  private readonly unsavedLines = new Set<LinePosition>();
  /** These pages have changed since `onChange` was last called. */
  private readonly changedPages = new Set<number>();

  constructor(
    private readonly book: Book,
    storage: () => ItemStorage,
    private readonly onChange: (pages: number[]) => void,
  ) {
    this.stored = new StoredLines(book, storage);
    this.stored.adoptEarlier((position, choice, isSaved) => {
      for (const [at, state] of this.received([[position, choice]], 'an earlier report')) {
        this.write(at, state, isSaved && !state.rivals);
      }
    });
    for (const position of this.stored.lines.keys()) this.describe(position);
  }

  get unsaved(): number {
    return this.unsavedLines.size;
  }

  stateAt(position: LinePosition): LineState {
    const { choice, rivals } = this.stored.lines.get(this.own(position)) ?? {};
    return { choice, rivals };
  }

  /** Takes note of an item that another tab has written. */
  notice(key: string): void {
    const position = this.stored.positionOf(key);
    if (position && this.refresh(position)) this.announce();
  }

  /** Carries out steps as one action. With `settlesConflicts`, the rivals that the user has seen are dropped. */
  decide(steps: Step[], { settlesConflicts = false } = {}): void {
    const states: States = new Map();
    for (const { page, line, choice, seen = this.stateAt({ page, line }) } of steps) {
      const position = this.own({ page, line });
      const now = this.freshState(position);
      const isUnseen = now.choice && ![seen.choice, choice].some((each) => hasSameText(each, now.choice!));
      const rivals = [...(now.rivals ?? []), ...(isUnseen ? [{ from: OTHER_TAB, choice: now.choice! }] : [])];
      states.set(position, { choice: withLinks(choice, now.choice), rivals });
      if (settlesConflicts) this.dropRivals(states, position, seen.rivals ?? []);
    }
    this.commit(states);
  }

  /** Settles a conflict for the rival, on all lines of its move. The user's own move on those lines is taken back. */
  takeRival(given: LinePosition, rival: Rival): LinePosition[] {
    const taken = new Map([[this.own(given), rival.choice]]);
    for (const [position, choice] of taken) {
      for (const partner of this.stored.partnersOf(position, choice)) {
        const state = this.freshState(partner);
        const half = this.halvesOf(rival.from, position, partner, state)[0]?.choice ?? state.choice;
        if (half && !taken.has(partner)) taken.set(partner, half);
      }
    }
    const states = this.withoutChoices(taken.keys());
    for (const [position, choice] of taken) {
      const { rivals = [] } = states.get(position)!;
      const isSettled = (each: Rival) => hasSameText(each.choice, choice);
      states.set(position, { ...states.get(position), choice });
      this.dropRivals(states, position, rivals.filter(isSettled));
    }
    return this.commit(states);
  }

  /** Takes back a line's decision, and those of the lines that it has exchanged words with. Gives these lines. */
  takeBack(position: LinePosition): LinePosition[] {
    return this.commit(this.withoutChoices([this.own(position)]));
  }

  /** Tells whether `takeBack` would erase only what was there before this tab did anything. */
  isInherited(position: LinePosition): boolean {
    const lines = [...this.withoutChoices([this.own(position)]).keys()];
    return !this.history && lines.every((line) => !this.foreign.has(line));
  }

  /** Undoes or redoes an action. A line that another tab has changed since is kept, with the other lines of its move. */
  travel(way: keyof ActionHistory): { changed: LinePosition[]; kept: LinePosition[] } | undefined {
    const action = this.history?.[way].pop();
    if (!action) return undefined;
    const steps = new Map(action.map((step) => [this.own(step), step]));
    const overtaken = [...steps].flatMap(([position, { after }]) =>
      isSameState(this.freshState(position), after) ? [] : position,
    );
    const kept = reachable(overtaken, (position) => {
      const { before = {}, after = {} } = steps.get(position) ?? {};
      const choices = [before, after].flatMap(choicesIn);
      return choices
        .flatMap((choice) => this.stored.partnersOf(position, choice))
        .filter((at) => steps.has(at));
    });
    const states = new Map(
      [...steps].flatMap(([at, { before }]) => (kept.has(at) ? [] : [[at, before] as const])),
    );
    return { changed: this.commit(states, { into: way === 'undo' ? 'redo' : 'undo' }), kept: [...kept] };
  }

  /** Takes in the decisions of a file as one action. Where they differ from the user's, they become rivals. */
  load(decisions: Decision[], from: string) {
    const { pages } = this.book;
    const states: States = new Map();
    const misfits: Decision[] = [];
    for (const { members, isWhole } of groupByMoves(decisions)) {
      const found = members.flatMap((decision): [LinePosition, LineChoice][] => {
        const { page, line } = locate(decision, pages);
        return line === undefined
          ? []
          : [[this.own({ page: pages.indexOf(page), line }), choiceIn(decision)]];
      });
      if (!isWhole || found.length < members.length) misfits.push(...members);
      else for (const [position, state] of this.received(found, from, states)) states.set(position, state);
    }
    const isInFile = (position: LinePosition) =>
      !this.unsavedLines.has(position) && !states.get(position)!.rivals;
    this.commit(states, { saved: new Set([...states.keys()].filter(isInFile)) });
    return { misfits, conflicts: [...states.values()].filter(({ rivals }) => rivals).length };
  }

  /** Gives all decisions in the order of the book, and counts them as saved. A conflict gives one for each side. */
  save(): Decision[] {
    const positions = [...this.stored.lines.keys()].sort((a, b) => a.page - b.page || a.line - b.line);
    const decisions = positions.flatMap((position) => {
      const state = this.freshState(position);
      if (this.unsavedLines.has(position)) this.write(position, state, true);
      const { name, key, lines } = this.book.pages[position.page];
      const { id, key: lineKey } = lines[position.line];
      const place = { page: name, line: id, number: position.line + 1 };
      return choicesIn(state).map((choice) => ({ ...place, ...choice, pageKey: key!, lineKey }));
    });
    this.announce();
    return decisions;
  }

  /** Works out what choices that belong together make of their lines. If one meets another text, all become rivals. */
  private received(choices: [LinePosition, LineChoice][], from: string, pending?: States): States {
    const states: States = new Map(choices.map(([at]) => [at, pending?.get(at) ?? this.freshState(at)]));
    const conflicts = choices.some(([at, choice]) =>
      [...choicesIn(states.get(at)!), ...choices.flatMap(([other, each]) => (other === at ? each : []))].some(
        (each) => !hasSameText(each, choice),
      ),
    );
    const isKnown = choices.every(([at, choice]) =>
      choicesIn(states.get(at)!).some((each) => hasSameText(each, choice)),
    );
    for (const [position, choice] of choices) {
      const { choice: own, rivals = [] } = states.get(position)!;
      if (!conflicts)
        states.set(position, { ...states.get(position), choice: own ? agreed(own, choice) : choice });
      else if (!isKnown) states.set(position, { choice: own, rivals: [...rivals, { from, choice }] });
    }
    return states;
  }

  /** Drops some rivals of a line, and the other halves of their moves. */
  private dropRivals(states: States, position: LinePosition, dropped: Rival[]): void {
    if (dropped.length === 0) return;
    const { choice, rivals = [] } = states.get(position) ?? this.freshState(position);
    const isDropped = (rival: Rival) =>
      dropped.some((each) => JSON.stringify(each) === JSON.stringify(rival));
    states.set(position, { choice, rivals: rivals.filter((rival) => !isDropped(rival)) });
    for (const { from, choice } of rivals.filter(isDropped)) {
      for (const partner of this.stored.partnersOf(position, choice)) {
        const state = states.get(partner) ?? this.freshState(partner);
        this.dropRivals(states, partner, this.halvesOf(from, position, partner, state));
      }
    }
  }

  /** Finds the partner's rivals that came in one move with a line's. Those from another tab came one by one. */
  private halvesOf(
    source: string,
    line: LinePosition,
    partner: LinePosition,
    { rivals = [] }: LineState,
  ): Rival[] {
    return rivals.filter(
      ({ from, choice }) =>
        from === source && from !== OTHER_TAB && this.stored.partnersOf(partner, choice).includes(line),
    );
  }

  private withoutChoices(start: Iterable<LinePosition>): States {
    const lines = reachable(start, (at) => this.stored.partnersOf(at, this.freshState(at).choice));
    return new Map([...lines].map((position) => [position, { rivals: this.stateAt(position).rivals }]));
  }

  /** Writes states as one action of the history, and gives the lines that it changed. */
  private commit(states: States, options: { into?: keyof ActionHistory; saved?: Set<LinePosition> } = {}) {
    const action: Action = [];
    for (const [position, { choice, rivals }] of states) {
      const [before, after] = [
        this.stateAt(position),
        { choice, rivals: rivals?.length ? rivals : undefined },
      ];
      if (isSameState(before, after)) continue;
      action.push({ ...position, before, after });
      this.write(position, after, options.saved?.has(position));
    }
    if (action.length > 0) {
      this.history ??= { undo: [], redo: [] };
      this.history[options.into ?? 'undo'].push(action);
      if (!options.into) this.history.redo = [];
    }
    this.announce();
    return action.map((step) => this.own(step));
  }

  private write(position: LinePosition, state: LineState, isSaved = false): void {
    const saved = isSaved ? checksumOf(state) : this.stored.lines.get(position)?.saved;
    this.stored.write(position, { ...state, saved });
    this.describe(position);
  }

  /** Another tab's news may still be on its way, so a line is read anew before it is changed. */
  private freshState(position: LinePosition): LineState {
    this.refresh(position);
    return this.stateAt(position);
  }

  private refresh(position: LinePosition): boolean {
    const before = this.stateAt(position);
    if (!this.stored.refresh(position)) return false;
    if (!isSameState(before, this.stateAt(position))) this.foreign.add(position);
    this.describe(position);
    return true;
  }

  /** Updates the facts by which a line is counted. */
  private describe(position: LinePosition): void {
    const line = this.stored.lines.get(position) ?? {};
    const { choice, rivals, saved } = line;
    const facts = this.book.pages[position.page].lines[position.line];
    facts.verdict = choice?.verdict;
    facts.hasConflict = rivals !== undefined;
    if (choice?.verdict === 'change') {
      const merged = facts.disputed ?? { text: '', confidence: (facts.level ?? 0) / 100 };
      const inserted = { text: choice.text!, source: '', confidence: confidenceAfter(merged, choice) };
      facts.changedLevel = levelOf({ id: facts.id, text: inserted.text, inserted });
    }
    if (checksumOf(line) === saved) this.unsavedLines.delete(position);
    else this.unsavedLines.add(position);
    this.changedPages.add(position.page);
  }

  private announce(): void {
    const pages = [...this.changedPages];
    this.changedPages.clear();
    this.onChange(pages);
  }

  private own({ page, line }: LinePosition): LinePosition {
    return this.stored.positions[page][line];
  }
}

function choicesIn({ choice, rivals = [] }: LineState): LineChoice[] {
  return [...(choice ? [choice] : []), ...rivals.map((rival) => rival.choice)];
}

function hasSameText(a: LineChoice | undefined, b: LineChoice): boolean {
  return a !== undefined && a.text === b.text;
}

function isSameState(a: LineState, b: LineState): boolean {
  return JSON.stringify([a.choice, a.rivals]) === JSON.stringify([b.choice, b.rivals]);
}

/** A line stays linked to those that it has exchanged words with, whatever is decided for it later. */
function withLinks(choice: LineChoice, other: LineChoice | undefined): LineChoice {
  const keys = [...new Set([...(other?.movedWith ?? []), ...(choice.movedWith ?? [])])];
  return choiceIn({ ...choice, movedWith: keys.length > 0 ? keys : undefined });
}

/** Of two choices with the same text, a checked one counts. Two changes settle the disputes of both. */
function agreed(own: LineChoice, other: LineChoice): LineChoice {
  if (isChecked(own.verdict)) return withLinks(own, other);
  if (isChecked(other.verdict)) return withLinks(other, own);
  const ranges = new Map(
    [own, other].flatMap(({ settled = [] }) => settled.map((each) => [`${each}`, each])),
  );
  return withLinks({ ...own, settled: ranges.size > 0 ? [...ranges.values()] : undefined }, other);
}
