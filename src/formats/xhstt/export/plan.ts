import { cohortsOf, type Cohort } from '../../../school/cohorts';
import { append, ensure, groupBy, unique } from '../../../school/collections';
import { meetingOf } from '../../../school/meetings';
import { onlyRoom, roomNeeds, usableRooms } from '../../../school/rooms';
import type { Id, Lesson, School } from '../../../school/school';
import { allSlots, dayOf, openSlots, periodOf, type Slot } from '../../../school/week';

export const timeId = (slot: Slot): string => `d${dayOf(slot) + 1}p${periodOf(slot) + 1}`;

/** XHSTT has no groups within a class, so each cohort is a resource. */
export const cohortId = ({ schoolClass, groups }: Cohort): string =>
  groups.length > 0 ? groups.map(({ id }) => id).join('+') : schoolClass.id;

export const roomRole = (index: number): string => `Room${index + 1}`;

/** Sets that are named when a constraint first needs them, and defined afterwards. */
export class Sets<T> {
  private readonly byMembers = new Map<string, string>();
  private readonly byMember = new Map<T, string[]>();

  constructor(private readonly prefix: string) {}

  idOf(members: readonly T[]): string {
    return ensure(this.byMembers, JSON.stringify(members), () => {
      const id = `${this.prefix}-${this.byMembers.size + 1}`;
      for (const member of new Set(members)) append(this.byMember, member, id);
      return id;
    });
  }

  ids(): string[] {
    return [...this.byMembers.values()];
  }

  holding(member: T): string[] {
    return this.byMember.get(member) ?? [];
  }
}

/** How a school's times, people and lessons become XHSTT's times, resources and events. */
export interface Plan {
  /** Lessons without hours are left out: an event lasts at least one time. */
  readonly school: School;
  /** Breaks are times too, so that no block can run across one. The closed end of a day is not. */
  readonly times: readonly Slot[];
  readonly cohorts: readonly Cohort[];
  readonly timeGroups: Sets<Slot>;
  readonly eventGroups: Sets<Id>;
  /** The resources preassigned to a lesson's event. */
  held(lesson: Lesson): ReadonlySet<string>;
}

/** The room that a need leaves no choice about, if the lesson fits in it. */
export const givenRooms = (school: School, lesson: Lesson): (Id | undefined)[] =>
  roomNeeds(school, lesson).map((need) =>
    usableRooms(school, lesson, need).length > 0 ? onlyRoom(need) : undefined,
  );

/** Linked events clash if they share a resource, so in a co-teaching only the longest lesson holds it. */
function holdings(school: School): Map<Lesson, Set<string>> {
  const held = new Map<Lesson, Set<string>>();
  for (const meeting of groupBy(school.lessons, ({ id }) => meetingOf(school, id)).values()) {
    const taken = new Set<string>();
    for (const lesson of meeting.toSorted((a, b) => b.hours - a.hours)) {
      const own = unique([
        ...lesson.teachers,
        ...lesson.attendees.flatMap((id) => cohortsOf(school, id).map(cohortId)),
        ...givenRooms(school, lesson).flatMap((room) => room ?? []),
      ]).filter((id) => !taken.has(id));
      for (const id of own) taken.add(id);
      held.set(lesson, new Set(own));
    }
  }
  return held;
}

export function planOf(whole: School): Plan {
  const school = { ...whole, lessons: whole.lessons.filter(({ hours }) => hours > 0) };
  const lastOfDay = new Map(openSlots(school.week).map((slot) => [dayOf(slot), slot]));
  const held = holdings(school);
  return {
    school,
    times: allSlots(school.week).filter((slot) => slot <= (lastOfDay.get(dayOf(slot)) ?? -1)),
    cohorts: school.classes.flatMap(({ id }) => cohortsOf(school, id)),
    timeGroups: new Sets('times'),
    eventGroups: new Sets('events'),
    held: (lesson) => held.get(lesson) ?? new Set(),
  };
}
