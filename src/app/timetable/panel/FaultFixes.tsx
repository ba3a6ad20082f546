import { useCallback, useEffect, type ReactNode } from 'react';
import type { Outcome } from '../../../engine/adviser';
import type { FaultCode } from '../../../review/fault';
import type { Finding } from '../../../review/findings';
import { namesOf } from '../../../school/names';
import { slotsOf } from '../../../school/timetable';
import { useMessages } from '../../store/preferences';
import { useProject } from '../../store/project';
import { Button } from '../../ui/Button';
import { useAnswer, type Question } from '../advice/consult';
import { Reasons, Shifts } from '../advice/OutcomeParts';
import { savedPlan, usePlan } from '../current';
import { carryOut, changePlacements } from '../edits';
import { showPreview } from '../moving/hand';

const MOST_SHIFTS = 4;

/** An edit of the school has left these blocks wrong wherever they stand, so no move mends them. */
const MISFITS: readonly FaultCode[] = ['surplus', 'blocks', 'closed', 'coTeaching'];

function TakeOut({ finding }: { finding: Finding }): ReactNode {
  const words = useMessages().timetable;
  const { school, placements } = useProject(savedPlan);
  const blocks = placements.filter(
    (block) =>
      finding.lessons.includes(block.lesson) && slotsOf(block).some((slot) => finding.slots.includes(slot)),
  );
  return (
    <div className="flex flex-wrap gap-1.5">
      {blocks.map((block, index) => (
        <Button
          key={index}
          size="sm"
          onPress={() => changePlacements(placements.filter((each) => each !== block))}
        >
          {words.faults.takeOut(words.when(block, namesOf(school)))}
        </Button>
      ))}
    </div>
  );
}

function Fix({ outcome }: { outcome: Outcome }): ReactNode {
  const words = useMessages().timetable.faults;
  const show = (): void => showPreview(outcome);
  const hide = (): void => showPreview(undefined);
  useEffect(() => () => showPreview(undefined), []);
  return (
    <li
      className="card flex flex-col gap-1.5 p-2 hover:border-accent"
      onPointerEnter={show}
      onPointerLeave={hide}
      onFocus={show}
      onBlur={hide}
    >
      <Shifts outcome={outcome} most={MOST_SHIFTS} />
      <div className="flex items-end justify-between gap-2">
        <Reasons outcome={outcome} />
        <Button size="sm" onPress={() => carryOut(outcome)}>
          {words.apply}
        </Button>
      </div>
    </li>
  );
}

function BestMoves({ finding }: { finding: Finding }): ReactNode {
  const words = useMessages().timetable.faults;
  const plan = usePlan();
  const question = useCallback<Question<Outcome[]>>((counsel) => counsel.fixes(finding), [finding]);
  const answer = useAnswer('faults', plan, question);
  if (answer?.plan !== plan) return <p className="text-xs text-muted">{words.searching}</p>;
  if (answer.value.length === 0) return <p className="text-xs text-muted">{words.noFix}</p>;
  return (
    <ul aria-label={words.fixes} className="flex flex-col gap-1.5">
      {answer.value.map((outcome, index) => (
        <Fix key={index} outcome={outcome} />
      ))}
    </ul>
  );
}

export function FaultFixes({ finding }: { finding: Finding }): ReactNode {
  return MISFITS.includes(finding.code) ? <TakeOut finding={finding} /> : <BestMoves finding={finding} />;
}
