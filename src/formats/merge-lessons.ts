import { append, groupBy, unique } from '../school/collections';
import { lessonsById } from '../school/lookup';
import { meetingOf } from '../school/meetings';
import { partiesOf } from '../school/parties';
import type { Limit, Measure, RelationKind, Rule } from '../school/rule';
import { isRange, totalHours, type Id, type Lesson, type School } from '../school/school';
import { startOf, type Placement, type Timetable } from '../school/timetable';

export interface Imported {
  readonly school: School;
  readonly timetables: readonly Timetable[];
}

const SUMMED_MEASURES: readonly Measure[] = ['hours', 'blocks', 'blockHours'];
/** These judge blocks, whichever of the listed lessons they belong to. */
const BLOCK_RELATIONS: readonly RelationKind[] = ['apart', 'minDaysApart', 'maxDaysApart', 'endsDay'];

const isLinear = (rule: Rule): boolean => rule.must || (rule.growth ?? 'linear') === 'linear';

/** Whether two lessons, each judged alone, cost what they would as one lesson. */
const addsUp = (limit: Limit): boolean =>
  isLinear(limit) && SUMMED_MEASURES.includes(limit.measure) && limit.max === 0 && !limit.min;

/** The lists of lessons that a rule cannot tell apart. A lesson that it judges alone is a list of one. */
function treatedAlike(school: School, rule: Rule): readonly (readonly Id[])[] {
  const listed = (ids: readonly Id[], alike: boolean): (readonly Id[])[] =>
    alike ? [ids] : ids.map((id) => [id]);
  if (rule.form === 'room') return listed(rule.lessons, isLinear(rule));
  if (rule.form === 'relation') return listed(rule.lessons, BLOCK_RELATIONS.includes(rule.relation));
  if (rule.who.kind === 'lessonSets') return rule.who.sets;
  if (rule.who.kind !== 'lessons') return [];
  const bound = partiesOf(school, rule.who).map(({ ref }) => ref.id);
  return listed(bound, addsUp(rule));
}

/** Equal for lessons that nothing but their length tells apart. */
function courseKeys(school: School): Map<Lesson, string> {
  const listsOf = new Map<Id, number[]>();
  for (const [index, ids] of school.rules.flatMap((rule) => treatedAlike(school, rule)).entries()) {
    for (const id of new Set(ids)) append(listsOf, id, index);
  }
  const keyOf = (lesson: Lesson): string =>
    JSON.stringify([
      lesson.subject,
      lesson.rooms ?? [],
      lesson.pupils,
      listsOf.get(lesson.id),
      [lesson.teachers, lesson.attendees, lesson.tags, lesson.unavailable, lesson.unwanted].map((list = []) =>
        list.toSorted(),
      ),
    ]);
  return new Map(school.lessons.map((lesson) => [lesson, keyOf(lesson)]));
}

function isOneBlock({ blocks, hours }: Lesson): boolean {
  if (hours === 1 || !blocks) return hours === 1;
  return isRange(blocks) ? blocks.min === hours : blocks.length === 1;
}

/** With nobody in it, a lesson's blocks could overlap, which one lesson's cannot. */
const canMerge = (meeting: readonly Lesson[]): boolean =>
  meeting.every(
    (lesson) =>
      isOneBlock(lesson) &&
      lesson.hours === meeting[0].hours &&
      lesson.teachers.length + lesson.attendees.length > 0,
  );

/** The lessons that become one, longest first. Those of parallel co-teachings keep in step. */
function coursesToMerge(school: School): Lesson[][] {
  const keys = courseKeys(school);
  const key = (lesson: Lesson): string => keys.get(lesson) ?? '';
  const meetings = [...groupBy(school.lessons, ({ id }) => meetingOf(school, id)).values()]
    .filter(canMerge)
    .map((meeting) => meeting.toSorted((a, b) => Number(key(a) > key(b)) - Number(key(a) < key(b))));
  return [...groupBy(meetings, (meeting) => meeting.map(key).join()).values()]
    .filter((parallel) => parallel.length > 1)
    .map((parallel) => parallel.toSorted((a, b) => b[0].hours - a[0].hours))
    .flatMap((parallel) => parallel[0].map((_, index) => parallel.map((meeting) => meeting[index])));
}

function joined(course: readonly Lesson[]): Lesson {
  const sourceIds = course.flatMap((lesson) => lesson.sourceIds ?? []);
  return {
    ...course[0],
    hours: totalHours(course),
    ...(course[0].hours > 1 && { blocks: course.map((lesson) => lesson.hours) }),
    ...(course[0].hours === 1 && course[0].blocks && { blocks: undefined }),
    ...(sourceIds.length > 0 && { sourceIds }),
  };
}

function renamedIn(rule: Rule, rename: (ids: readonly Id[]) => Id[]): Rule {
  if (rule.form !== 'limit') return { ...rule, lessons: rename(rule.lessons) };
  const { who } = rule;
  if (who.kind === 'lessonSets') return { ...rule, who: { ...who, sets: who.sets.map(rename) } };
  if (who.kind !== 'lessons') return rule;
  const { ids, except } = who;
  return {
    ...rule,
    who: { ...who, ...(ids && { ids: rename(ids) }), ...(except && { except: rename(except) }) },
  };
}

/**
 * Importers make a lesson of each activity or event. This joins those of one course into one lesson
 * with several blocks, wherever no rule tells them apart, so that no timetable's cost changes.
 */
export function mergeLessons({ school, timetables }: Imported): Imported {
  const courses = coursesToMerge(school);
  const merged = new Map(courses.map((course) => [course[0].id, joined(course)]));
  const keptAs = new Map(courses.flatMap((course) => course.map(({ id }) => [id, course[0].id] as const)));
  const kept = (id: Id): Id => keptAs.get(id) ?? id;
  const isKept = ({ id }: Lesson): boolean => kept(id) === id;
  return {
    school: {
      ...school,
      lessons: school.lessons.filter(isKept).map((lesson) => merged.get(lesson.id) ?? lesson),
      coTeachings: school.coTeachings.filter(({ lessons }) => lessonsById(school, lessons).every(isKept)),
      rules: school.rules.map((rule) => renamedIn(rule, (ids) => unique(ids.map(kept)))),
    },
    timetables: timetables.map((timetable) => ({
      ...timetable,
      placements: timetable.placements.map((block) => ({ ...block, lesson: kept(block.lesson) })),
    })),
  };
}

/**
 * Undoes a merge for a writer: the block that stands for each of `lengths` (those of the lesson's
 * sources, in order), if it has one. Going by time keeps the sources of a co-teaching together.
 */
export function blocksOfSources(
  lengths: readonly number[],
  blocks: readonly Placement[],
): (Placement | undefined)[] {
  const latestFirst = blocks.toSorted((a, b) => startOf(b) - startOf(a));
  const left = groupBy(latestFirst, (block) => block.length);
  return lengths.map((length) => left.get(length)?.pop());
}
