import { dayOf, openSlots, periodOf, type Slot, type Week } from '../../../school/week';

/** Arrows go the way that the week is drawn: in the sheet, periods run across and Up and Down leap a day. */
export function slotBeside(week: Week, from: Slot, key: string, isSheet: boolean): Slot {
  const step = key === 'ArrowLeft' || key === 'ArrowUp' ? -1 : 1;
  const isAcross = key === 'ArrowLeft' || key === 'ArrowRight';
  const ahead = openSlots(week).filter((slot) => Math.sign(slot - from) === step);
  if (step < 0) ahead.reverse();
  if (isAcross !== isSheet) return ahead.find((slot) => periodOf(slot) === periodOf(from)) ?? from;
  return ahead.find((slot) => isSheet || dayOf(slot) === dayOf(from)) ?? from;
}
