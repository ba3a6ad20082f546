import { Link2 } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import type { Outcome } from '../../../engine/adviser';
import { weekCells, type Owner } from '../../../formats/paper/week-cells';
import { memoize, unique } from '../../../school/collections';
import { namesOf } from '../../../school/names';
import type { School } from '../../../school/school';
import { areaAt, type Layout } from '../../grid/layout';
import { LessonCard } from '../../grid/LessonCard';
import { useMessages } from '../../store/preferences';
import { VerdictIcon } from '../advice/OutcomeParts';
import { offerOf, verdictOf } from '../advice/reasons';
import { DropAim } from './DropAim';
import { placedBlock, useHand, type Hand } from './hand';
import './moving.css';

interface Props {
  readonly school: School;
  readonly owner: Owner;
  readonly layout: Layout;
}

const DropMarks = memo(function DropMarks(props: Props & Pick<Hand, 'drops' | 'twins'>): ReactNode {
  const { school, layout, drops, twins = [] } = props;
  const words = useMessages().timetable.moving;
  return unique([...(drops?.keys() ?? []), ...twins]).map((slot) => {
    const drop = drops?.get(slot);
    const verdict = drop ? verdictOf(offerOf(drop)) : 'same';
    const label = [namesOf(school).slot(slot), words.verdicts[verdict], drop?.chain && words.chain];
    return (
      <div
        key={slot}
        role="img"
        aria-label={label.filter(Boolean).join(', ')}
        className="drop-mark"
        style={layout.place(areaAt(slot))}
        data-verdict={verdict}
        data-layout={layout.kind}
      >
        <span>
          <VerdictIcon verdict={verdict} />
          {layout.kind === 'week' && verdict !== 'must' && words.verdicts[verdict]}
          {drop?.chain && <Link2 size={12} />}
        </span>
      </div>
    );
  });
});

/** Kept for each outcome, so that all the rows of a sheet share one index of its blocks. */
const sidesOf = memoize(({ shifts }: Outcome) => ({
  leaving: shifts.flatMap(({ from }) => from ?? []),
  arriving: shifts.map(({ to }) => to),
}));

function Preview({ school, owner, layout, outcome }: Props & { outcome: Outcome }): ReactNode {
  const { leaving, arriving } = sidesOf(outcome);
  return (
    <div aria-hidden className="contents">
      {weekCells(school, leaving, owner).map((cell, index) => (
        <div key={index} className="drop-veil" style={layout.place(cell)} />
      ))}
      {weekCells(school, arriving, owner).map((cell, index) => (
        <LessonCard key={index} {...{ school, owner, cell, layout }} role="preview" />
      ))}
    </div>
  );
}

/** All that a move draws over a week. It alone follows the hand, so the cards beneath are never redrawn. */
export function DropLayer(props: Props): ReactNode {
  const { school, owner, layout } = props;
  const hand = useHand(({ hand }) => (hand?.owner.id === owner.id ? hand : undefined));
  const preview = useHand(({ preview }) => {
    const sides = preview ? Object.values(sidesOf(preview)) : [];
    return sides.some((blocks) => weekCells(school, blocks, owner).length > 0) ? preview : undefined;
  });
  const lifted = hand && !preview ? placedBlock(hand.pickup) : undefined;
  return (
    <>
      {lifted && <div className="drop-veil" style={layout.place({ ...areaAt(0), ...lifted })} />}
      {hand && <DropMarks {...props} drops={hand.drops} twins={hand.twins} />}
      {preview && <Preview {...props} outcome={preview} />}
      {hand && <DropAim hand={hand} layout={layout} />}
    </>
  );
}
