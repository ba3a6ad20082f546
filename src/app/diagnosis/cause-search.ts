import { create } from 'zustand';
import { findCause, type CauseOutcome, type CauseProgress, type CauseSearch } from '../../runs/find-cause';
import type { Conflict } from '../../runs/request';
import type { School } from '../../school/school';
import { useActivities } from '../running/activities';
import { cores, spawnWorker } from '../running/spawn';
import { getProject, useOpenSchool } from '../store/project';
import { locksOf } from './useDiagnosis';

export interface CauseState {
  /** The failed search that this one looks into. */
  readonly conflicts: readonly Conflict[];
  readonly school: School;
  readonly progress?: CauseProgress;
  readonly outcome?: CauseOutcome;
}

/** Outside the component, so that following one of the answer's links does not lose the answer. */
const useLatest = create<{ state?: CauseState }>(() => ({}));

let running: CauseSearch | undefined;

export const useCauseSearch = (conflicts: readonly Conflict[]): CauseState | undefined =>
  useLatest(({ state }) => (state?.conflicts === conflicts ? state : undefined));

export function cancelCauseSearch(): void {
  running?.cancel();
}

export function startCauseSearch(conflicts: readonly Conflict[]): void {
  cancelCauseSearch();
  const project = getProject();
  const asked = { conflicts, school: project.school };
  const show = (news: Partial<CauseState>): void => useLatest.setState({ state: { ...asked, ...news } });
  show({});
  const request = { ...asked, locks: locksOf(project), threads: cores() };
  const search = findCause(spawnWorker, request, (progress) => show({ progress }));
  running = search;
  // An edit makes the answer stale, and a new build needs the cores.
  const subscriptions = [
    useOpenSchool.subscribe((open) => open.project?.school !== asked.school && search.cancel()),
    useActivities.subscribe(({ job }) => job && search.cancel()),
  ];
  void search.outcome.then((outcome) => {
    for (const unsubscribe of subscriptions) unsubscribe();
    if (running === search) show({ outcome });
  });
}
