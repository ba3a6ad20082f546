import { memoize } from '../../school/collections';
import { currentTimetable, type Project } from '../../school/project';
import type { School } from '../../school/school';
import type { Placement } from '../../school/timetable';
import { withoutStranded } from '../../school/timetables/blocks';
import { getProject, useProject } from '../store/project';

/** A school and a timetable of it. The same two always give the same object. */
export interface Plan {
  readonly school: School;
  readonly placements: readonly Placement[];
}

export const planOf = (school: School, placements: readonly Placement[]): Plan => plans(school)(placements);

const plans = memoize((school: School) =>
  memoize((placements: readonly Placement[]): Plan => ({ school, placements })),
);

const NONE: readonly Placement[] = [];

/** The current timetable as it is saved, which is what gets reviewed and repaired. */
export const savedPlan = (project: Project): Plan =>
  planOf(project.school, currentTimetable(project)?.placements ?? NONE);

const drawable = memoize(({ school, placements }: Plan) =>
  planOf(school, withoutStranded(school, placements)),
);

/** The current timetable as it is drawn and changed by hand: what no longer fits the week is in the tray. */
export const usePlan = (): Plan => useProject((project) => drawable(savedPlan(project)));
export const getPlan = (): Plan => drawable(savedPlan(getProject()));
