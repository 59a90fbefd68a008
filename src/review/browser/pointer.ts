import { isRepeatable } from './commands.js';
import { byId } from './dom.js';
import type { PageController } from './page-controller.js';
import type { ChangeState } from './state.js';

/** Not every browser counts taps, so a tap this soon and this near after another is the second of a double tap. */
const DOUBLE_TAP = { milliseconds: 500, pixels: 30 };

/** Makes a double click one action. Its second click would hit whatever the first has moved under the pointer. */
export function ignoreSecondClicks(): void {
  let last: { event: MouseEvent; button: Element | null } | undefined;
  let isMouse = true;
  addEventListener('pointerdown', ({ pointerType }) => (isMouse = pointerType === 'mouse'), true);
  const onClick = (event: MouseEvent) => {
    const target = event.target as Element;
    // A key press counts no clicks, and a label passes its click on to its box at the same instant.
    if (event.detail === 0 || event.timeStamp === last?.event.timeStamp) return;
    const isSecondTap =
      last &&
      event.timeStamp - last.event.timeStamp < DOUBLE_TAP.milliseconds &&
      Math.hypot(event.x - last.event.x, event.y - last.event.y) < DOUBLE_TAP.pixels;
    const button = target.closest('button');
    const isMeantAgain =
      button && button === last?.button && (isRepeatable(button) || button.matches('.sign'));
    if (isMeantAgain || !(isMouse ? event.detail > 1 : isSecondTap)) return void (last = { event, button });
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  addEventListener('click', onClick, true);
}

/** Pointing at a line or its outline highlights both. A click chooses the line, and another in its text edits it. */
export function listenToPointer(controller: () => PageController | undefined, change: ChangeState): void {
  const shownView = () => controller()?.view;
  for (const side of ['scan', 'reading'] as const) {
    const pane = byId(side);
    pane.addEventListener('pointerover', (event) => {
      const line = lineAt(event);
      shownView()?.point(line);
      // Lines that scroll past a resting pointer must not pull the scan away from the chosen one.
      if (line !== undefined && !document.querySelector('.chosen')) shownView()?.revealBeside(line, side);
    });
    pane.addEventListener('pointerleave', () => shownView()?.point(undefined));
    pane.addEventListener('click', (event) => {
      const line = lineAt(event);
      const target = event.target as Element;
      if (line === undefined || !controller()) return;
      if (target.closest('button')) return;
      if (!target.closest('.chosen')) return change({ line });
      const text = target.closest('.readings:not(:has(.editor)) > p.text:first-of-type');
      const cursor = text && cursorIn(text);
      if (typeof cursor === 'number') controller()!.edit(text!.textContent, cursor);
    });
  }
}

/** Finds where a click has put the cursor. Gives undefined if text is selected, since the user may want to copy it. */
function cursorIn(text: Element): number | undefined {
  const selection = getSelection();
  if (!selection?.isCollapsed || !text.contains(selection.anchorNode)) return undefined;
  const before = new Range();
  before.setStart(text, 0);
  before.setEnd(selection.anchorNode!, selection.anchorOffset);
  return before.toString().length;
}

function lineAt({ target }: Event): number | undefined {
  const line = (target as Element).closest('[data-line]')?.getAttribute('data-line');
  return line ? Number(line) : undefined;
}
