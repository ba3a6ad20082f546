import { CircleAlert, Inbox, Lock, LockOpen, Move, TriangleAlert } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { Dialog, Heading, Popover } from 'react-aria-components';
import type { Owner } from '../../../formats/paper/week-cells';
import type { Fault } from '../../../review/fault';
import { explain } from '../../../review/findings';
import { lookup } from '../../../school/lookup';
import { namesOf } from '../../../school/names';
import { roomNeeds } from '../../../school/rooms';
import { slotsOf, type Placement } from '../../../school/timetable';
import { withPartners } from '../../../school/timetables/blocks';
import { ownersOfLesson } from '../../grid/owners';
import { useMessages } from '../../store/preferences';
import { href } from '../../store/route';
import { Button } from '../../ui/Button';
import { subjectStyle } from '../../ui/subject-style';
import { usePlan } from '../current';
import { parkBlock, toggleLock } from '../edits';
import { pickUp } from '../moving/hand';
import { ownerQuery } from '../view';
import { RoomChoice } from './RoomChoice';

interface Props {
  readonly card: HTMLElement;
  readonly block: Placement;
  readonly owner: Owner;
  readonly faults: readonly Fault[];
  readonly onClose: () => void;
}

const MOST_FAULTS = 3;

function FaultsHere({ block, faults, onClose }: Pick<Props, 'block' | 'faults' | 'onClose'>): ReactNode {
  const words = useMessages().faults;
  const { school } = usePlan();
  const here = faults
    .filter(
      ({ lessons, slots }) =>
        lessons.includes(block.lesson) && slotsOf(block).some((slot) => slots.includes(slot)),
    )
    .toSorted((a, b) => b.cost - a.cost)
    .slice(0, MOST_FAULTS);
  return here.map((fault) => {
    const finding = explain(school, fault);
    const Icon = fault.must ? CircleAlert : TriangleAlert;
    return (
      <a
        key={finding.key}
        href={href('timetable', { fault: finding.key })}
        onClick={onClose}
        className="flex gap-1.5 text-xs hover:underline"
      >
        <Icon size={13} className={fault.must ? 'mt-0.5 text-must' : 'mt-0.5 text-wish'} />
        {words.describe(finding, namesOf(school))}
      </a>
    );
  });
}

export function LessonDetails({ card, block, owner, faults, onClose }: Props): ReactNode {
  const words = useMessages().timetable;
  const { school, placements } = usePlan();
  const trigger = useMemo(() => ({ current: card }), [card]);
  const names = namesOf(school);
  const lesson = lookup(school).lessons.get(block.lesson);
  if (!lesson) return null;
  const partners = withPartners(school, placements, block).filter((each) => each !== block);
  const couldHaveRooms = school.rooms.length > 0 && roomNeeds(school, lesson).length === 0;
  const closeAnd = (action: () => void) => () => {
    onClose();
    action();
  };
  return (
    <Popover
      isOpen
      triggerRef={trigger}
      onOpenChange={onClose}
      placement="end"
      offset={8}
      className="floating overflow-auto"
    >
      <Dialog className="flex w-min min-w-72 flex-col gap-2.5 p-3 outline-none">
        <div
          className="subject rounded-md border-l-3 px-2.5 py-1.5"
          style={subjectStyle(school, lesson.subject)}
        >
          <Heading slot="title" className="font-semibold wrap-anywhere">
            {names.of(lesson.id)}
          </Heading>
          <p className="text-xs">{words.when(block, names)}</p>
        </div>
        <p className="flex flex-wrap gap-x-3 gap-y-1">
          {ownersOfLesson(school, lesson).map((each) => (
            <a
              key={each.id}
              href={href('timetable', ownerQuery(each, false))}
              onClick={onClose}
              className="link"
            >
              {names.of(each.id)}
            </a>
          ))}
        </p>
        {partners.length > 0 && (
          <p className="text-xs text-muted">
            {words.lesson.together} {partners.map((each) => names.of(each.lesson)).join(', ')}
          </p>
        )}
        <RoomChoice lesson={lesson} block={block} />
        <FaultsHere {...{ block, faults, onClose }} />
        <div className="flex gap-1.5">
          <Button
            size="sm"
            icon={Move}
            isDisabled={block.locked}
            onPress={closeAnd(() => pickUp(block, 'clicks', owner))}
          >
            {words.lesson.move}
          </Button>
          <Button
            size="sm"
            icon={block.locked ? LockOpen : Lock}
            onPress={() => toggleLock({ kind: 'block', block })}
          >
            {block.locked ? words.locks.unlock : words.locks.lock}
          </Button>
          <Button size="sm" icon={Inbox} isDisabled={block.locked} onPress={closeAnd(() => parkBlock(block))}>
            {words.lesson.park}
          </Button>
        </div>
        <a href={href('school/lessons', { focus: lesson.id })} className="link self-start text-xs">
          {couldHaveRooms ? words.lesson.chooseRooms : words.lesson.edit}
        </a>
      </Dialog>
    </Popover>
  );
}
