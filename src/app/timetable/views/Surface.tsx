import {
  useEffect,
  useId,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactNode,
  type RefObject,
} from 'react';
import type { Owner } from '../../../formats/paper/week-cells';
import type { Fault } from '../../../review/fault';
import { useMessages } from '../../store/preferences';
import { dropsOf } from '../advice/drops';
import { usePlan } from '../current';
import { parkBlock, toggleLock } from '../edits';
import { watchPress } from '../moving/drag';
import { getHand, pickUp, useHand } from '../moving/hand';
import type { View } from '../view';
import { blockOf, cardAt, focusCardBeside, focusFirstCard, lightKin, ownerIdOf } from './cards';
import { LessonDetails } from './LessonDetails';

interface Props {
  readonly view: View;
  readonly faults: readonly Fault[];
  readonly scroller: RefObject<HTMLDivElement | null>;
  readonly children: ReactNode;
}

/** The scrolling frame of a week or a sheet. It handles pointer and keys for all the cards in it. */
export function Surface({ view, faults, scroller, children }: Props): ReactNode {
  const { shell, timetable: words } = useMessages();
  const plan = usePlan();
  const { school, placements } = plan;
  const [opened, setOpened] = useState<HTMLElement>();
  const [isByKeys, setByKeys] = useState(false);
  const lit = useRef<HTMLElement>(undefined);
  const helpId = useId();
  const isMoving = useHand(({ hand }) => hand !== undefined);
  const ownerOf = (card: HTMLElement): Owner => ({ kind: view.owner.kind, id: ownerIdOf(card) });
  const openedBlock = opened && blockOf(opened, placements);

  /** For the card under the pointer or the focus. */
  function attend(root: HTMLElement, target: EventTarget | null): void {
    const card = getHand() ? undefined : cardAt(target);
    if (card === lit.current) return;
    lit.current = card;
    lightKin(root, school, card, view.isSheet ? undefined : view.owner.id);
    const block = card && blockOf(card, placements);
    if (block && !block.locked) void dropsOf(plan, block);
  }

  useEffect(() => {
    if (isMoving && scroller.current) lightKin(scroller.current, school, undefined);
  }, [isMoving, scroller, school]);

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const { key, code, currentTarget: root } = event;
    const card = cardAt(event.target);
    const block = card && blockOf(card, placements);
    if (!card || !block || event.ctrlKey || event.metaKey || event.altKey) return;
    if (key.startsWith('Arrow')) focusCardBeside(root, card, key);
    else if (key === ' ') pickUp(block, 'keys', ownerOf(card));
    else if (key === 'Enter') setOpened(card);
    else if (code === 'KeyL') toggleLock({ kind: 'block', block });
    else if (key === 'Delete' || key === 'Backspace') {
      if (!block.locked) root.focus();
      parkBlock(block);
    } else return;
    event.preventDefault();
  }

  return (
    <div className=" relative flex min-h-0 flex-1 flex-col">
      <div
        ref={scroller}
        role="application"
        aria-label={shell.steps.timetable}
        aria-describedby={helpId}
        tabIndex={0}
        className="card grid min-h-0 flex-1 scroll-pt-12 scroll-pl-36 overflow-auto contain-strict"
        onKeyDown={(event) => {
          if (event.target !== event.currentTarget) onKeyDown(event);
          else if (event.key.startsWith('Arrow')) {
            event.preventDefault();
            focusFirstCard(event.currentTarget);
          }
        }}
        onFocus={({ currentTarget, target }) => {
          attend(currentTarget, target);
          setByKeys(target.matches(':focus-visible'));
        }}
        onBlur={({ currentTarget }) => {
          attend(currentTarget, null);
          setByKeys(false);
        }}
        onPointerOver={({ currentTarget, target }) => attend(currentTarget, target)}
        onPointerLeave={({ currentTarget }) => attend(currentTarget, null)}
        onClick={({ target }) => setOpened(cardAt(target))}
        onPointerDown={(event) => {
          const card = cardAt(event.target);
          const block = card && blockOf(card, placements);
          if (card && block) watchPress(event, card, () => pickUp(block, 'drag', ownerOf(card)));
        }}
      >
        {children}
      </div>
      <p
        hidden={isMoving || !isByKeys}
        id={helpId}
        className="pointer-events-none absolute top-full left-1/2 z-4 w-max max-w-full -translate-1/2 rounded-full bg-ink px-3 py-0.5 text-xs text-surface "
      >
        {words.moving.keys}
      </p>
      {opened && openedBlock && (
        <LessonDetails
          card={opened}
          block={openedBlock}
          owner={ownerOf(opened)}
          faults={faults}
          onClose={() => setOpened(undefined)}
        />
      )}
    </div>
  );
}
