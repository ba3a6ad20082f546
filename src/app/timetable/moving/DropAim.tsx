import { Link2 } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { Dialog, Heading, Popover, Tooltip, TooltipTrigger } from 'react-aria-components';
import type { Drop } from '../../../engine/adviser';
import { namesOf } from '../../../school/names';
import { areaAt, type Layout } from '../../grid/layout';
import { useMessages } from '../../store/preferences';
import { useSchool } from '../../store/project';
import { Button } from '../../ui/Button';
import { Reasons, Shifts, VerdictBadge } from '../advice/OutcomeParts';
import { offerOf, plainMove, reasonsFor, verdictOf } from '../advice/reasons';
import { announce } from '../announce';
import { aimedDrop, emptyHand, finishWith, originOf, type Hand } from './hand';

const MOST_SHIFTS_HINTED = 3;

function useWhen(drop: Drop): string {
  return useMessages().timetable.when(drop.alone.shifts[0].to, namesOf(useSchool()));
}

function ChainTitle({ moves }: { moves: number }): ReactNode {
  return (
    <p className="flex items-center gap-1.5 text-xs font-medium">
      <Link2 size={13} className="text-muted" />
      {useMessages().timetable.moving.chainOf(moves)}
    </p>
  );
}

function Hint({ drop }: { drop: Drop }): ReactNode {
  const messages = useMessages();
  const school = useSchool();
  const when = useWhen(drop);
  const offer = offerOf(drop);
  const verdict = verdictOf(offer);
  const { moving } = messages.timetable;
  const spoken = [
    `${when}: ${moving.verdicts[verdict]}`,
    ...(drop.chain ? [moving.chainOf(offer.shifts.length)] : []),
    ...reasonsFor(school, offer, messages).map(({ text }) => text),
  ].join('. ');
  useEffect(() => announce(spoken), [spoken]);
  return (
    <>
      <p className="flex items-center justify-between gap-3 font-semibold">
        {when}
        <VerdictBadge verdict={verdict} />
      </p>
      <Reasons outcome={offer} />
      {drop.chain && (
        <div className="flex flex-col gap-1.5 border-t pt-2">
          <ChainTitle moves={offer.shifts.length} />
          <Shifts outcome={offer} most={MOST_SHIFTS_HINTED} />
        </div>
      )}
    </>
  );
}

function Choice({ drop }: { drop: Drop }): ReactNode {
  const { shell, timetable } = useMessages();
  const words = timetable.moving;
  const when = useWhen(drop);
  const { chain } = drop;
  return (
    <Dialog className="flex min-h-0 flex-col outline-none">
      <div className="flex min-h-0 flex-col gap-2 overflow-auto p-3" tabIndex={0}>
        <Heading slot="title" className="font-semibold">
          {words.moveTo(when)}
        </Heading>
        <p className="text-xs font-medium">{chain ? words.plainSwapBreaks : words.verdicts.must}</p>
        <Reasons outcome={plainMove(drop)} />
        {chain && (
          <>
            <div className="mt-1 flex items-center justify-between gap-2 border-t pt-2.5">
              <ChainTitle moves={chain.shifts.length} />
              <VerdictBadge verdict={verdictOf(chain)} />
            </div>
            <Reasons outcome={chain} />
            <Shifts outcome={chain} />
          </>
        )}
      </div>
      <div className="flex flex-wrap justify-end gap-2 border-t p-2.5">
        <Button size="sm" variant="quiet" autoFocus={!chain} onPress={emptyHand}>
          {shell.cancel}
        </Button>
        <Button size="sm" onPress={() => finishWith(plainMove(drop))}>
          {words.anyway}
        </Button>
        {chain && (
          <Button size="sm" variant="primary" autoFocus onPress={() => finishWith(chain)}>
            {words.useChain}
          </Button>
        )}
      </div>
    </Dialog>
  );
}

/** The period that the hand is over, with what dropping there would do beside it. */
export function DropAim({ hand, layout }: { hand: Hand; layout: Layout }): ReactNode {
  const words = useMessages().timetable.moving;
  const frame = useRef<HTMLDivElement>(null);
  const drop = aimedDrop(hand);
  const slot = drop?.slot ?? hand.aim;
  useEffect(() => {
    frame.current?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [slot]);
  if (typeof slot !== 'number') return null;
  const isHome = slot === originOf(hand.pickup);
  const beside = {
    triggerRef: frame,
    offset: 8,
    placement: layout.kind === 'row' ? 'bottom' : 'end',
  } as const;
  return (
    <>
      <div
        ref={frame}
        className="drop-aim"
        style={layout.place(areaAt(slot, drop || isHome ? hand.pickup.length : 1))}
      />
      {hand.phase === 'choosing' && drop ? (
        <Popover
          {...beside}
          isOpen
          onOpenChange={emptyHand}
          className="floating flex w-96 max-w-[90vw] flex-col"
        >
          <Choice drop={drop} />
        </Popover>
      ) : (
        hand.drops &&
        !isHome && (
          <TooltipTrigger key={slot} isOpen>
            <Tooltip {...beside} className="floating pointer-events-none flex w-80 flex-col gap-2 p-2.5">
              {drop ? (
                <Hint drop={drop} />
              ) : hand.twins?.includes(slot) ? (
                words.alreadyHere
              ) : (
                words.doesNotFit
              )}
            </Tooltip>
          </TooltipTrigger>
        )
      )}
    </>
  );
}
