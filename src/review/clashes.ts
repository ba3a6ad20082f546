import { distinctCohortsOf } from '../school/cohorts';
import { append, groupBy, sum, unique } from '../school/collections';
import { penaltiesOf } from '../school/cost';
import { lookup } from '../school/lookup';
import { meetingOf } from '../school/meetings';
import { cohortRef, type PartyRef } from '../school/parties';
import { onlyRoom, roomNeeds } from '../school/rooms';
import type { Id, School } from '../school/school';
import { slotsOf, type Placement } from '../school/timetable';
import type { Slot } from '../school/week';
import type { Fault } from './fault';
import type { Placed } from './placed';

/** One block's call on a teacher, cohort or room. Claims under one `sharing` key go together. */
interface Claim {
  readonly block: Placement;
  readonly sharing: Id | object;
}

/** A co-teaching is present once, unless one of its own lessons is there twice. */
function presences(claims: readonly Claim[]): number {
  const timesPresent = (shared: Claim[]): number =>
    Math.max(...[...groupBy(shared, ({ block }) => block.lesson).values()].map((same) => same.length));
  return sum([...groupBy(claims, (claim) => claim.sharing).values()].map(timesPresent));
}

function clashesOf(school: School, party: PartyRef, claims: readonly Claim[]): Fault[] {
  const bySlot = new Map<Slot, Claim[]>();
  for (const claim of claims) {
    for (const slot of slotsOf(claim.block)) append(bySlot, slot, claim);
  }
  return [...bySlot].flatMap(([slot, present]): Fault[] => {
    const amount = present.length > 1 ? presences(present) - 1 : 0;
    if (amount === 0) return [];
    const lessons = unique(present.map(({ block }) => block.lesson));
    const cost = penaltiesOf(school).clash(amount);
    return [{ code: 'clash', must: true, party, amount, cost, count: amount, lessons, slots: [slot] }];
  });
}

function roomClaims({ school, inRoom }: Placed, room: Id): Claim[] {
  return inRoom(room).flatMap((block) => {
    const lesson = lookup(school).lessons.get(block.lesson);
    const needs = lesson ? roomNeeds(school, lesson) : [];
    const taken = (block.rooms ?? []).flatMap((id, index) => (id === room ? [needs.at(index)] : []));
    const fixed = taken.filter((need) => need && onlyRoom(need) === room).length;
    const shared = fixed > 0 ? [{ block, sharing: meetingOf(school, block.lesson) }] : [];
    return [...shared, ...taken.slice(fixed).map(() => ({ block, sharing: {} }))];
  });
}

export function clashFaults(placed: Placed): Fault[] {
  const { school } = placed;
  const { lessonsOf } = lookup(school);
  const claimsOf = (blocks: readonly Placement[]): Claim[] =>
    blocks.map((block) => ({ block, sharing: meetingOf(school, block.lesson) }));
  return [
    ...school.teachers.flatMap(({ id }) =>
      clashesOf(school, { kind: 'teacher', id }, claimsOf(placed.ofLessons(lessonsOf.get(id) ?? []))),
    ),
    ...school.classes
      .flatMap(({ id }) => distinctCohortsOf(school, id))
      .flatMap((cohort) =>
        clashesOf(school, cohortRef(school, cohort), claimsOf(placed.ofLessons(cohort.lessons))),
      ),
    ...school.rooms.flatMap(({ id }) => clashesOf(school, { kind: 'room', id }, roomClaims(placed, id))),
  ];
}
