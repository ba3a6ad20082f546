import type { PointerEvent as ReactPointerEvent } from 'react';
import { aimAt, emptyHand, getHand, release, type Hand } from './hand';

interface Point {
  readonly clientX: number;
  readonly clientY: number;
}

/** A pointer that has moved less than this is still clicking. */
const CLICK_PIXELS = 5;
/** Where a finger also scrolls, it picks up by resting this long. */
const HOLD_MS = 300;

/** The period or the tray under a point, through any cards that lie on it. */
export function targetAt({ clientX, clientY }: Point): Hand['aim'] {
  const target = document
    .elementsFromPoint(clientX, clientY)
    .find((element) => element.matches('[data-slot], [data-tray]'));
  if (!(target instanceof HTMLElement)) return undefined;
  return target.dataset.slot === undefined ? 'tray' : Number(target.dataset.slot);
}

/** The click that ends a drag must not also open the lesson. */
function swallowNextClick(): void {
  const swallow = (event: Event): void => event.stopPropagation();
  addEventListener('click', swallow, { capture: true });
  setTimeout(() => removeEventListener('click', swallow, { capture: true }));
}

/** Follows a press on a card. If it becomes a drag, `lift` picks the lesson up and says whether it could. */
export function watchPress(press: ReactPointerEvent, card: HTMLElement, lift: () => boolean): void {
  if (press.button !== 0 || !press.isPrimary || getHand()) return;
  const watching = new AbortController();
  const options = { signal: watching.signal, passive: false };
  const isTouch = press.pointerType === 'touch';
  const mayScroll = isTouch && getComputedStyle(card).touchAction !== 'none';
  let state: 'pressed' | 'lifted' | 'refused' = 'pressed';
  let grabbedAt = targetAt(press);

  function begin(): void {
    if (state === 'pressed') state = lift() ? 'lifted' : 'refused';
  }
  const hold = isTouch ? setTimeout(begin, HOLD_MS) : undefined;

  function onMove(event: PointerEvent): void {
    if (event.pointerId !== press.pointerId) return;
    const distance = Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY);
    if (!mayScroll && distance > CLICK_PIXELS) begin();
    if (state !== 'lifted') return;
    // A double grabbed by its second hour has not moved until the pointer leaves that hour.
    const target = targetAt(event);
    if (target !== undefined && target === grabbedAt) return;
    grabbedAt = undefined;
    aimAt(target);
  }
  function onEnd(event: PointerEvent): void {
    if (event.pointerId !== press.pointerId) return;
    watching.abort();
    clearTimeout(hold);
    if (state === 'pressed') return;
    swallowNextClick();
    if (event.type === 'pointerup') release();
    else emptyHand();
  }
  const holdStill = (event: Event): void => (state === 'lifted' ? event.preventDefault() : undefined);

  addEventListener('pointermove', onMove, options);
  addEventListener('pointerup', onEnd, options);
  addEventListener('pointercancel', onEnd, options);
  addEventListener('touchmove', holdStill, options);
  addEventListener('contextmenu', holdStill, options);
}
