import { patched } from '../edits/lists';
import { currentTimetable, type Project } from '../project';
import type { Id } from '../school';
import type { Placement, Timetable } from '../timetable';

/** The first of `make(1)`, `make(2)`… that is not taken. */
function firstFree(taken: readonly string[], make: (number: number) => string): string {
  let number = 1;
  while (taken.includes(make(number))) number++;
  return make(number);
}

const freeName = (others: readonly Timetable[], name: string): string =>
  firstFree(
    others.map((each) => each.name),
    (number) => (number === 1 ? name : `${name} (${number})`),
  );

function change(project: Project, id: Id, fields: Partial<Timetable>): Project {
  const timetables = project.timetables.map((each) => (each.id === id ? { ...each, ...fields } : each));
  return { ...project, timetables };
}

const withoutFormer = (timetable: Timetable): Timetable => patched(timetable, { former: undefined });

export const timetableById = (project: Project, id: Id | undefined): Timetable | undefined =>
  project.timetables.find((each) => each.id === id);

/** The new timetable becomes the current one, under a name that no other has. */
export function addTimetable(project: Project, timetable: Omit<Timetable, 'id'>): Project {
  const ids = project.timetables.map((each) => each.id);
  const id = firstFree(ids, (number) => `timetable-${number}`);
  const name = freeName(project.timetables, timetable.name);
  return { ...project, timetables: [...project.timetables, { ...timetable, id, name }], current: id };
}

export const chooseTimetable = (project: Project, id: Id): Project => ({ ...project, current: id });

export function renameTimetable(project: Project, id: Id, name: string): Project {
  const others = project.timetables.filter((each) => each.id !== id);
  return name.trim() ? change(project, id, { name: freeName(others, name.trim()) }) : project;
}

export function duplicateTimetable(project: Project, id: Id, name: string): Project {
  const original = timetableById(project, id);
  return original ? addTimetable(project, { ...withoutFormer(original), name }) : project;
}

export function deleteTimetable(project: Project, id: Id): Project {
  return {
    ...project,
    timetables: project.timetables.filter((each) => each.id !== id),
    current: project.current === id ? undefined : project.current,
    published: project.published === id ? undefined : project.published,
  };
}

/** At most one timetable is published; `undefined` withdraws it. */
export const publishTimetable = (project: Project, id: Id | undefined): Project => ({
  ...project,
  timetables: project.timetables.map(withoutFormer),
  published: id,
});

/** What a timetable's changes can be listed against: any other, and itself if its lessons have changed hands. */
export const baselinesFor = (project: Project, timetable: Timetable | undefined): Timetable[] =>
  project.timetables.filter((each) => each !== timetable || each.former);

/**
 * Changes the current timetable. The published one is what hangs on the wall, and later changes are
 * listed against it, so changing it makes a new timetable called `draftName` and leaves it as it is.
 */
export function revise(project: Project, placements: readonly Placement[], draftName: string): Project {
  const current = currentTimetable(project);
  if (!current || current.id === project.published)
    return addTimetable(project, { name: draftName, placements });
  // The seed of the run that made it would no longer give this timetable.
  return change(project, current.id, { placements, made: undefined });
}
