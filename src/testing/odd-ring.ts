import { range } from '../school/collections';
import type { School } from '../school/school';
import { lesson, schoolOf, weekOf } from './schools';

/**
 * Five lessons in a ring, each sharing a teacher with the next, in a week of two periods: neighbours
 * must alternate, which an odd ring cannot. No count shows it. Other lessons are harmless.
 */
export function oddRingSchool(): School {
  const ring = range(5).map((index) =>
    lesson(`ring-${index}`, '', `Class ${index}`, 1, {
      teachers: [`Teacher ${index}`, `Teacher ${(index + 1) % 5}`],
    }),
  );
  const others = range(3).map((index) => lesson(`other-${index}`, `Other ${index}`, `Class ${index}`, 1));
  return schoolOf([...others, ...ring], { week: weekOf(1, 2) });
}
