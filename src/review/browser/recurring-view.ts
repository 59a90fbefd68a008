import type { DisputedWord } from '../../formats/types.js';
import type { Book, LinePosition, PageData } from '../data.js';
import { isChecked } from '../decisions/format.js';
import { openDisputes } from '../decisions/unchecked.js';
import {
  type DisputePlace,
  type DisputeSide,
  recurringDifferences,
  SIDES,
  withSide,
} from '../mend/recurring.js';
import { type Commands, keyButton } from './commands.js';
import type { DecisionStore } from './decision-store.js';
import { byId, fragment, html } from './dom.js';
import { drawCloseUp } from './drawing.js';
import { counted, number } from './labels.js';
import { markedText } from './line-row.js';
import { loadPage } from './load-page.js';
import { showStatus } from './progress.js';
import type { ChangeState, State } from './state.js';

/** The list shows the commonest differences. Others move up as these are settled. */
const MOST_LISTED = 200;
const SIDE_NAMES = { ocr: 'OCR', transcription: 'transcription', merged: 'as merged' };

/** An open place has its line's present text, and the disputed word's offsets in that. */
type OpenPlace = { place: DisputePlace; text: string; word: DisputedWord };

/** Lists the book's disputed readings, shows the places of the chosen one, and settles those that are ticked. */
export class RecurringView {
  commands: Commands = {};
  private readonly differences;
  private readonly unticked = new Set<DisputePlace>();
  private chosen: number | undefined;
  /** The places are kept with what they were drawn from, so that they are not drawn again while they stay the same. */
  private drawn: { looks: string; observer: IntersectionObserver } | undefined;

  constructor(
    private readonly book: Book,
    private readonly store: DecisionStore,
    private readonly change: ChangeState,
  ) {
    this.differences = recurringDifferences(book.pages);
    byId('show-differences').hidden = this.differences.length === 0;
  }

  /** Finds the next difference that has an open place, and wraps around. */
  next(from = -1, direction: 1 | -1 = 1): number | undefined {
    const { length } = this.differences;
    const order = this.differences.map((_, at) => (from + direction * (at + 1) + 2 * length) % length);
    return order.find((at) => this.openPlaces(at).length > 0);
  }

  /** Finds a difference that is open in a line, to show what an undo has brought back. */
  openAt(position: LinePosition | undefined): number | undefined {
    const isThere = ({ page, line }: LinePosition) => page === position?.page && line === position.line;
    const found = this.differences.findLastIndex(
      ({ places }, at) =>
        at <= this.chosen! && places.some(isThere) && this.openPlaces(at).some(({ place }) => isThere(place)),
    );
    return found < 0 ? undefined : found;
  }

  update({ difference }: State): void {
    if (difference !== this.chosen) this.unticked.clear();
    this.chosen = difference;
    this.commands = {};
    if (difference === undefined) return this.clearPlaces();
    const open = this.openPlaces(difference);
    this.showList(difference);
    this.showSides(difference, open);
    this.showPlaces(difference, open);
    for (const [key, direction] of Object.entries({ j: 1, k: -1 } as const)) {
      this.commands[key] = () => this.change({ difference: this.next(difference, direction) ?? difference });
    }
  }

  /** A place is closed once it is settled, or its line is checked. */
  private openPlaces(difference: number): OpenPlace[] {
    return (this.differences[difference]?.places ?? []).flatMap((place) => {
      const { choice, rivals } = this.store.stateAt(place);
      const merged = this.mergedAt(place);
      const word = !rivals && !isChecked(choice?.verdict) && openDisputes(merged, choice).get(place.dispute);
      return word ? { place, text: choice?.text ?? merged.text, word } : [];
    });
  }

  private showList(chosen: number): void {
    const items: HTMLElement[] = [];
    for (const [difference, { readings }] of this.differences.entries()) {
      if (items.length >= MOST_LISTED && difference > chosen) break;
      const { length } = this.openPlaces(difference);
      if (length === 0 && difference !== chosen) continue;
      const texts = [...new Set(SIDES.map((side) => readings[side]))].map(readingOf);
      const attributes = { 'aria-current': String(difference === chosen), tabindex: -1 };
      const button = html('button', attributes, html('span', { class: 'count' }, number(length)), ...texts);
      button.addEventListener('click', () => this.change({ difference }));
      items.push(html('li', {}, button));
    }
    byId('differences').replaceChildren(fragment(items));
    byId('differences').querySelector('[aria-current=true]')?.scrollIntoView({ block: 'nearest' });
  }

