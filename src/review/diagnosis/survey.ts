import { paintedTimes } from '../../school/availability';
import { distinctCohortsOf } from '../../school/cohorts';
import { append, ensure, groupBy, range, sum, unique } from '../../school/collections';
import { lessonsById, lookup } from '../../school/lookup';
import { blocksOf, leadOf, meetingOf } from '../../school/meetings';
import { cohortRef, partiesOf, slotsSeen, type Party, type PartyRef } from '../../school/parties';
import { onlyRoom, roomNeeds, usableRooms } from '../../school/rooms';
import { isBlockMeasure, type Limit, type Measure } from '../../school/rule';
import { isRange, type Id, type Lesson, type School } from '../../school/school';
import { slotsOf, type Placement } from '../../school/timetable';
import { openSlots, type Slot } from '../../school/week';

/** A must limit as it binds one party. */
export interface Binding {
  readonly limit: Limit;
  readonly party: Party;
  readonly seen: ReadonlySet<Slot>;
}

/** Slots that a lesson may not take, or start in, and who or what says so. */
export interface Ban {
  readonly slots: ReadonlySet<Slot>;
  readonly starts?: { readonly length?: number };
  readonly by?: PartyRef;
  readonly rule?: Limit;
}

/** What the proofs share: who can be in one place at a time, and when each lesson can be. */
export interface Survey {
  readonly school: School;
  /** Teachers, cohorts and the rooms that lessons cannot do without. */
  readonly occupants: readonly Party[];
  readonly bindings: readonly Binding[];
  occupantsOf(lesson: Lesson): readonly Party[];
  /** The lessons of its co-teaching that take every period of it, and itself. */
  companionsOf(lesson: Lesson): readonly Lesson[];
  bansOf(lesson: Lesson): readonly Ban[];
  /** The slots in which everyone and everything that the lesson needs is free. In order. */
  freeFor(lesson: Lesson): readonly Slot[];
  /** Those of them that its blocks can cover. No valid timetable has it anywhere else. */
  slotsFor(lesson: Lesson): readonly Slot[];
  startsFor(lesson: Lesson, length: number): readonly Slot[];
  lockedSlots(lesson: Lesson): readonly Slot[];
}

/** At most none of these means no lesson at all. */
const BANNING: readonly Measure[] = ['hours', 'days', 'longestRun', 'runs', 'span', 'blocks', 'blockHours'];

export const isBan = (limit: Limit): boolean => limit.max === 0 && BANNING.includes(limit.measure);

export const inOrder = (slots: Iterable<Slot>): Slot[] => unique(slots).sort((a, b) => a - b);

/** The fewest blocks that a lesson can have, each as short as it can be. */
export function leastBlocks(school: School, lesson: Lesson): readonly number[] {
  const blocks = blocksOf(school, lesson);
  return isRange(blocks) ? Array<number>(Math.ceil(lesson.hours / blocks.max)).fill(blocks.min) : blocks;
}

export function lengthsAllowed(school: School, lesson: Lesson): number[] {
  const blocks = blocksOf(school, lesson);
  return isRange(blocks) ? range(Math.min(blocks.max, lesson.hours) + 1).slice(blocks.min) : unique(blocks);
}

function occupantsIn(school: School): Party[] {
  const byRoom = new Map<Id, Lesson[]>();
  for (const lesson of school.lessons) {
    const rooms = roomNeeds(school, lesson).flatMap((need) => onlyRoom(need) ?? []);
    for (const room of new Set(rooms)) append(byRoom, room, lesson);
  }
  return [
    ...partiesOf(school, { kind: 'teachers' }),
    ...school.classes
      .flatMap(({ id }) => distinctCohortsOf(school, id))
      .map((cohort) => ({ ...cohort, ref: cohortRef(school, cohort) })),
    ...partiesOf(school, { kind: 'rooms' }).map((room) => ({
      ...room,
      lessons: byRoom.get(room.ref.id) ?? [],
    })),
  ].filter(({ lessons }) => lessons.length > 0);
}

function bindingsIn(school: School): Binding[] {
  return school.rules.flatMap((limit) => {
    if (limit.form !== 'limit' || !limit.must || limit.who.kind === 'rooms') return [];
    const seenBy = new Map<string, Set<Slot>>();
    return partiesOf(school, limit.who).map((party) => {
      const excused = limit.excuseUnavailable ? party.unavailable.join() : '';
      return {
        limit,
        party,
        seen: ensure(seenBy, excused, () => new Set(slotsSeen(school, limit, party).flat())),
      };
    });
  });
}

function bansIn(school: School, bindings: readonly Binding[]): Map<Lesson, Ban[]> {
  const bans = new Map<Lesson, Ban[]>();
  const add = (lessons: readonly Lesson[], ban: Ban): void =>
    lessons.forEach((each) => append(bans, each, ban));
  for (const { code, party, slots } of paintedTimes(school)) {
    if (code === 'unavailable') add(party.lessons, { slots: new Set(slots), by: party.ref });
  }
  for (const { limit, party, seen } of bindings.filter((each) => isBan(each.limit))) {
    const starts = isBlockMeasure(limit.measure) ? { length: limit.length } : undefined;
    add(party.lessons, { slots: seen, starts, rule: limit });
  }
  const { rooms } = lookup(school);
  for (const lesson of school.lessons) {
    for (const need of roomNeeds(school, lesson).filter(({ optional }) => !optional)) {
      const choices = usableRooms(school, lesson, need);
      const [first = [], ...others] = choices.map((id) => rooms.get(id)?.unavailable ?? []);
      const slots = first.filter((slot) => others.every((unavailable) => unavailable.includes(slot)));
      if (slots.length > 0) add([lesson], { slots: new Set(slots), by: { kind: 'room', id: choices[0] } });
    }
  }
  return bans;
}

