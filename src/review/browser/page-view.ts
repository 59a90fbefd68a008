import { KINDS, levelNow } from '../counts.js';
import { byId, fragment, html } from './dom.js';
import { drawCloseUp, drawPage } from './drawing.js';
import { bandOf, BANDS } from './labels.js';
import { findingNotes, lineOrigin, rowContent, unalignedRow } from './line-row.js';
import type { PageModel } from './page-model.js';
import { isShown, type State } from './state.js';
import { follow } from './zoom.js';

/** The chosen line's text is made as wide as its close-up, within these font sizes in CSS pixels. */
const TEXT_SIZE = { least: 16, most: 28 };
/** A row's padding and labels take this many CSS pixels beside its close-up. */
const BESIDE_CLOSE_UP = 70;
const TEXT_INSET = 12;

/** Shows one page on the screen, with its scan beside its lines. */
export class PageView {
  private readonly rows: HTMLElement[];
  private readonly outlines: (SVGElement | undefined)[];
  /** The state that each row was last drawn from is kept, so that unchanged rows are not drawn again. */
  private readonly drawn: string[] = [];
  private unaligned: HTMLElement[] = [];
  private chosen: number | undefined;
  private pointed: number | undefined;

  constructor(readonly model: PageModel) {
    const { data } = model;
    const { drawing, outlines } = drawPage(data);
    this.outlines = outlines;
    this.rows = data.lines.map((_, at) => html('li', { class: 'line', tabindex: -1, 'data-line': at }));
    const notes = [...data.notes, ...findingNotes(data.lines)];
    byId('notes').replaceChildren(...notes.map((note) => html('p', { class: 'note' }, note)));
    byId('scan').replaceChildren(drawing ?? '');
    byId('scan-pane').hidden = !drawing;
    byId('lines').replaceChildren(fragment(this.rows));
    byId('scan').scrollTop = byId('reading').scrollTop = 0;
  }

  /** The lines in `closeUps` get a close-up, as the chosen line does. */
  update(state: State, closeUps: number[]): void {
    const room = byId('lines').clientWidth - BESIDE_CLOSE_UP;
    this.rows.forEach((row, at) => {
      const line = this.model.factsOf(at);
      const isClose = at === state.line || closeUps.includes(at);
      this.draw(at, isClose ? room : undefined);
      row.hidden = !isShown(line, state) && !isClose;
      this.mark(at, 'doubtful', KINDS.doubtful(line, state.cutoff));
      this.outlines[at]?.classList.toggle('filtered', row.hidden);
    });
    this.showUnaligned(state);
    const absence = this.rows.length > 0 ? `No ${state.filter} lines on this page.` : 'No lines to show.';
    byId('no-lines').textContent = this.rows.every((row) => row.hidden) ? absence : '';
  }

  /** Marks a line as the chosen one, puts its tools or its editor into it, and brings it into view. */
  choose(line: number | undefined, tools?: HTMLElement): void {
    const isNew = line !== this.chosen;
    this.mark(this.chosen, 'chosen', false);
    this.mark((this.chosen = line), 'chosen', true);
    const hadFocus = document.activeElement?.matches('body, .line-toolbar *, .editor *');
    byId('lines').querySelector('.line-toolbar, .editor')?.remove();
    if (line === undefined || !tools) return;
    const row = this.rows[line];
    const readings = row.querySelector('.readings')!;
    readings.insertBefore(tools, tools.matches('.editor') ? readings.querySelector('.label') : null);
    byId('lines').querySelectorAll<HTMLElement>('.close').forEach(fitText);
    // A button of the page's top bar keeps the focus, so that it can be pressed again.
    if (hadFocus || (isNew && !document.activeElement?.matches('#toolbar button, #zoom button')))
      row.focus({ preventScroll: true });
    if (!isNew) return row.scrollIntoView({ block: 'nearest' });
    this.revealBeside(line, 'reading');
    // Each new line is centred, so that the eyes need not move. A line that was clicked stays under the pointer.
    row.scrollIntoView({ block: line === this.pointed ? 'nearest' : 'center' });
  }

  /** Highlights a line, both in the scan and in the list. */
  point(line: number | undefined): void {
    this.mark(this.pointed, 'pointed', false);
    this.mark((this.pointed = line), 'pointed', true);
  }

  /** Scrolls the other pane to a line. */
  revealBeside(line: number, side: 'scan' | 'reading'): void {
    if (side === 'scan') this.rows[line].scrollIntoView({ block: 'nearest' });
    else follow(this.outlines[line]);
  }

  /** The line gets a close-up if it is given the room for one. */
  private draw(line: number, room: number | undefined): void {
    const { model } = this;
    const { data, book, page } = model;
    const [facts, isClose] = [model.factsOf(line), room !== undefined];
    const looks = JSON.stringify([model.stateOf(line), room]);
    if (this.drawn[line] === looks) return;
    this.drawn[line] = looks;
    const [own, shown] = [data.lines[line], model.shown(line)];
    const [number, level, readings, tags] = rowContent(own, facts, line, shown);
    const rightToLeft = model.isRightToLeft(line) || undefined;
    const marks = { words: shown.words, text: shown.text ?? '' };
    if (room !== undefined)
      readings.prepend(drawCloseUp(data, { ...own, rightToLeft }, { room, ...marks }) ?? '');
    else if (own.work && book.pages[page].works!.length > 1)
      tags.append(html('bdi', { class: 'work' }, own.work));
    this.rows[line].dir = rightToLeft ? 'rtl' : 'ltr';
    this.rows[line].replaceChildren(number, level, readings, tags, isClose ? lineOrigin(own, facts) : '');
    this.mark(line, 'close', isClose);
    for (const { name } of BANDS) this.mark(line, name, name === bandOf(levelNow(facts)));
  }

  private showUnaligned({ filter }: State): void {
    for (const row of this.unaligned) row.remove();
    this.unaligned = this.model.unaligned().map(({ text, before }, at) => {
      const row = unalignedRow(text, at);
      row.hidden = !['all', 'doubtful', 'unmatched', 'suspect'].includes(filter);
      return byId('lines').insertBefore(row, this.rows[before] ?? null);
    });
  }

  private mark(line: number | undefined, name: string, isSet: boolean): void {
    if (line === undefined) return;
    for (const element of [this.rows[line], this.outlines[line]]) element?.classList.toggle(name, isSet);
  }
}

/** Makes the text as wide as the close-up, so that each word stands roughly under its image. */
function fitText(row: HTMLElement): void {
  const closeUp = row.querySelector('.close-up:not(.column) polygon');
  const texts = [...row.querySelectorAll('p.text')];
  if (!closeUp || texts.length === 0) return;
  const font = `${TEXT_SIZE.most}px ${getComputedStyle(texts[0]).fontFamily}`;
  const ruler = Object.assign(document.createElement('canvas').getContext('2d')!, { font });
  const width = Math.max(1, ...texts.map(({ textContent }) => ruler.measureText(textContent).width));
  // A wrapped line is longer than its strip.
  const length = Math.min(
    closeUp.getBoundingClientRect().width,
    row.clientWidth - BESIDE_CLOSE_UP - TEXT_INSET,
  );
  const size = (TEXT_SIZE.most * length) / width;
  const bounded = Math.max(TEXT_SIZE.least, Math.min(TEXT_SIZE.most, size));
  row.style.setProperty('--size', `${Math.floor(bounded)}px`);
}
