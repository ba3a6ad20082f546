import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Random } from '../../engine/random';
import { openFile } from '../../formats/open';
import { MESSAGES } from '../../messages/messages';
import { range } from '../../school/collections';
import { lookup } from '../../school/lookup';
import {
  BLOCK_MEASURES,
  BUSY_MEASURES,
  RELATIONS,
  type Limit,
  type Rule,
  type Scope,
} from '../../school/rule';
import { groupsOf, type School } from '../../school/school';
import { roomsOf, slotsOf, type Placement } from '../../school/timetable';
import { allSlots } from '../../school/week';
import { randomSchool } from '../../testing/arbitrary-school';
import { solveNow } from '../../testing/in-process';
import { dataFiles, readData, SHOAL_DATA } from '../../testing/shared-data';
import { limitFaults } from '../limits';
import { arrange } from '../placed';
import { relationFaults } from '../relations';
import { review } from '../review';
import { diagnose } from './diagnose';

/** The school with much of the time that this timetable leaves unused painted as unavailable. */
function painted(school: School, placements: readonly Placement[], random: Random): School {
  const share = [0, 0.5, 0.9, 1][random.below(4)];
  const paint = <T extends { id: string }>(owner: T): T => {
    const own = new Set(
      lookup(school)
        .lessonsOf.get(owner.id)
        ?.map(({ id }) => id),
    );
    const theirs = placements.filter((each) => own.has(each.lesson) || roomsOf(each).includes(owner.id));
    const busy = theirs.flatMap(slotsOf);
    return {
      ...owner,
      unavailable: allSlots(school.week).filter((slot) => !busy.includes(slot) && random.chance(share)),
    };
  };
  return {
    ...school,
    teachers: school.teachers.map(paint),
    classes: school.classes.map(paint),
    rooms: school.rooms.map(paint),
  };
}

/** Musts of every form that this timetable keeps with nothing to spare. */
function tightRules(school: School, placements: readonly Placement[], random: Random): Rule[] {
  const placed = arrange(school, placements);
  const one = <T>(values: readonly T[]): T => values[random.below(values.length)];
  const lessons = () => random.shuffled(school.lessons.map(({ id }) => id)).slice(0, 1 + random.below(3));
  const sometimes = <T>(value: T) => (random.chance(0.2) ? value : undefined);
  const scopes: Scope[] = [
    { kind: 'teachers', ids: [one(school.teachers).id] },
    { kind: 'classes', ids: [one(school.classes).id] },
    {
      kind: 'classes',
      ids: [one([...school.classes, ...school.classes.flatMap(groupsOf)]).id],
      tag: sometimes('tag'),
    },
    { kind: 'lessonSets', sets: [lessons()] },
    { kind: one(['teachers', 'classes', 'lessons', 'subjects'] as const) },
  ];
  const limits = range(20).map((index): Limit => {
    const measure = one([...BUSY_MEASURES, ...BLOCK_MEASURES, 'hours', 'days', 'blocks'] as const);
    const limit: Limit = {
      id: `limit${index}`,
      form: 'limit',
      must: true,
      weight: 1,
      who: one(scopes),
      measure,
      per: one(['day', 'week'] as const),
      within: sometimes(allSlots(school.week).filter(() => random.chance(0.5))),
      allowZero: random.chance(0.5),
      excuseUnavailable: random.chance(0.5),
      length: measure === 'blocks' ? sometimes(1 + random.below(2)) : undefined,
    };
    const isKept = (bounds: Partial<Limit>) => limitFaults(placed, { ...limit, ...bounds }).length === 0;
    const broken = range(8).find((min) => !isKept({ min })) ?? 1;
    return { ...limit, min: broken - 1, max: range(12).find((max) => isKept({ max })) };
  });
  const relations = range(20)
    .map((index) => ({ id: `relation${index}`, form: 'relation', must: true, weight: 1 }) as const)
    .map((base) => ({ ...base, relation: one(RELATIONS), lessons: lessons(), days: 1 + random.below(2) }))
    .filter((rule) => relationFaults(placed, rule).length === 0);
  return [...limits, ...relations];
}

describe('a proof is never wrong', () => {
  it('on random schools tightened around a valid timetable', { timeout: 120_000 }, () => {
    let tried = 0;
    const property = fc.property(fc.noBias(fc.nat()), (seed) => {
      const loose = { ...randomSchool(seed), rules: [] };
      const { hard, placements } = solveNow({
        school: loose,
        method: 'anneal',
        seed,
        generations: 2,
        until: 'valid',
      });
      if (hard > 0 || review(loose, placements).hard > 0) return;
      const random = new Random(seed);
      const narrow = painted(loose, placements, random);
      const school = { ...narrow, rules: tightRules(narrow, placements, random) };
      const share = [0.2, 0.6, 1][random.below(3)];
      const locks = placements.filter(() => random.chance(share));
      expect(review(school, placements).hard).toBe(0);
      expect(diagnose(school, locks).proofs).toEqual([]);
      tried++;
    });
    fc.assert(property, { seed: 4, numRuns: 50, endOnFailure: true });
    expect(tried).toBeGreaterThan(12);
  });

  // The two schools that have no timetable are tested with the FET reader.
  const shared = [
    ...dataFiles('xhstt', '.xml').map((name) => ['xhstt', name]),
    ...dataFiles('fet', '.fet').map((name) => ['fet', name]),
  ].filter(([, name]) => !['brazil-refused.fet', 'fet7-b.fet'].includes(name));

  it.skipIf(!SHOAL_DATA)('on the public schools', { timeout: 60_000 }, async () => {
    for (const [folder, name] of shared) {
      const { project } = await openFile(readData(folder, name), { name, words: MESSAGES.en.sheets.words });
      const locks = project.timetables.at(0)?.placements.filter(({ locked }) => locked);
      expect(diagnose(project.school, locks).proofs, name).toEqual([]);
    }
  });
});
