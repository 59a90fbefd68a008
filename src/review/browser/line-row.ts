import { listIds } from '../../base/phrases.js';
import type { DisputedWord, Finding } from '../../formats/types.js';
import type { DiffRun } from '../../text/diff.js';
import type { LineFacts, LineData } from '../data.js';
import { checkedSpelling, isChecked, VERDICT_NAMES } from '../decisions/format.js';
import { compare } from '../mend/differences.js';
import { levelNow } from '../counts.js';
import { html } from './dom.js';
import { BANDS, decimal } from './labels.js';
import type { Rival } from './stored-lines.js';

const LISTED_LINES = 12;
const SPELLING_TAGS = { differs: 'other spelling', edition: 'edition', adapted: 'adapted' };

/** A line is shown as the decisions leave it. */
export interface ShownLine {
  text: string | undefined;
  /** These are the disputed words that are still open, with their offsets in `text`. */
  words: DisputedWord[];
  rivals: Rival[];
}

/** Builds the cells of a line's row: its number, its confidence, its text over the OCR and the doubt, and its tags. */
export function rowContent(data: LineData, facts: LineFacts, position: number, shown: ShownLine) {
  const [{ ocr, doubt }, { text, words, rivals }] = [data, shown];
  const { verdict, hasConflict } = facts;
  const spelling = isChecked(verdict) ? checkedSpelling(facts.spelling) : facts.spelling;
  const reading = (kind: string, label: string, content: (Node | string)[]) => [
    html('span', { class: `label for-${kind}` }, label),
    html('p', { class: `text ${kind}`, lang: '' }, ...content),
  ];
  const [ofOcr, ofText] = sidesOf(ocr, text);
  // Only a letter-by-letter transcription is ground truth.
  const [kind, label] = ocr === text ? ['both', 'both'] : ['gt', spelling ? 'text' : 'GT'];
  const readings = [
    ...(text === undefined ? [] : reading(kind, label, markedText(ofText, words))),
    ...(ocr === undefined || ocr === text ? [] : reading('ocr', 'OCR', markedText(ofOcr))),
    ...rivals.flatMap(({ from, choice }) => {
      const content =
        choice.text === undefined ? [html('i', {}, 'rejected')] : markedText(sidesOf(choice.text, text)[0]);
      return [...reading('rival', 'other', content), remarkOf(`from ${from}`)];
    }),
  ];
  if (doubt && (!verdict || (verdict === 'change' && levelNow(facts)! < BANDS[0].from)))
    readings.push(remarkOf(doubt));
  if (!isChecked(verdict)) readings.push(...(data.findings ?? []).map((one) => findingOf(one, ocr)));

  const level = levelNow(facts);
  const state = hasConflict ? 'conflict' : verdict ? VERDICT_NAMES[verdict] : facts.reviewed && 'reviewed';
  const isDone = !hasConflict && (verdict ? isChecked(verdict) : facts.reviewed);
  const tags = state
    ? []
    : [level === undefined && 'unmatched', facts.split && 'split', facts.joined && 'joined'];
  const sign = level === undefined ? (isDone ? '✕' : '–') : isDone ? '✓' : decimal(level);
  return [
    html('span', { class: 'number' }, String(position + 1)),
    html('span', { class: 'level' }, sign),
    html('div', { class: 'readings' }, ...readings),
    html(
      'span',
      { class: 'tags' },
      state ? html('strong', { class: state }, state) : '',
      spelling ? html('b', {}, SPELLING_TAGS[spelling]) : '',
      ...tags.flatMap((tag) => (tag ? html('span', {}, tag) : [])),
    ),
  ];
}

/** Shows the chosen line's id, and where its text comes from. */
export function lineOrigin({ source, outline }: LineData, { id }: LineFacts): HTMLElement {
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

/** Marks in one side of a comparison the letters that the other lacks, and some disputed words. */
export function markedText(runs: DiffRun[], words: DisputedWord[] = []): (Node | string)[] {
  const tags = { added: 'ins', removed: 'del' } as const;
  const between = (from: number, to: number) => {
    let offset = 0;
    return runs.flatMap(({ kind, text }) => {
      const characters = [...text];
      const part = characters.slice(Math.max(0, from - offset), Math.max(0, to - offset)).join('');
      offset += characters.length;
      return part ? [kind === 'same' ? part : html(tags[kind], {}, part)] : [];
    });
  };
  const marked = words.flatMap(({ start, end }, at) => [
    ...between(words[at - 1]?.end ?? 0, start),
    html('mark', {}, ...between(start, end)),
  ]);
  return [...marked, ...between(words.at(-1)?.end ?? 0, Infinity)];
}

function sidesOf(a: string | undefined, b: string | undefined): DiffRun[][] {
  const runs = a !== undefined && b !== undefined ? compare(a, b) : undefined;
  if (!runs) return [a, b].map((text = '') => [{ kind: 'same', text }]);
  return ['added', 'removed'].map((other) => runs.filter(({ kind }) => kind !== other));
}

/** A skipped line is not quoted, since its OCR stands right above. */
function findingOf({ kind, text, ocr: instead }: Finding, ocr?: string): HTMLElement {
  const quote = (words: string) => html('q', { lang: '' }, html('bdi', {}, words));
  const quotes = text === ocr ? [] : [' ', quote(text), ...(instead ? [' for ', quote(instead)] : [])];
  return html('p', { class: 'doubt finding', dir: 'ltr' }, html('strong', {}, `perhaps ${kind}`), ...quotes);
}

/** Names the lines of a page that have a finding, in a sentence for each kind. */
export function findingNotes(lines: LineData[]): string[] {
  const meanings = {
    invented: 'Perhaps invented: the transcription has text that the scan does not show, in or next to',
    skipped: 'Perhaps skipped: the transcription lacks well-read text of',
  };
  return Object.entries(meanings).flatMap(([kind, meaning]) => {
    const numbers = lines.flatMap(({ findings }, at) =>
      findings?.some((one) => one.kind === kind) ? String(at + 1) : [],
    );
    return numbers.length > 0
      ? `${meaning} line${numbers.length > 1 ? 's' : ''} ${listIds(numbers, LISTED_LINES)}.`
      : [];
  });
}

function remarkOf(text: string): HTMLElement {
  return html('p', { class: 'doubt' }, html('bdi', { dir: 'ltr' }, text));
}