  private showSides(difference: number, open: OpenPlace[]): void {
    if (open.length === 0) return byId('sides').replaceChildren('No place of this difference is open.');
    const { readings } = this.differences[difference];
    const ticked = open.filter(({ place }) => !this.unticked.has(place));
    const sides = SIDES.filter((side) => SIDES.find((first) => readings[first] === readings[side]) === side);
    const buttons = sides.map((side, at) => {
      const key = String(at + 1);
      this.commands[key] = () => this.settle(difference, ticked, side);
      return keyButton(
        key,
        key,
        readingOf(readings[side]),
        html('span', { class: 'quiet' }, SIDE_NAMES[side]),
      );
    });
    this.commands.t = () => this.tick(open, ticked.length < open.length);
    const share = ticked.length < open.length ? `${number(ticked.length)} of ` : '';
    byId('sides').replaceChildren(
      html('p', {}, `In ${share}${counted(open.length, 'place')} the page has`),
      ...buttons,
      keyButton('t', 't', ticked.length < open.length ? 'Tick all' : 'Tick none'),
    );
  }

  private tick(places: OpenPlace[], isTicked: boolean): void {
    for (const { place } of places) this.unticked[isTicked ? 'delete' : 'add'](place);
    this.change({});
  }

  private settle(difference: number, ticked: OpenPlace[], side: DisputeSide): void {
    if (ticked.length === 0) return showStatus('No place is ticked');
    const lines = new Map<string, DisputePlace[]>();
    for (const { place } of ticked) {
      const id = `${place.page} ${place.line}`;
      lines.set(id, [...(lines.get(id) ?? []), place]);
    }
    const steps = [...lines.values()].map((places) => {
      const [{ page, line }, disputes] = [places[0], places.map(({ dispute }) => dispute)];
      const { choice } = this.store.stateAt({ page, line });
      return { page, line, choice: withSide(this.mergedAt({ page, line }), choice, disputes, side) };
    });
    this.store.decide(steps);
    // The places that were left are ticked now, since they most likely have the other reading.
    this.unticked.clear();
    const isDone = this.openPlaces(difference).length === 0;
    this.change({ difference: isDone ? (this.next(difference) ?? difference) : difference });
    const reading = this.differences[difference].readings[side];
    showStatus(
      `Took “${reading}” in ${counted(ticked.length, 'place')}. Their lines do not count as checked`,
    );
  }

  private showPlaces(difference: number, open: OpenPlace[]): void {
    const list = byId('places');
    const looks = JSON.stringify([
      difference,
      list.clientWidth,
      open.map(({ place, text }) => [place, text]),
    ]);
    if (this.drawn?.looks !== looks) {
      this.clearPlaces();
      const rows = new Map<Element, OpenPlace>(open.map((each) => [this.rowOf(each), each]));
      // A long book has too many scans to decode at once, so only the places near the screen get a close-up.
      const observer = new IntersectionObserver(
        (entries) =>
          entries.forEach(
            ({ target, isIntersecting }) => void showCloseUp(target, isIntersecting && rows.get(target)!),
          ),
        { root: list, rootMargin: '100% 0px' },
      );
      for (const row of rows.keys()) observer.observe(row);
      list.append(fragment([...rows.keys()]));
      list.scrollTop = 0;
      this.drawn = { looks, observer };
    }
    list.querySelectorAll('input').forEach((box, at) => (box.checked = !this.unticked.has(open[at].place)));
  }

  private clearPlaces(): void {
    this.drawn?.observer.disconnect();
    this.drawn = undefined;
    byId('places').replaceChildren();
  }

  private rowOf(open: OpenPlace): HTMLElement {
    const { place, text, word } = open;
    const { page, line } = place;
    const name = `${this.book.pages[page].name}, line ${line + 1}`;
    const box = html('input', { type: 'checkbox', 'aria-label': name });
    box.addEventListener('change', () => this.tick([open], box.checked));
    const link = html('button', { class: 'quiet', title: 'Go to this line' }, html('bdi', {}, name));
    link.addEventListener('click', () => this.change({ page, line }));
    const reading = html(
      'p',
      { class: 'text', lang: '', dir: 'auto' },
      ...markedText([{ kind: 'same', text }], [word]),
    );
    return html('li', {}, html('label', {}, box, html('div', { class: 'picture' }), reading), link);
  }

  private mergedAt({ page, line }: LinePosition) {
    return this.book.pages[page].lines[line].disputed!;
  }
}

function readingOf(text: string): HTMLElement {
  return html('bdi', { class: 'text', lang: '' }, text.replace(/^ | $|(?<=…) | (?=…)/g, '␣') || '(nothing)');
}

/** Without a place, the close-up is removed and its room is kept. */
async function showCloseUp(row: Element, open: OpenPlace | false): Promise<void> {
  const picture = row.querySelector<HTMLElement>('.picture')!;
  if (!open) {
    if (picture.firstChild) picture.style.minHeight = `${picture.offsetHeight}px`;
    return picture.replaceChildren();
  }
  const data: PageData = await loadPage(open.place.page);
  const line = data.lines.at(open.place.line);
  const closeUp =
    line && drawCloseUp(data, line, { room: picture.clientWidth, text: open.text, words: [open.word] });
  picture.replaceChildren(closeUp ?? html('span', { class: 'quiet' }, 'no picture of this line'));
}
