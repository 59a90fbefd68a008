import type { Book } from '../data.js';
import { rareCharacters } from '../mend/rare-characters.js';
import type { StoredLines } from './stored-lines.js';
import { html } from './dom.js';

/** Only this many rare characters get a digit key. */
const KEYED = 9;
/** Old prints and manuscripts have these characters, but their editions and most OCR lack them. */
const STOCK = [
  ...'ſ aͤ oͤ uͤ ů ꝛ ⸗ ¬ — „ “ æ œ ę ã ẽ ĩ õ ũ ā ē ī ō ū ⁊ ꝑ ꝓ ꝗ ꝙ ꝯ ꝰ ꝫ ꝝ ¶'.split(' '),
  ...['\u0364', '\u0303', '\u0304'],
];

/** The stock stays open or closed from one edit to the next. */
let isStockOpen = false;

/** Gives the book's rare characters and then the typed ones. New ones are only appended, so that each keeps its key. */
export function rareCharactersOf({ key, rare }: Book, stored: StoredLines, typed = ''): string[] {
  const added = rareCharacters([typed]).filter((character) => !rare.includes(character));
  return [...rare, ...stored.extendList(`nmalign-signs ${key}`, added)];
}

/** Builds the buttons for the rare characters. `characterFor` gives the character that a key stands for. */
export function palette(rare: string[], insert: (character: string) => void) {
  function button(character: string, at = Infinity): HTMLElement {
    const key = at < KEYED ? String(at + 1) : '';
    const element = html(
      'button',
      {
        class: 'sign',
        title: [...character].map(codeOf).join(' '),
        'aria-keyshortcuts': key ? `Control+${key}` : undefined,
      },
      key && html('kbd', { 'aria-hidden': 'true' }, key),
      html('bdi', { class: 'text' }, character.replace(/^\p{M}/u, '◌$&')),
    );
    element.addEventListener('click', () => insert(character));
    return element;
  }
  const stock = STOCK.filter((character) => !rare.includes(character)).map((character) => button(character));
  const more = html('button', {}, 'more');
  function showStock(isOpen: boolean): void {
    more.ariaExpanded = String((isStockOpen = isOpen));
    for (const each of stock) each.hidden = !isOpen;
  }
  showStock(isStockOpen);
  more.addEventListener('click', () => showStock(!isStockOpen));

  const element = html(
    'div',
    { class: 'tools palette', role: 'group', 'aria-label': 'Rare characters' },
    html('span', { class: 'label' }, rare.length > 0 ? 'Ctrl +' : 'signs'),
    ...rare.map(button),
    more,
    ...stock,
  );
  const characterFor = ({ ctrlKey, altKey, code }: KeyboardEvent): string | undefined =>
    ctrlKey && !altKey ? rare[Number(/^Digit(\d)/.exec(code)?.[1]) - 1] : undefined;
  return { element, characterFor };
}

function codeOf(character: string): string {
  return `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
}
