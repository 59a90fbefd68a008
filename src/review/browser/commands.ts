// A command is named by its key. A button names the command that it runs in its `data-key`.
import { html } from './dom.js';

export type Commands = Partial<Record<string, () => void>>;

/** Only these keys repeat when held down, so that no line is decided unseen. */
const REPEATABLE = /^([npjkz[\]+=-]|Shift\+z|Control\+.*)$/;

export function keyButton(key: string, shownKey: string, ...label: (Node | string)[]): HTMLButtonElement {
  const shortcut = shownKey ? key : undefined;
  const hint = shownKey && html('kbd', { 'aria-hidden': 'true' }, shownKey);
  return html('button', { 'data-key': key, 'aria-keyshortcuts': shortcut }, hint, ...label);
}

/** `commands` gives the commands that are possible at the moment. */
export function listenToCommands(commands: () => Commands): void {
  addEventListener('click', ({ target }) => {
    const key = (target as Element).closest('[data-key]')?.getAttribute('data-key');
    if (key) commands()[key]?.();
  });
  addEventListener('keydown', (event) => {
    const key = commandOf(event);
    const command = key && commands()[key];
    if (!command) return;
    event.preventDefault();
    if (!event.repeat || REPEATABLE.test(key)) command();
  });
}

export function isRepeatable(button: Element): boolean {
  return REPEATABLE.test(button.getAttribute('data-key') ?? '');
}

function commandOf(event: KeyboardEvent): string | undefined {
  const { key, code, ctrlKey, altKey, metaKey, shiftKey } = event;
  const target = event.target as Element;
  if (target.closest('.editor, [type=search]') || metaKey) return undefined;
  if (ctrlKey && !altKey && key.startsWith('Arrow')) return `Control+${key}`;
  // Many keyboards have brackets only with Option or with AltGr, which Windows reports as Ctrl and Alt.
  if ((ctrlKey || altKey) && !(altKey && '[]'.includes(key))) return undefined;
  if (key.startsWith('Arrow'))
    return target.matches('input, #scan') ? undefined : `${shiftKey ? 'Shift+' : ''}${key}`;
  if (key.length > 1) return key;
  // A letter of another script counts as the Latin key in its place. So do digits, which French keyboards shift.
  const isByPlace = /[^ -~]/.test(key) || (code.startsWith('Digit') && !shiftKey && !'[]+-'.includes(key));
  const name = (isByPlace ? code.replace(/^(Key|Digit)/, '') : key).toLowerCase();
  return shiftKey && ['x', 'z'].includes(name) ? `Shift+${name}` : name;
}
