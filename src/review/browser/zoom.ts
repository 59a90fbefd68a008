import type { Commands } from './commands.js';
import { byId } from './dom.js';

/** At a zoom of 1 the scan is as wide as its pane. */
const ZOOM = { least: 0.25, most: 16, step: 1.4 };
/** Turning the wheel by this many pixels doubles the zoom. */
const WHEEL_PIXELS = 300;
/** A pointer that moves less than this many pixels clicks, and does not drag. */
const DRAG_PIXELS = 6;
/** A key pans by this share of the pane. */
const PAN_SHARE = 0.25;

type Spot = { x: number; y: number };

/** Lets the wheel, keys, dragging and pinching zoom and pan the scan. The zoom stays when the page is turned. */
export function makeScanZoomable(): Commands {
  const pane = byId('scan');
  let zoom = 1;

  /** The point of the scan that is at `fixed` on the screen stays there. */
  function zoomBy(factor: number, fixed: Spot): void {
    const before = pane.firstElementChild?.getBoundingClientRect();
    if (!before?.width) return;
    zoom = Math.min(ZOOM.most, Math.max(ZOOM.least, zoom * factor));
    pane.style.setProperty('--zoom', String(zoom));
    const after = pane.firstElementChild!.getBoundingClientRect();
    const growth = after.width / before.width;
    pane.scrollBy(
      after.x + (fixed.x - before.x) * growth - fixed.x,
      after.y + (fixed.y - before.y) * growth - fixed.y,
    );
  }
  function zoomByKey(factor: number): void {
    const { x, y, width, height } = pane.getBoundingClientRect();
    zoomBy(factor, { x: x + width / 2, y: y + height / 2 });
    follow(pane.querySelector('.chosen'));
  }

  // A pinch on a touchpad arrives as the wheel with Ctrl. The wheel alone pans, as in any pane.
  const onWheel = (event: WheelEvent) => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    zoomBy(2 ** (-event.deltaY / WHEEL_PIXELS), event);
  };
  pane.addEventListener('wheel', onWheel, { passive: false });
  listenToGestures(pane, zoomBy);

  const pan = (x: number, y: number) => () =>
    pane.scrollBy(x * PAN_SHARE * pane.clientWidth, y * PAN_SHARE * pane.clientHeight);
  return {
    z: () => zoomByKey(ZOOM.step),
    'Shift+z': () => zoomByKey(1 / ZOOM.step),
    0: () => zoomByKey(1 / zoom),
    'Control+ArrowLeft': pan(-1, 0),
    'Control+ArrowRight': pan(1, 0),
    'Control+ArrowUp': pan(0, -1),
    'Control+ArrowDown': pan(0, 1),
  };
}

/** Brings an outline to the middle of the scan's pane, in each direction in which it is not wholly seen. */
export function follow(outline: Element | null | undefined): void {
  if (!outline) return;
  const pane = byId('scan');
  const [frame, { left, top, width, height }] = [
    pane.getBoundingClientRect(),
    outline.getBoundingClientRect(),
  ];
  const shift = (start: number, size: number, room: number) =>
    start >= 0 && start + size <= room ? 0 : start + (size - room) / 2;
  pane.scrollBy(
    shift(left - frame.left, width, pane.clientWidth),
    shift(top - frame.top, height, pane.clientHeight),
  );
}

/** One pointer drags the scan, and two pinch it. */
function listenToGestures(pane: HTMLElement, zoomBy: (factor: number, fixed: Spot) => void): void {
  const pointers = new Map<number, Spot>();
  let isDragging = false;
  pane.addEventListener('pointerdown', (event) => {
    const isOnScrollbar = event.target === pane && event.pointerType === 'mouse';
    if (event.button !== 0 || isOnScrollbar) return;
    isDragging = pointers.size > 0;
    pointers.set(event.pointerId, { x: event.x, y: event.y });
  });
  addEventListener('pointermove', ({ pointerId, x, y }) => {
    const last = pointers.get(pointerId);
    if (!last || (!isDragging && Math.hypot(x - last.x, y - last.y) < DRAG_PIXELS)) return;
    isDragging = true;
    const other = [...pointers.values()].find((spot) => spot !== last);
    pointers.set(pointerId, { x, y });
    if (!other) return pane.scrollBy(last.x - x, last.y - y);
    const [now, before] = [{ x, y }, last].map((spot) => Math.hypot(spot.x - other.x, spot.y - other.y) || 1);
    zoomBy(now / before, { x: (last.x + other.x) / 2, y: (last.y + other.y) / 2 });
    pane.scrollBy((last.x - x) / 2, (last.y - y) / 2);
  });
  for (const type of ['pointerup', 'pointercancel'] as const) {
    addEventListener(type, ({ pointerId }) => pointers.delete(pointerId));
  }
  // The click that ends a drag must not choose a line.
  pane.addEventListener('click', (event) => isDragging && event.stopImmediatePropagation(), true);
}
