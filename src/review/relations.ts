import { lessonsAttended } from '../school/cohorts';
import { sum, unique } from '../school/collections';
import { lessonsById } from '../school/lookup';
import type { Relation, RelationKind, RoomRule } from '../school/rule';
import type { Lesson } from '../school/school';
import { roomsOf, slotsOf, startOf, type Placement } from '../school/timetable';
import { slotAt } from '../school/week';
import type { Fault } from './fault';
import type { Placed } from './placed';
import { ruleFault } from './price';

interface Related {
  readonly placed: Placed;
  readonly rule: Relation;
  readonly lessons: readonly Lesson[];
  /** Each lesson's blocks. */
  readonly blocks: readonly (readonly Placement[])[];
}

interface Verdict {
  readonly amount: number;
  readonly culprits: readonly Placement[];
}

type Judge = (related: Related) => Verdict;

const endOf = (block: Placement): number => startOf(block) + block.length;
const each = (culprits: Placement[]): Verdict => ({ amount: culprits.length, culprits });

function sameIn(traits: (block: Placement) => number[]): Judge {
  return ({ blocks }) => {
    const held = blocks.map((own) => own.flatMap(traits));
    const unshared = unique(held.flat()).filter((trait) => !held.every((own) => own.includes(trait)));
    const culprits = blocks.flat().filter((block) => traits(block).some((trait) => unshared.includes(trait)));
    return { amount: unshared.length, culprits };
  };
}

/** `earlier` belongs to the lesson listed first. */
function noPair(breaks: (earlier: Placement, later: Placement, days: number) => boolean): Judge {
  return ({ blocks, rule }) => {
    const all = blocks.flat();
    const pairs = all.flatMap((earlier, index) =>
      all
        .slice(index + 1)
        .filter((later) => breaks(earlier, later, rule.days ?? 1))
        .map((later) => [earlier, later]),
    );
    return { amount: pairs.length, culprits: pairs.flat() };
  };
}

const outOfOrder = (earlier: Placement, later: Placement): boolean =>
  earlier.lesson !== later.lesson && endOf(earlier) > startOf(later);

const JUDGES: Record<RelationKind, Judge> = {
  sameStart: sameIn((block) => [startOf(block)]),
  sameDay: sameIn((block) => [block.day]),
  samePeriod: sameIn((block) => [block.period]),
  sameHours: sameIn(slotsOf),
  apart: noPair((a, b) => startOf(a) < endOf(b) && startOf(b) < endOf(a)),
  minDaysApart: noPair((a, b, days) => Math.abs(a.day - b.day) < days),
  maxDaysApart: noPair((a, b, days) => Math.abs(a.day - b.day) > days),
  ordered: noPair(outOfOrder),
  orderedIfSameDay: noPair((a, b) => a.day === b.day && outOfOrder(a, b)),
  consecutive({ placed, blocks }) {
    function nextOpenSlot(block: Placement): number {
      let slot = slotAt(block.day, block.period + block.length);
      while (placed.school.week.closed.includes(slot)) slot++;
      return slot;
    }
    const unfollowed = (own: readonly Placement[], index: number): Placement[] =>
      own.filter((block) => !blocks[index + 1].some((next) => startOf(next) === nextOpenSlot(block)));
    return each(blocks.slice(0, -1).flatMap(unfollowed));
  },
  endsDay({ placed, lessons, blocks }) {
    const followed = (lesson: Lesson, index: number): Placement[] => {
      const theirs = placed.ofLessons(lesson.attendees.flatMap((id) => lessonsAttended(placed.school, id)));
      return blocks[index].filter((block) =>
        theirs.some((other) => other.day === block.day && endOf(other) > endOf(block)),
      );
    };
    return each(lessons.flatMap(followed));
  },
};

export function relationFaults(placed: Placed, rule: Relation): Fault[] {
  const lessons = lessonsById(placed.school, unique(rule.lessons));
  if (lessons.length === 0) return [];
  const blocks = lessons.map(({ id }) => placed.ofLesson(id));
  const { amount, culprits } = JUDGES[rule.relation]({ placed, rule, lessons, blocks });
  return ruleFault(placed.school, rule, {
    party: { kind: 'lessons', id: culprits[0]?.lesson ?? lessons[0].id },
    amount,
    lessons: unique(culprits.map((block) => block.lesson)),
    slots: unique(culprits.flatMap(slotsOf)),
  });
}

export function roomRuleFaults(placed: Placed, rule: RoomRule): Fault[] {
  return unique(rule.lessons).flatMap((id) => {
    const elsewhere = placed
      .ofLesson(id)
      .filter((block) => !roomsOf(block).some((room) => rule.rooms.includes(room)));
    return ruleFault(placed.school, rule, {
      party: { kind: 'lessons', id },
      amount: sum(elsewhere.map((block) => block.length)),
      lessons: [id],
      slots: elsewhere.flatMap(slotsOf),
    });
  });
}
