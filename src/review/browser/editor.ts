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

/** Builds a field for a line's text, with the rare characters under it. `focus` works once it is in the document. */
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
  const confirm = () => done(asLineText(field.value));
  const differences = () => (ocr ? differingRanges(ocr, field.value) : []);

  function insert(characters: string): void {
    field.focus();
    // Unlike `setRangeText`, this leaves Ctrl+Z working.
    if (characters) document.execCommand('insertText', false, characters);
    else document.execCommand('delete');
  }
  /** Selects the next or previous difference from the OCR, and tells whether there was one. */
  function selectDifference(direction: 1 | -1): boolean {
    const { selectionStart: from, selectionEnd: to } = field;
    const range =
      direction > 0
        ? differences().find(({ start, end }) => start >= from && end > to)
        : differences().findLast(({ start }) => start < from);
    if (range) field.setSelectionRange(range.start, range.end);
    return range !== undefined;
  }
  function takeOcr(): void {
    const range = differences().find(({ end }) => end >= field.selectionEnd);
    if (!range) return;
    field.setSelectionRange(range.start, range.end);
    insert(range.ocr);
    selectDifference(1);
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
    else if (event.target !== field) return false;
    else if (event.key === 'Enter') confirm();
    else if (event.key === 'ArrowDown' && first) takeOcr();
    // After the last difference, Tab goes on to the buttons.
    else return event.key === 'Tab' && selectDifference(event.shiftKey ? -1 : 1);
    return true;
  }
  element.addEventListener('keydown', (event) => {
    // Enter and Escape also end the composition of an input method, and then belong to that.
    if (event.isComposing || !handle(event)) return;
    event.preventDefault();
    event.stopPropagation();
  });
  function focus(): void {
    const start = cursor ?? first?.start ?? text.length;
    field.focus({ preventScroll: true });
    field.setSelectionRange(start, start);
  }
  return { element, focus, isChanged: () => field.value !== text };
}
