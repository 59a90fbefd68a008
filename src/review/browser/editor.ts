import { isRightToLeft } from '../../formats/words/direction.js';
import { asLineText } from '../decisions/format.js';
import { differingRanges } from '../mend/differences.js';
import { html } from './dom.js';
import { palette } from './palette.js';

export interface EditorOptions {
  text: string;
  ocr: string | undefined;
  /** The cursor starts here, or by default where the OCR first differs. */
  cursor?: number;
  rare: string[];
  /** Gets the new text, or nothing if the edit is cancelled. */
  done(text?: string): void;
}

/**
 * Builds a field for a line's text, with the rare characters under it. `focus` works once it is in the document. From
 * then on the field keeps the focus, since elsewhere typed letters would be commands.
 */
export function lineEditor({ text, ocr, cursor, rare, done }: EditorOptions) {
  const field = html('textarea', {
    class: 'text gt',
    rows: 1,
    lang: '',
    'aria-label': 'Text of the line. Enter confirms, Escape cancels',
    spellcheck: 'false',
    autocapitalize: 'off',
    autocorrect: 'off',
  });
  field.value = text;
  const followLetters = () => {
    const rightToLeft = isRightToLeft(field.value);
    if (rightToLeft !== undefined) field.dir = rightToLeft ? 'rtl' : 'ltr';
  };
  field.addEventListener('input', followLetters);
  followLetters();
  const confirm = () => done(asLineText(field.value));
  const differences = () => (ocr ? differingRanges(ocr, field.value) : []);

  function insert(characters: string): void {
    field.focus();
    // Unlike `setRangeText`, this leaves Ctrl+Z working.
    if (characters) document.execCommand('insertText', false, characters);
    else document.execCommand('delete');
  }
  /** Selects the next or previous difference from the OCR. With `wraps`, it goes on from the other end. */
  function selectDifference(direction: 1 | -1, wraps = true): void {
    const [{ selectionStart: from, selectionEnd: to }, all] = [field, differences()];
    const next =
      direction > 0
        ? all.find(({ start, end }) => start >= from && end > to)
        : all.findLast(({ start }) => start < from);
    const range = next ?? (wraps ? all.at(direction > 0 ? 0 : -1) : undefined);
    if (range) field.setSelectionRange(range.start, range.end);
  }
  function takeOcr(): void {
    const range = differences().find(({ end }) => end >= field.selectionEnd);
    if (!range) return;
    field.setSelectionRange(range.start, range.end);
    insert(range.ocr);
    selectDifference(1, false);
  }
  function button(action: () => void, key: string, label: string, attributes = {}): HTMLElement {
    const element = html('button', attributes, html('kbd', { 'aria-hidden': 'true' }, key), label);
    element.addEventListener('click', () => {
      field.focus();
      action();
    });
    return element;
  }

  const characters = palette(rare, insert);
  const [first] = differences();
  const buttons = [
    button(confirm, 'Enter', 'Confirm', { class: 'primary' }),
    button(() => done(), 'Esc', 'Cancel'),
    ...(first
      ? [button(() => selectDifference(1), 'Tab', 'Next difference'), button(takeOcr, '↓', "Take the OCR's")]
      : []),
  ];
  const tools = html('div', { class: 'tools' }, ...buttons);
  const element = html('div', { class: 'editor' }, field, characters.element, tools);

  /** Handles a key, and tells whether the editor had a use for it. */
  function handle(event: KeyboardEvent): boolean {
    const character = characters.characterFor(event);
    if (character) insert(character);
    else if (event.key === 'Escape') done();
    else if (event.key === 'F2') (event.target === field ? element.querySelector('button')! : field).focus();
    else if (event.target !== field) return false;
    else if (event.key === 'Enter') confirm();
    else if (event.key === 'ArrowDown' && first) takeOcr();
    else if (event.key === 'Tab') selectDifference(event.shiftKey ? -1 : 1);
    else return false;
    return true;
  }
  element.addEventListener('keydown', (event) => {
    // Enter and Escape also end the composition of an input method, and then belong to that.
    if (event.isComposing || !handle(event)) return;
    event.preventDefault();
    event.stopPropagation();
  });
  const start = cursor ?? first?.start ?? text.length;
  field.setSelectionRange(start, start);
  const focus = () => field.focus({ preventScroll: true });
  return { element, focus, isChanged: () => field.value !== text };
}

/** Gives the focus back to an open editor's field after a click elsewhere, and before any key is handled. */
export function keepFocusInEditor(): void {
  const field = () => document.querySelector<HTMLElement>('.editor textarea');
  const refocus = () => field()?.focus({ preventScroll: true });
  // A slider needs its press, and gives the focus back when it is let go.
  addEventListener('mousedown', (event) => {
    if (field() && !(event.target as Element).matches('textarea, input')) event.preventDefault();
  });
  addEventListener('pointerup', ({ target }) => target !== field() && refocus());
  const onKey = (event: KeyboardEvent) => {
    const isInEditor = (event.target as Element).closest('.editor');
    if (!field() || (isInEditor && !/^\S$/u.test(event.key))) return;
    refocus();
    if (!isInEditor) event.stopPropagation();
  };
  addEventListener('keydown', onKey, true);
}
