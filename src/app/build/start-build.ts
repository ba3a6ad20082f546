import { makingOf } from '../../runs/making';
import type { RunRequest } from '../../runs/request';
import { currentTimetable } from '../../school/project';
import { addTimetable } from '../../school/timetables/versions';
import { applyTo } from '../keeping/schools';
import { startJob } from '../running/job';
import { getMessages } from '../store/preferences';
import { getProject, getSchoolId } from '../store/project';
import { randomSeed, type Plan } from './settings';

/** The result becomes a new timetable, so none that was adjusted or published is ever replaced. */
export async function startBuild(plan: Plan, seed = randomSeed()): Promise<void> {
  const project = getProject();
  const schoolId = getSchoolId();
  const request: RunRequest = {
    ...plan,
    school: project.school,
    seed,
    from: currentTimetable(project)?.placements,
  };
  const result = await startJob(request);
  if (!schoolId || result.placements.length === 0) return;
  await applyTo(schoolId, (before) => {
    const name = getMessages().build.timetableName(before.timetables.length + 1);
    return addTimetable(before, { name, placements: result.placements, made: makingOf(request, result) });
  });
}
