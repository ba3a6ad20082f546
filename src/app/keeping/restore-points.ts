import { getMessages } from '../store/preferences';
import { editProject, getProject, getSchoolId } from '../store/project';
import { toast } from '../ui/toast';
import { createSchool, firstStepOf } from './schools';
import { inTurn } from './state';
import { loadPoint, storePoint } from './stored-project';
import type { RestorePoint } from './summary';

/** Keeps the open school as it is at this call, so an edit may follow without waiting. */
export async function keepRestorePoint(reason: RestorePoint['reason'], label?: string): Promise<void> {
  const id = getSchoolId();
  if (id === undefined) return;
  const project = getProject();
  await inTurn(() => storePoint(id, project, reason, label));
}

/** `inPlace` takes the open school back, keeping its present state as a point; otherwise a new school is made. */
export async function restore(point: RestorePoint, inPlace: boolean): Promise<boolean> {
  const { points } = getMessages().keeping;
  const project = await inTurn(() => loadPoint(point));
  if (typeof project !== 'object') {
    toast(points.unreadable[project ?? 'damaged'], { tone: 'must' });
    return false;
  }
  if (!inPlace || point.school !== getSchoolId()) return createSchool(project, firstStepOf(project));
  void keepRestorePoint('restore');
  editProject(() => project);
  toast(points.restored, { tone: 'good' });
  return true;
}
