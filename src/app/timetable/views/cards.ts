import type { Owner } from '../../../formats/paper/week-cells';
import { lookup } from '../../../school/lookup';
import type { Id, School } from '../../../school/school';
import { startOf, type Placement } from '../../../school/timetable';
import { ownersOfLesson } from '../../grid/owners';

// A sheet has too many cards for each to hold handlers and state, so these work on the elements.

const CARD = '[data-lesson]';

const cardsIn = (root: ParentNode): HTMLElement[] => [...root.querySelectorAll<HTMLElement>(CARD)];

export const cardAt = (target: EventTarget | null): HTMLElement | undefined =>
  (target instanceof Element && target.closest<HTMLElement>(CARD)) || undefined;

/** The owner of the week, or of the sheet's row, that holds a card. */
export const ownerIdOf = (card: HTMLElement): Id =>
  card.closest<HTMLElement>('[data-owner]')?.dataset.owner ?? '';

const shows = ({ dataset }: HTMLElement, block: Placement): boolean =>
  dataset.lesson === block.lesson && Number(dataset.start) === startOf(block);

export const blockOf = (card: HTMLElement, placements: readonly Placement[]): Placement | undefined =>
  placements.find((block) => shows(card, block));

/** A moved lesson is a new element, which takes the focus that its old one lost. */
export function focusCardSoon(block: Placement, owner: Owner): void {
  requestAnimationFrame(() =>
    cardsIn(document)
      .find((card) => shows(card, block) && ownerIdOf(card) === owner.id)
      ?.focus({ preventScroll: true }),
  );
}

export function focusFirstCard(root: HTMLElement): void {
  const { top } = root.getBoundingClientRect();
  cardsIn(root)
    .find((card) => card.getBoundingClientRect().top >= top)
    ?.focus();
}

/** Moves the focus to the nearest card in an arrow key's direction, by preference in the same row or column. */
export function focusCardBeside(root: HTMLElement, from: HTMLElement, key: string): void {
  const here = from.getBoundingClientRect();
  const isAcross = key === 'ArrowLeft' || key === 'ArrowRight';
  const isBack = key === 'ArrowLeft' || key === 'ArrowUp';
  const [start, end, side, otherSide] = isAcross
    ? (['left', 'right', 'top', 'bottom'] as const)
    : (['top', 'bottom', 'left', 'right'] as const);
  const candidates = cardsIn(root).flatMap((card) => {
    const there = card.getBoundingClientRect();
    const ahead = isBack ? here[start] - there[end] : there[start] - here[end];
    const isInLine = there[side] < here[otherSide] && here[side] < there[otherSide];
    const distance = ahead + Math.abs(there[side] - here[side]) / 10;
    return ahead < -1 ? [] : [{ card, isInLine, distance }];
  });
  candidates.sort((a, b) => Number(b.isInLine) - Number(a.isInLine) || a.distance - b.distance);
  candidates.at(0)?.card.focus();
}

/** Lights the other lessons of a card's teachers and classes, but for those of `everywhere`, whose week it all is. */
export function lightKin(
  root: HTMLElement,
  school: School,
  card: HTMLElement | undefined,
  everywhere?: Id,
): void {
  const { lessons, lessonsOf } = lookup(school);
  const lesson = lessons.get(card?.dataset.lesson ?? '');
  const owners = lesson ? ownersOfLesson(school, lesson).filter(({ id }) => id !== everywhere) : [];
  const kin = new Set(owners.flatMap(({ id }) => lessonsOf.get(id) ?? []).map(({ id }) => id));
  for (const other of cardsIn(root)) other.toggleAttribute('data-lit', kin.has(other.dataset.lesson ?? ''));
}
