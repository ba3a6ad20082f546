import { append, groupBy, unique } from '../collections';
import { lookup } from '../lookup';
import type { Id, School } from '../school';
import { roomsOf, slotsOf, startOf, type Baseline, type Cast, type Placement } from '../timetable';
import { castOf, samePeople } from './former';

/** One block that moved or changed room. A new block has no `from`, and one taken out has no `to`. */
export interface Change {
  readonly lesson: Id;
  readonly from?: Placement;
  readonly to?: Placement;
  /** Whose the block was or is, for a lesson that was deleted or has changed hands. */
  readonly cast?: Cast;
}

export interface PartyChanges {
  readonly id: Id;
  readonly changes: readonly Change[];
}

const byStart = (a: Placement, b: Placement): number => startOf(a) - startOf(b);
const timeOf = ({ from, to }: Change): number => (from ? startOf(from) : to ? startOf(to) : 0);
const byTime = (a: Change, b: Change): number => timeOf(a) - timeOf(b);
const sameTime = (a: Placement, b: Placement): boolean => startOf(a) === startOf(b) && a.length === b.length;
const roomKey = (block: Placement): string => JSON.stringify(roomsOf(block).sort());

function hoursOnDay(blocks: readonly Placement[], day: number): string {
  const hours = blocks.flatMap((block) =>
    block.day === day ? slotsOf(block).map((slot) => slot + roomKey(block)) : [],
  );
  return hours.sort().join();
}

function lessonChanges(lesson: Id, before: readonly Placement[], after: readonly Placement[]): Change[] {
  let gone = before.toSorted(byStart);
  let come = after.toSorted(byStart);
  function takePairs(match: (from: Placement, to: Placement) => boolean): Change[] {
    const pairs: Change[] = [];
    gone = gone.filter((from) => {
      const index = come.findIndex((to) => match(from, to));
      if (index >= 0) pairs.push({ lesson, from, to: come.splice(index, 1)[0] });
      return index < 0;
    });
    return pairs;
  }

  takePairs((from, to) => sameTime(from, to) && roomKey(from) === roomKey(to));
  // A double that became two singles in the same periods changes nobody's day.
  const recut = unique(gone.map(({ day }) => day)).filter(
    (day) => hoursOnDay(gone, day) === hoursOnDay(come, day),
  );
  gone = gone.filter(({ day }) => !recut.includes(day));
  come = come.filter(({ day }) => !recut.includes(day));

  const paired = [
    ...takePairs(sameTime),
    ...takePairs((from, to) => from.length === to.length && from.day === to.day),
    ...takePairs((from, to) => from.length === to.length),
    ...takePairs(() => true),
  ];
  return [...paired, ...gone.map((from) => ({ lesson, from })), ...come.map((to) => ({ lesson, to }))];
}

/** In the order of the week. A lesson's hours are interchangeable, and a lock is no change. */
export function changesBetween(before: readonly Placement[], after: readonly Placement[]): Change[] {
  const was = groupBy(before, (block) => block.lesson);
  const is = groupBy(after, (block) => block.lesson);
  return unique([...was.keys(), ...is.keys()])
    .flatMap((lesson) => lessonChanges(lesson, was.get(lesson) ?? [], is.get(lesson) ?? []))
    .sort(byTime);
}

/** As `changesBetween`, with the former lessons: one that has changed hands is taken out, and is new. */
export function changesSince(
  school: School,
  { placements: before, former = [] }: Baseline,
  after: readonly Placement[],
): Change[] {
  const [was, is] = [before, after].map((blocks) => groupBy(blocks, (block) => block.lesson));
  const handedOver = new Set<Id>();
  const recast = former.flatMap(({ lesson: id, blocks = [], ...cast }): Change[] => {
    const lesson = id === undefined ? undefined : lookup(school).lessons.get(id);
    if (!lesson) return blocks.map((from) => ({ lesson: from.lesson, from, cast }));
    if (samePeople(cast, lesson)) return [];
    handedOver.add(lesson.id);
    return [
      ...(was.get(lesson.id) ?? []).map((from) => ({ lesson: lesson.id, from, cast })),
      ...(is.get(lesson.id) ?? []).map((to) => ({ lesson: lesson.id, to, cast: castOf(school, lesson) })),
    ];
  });
  return [...changesBetween(before, after).filter(({ lesson }) => !handedOver.has(lesson)), ...recast].sort(
    byTime,
  );
}

/** The teachers, or the classes, that one change touches. */
export function partiesOfChange(school: School, change: Change, kind: 'teacher' | 'class'): Id[] {
  const { lessons, classOf } = lookup(school);
  const { teachers = [], attendees = [] } = change.cast ?? lessons.get(change.lesson) ?? {};
  return unique(kind === 'teacher' ? teachers : attendees.flatMap((id) => classOf.get(id)?.id ?? []));
}

/** Whether a block went to another time, as against changing room, being added or being taken out. */
export const isMove = ({ from, to }: Change): boolean => Boolean(from && to && !sameTime(from, to));

export const movedBlocks = (before: readonly Placement[], after: readonly Placement[]): number =>
  changesBetween(before, after).filter(isMove).length;

/** The teachers or classes that the changes touch, in the school's order. */
export function changesByParty(
  school: School,
  changes: readonly Change[],
  kind: 'teacher' | 'class',
): PartyChanges[] {
  const touched = new Map<Id, Change[]>();
  for (const change of changes) {
    for (const id of partiesOfChange(school, change, kind)) append(touched, id, change);
  }
  return (kind === 'teacher' ? school.teachers : school.classes).flatMap(({ id }) => {
    const own = touched.get(id);
    return own ? [{ id, changes: own }] : [];
  });
}