export function survey(school: School, locks: readonly Placement[]): Survey {
  const occupants = occupantsIn(school);
  const bindings = bindingsIn(school);
  const bans = bansIn(school, bindings);
  const byLesson = new Map<Lesson, Party[]>();
  for (const party of occupants) {
    for (const lesson of party.lessons) append(byLesson, lesson, party);
  }
  const occupantsOf: Survey['occupantsOf'] = (lesson) => byLesson.get(lesson) ?? [];

  const locked = new Map<Id, Slot[]>();
  for (const [id, blocks] of groupBy(locks, (block) => block.lesson)) {
    const hours = lookup(school).lessons.get(id)?.hours ?? 0;
    if (sum(blocks.map(({ length }) => length)) <= hours) locked.set(id, blocks.flatMap(slotsOf));
  }
  const lockedSlots: Survey['lockedSlots'] = ({ id }) => locked.get(id) ?? [];
  const lockedFor = new Map<Party, Map<Slot, Id>>();
  for (const party of locked.size > 0 ? occupants : []) {
    const held = party.lessons.flatMap((each) =>
      lockedSlots(each).map((slot) => [slot, meetingOf(school, each.id)] as const),
    );
    if (held.length > 0) lockedFor.set(party, new Map(held));
  }

  function ownSlots(lesson: Lesson): readonly Slot[] {
    const meeting = meetingOf(school, lesson.id);
    const held = occupantsOf(lesson).flatMap((party) => lockedFor.get(party) ?? []);
    const own = (bans.get(lesson) ?? []).filter(({ starts }) => !starts);
    const isLocked = lockedSlots(lesson).length === lesson.hours;
    return (isLocked ? inOrder(lockedSlots(lesson)) : openSlots(school.week)).filter(
      (slot) =>
        !own.some(({ slots }) => slots.has(slot)) &&
        held.every((by) => (by.get(slot) ?? meeting) === meeting),
    );
  }

  function startsIn(free: readonly Slot[], lesson: Lesson, length: number): Slot[] {
    const banned = (bans.get(lesson) ?? []).filter(
      ({ starts }) => starts && (starts.length ?? length) === length,
    );
    return free.filter(
      (slot, index) =>
        free[index + length - 1] === slot + length - 1 && !banned.some(({ slots }) => slots.has(slot)),
    );
  }

  /** Those of `free` that some block of the lesson could cover. */
  function coverable(free: readonly Slot[], lesson: Lesson): readonly Slot[] {
    const covered = new Set<Slot>();
    for (const length of lengthsAllowed(school, lesson)) {
      for (const start of startsIn(free, lesson, length)) {
        for (let hour = 0; hour < length; hour++) covered.add(start + hour);
      }
      if (covered.size === free.length) return free;
    }
    return free.filter((slot) => covered.has(slot));
  }

  function companionsOf(lesson: Lesson): Lesson[] {
    const together = lessonsById(school, lookup(school).coTeachingOf.get(lesson.id)?.lessons ?? []);
    if (together.length === 0) return [lesson];
    const lead = leadOf(together);
    // Blocks of a lesson with nobody in it may overlap, and then it does not fill the lead's periods.
    const fills = (each: Lesson): boolean => each.hours === lead.hours && occupantsOf(each).length > 0;
    return together.filter((each) => each === lesson || each === lead || fills(each));
  }

  const owned = new Map<Lesson, Set<Slot>>();
  const ownSet = (lesson: Lesson): Set<Slot> => ensure(owned, lesson, () => new Set(ownSlots(lesson)));
  const known = new Map<Lesson, readonly Slot[]>();
  const freeFor = (lesson: Lesson): readonly Slot[] =>
    ensure(known, lesson, () => {
      const others = companionsOf(lesson).filter((each) => each !== lesson);
      return ownSlots(lesson).filter((slot) => others.every((each) => ownSet(each).has(slot)));
    });
  const covered = new Map<Lesson, readonly Slot[]>();
  return {
    school,
    occupants,
    bindings,
    occupantsOf,
    companionsOf,
    lockedSlots,
    freeFor,
    bansOf: (lesson) => companionsOf(lesson).flatMap((each) => bans.get(each) ?? []),
    slotsFor: (lesson) => ensure(covered, lesson, () => coverable(freeFor(lesson), lesson)),
    startsFor: (lesson, length) => startsIn(freeFor(lesson), lesson, length),
  };
}

/** Every slot that any of these lessons can be in. */
export function slotsForAny(surveyed: Survey, lessons: readonly Lesson[]): Slot[] {
  const slots = new Set<Slot>();
  const open = openSlots(surveyed.school.week).length;
  for (const lesson of lessons) {
    for (const slot of surveyed.slotsFor(lesson)) slots.add(slot);
    if (slots.size === open) break;
  }
  return inOrder(slots);
}

export const refKey = ({ id, groups = [] }: PartyRef): string => JSON.stringify([id, ...groups]);

/** Who and which rules take periods away from these lessons. */
export function limiters(
  surveyed: Survey,
  lessons: readonly Lesson[],
): { limitedBy: PartyRef[]; rules: Limit[] } {
  const bans = lessons.flatMap(surveyed.bansOf);
  const byKey = new Map(bans.flatMap(({ by }) => (by ? [[refKey(by), by] as const] : [])));
  return { limitedBy: [...byKey.values()], rules: unique(bans.flatMap(({ rule }) => rule ?? [])) };
}

export const idsOf = (lessons: readonly Lesson[]): Id[] => lessons.map(({ id }) => id);
