import { range, sum, unique } from '../../school/collections';
import { lessonsById } from '../../school/lookup';
import { blocksOf } from '../../school/meetings';
import { coursesOf, type Party } from '../../school/parties';
import type { Relation, Rule } from '../../school/rule';
import { isRange, type Lesson } from '../../school/school';
import { dayOf, type Slot } from '../../school/week';
import { findBottleneck } from './matching';
import type { Proof } from './proof';
import { idsOf, isBan, leastBlocks, lengthsAllowed, type Binding, type Survey } from './survey';

/** Blocks that a lesson is sure to have, and every slot that they can start in. */
interface Starts {
  readonly lesson: Lesson;
  readonly blocks: number;
  readonly slots: readonly Slot[];
}

function startsOf(surveyed: Survey, lesson: Lesson, length?: number): Starts {
  const { school } = surveyed;
  const allowed = lengthsAllowed(school, lesson);
  const counted = allowed.filter((each) => each === (length ?? each));
  const isSure = !isRange(blocksOf(school, lesson)) || counted.length === allowed.length;
  const blocks = isSure ? leastBlocks(school, lesson).filter((each) => each === (length ?? each)).length : 0;
  return { lesson, blocks, slots: counted.flatMap((each) => surveyed.startsFor(lesson, each)) };
}

function proofOf(party: Party['ref'], rule: Rule, starts: readonly Starts[], most: number): Proof[] {
  const blocks = sum(starts.map((each) => each.blocks));
  if (blocks <= most) return [];
  const days = unique(starts.flatMap(({ slots }) => slots.map(dayOf))).length;
  const lessons = idsOf(starts.map(({ lesson }) => lesson));
  const teachers = unique(starts.flatMap(({ lesson }) => lesson.teachers));
  return [{ code: 'tooFewDays', party, lessons, rules: [rule], blocks, days, most, teachers }];
}

function tooManyBlocks(
  surveyed: Survey,
  binding: Binding,
  lessons: readonly Lesson[],
  daily: number,
): Proof[] {
  const { limit, party, seen } = binding;
  const starts = lessons
    .map((lesson) => startsOf(surveyed, lesson, limit.length))
    .filter(({ blocks, slots }) => blocks > 0 && slots.every((slot) => seen.has(slot)));
  if (limit.measure === 'blocks' && limit.per === 'week') return proofOf(party.ref, limit, starts, daily);
  if (sum(starts.map(({ blocks }) => blocks)) <= daily) return [];
  // Each day offers as many places as the limit allows blocks.
  const places = (slots: readonly Slot[]): number[] =>
    unique(slots.map(dayOf)).flatMap((day) => range(daily).map((place) => day * daily + place));
  const stuck = findBottleneck(
    starts.map((each) => ({ ...each, amount: each.blocks, options: places(each.slots) })),
  );
  return stuck ? proofOf(party.ref, limit, stuck.demands, stuck.options.length) : [];
}

function tooClose(surveyed: Survey, rule: Relation): Proof[] {
  const starts = lessonsById(surveyed.school, unique(rule.lessons)).map((lesson) =>
    startsOf(surveyed, lesson),
  );
  if (starts.length === 0 || rule.days === 0) return [];
  const days = unique(starts.flatMap(({ slots }) => slots.map(dayOf))).sort((a, b) => a - b);
  const spaced: number[] = [];
  for (const day of days) {
    if (day - (spaced.at(-1) ?? -Infinity) >= (rule.days ?? 1)) spaced.push(day);
  }
  return proofOf({ kind: 'lessons', id: starts[0].lesson.id }, rule, starts, spaced.length);
}

/** Lessons that meet more often than their days allow, under a rule that spreads them over the week. */
export function tooFewDays(surveyed: Survey): Proof[] {
  const { school } = surveyed;
  return [
    ...surveyed.bindings.flatMap((binding) => {
      const { limit, party } = binding;
      if (limit.max === undefined || isBan(limit)) return [];
      if (limit.measure === 'blocks') return tooManyBlocks(surveyed, binding, party.lessons, limit.max);
      if (limit.measure !== 'repeats') return [];
      const daily = limit.max + 1;
      return coursesOf(school, party.lessons).flatMap((course) =>
        tooManyBlocks(surveyed, binding, course, daily),
      );
    }),
    ...school.rules.flatMap((rule) =>
      rule.must && rule.form === 'relation' && rule.relation === 'minDaysApart'
        ? tooClose(surveyed, rule)
        : [],
    ),
  ];
}
