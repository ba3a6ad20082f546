import { openSlots } from '../../../school/week';
import { getPlan } from '../current';
import { targetAt } from './drag';
import { aimAt, emptyHand, getHand, release } from './hand';
import { slotBeside } from './slot-beside';

function steerByKey(event: KeyboardEvent, isSheet: boolean): void {
  const { key } = event;
  const aim = getHand()?.aim;
  const { week } = getPlan().school;
  if (key === 'Tab') return emptyHand();
  if (key === 'Escape') emptyHand();
  else if (key === 'Enter' || key === ' ') {
    if (!event.repeat) release();
  } else if (key === 'Delete' || key === 'Backspace') {
    aimAt('tray');
    release();
  } else if (key.startsWith('Arrow')) {
    aimAt(typeof aim === 'number' ? slotBeside(week, aim, key, isSheet) : openSlots(week).at(0));
  } else return;
  event.preventDefault();
  event.stopPropagation();
}

function dropByClick(event: MouseEvent): void {
  const target = targetAt(event);
  if (target === undefined) return emptyHand();
  event.stopPropagation();
  aimAt(target);
  release();
}

/** While a lesson is in hand, keys and clicks anywhere are about where it goes. Returns how to stop. */
export function steer(isSheet: boolean): () => void {
  const steering = new AbortController();
  const options = { signal: steering.signal, capture: true };
  addEventListener('keydown', (event) => steerByKey(event, isSheet), options);
  if (getHand()?.grip !== 'drag') {
    // The click that picked the lesson up may still be on its way, so only a new press counts.
    const awaitClick = (): void => addEventListener('click', dropByClick, options);
    addEventListener('pointerdown', awaitClick, options);
  }
  if (getHand()?.grip === 'clicks') {
    addEventListener(
      'pointermove',
      (event) => event.pointerType === 'mouse' && aimAt(targetAt(event)),
      options,
    );
  }
  return () => steering.abort();
}
