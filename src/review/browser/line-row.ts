import type { DiffRun } from '../../text/diff.js';
import type { LineFacts, LineData } from '../data.js';
import { checkedSpelling, VERDICT_NAMES } from '../decisions/format.js';
import { compare } from '../mend/differences.js';
import { levelNow } from '../counts.js';
import { html } from './dom.js';
import { decimal } from './labels.js';

const SPELLING_TAGS = { differs: 'other spelling', edition: 'edition', adapted: 'adapted' };

/** Builds the cells of a line's row: its number, its confidence, its text over the OCR and the doubt, and its tags. */
export function rowContent(data: LineData, facts: LineFacts, position: number, text: string | undefined) {
  const { ocr, doubt } = data;
  const { verdict, reviewed } = facts;
  const spelling = verdict ? checkedSpelling(facts.spelling) : facts.spelling;
  const runs = ocr !== undefined && text !== undefined ? compare(ocr, text) : undefined;
  const reading = (kind: 'ocr' | 'gt' | 'both', label: string, plain: string | undefined) => {
    if (plain === undefined) return [];
    const content = runs?.flatMap(markedAs(kind === 'ocr' ? 'removed' : 'added')) ?? [plain];
    const name = html('span', { class: `label for-${kind}` }, label);
    return [name, html('p', { class: `text ${kind}`, lang: '' }, ...content)];
  };
  // Only a letter-by-letter transcription is ground truth.
  const readings =
    ocr === text
      ? reading('both', 'both', text)
      : [...reading('gt', spelling ? 'text' : 'GT', text), ...reading('ocr', 'OCR', ocr)];
  if (doubt && !verdict) readings.push(html('p', { class: 'doubt' }, html('bdi', { dir: 'ltr' }, doubt)));

  const level = levelNow(facts);
  const state = verdict ? VERDICT_NAMES[verdict] : reviewed && 'reviewed';
  const tags = state
    ? []
    : [level === undefined && 'unmatched', facts.split && 'split', facts.joined && 'joined'];
  const sign = level === undefined ? (verdict ? '✕' : '–') : state ? '✓' : decimal(level);
  return [
    html('span', { class: 'number' }, String(position + 1)),
    html('span', { class: 'level' }, sign),
    html('div', { class: 'readings' }, ...readings),
    html(
      'span',
      { class: 'tags' },
      state ? html('strong', {}, state) : '',
      spelling ? html('b', {}, SPELLING_TAGS[spelling]) : '',
      ...tags.flatMap((tag) => (tag ? html('span', {}, tag) : [])),
    ),
  ];
}

/** Shows the chosen line's id, and where its text comes from. */
export function lineOrigin({ id, source, outline }: LineData): HTMLElement {
  const origin = source === undefined ? [] : [' from ', html('bdi', {}, source)];
  return html('p', { class: 'origin quiet' }, html('bdi', {}, id), ...origin, outline ? '' : ', no outline');
}

/** Builds the row for a piece of unaligned text. Its button is shown only while a line is chosen. */
export function unalignedRow(text: string, position: number): HTMLElement {
  return html(
    'li',
    { class: 'unaligned' },
    html('span', { class: 'label' }, 'no line took'),
    html('p', { class: 'text', lang: '', dir: 'auto' }, text),
    html('button', { 'data-key': `unaligned ${position}` }, 'Give to the chosen line'),
  );
}

function markedAs(own: 'removed' | 'added'): (run: DiffRun) => (Node | string)[] {
  return ({ kind, text }) =>
    kind === 'same' ? [text] : kind === own ? [html(own === 'added' ? 'ins' : 'del', {}, text)] : [];
}
