import { entrantNames } from '../../messages/comparison-text';
import { makingOf } from '../../runs/making';
import { contestOf, requestOf } from '../../runs/many/contest';
import type { Comparison, RunRecord } from '../../school/comparison';
import { currentTimetable, type Project } from '../../school/project';
import type { Placement } from '../../school/timetable';
import { addTimetable } from '../../school/timetables/versions';
import { getMessages } from '../store/preferences';
import { editProject, getProject } from '../store/project';
import { href, navigate } from '../store/route';
import { toast } from '../ui/toast';

/** Makes a change that puts another timetable on the desk, and says so. */
export function adopt(change: (project: Project) => Project): void {
  const { compare, build } = getMessages();
  editProject(change);
  toast(compare.adopted(currentTimetable(getProject())?.name ?? ''), {
    tone: 'good',
    action: { label: build.result.open, onPress: () => navigate(href('timetable')) },
  });
}

export function adoptRun({ setup }: Comparison, run: RunRecord, placements: readonly Placement[]): void {
  const messages = getMessages();
  const name = messages.compare.timetables.ofRun(
    entrantNames(setup.entrants, messages)[run.entrant],
    run.seed,
  );
  adopt((project) => {
    const request = requestOf(contestOf(project.school, setup), run);
    return addTimetable(project, {
      name,
      placements,
      made: makingOf(request, { ...run, seconds: run.final.seconds }),
    });
  });
}
