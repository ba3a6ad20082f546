import fc from 'fast-check';
import { Random } from '../engine/random';
import { range } from '../school/collections';
import { newSchool } from '../school/paper';
import { BLOCK_MEASURES, BUSY_MEASURES, RELATIONS, type Rule, type Scope } from '../school/rule';
import {
  groupsOf,
  type Availability,
  type Blocks,
  type Id,
  type Lesson,
  type School,
} from '../school/school';
import { allSlots, type Slot } from '../school/week';
import { weekOf } from './schools';

class Dice extends Random {
  between(least: number, most: number): number {
    return least + this.below(most - least + 1);
  }

  one<T>(values: readonly T[]): T {
    return values[this.below(values.length)];
  }

  some<T>(values: readonly T[], least: number, most: number): T[] {
    return this.shuffled(values).slice(0, this.between(least, most));
  }

  maybe<T>(probability: number, make: () => T): T | undefined {
    return this.chance(probability) ? make() : undefined;
  }
}

const idsOf = (items: readonly { id: Id }[]): Id[] => items.map(({ id }) => id);

function blocksFor(dice: Dice, hours: number): Blocks | undefined {
  if (hours === 1 || dice.chance(0.4)) return undefined;
  if (dice.chance(0.5)) return { min: dice.chance(0.8) ? 1 : 2, max: dice.between(2, 3) };
  return [2, ...Array<number>(hours - 2).fill(1)];
}

function scopeFor(dice: Dice, school: School, roomsToo: boolean): Scope {
  const lessons = idsOf(school.lessons);
  const kind = dice.one([
    'teachers',
    'classes',
    'lessons',
    'subjects',
    'lessonSets',
    roomsToo ? 'rooms' : 'classes',
  ] as const);
  if (kind === 'lessonSets') return { kind, sets: range(2).map(() => dice.some(lessons, 1, 3)) };
  const all = idsOf(
    kind === 'classes' ? [...school.classes, ...school.classes.flatMap(groupsOf)] : school[kind],
  );
  return {
    kind,
    ids: dice.maybe(0.4, () => dice.some(all, 1, 2)),
    except: dice.maybe(0.2, () => dice.some(all, 1, 1)),
    tag: dice.maybe(kind === 'rooms' ? 0 : 0.15, () => 'tag'),
  };
}

function ruleFor(dice: Dice, school: School, id: Id, someSlots: (share: number) => Slot[]): Rule {
  const growth = dice.one(['linear', 'square', 'step', 'paper'] as const);
  const base = { id, must: dice.chance(0.3), weight: dice.one([0.06, 0.5, 1, 3]), growth };
  const lessons = dice.some(idsOf(school.lessons), 2, 3);
  if (dice.chance(0.08))
    return { ...base, form: 'room', lessons, rooms: dice.some(idsOf(school.rooms), 1, 2) };
  if (dice.chance(0.35))
    return { ...base, form: 'relation', relation: dice.one(RELATIONS), lessons, days: dice.between(1, 2) };
  const ofBlocks = dice.chance(0.3);
  const min = dice.maybe(0.3, () => dice.between(1, 2));
  return {
    ...base,
    form: 'limit',
    who: scopeFor(dice, school, !ofBlocks),
    measure: ofBlocks ? dice.one(BLOCK_MEASURES) : dice.one(BUSY_MEASURES),
    per: dice.one(['day', 'week'] as const),
    min,
    max: dice.maybe(min ? 0.5 : 1, () => (min ?? 0) + dice.below(3)),
    within: dice.maybe(0.25, () => someSlots(0.5)),
    outside: dice.maybe(0.15, () => someSlots(0.6)),
    allowZero: dice.chance(0.5),
    excuseUnavailable: dice.chance(0.5),
    length: dice.maybe(ofBlocks ? 0.3 : 0, () => dice.between(1, 2)),
  };
}

/** A small school that uses every feature of the model at random. It need not have a valid timetable. */
export function randomSchool(seed: number): School {
  const dice = new Dice(seed);
  // Now and then a day is too long for the engine's tables.
  const openWeek = weekOf(dice.between(2, 5), dice.chance(0.15) ? dice.between(15, 30) : dice.between(4, 7));
  const someSlots = (share: number): Slot[] => allSlots(openWeek).filter(() => dice.chance(share));
  const painted = (often: number): Availability => ({
    unavailable: dice.maybe(often, () => someSlots(0.15)),
    unwanted: dice.maybe(often, () => someSlots(0.2)),
  });
  const named = (prefix: string, count: number): { id: Id; name: string }[] =>
    range(count).map((index) => ({ id: `${prefix}${index}`, name: `${prefix}${index}`, ...painted(0.25) }));

  const rooms = named('room', 3).map((room) => ({ ...room, capacity: dice.maybe(0.2, () => 25) }));
  const homeRooms = (): Id[] | undefined => dice.maybe(0.15, () => dice.some(idsOf(rooms), 1, 2));
  const teachers = named('teacher', 5).map((teacher) => ({ ...teacher, homeRooms: homeRooms() }));
  const classes = named('class', 3).map((schoolClass) => ({
    ...schoolClass,
    size: dice.between(10, 28),
    homeRooms: homeRooms(),
    divisions: range(dice.below(3)).map((division) => ({
      groups: named(`${schoolClass.id}-${division}-group`, 2),
    })),
  }));
  const subjects = range(4).map((index) => ({ id: `subject${index}`, name: `subject${index}` }));
  const attendees = idsOf([...classes, ...classes.flatMap(groupsOf)]);
  const lessons = range(dice.between(4, 10)).map((index): Lesson => {
    const hours = dice.between(1, 4);
    return {
      id: `lesson${index}`,
      subject: dice.one(subjects).id,
      teachers: dice.some(idsOf(teachers), dice.chance(0.1) ? 0 : 1, dice.chance(0.2) ? 2 : 1),
      attendees: dice.some(attendees, dice.chance(0.1) ? 0 : 1, dice.chance(0.2) ? 2 : 1),
      hours,
      blocks: blocksFor(dice, hours),
      rooms: dice.maybe(0.3, () =>
        range(dice.chance(0.2) ? 2 : 1).map(() => ({
          choices: dice.some(idsOf(rooms), 1, 3),
          optional: dice.chance(0.2),
        })),
      ),
      tags: dice.maybe(0.5, () => ['tag']),
      ...painted(0.1),
    };
  });
  const paired = dice.shuffled(idsOf(lessons));
  const school: School = {
    ...newSchool('Random school', { ...openWeek, closed: dice.maybe(0.4, () => someSlots(0.1)) ?? [] }),
    teachers,
    classes,
    subjects,
    rooms,
    lessons,
    coTeachings: range(dice.below(3)).map((index) => ({
      id: `co${index}`,
      lessons: paired.slice(2 * index, 2 * index + 2),
    })),
  };
  const rules = range(dice.between(1, 6)).map((index) => ruleFor(dice, school, `rule${index}`, someSlots));
  return { ...school, rules: [...(dice.chance(0.3) ? school.rules : []), ...rules] };
}

export const arbitrarySchool: fc.Arbitrary<School> = fc.nat().map(randomSchool);
