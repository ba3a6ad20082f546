import { useMemo } from 'react';
import { currentTimetable, type Project } from '../../../school/project';
import type { Timetable } from '../../../school/timetable';
import { changesSince, type Change } from '../../../school/timetables/difference';
import { baselinesFor } from '../../../school/timetables/versions';
import { useProject } from '../../store/project';
import { savedPlan } from '../current';
import type { View } from '../view';

/** The timetable that changes are listed against: the chosen one, else the published one. */
export function baselineOf(project: Project, { since }: View): Timetable | undefined {
  const baselines = baselinesFor(project, currentTimetable(project));
  return baselines.find(({ id }) => id === since) ?? baselines.find(({ id }) => id === project.published);
}

export function useChanges(view: View): Change[] | undefined {
  const baseline = useProject((project) => baselineOf(project, view));
  const { school, placements } = useProject(savedPlan);
  return useMemo(
    () => baseline && changesSince(school, baseline, placements),
    [school, baseline, placements],
  );
}
