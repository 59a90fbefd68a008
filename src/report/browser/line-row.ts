import type { LineFacts, LineView, Run } from '../review/data.js';
import { html } from './dom.js';
import { bandOf, decimal } from './labels.js';

/** A line in the list: its number and confidence, the OCR text over the inserted one, and its kinds. */
export function lineRow(view: LineView, facts: LineFacts, position: number): HTMLElement {
  const { ocr, inserted } = view;
  const { level } = facts;
  const dir = view.rightToLeft ? 'rtl' : 'ltr';
  const reading = (label: string, runs: Run[], mark: 'del' | 'ins') => [
    html('span', { class: 'label' }, label),
    html('p', { class: `text ${label.toLowerCase()}`, lang: '' }, ...runs.map(markedWith(mark))),
  ];
  const isSame = ocr && inserted && JSON.stringify(ocr) === JSON.stringify(inserted);
  const readings = isSame
    ? reading('both', inserted, 'ins')
    : [...(ocr ? reading('OCR', ocr, 'del') : []), ...(inserted ? reading('GT', inserted, 'ins') : [])];
  const tags = [level === undefined && 'unmatched', facts.split && 'split', facts.joined && 'joined'];
  return html(
    'li',
    { class: `line ${bandOf(level)}`, dir, tabindex: -1, 'data-line': position },
    html('span', { class: 'number' }, String(position + 1)),
    html('span', { class: 'level' }, level === undefined ? '–' : decimal(level)),
    html('div', { class: 'readings' }, ...readings),
    html('span', { class: 'tags' }, ...tags.flatMap((tag) => (tag ? html('span', {}, tag) : []))),
  );
}

/** Where the chosen line is, and where its text is from. */
export function lineOrigin({ id, source, outline }: LineView): HTMLElement {
  const origin = source === undefined ? [] : [' from ', html('bdi', {}, source)];
  return html('p', { class: 'origin quiet' }, html('bdi', {}, id), ...origin, outline ? '' : ', no outline');
}

function markedWith(mark: 'del' | 'ins'): (run: Run) => Node | string {
  return ([text, differs]) => (differs ? html(mark, {}, text) : text);
}
