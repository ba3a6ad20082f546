import { create } from 'zustand';
import { groupBy } from '../../school/collections';
import { shelve, type Parcel } from './parcel';

/** Work in the background, as far as the header and a closing page need to know it. */
export interface Activity {
  readonly schoolId: string;
  /** Where it can be watched. */
  readonly step: 'build' | 'timetable' | 'compare';
  readonly section?: string;
  /** From 0 to 1. */
  readonly done: number;
  /** What to keep should the page close now. */
  readonly rescue: () => Parcel | undefined;
}

type Kind = 'job' | 'comparison';

export const useActivities = create<Partial<Record<Kind, Activity>>>(() => ({}));

export const setActivity = (kind: Kind, activity: Activity | undefined): void =>
  useActivities.setState({ [kind]: activity });

function bySchool(): Map<string, Activity[]> {
  const activities = Object.values(useActivities.getState()).filter((activity) => activity !== undefined);
  return groupBy(activities, (activity) => activity.schoolId);
}

addEventListener('pagehide', () => {
  for (const [schoolId, activities] of bySchool()) {
    shelve(
      schoolId,
      activities.flatMap((activity) => activity.rescue() ?? []),
    );
  }
});

// A page that Back brings to life again goes on with its runs, which will deliver their own results.
addEventListener('pageshow', () => bySchool().forEach((_, schoolId) => shelve(schoolId, [])));
