import { create } from 'zustand';
import { breaksMust, type Drop, type Outcome, type Pickup } from '../../../engine/adviser';
import type { Owner } from '../../../formats/paper/week-cells';
import { range } from '../../../school/collections';
import { startOf, type Placement } from '../../../school/timetable';
import type { Slot } from '../../../school/week';
import { dropsOf } from '../advice/drops';
import { offerOf, plainMove } from '../advice/reasons';
import { getPlan } from '../current';
import { carryOut, parkBlock, refuseIfLocked } from '../edits';
import { focusCardSoon } from '../views/cards';

/** `clicks` is moving without dragging: choose Move, then choose a period. */
export type Grip = 'drag' | 'keys' | 'clicks';

/** The lesson that is being moved. */
export interface Hand {
  readonly pickup: Pickup;
  readonly grip: Grip;
  /** Whose week, or whose row of the sheet, shows the hints. */
  readonly owner: Owner;
  readonly drops?: ReadonlyMap<Slot, Drop>;
  /** Where the lesson's other hours are and nothing can be dropped: to swap with one changes nothing. */
  readonly twins?: readonly Slot[];
  readonly aim?: Slot | 'tray';
  /** `released` waits for the advice. `choosing` waits for the user: the chain, overrule, or cancel. */
  readonly phase: 'carrying' | 'released' | 'choosing';
}

interface HandState {
  readonly hand?: Hand;
  /** A move that the grid shows ahead of making it. */
  readonly preview?: Outcome;
}

export const useHand = create<HandState>(() => ({}));

export const getHand = (): Hand | undefined => useHand.getState().hand;

export const placedBlock = (pickup: Pickup): Placement | undefined => ('day' in pickup ? pickup : undefined);

export function originOf(pickup: Pickup): Slot | undefined {
  const block = placedBlock(pickup);
  return block && startOf(block);
}

/** A double aimed at the day's last period ends there, since it cannot start there. */
export function aimedDrop({ aim, drops, twins, pickup }: Hand): Drop | undefined {
  if (typeof aim !== 'number') return undefined;
  const starts = range(pickup.length).map((back) => aim - back);
  const start = starts.find((slot) => slot === originOf(pickup) || drops?.has(slot) || twins?.includes(slot));
  return start === undefined ? undefined : drops?.get(start);
}

function update(change: Partial<Hand>): void {
  const before = getHand();
  if (!before) return;
  const hand = { ...before, ...change };
  const drop = aimedDrop(hand);
  useHand.setState({ hand, preview: drop && offerOf(drop) });
}

export const showPreview = (preview: Outcome | undefined): void => useHand.setState({ preview });

export const emptyHand = (): void => useHand.setState({ hand: undefined, preview: undefined });

/** Says whether the lesson could be picked up. */
export function pickUp(pickup: Pickup, grip: Grip, owner: Owner): boolean {
  const block = placedBlock(pickup);
  if (block && refuseIfLocked(block)) return false;
  useHand.setState({
    hand: { pickup, grip, owner, aim: originOf(pickup), phase: 'carrying' },
    preview: undefined,
  });
  void dropsOf(getPlan(), pickup).then((drops) => {
    if (getHand()?.pickup !== pickup) return;
    if (!drops) return emptyHand();
    const bySlot = new Map(drops.map((drop) => [drop.slot, drop]));
    const twins = getPlan()
      .placements.filter((other) => other.lesson === pickup.lesson && other !== pickup)
      .map(startOf)
      .filter((slot) => !bySlot.has(slot));
    update({ drops: bySlot, twins });
    if (getHand()?.phase === 'released') release();
  });
  return true;
}

export function aimAt(aim: Hand['aim']): void {
  const hand = getHand();
  if (hand?.phase === 'carrying' && hand.aim !== aim) update({ aim });
}

export function finishWith(outcome: Outcome): void {
  const owner = getHand()?.owner;
  emptyHand();
  carryOut(outcome);
  if (owner) focusCardSoon(outcome.shifts[0].to, owner);
}

/** A move that keeps every must is made at once. Any other is the user's to decide. */
export function release(): void {
  const hand = getHand();
  if (!hand) return;
  if (typeof hand.aim === 'number' && !hand.drops) return update({ phase: 'released' });
  const drop = aimedDrop(hand);
  if (drop) return breaksMust(plainMove(drop)) ? update({ phase: 'choosing' }) : finishWith(plainMove(drop));
  emptyHand();
  const block = placedBlock(hand.pickup);
  if (block && hand.aim === 'tray') parkBlock(block);
}
