import { applyOutcome, type Outcome } from '../../engine/adviser';
import { namesOf } from '../../school/names';
import { currentTimetable, type Project } from '../../school/project';
import { startOf, type Placement } from '../../school/timetable';
import { park } from '../../school/timetables/blocks';
import { changesBetween } from '../../school/timetables/difference';
import { isLocked, setLocked, type LockTarget } from '../../school/timetables/locks';
import { revise } from '../../school/timetables/versions';
import { getMessages } from '../store/preferences';
import { editProject, getProject } from '../store/project';
import { toast } from '../ui/toast';
import { announce } from './announce';
import { getPlan, savedPlan } from './current';

function revised(project: Project, placements: readonly Placement[]): Project {
  const name = getMessages().timetable.versions.draftOf(currentTimetable(project)?.name ?? '');
  return revise(project, placements, name);
}

/** One undo step. */
export function changePlacements(placements: readonly Placement[]): void {
  const before = currentTimetable(getProject());
  editProject((project) => revised(project, placements));
  const after = currentTimetable(getProject());
  if (after && after.id !== before?.id) toast(getMessages().timetable.versions.draftStarted(after.name));
}

export function toggleLock(target: LockTarget): void {
  const { school, placements } = savedPlan(getProject());
  changePlacements(setLocked(school, placements, target, !isLocked(school, placements, target)));
}

export function unlockAll(): void {
  const { school, placements } = savedPlan(getProject());
  changePlacements(setLocked(school, placements, { kind: 'all' }, false));
}

/** Tells the user, and offers to unlock it, if the block is locked. */
export function refuseIfLocked(block: Placement): boolean {
  if (!block.locked) return false;
  const { moving, locks } = getMessages().timetable;
  const onPress = (): void => toggleLock({ kind: 'block', block });
  toast(moving.isLocked(namesOf(getPlan().school).of(block.lesson)), {
    action: { label: locks.unlock, onPress },
  });
  return true;
}

export function parkBlock(block: Placement): void {
  if (refuseIfLocked(block)) return;
  const { school, placements } = getPlan();
  changePlacements(park(school, placements, block));
  announce(getMessages().timetable.moving.parked(namesOf(school).of(block.lesson)));
}

/** An outcome comes from a worker, so its blocks are copies that must be found again among ours. */
function withOwnBlocks(placements: readonly Placement[], outcome: Outcome): Outcome {
  const unclaimed = [...placements];
  function claim(copy: Placement): Placement | undefined {
    const index = unclaimed.findIndex(
      (own) => own.lesson === copy.lesson && startOf(own) === startOf(copy) && own.length === copy.length,
    );
    return index < 0 ? undefined : unclaimed.splice(index, 1)[0];
  }
  return { ...outcome, shifts: outcome.shifts.map(({ from, to }) => ({ from: from && claim(from), to })) };
}

export function carryOut(outcome: Outcome): void {
  const { school, placements } = getPlan();
  const after = applyOutcome(placements, withOwnBlocks(placements, outcome));
  // Two hours of one lesson may have changed places, which is nothing to undo.
  if (changesBetween(placements, after).length > 0) changePlacements(after);
  const words = getMessages().timetable;
  const names = namesOf(school);
  const [{ to }] = outcome.shifts;
  announce(words.moving.moved(names.of(to.lesson), words.when(to, names)));
}
