import { FileError, type FileProblem } from '../../formats/file-error';
import { checkSchoolLimits } from '../../formats/limits';
import { changesOf, type Changes } from '../../formats/sheet/changes';
import type { SheetWords } from '../../formats/sheet/doubt';
import { missingFields } from '../../formats/sheet/layout';
import type { Respelling } from '../../formats/sheet/match-names';
import type { Renaming } from '../../formats/sheet/names';
import { skippedOf } from '../../formats/sheet/read';
import { readChoices, type Choice, type Reading } from '../../formats/sheet/reading';
import { updateSchool } from '../../formats/sheet/update';
import type { Project } from '../../school/project';
import type { School } from '../../school/school';

/** A result, or the limit that stands in its way. */
type Tried<T> =
  { readonly value: T; readonly problem?: never } | { readonly value?: never; readonly problem: FileProblem };

function attempt<T>(work: () => T): Tried<T> {
  try {
    return { value: work() };
  } catch (error) {
    if (error instanceof FileError) return { problem: error.problem };
    throw error;
  }
}

export const lacksColumns = ({ layout, included }: Choice): boolean =>
  included && (!layout || missingFields(layout).length > 0);

/** A sheet that still lacks a column is left out, or each of its rows would be listed as lost. */
export function tryReading(choices: readonly Choice[], renamings: readonly Renaming[]): Tried<Reading> {
  const usable = choices.map((choice) => (lacksColumns(choice) ? { ...choice, layout: undefined } : choice));
  return attempt(() => readChoices(usable, renamings));
}

/** A sheet is most likely meant for the open school when that is empty, or has most of its teachers. */
export function belongsTo(school: School, { roster }: Reading): boolean {
  const names = new Set(school.teachers.map(({ name }) => name));
  const known = roster.teachers.filter(({ name }) => names.has(name));
  return !school.invented && (school.lessons.length === 0 || known.length * 2 >= roster.teachers.length);
}

export interface UpdatePlan {
  readonly before: School;
  readonly after: School;
  readonly changes: Changes;
  readonly respelt: readonly Respelling[];
}

export function tryUpdate(
  project: Project,
  reading: Reading,
  keepUnlisted: boolean,
  words: SheetWords,
): Tried<UpdatePlan> {
  return attempt(() => {
    const before = project.school;
    const { school, respelt } = updateSchool(before, reading, keepUnlisted);
    checkSchoolLimits(school);
    // A whole new list replaces the rows that the last one lost, but not the rules that a FET or XHSTT file did.
    const standing = project.origin || keepUnlisted ? before.skipped : [];
    const fresh = skippedOf(reading, words).filter(
      ({ name }) => !standing.some((each) => each.name === name),
    );
    const after = { ...school, skipped: [...standing, ...fresh] };
    return { before, after, changes: changesOf(before, after), respelt };
  });
}
