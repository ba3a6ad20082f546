import { review } from '../../../review/review';
import { DEFAULT_SECONDS, type RunRequest, type RunResult } from '../../../runs/request';
import { compareCosts } from '../../../school/cost';
import { currentTimetable } from '../../../school/project';
import { movedBlocks } from '../../../school/timetables/difference';
import { isLocked } from '../../../school/timetables/locks';
import { trayOf } from '../../../school/timetables/tray';
import { addTimetable } from '../../../school/timetables/versions';
import { applyTo } from '../../keeping/schools';
import { startJob } from '../../running/job';
import { getMessages } from '../../store/preferences';
import { getProject, getSchoolId } from '../../store/project';
import { toast } from '../../ui/toast';
import { savedPlan, type Plan } from '../current';
import { changePlacements, unlockAll } from '../edits';

const SEEDS = 1_000_000;

/** A new seed each time, so that trying again may find what the last try did not. */
export function requestFor(goal: 'improve' | 'repair', { school, placements }: Plan): RunRequest {
  return { school, goal, from: placements, method: 'auto', seed: Math.floor(Math.random() * SEEDS) };
}

function whyUnchanged({ ending }: RunResult): string {
  const words = getMessages().timetable.improve;
  return ending === 'crashed' ? words.crashed : ending === 'optimal' ? words.optimal : words.noBetter;
}

/** An equally good timetable is not taken: it would move lessons for nothing. */
export async function improve(): Promise<void> {
  const schoolId = getSchoolId() ?? '';
  const plan = savedPlan(getProject());
  const startName = currentTimetable(getProject())?.name ?? '';
  if (
    isLocked(plan.school, plan.placements, { kind: 'all' }) &&
    trayOf(plan.school, plan.placements).length === 0
  ) {
    const { improve: words, locks } = getMessages().timetable;
    return toast(words.allLocked, {
      action: { label: locks.unlockAll(plan.placements.length), onPress: unlockAll },
    });
  }
  const result = await startJob({ ...requestFor('improve', plan), seconds: DEFAULT_SECONDS });
  const words = getMessages().timetable.improve;
  const { placements } = result;
  if (compareCosts(result, review(plan.school, plan.placements)) >= 0) return toast(whyUnchanged(result));

  if (schoolId === getSchoolId() && savedPlan(getProject()) === plan) {
    changePlacements(placements);
    toast(words.done(movedBlocks(plan.placements, placements)), { tone: 'good' });
  } else {
    const name = words.name(startName);
    await applyTo(schoolId, (project) => ({
      ...addTimetable(project, { name, placements }),
      current: currentTimetable(project)?.id,
    }));
    toast(words.keptApart(name));
  }
}
