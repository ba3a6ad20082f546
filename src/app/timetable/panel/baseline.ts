import { useMemo } from 'react';
import { currentTimetable, type Project } from '../../../school/project';
import type { Timetable } from '../../../school/timetable';
import { changesBetween, type Change } from '../../../school/timetables/difference';
import { timetableById } from '../../../school/timetables/versions';
import { useProject } from '../../store/project';
import { savedPlan } from '../current';
import type { View } from '../view';

/** The timetable that changes are listed against: the chosen one, else the published one. */
export function baselineOf(project: Project, { since }: View): Timetable | undefined {
  return [timetableById(project, since), timetableById(project, project.published)].find(
    (each) => each && each !== currentTimetable(project),
  );
}

export function useChanges(view: View): Change[] | undefined {
  const baseline = useProject((project) => baselineOf(project, view));
  const { placements } = useProject(savedPlan);
  return useMemo(() => baseline && changesBetween(baseline.placements, placements), [baseline, placements]);
}
