import type { Comparison } from '../../school/comparison';
import { withComparison } from '../../school/comparisons';
import type { Project } from '../../school/project';
import type { Timetable } from '../../school/timetable';
import { addTimetable } from '../../school/timetables/versions';
import { getMessages } from '../store/preferences';
import { editProject, getProject, getSchoolId } from '../store/project';
import { readSetting, writeSetting } from '../store/local-setting';
import { toast } from '../ui/toast';

/** What a run has found for its school so far. */
export type Parcel = { readonly timetable: Omit<Timetable, 'id'> } | { readonly comparison: Comparison };

const shelfOf = (schoolId: string): string => `unfinished.${schoolId}`;

const withParcel = (project: Project, parcel: Parcel): Project =>
  'timetable' in parcel
    ? addTimetable(project, parcel.timetable)
    : withComparison(project, parcel.comparison);

/** Local storage, because it is the only kind that a closing page can be sure to finish writing. */
export function shelve(schoolId: string, parcels: readonly Parcel[]): void {
  writeSetting('localStorage', shelfOf(schoolId), parcels.length > 0 ? JSON.stringify(parcels) : undefined);
}

/** Adds to the open school whatever its runs had found when the page last closed. */
export async function recover(schoolId: string): Promise<void> {
  if (readSetting('localStorage', shelfOf(schoolId)) === undefined) return;
  const [{ parseProject }, { projectRecord }] = await Promise.all([
    import('../../formats/project/read'),
    import('../../formats/project/write'),
  ]);
  // Read again: meanwhile another tab may have taken it, or the user have opened another school.
  const text = readSetting('localStorage', shelfOf(schoolId));
  if (text === undefined || schoolId !== getSchoolId()) return;
  shelve(schoolId, []);
  const { build } = getMessages();
  try {
    const project = (JSON.parse(text) as Parcel[]).reduce(withParcel, getProject());
    // A damaged parcel must not make the whole school unreadable.
    parseProject(projectRecord(project));
    editProject(() => project);
    toast(build.recovered);
  } catch {
    toast(build.notRecovered, { tone: 'must' });
  }
}
