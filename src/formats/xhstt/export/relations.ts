import { groupBy, range, sum, unique } from '../../../school/collections';
import { lessonsById } from '../../../school/lookup';
import { blocksOf } from '../../../school/meetings';
import { roomNeeds } from '../../../school/rooms';
import type { Relation, RelationKind, RoomRule } from '../../../school/rule';
import { isRange, type Lesson } from '../../../school/school';
import { dayOf } from '../../../school/week';
import { tag } from '../../xml/write';
import { allSaid, inSingles, onEvent, onEvents, said, spread, UNSAID, type Said } from './clauses';
import { givenRooms, roomRole, type Plan } from './plan';
import { reference, references } from './tags';

type Sayer = (plan: Plan, rule: Relation, lessons: readonly Lesson[]) => Said;

function mostBlocks({ school }: Plan, lesson: Lesson): number {
  const blocks = blocksOf(school, lesson);
  return isRange(blocks) ? Math.floor(lesson.hours / blocks.min) : blocks.length;
}

const link: Sayer = (plan, _, lessons) => said([onEvents(plan, 'LinkEvents', lessons)]);

const SAYERS: Partial<Record<RelationKind, Sayer>> = {
  sameHours: link,
  sameStart(plan, rule, lessons) {
    if (lessons.every((lesson) => inSingles(plan, lesson))) return link(plan, rule, lessons);
    const areAlike = lessons.every(
      (lesson) => mostBlocks(plan, lesson) === 1 && lesson.hours === lessons[0].hours,
    );
    return areAlike ? allSaid([link(plan, rule, lessons)], rule.must) : UNSAID;
  },
  apart: (plan, { must }, lessons) =>
    said(
      [
        spread(
          plan,
          lessons,
          plan.times.map((slot) => [slot]),
          { max: 1 },
        ),
      ],
      must && lessons.every((lesson) => inSingles(plan, lesson)),
    ),
  minDaysApart(plan, { must, days = 1 }, lessons) {
    if (days === 0) return said([]);
    const windows = range(Math.max(1, plan.school.week.days.length - days + 1)).map((first) =>
      plan.times.filter((slot) => dayOf(slot) >= first && dayOf(slot) < first + days),
    );
    // Shoal counts pairs and XHSTT counts blocks too many, which agree only for two blocks and one day.
    const countsAgree = days === 1 && sum(lessons.map((lesson) => mostBlocks(plan, lesson))) <= 2;
    return said([spread(plan, lessons, windows, { max: 1 })], must || countsAgree);
  },
  ordered(_, { must }, lessons) {
    const clauses = lessons.slice(1).map((later, index) => {
      const events = [reference('FirstEvent', lessons[index].id), reference('SecondEvent', later.id)];
      return { kind: 'OrderEvents', point: tag('EventPair', events), fields: [] };
    });
    return said(clauses, must);
  },
};

export function sayRelation(plan: Plan, rule: Relation): Said {
  const lessons = lessonsById(plan.school, unique(rule.lessons));
  return lessons.length === 0 ? said([]) : (SAYERS[rule.relation]?.(plan, rule, lessons) ?? UNSAID);
}

export function sayRoomRule(plan: Plan, { lessons, rooms, must, growth = 'linear' }: RoomRule): Said {
  const { school } = plan;
  const say = (lesson: Lesson): Said => {
    const [given, needs] = [givenRooms(school, lesson), roomNeeds(school, lesson)];
    if (given.some((room) => room !== undefined && rooms.includes(room))) return said([]);
    if (needs.length !== 1 || (given[0] !== undefined && !plan.held(lesson).has(given[0]))) return UNSAID;
    const role = tag('Role', roomRole(0));
    const preferred = onEvent('PreferResources', lesson, references('Resource', rooms), role);
    if (!needs[0].optional) return said([preferred]);
    return said([preferred, onEvent('AssignResource', lesson, role)], must || growth === 'linear');
  };
  return allSaid(lessonsById(school, unique(lessons)).map(say));
}

/** A link needs equal hours, so XHSTT cannot keep a shorter lesson within a longer one. */
export function sayCoTeaching(plan: Plan, lessons: readonly Lesson[]): Said {
  const equals = [...groupBy(lessons, ({ hours }) => hours).values()];
  const longest = equals.sort((a, b) => b[0].hours - a[0].hours).slice(0, 1);
  const clauses = longest.filter((same) => same.length > 1).map((same) => onEvents(plan, 'LinkEvents', same));
  return said(clauses, equals.length <= 1);
}
