import { create } from 'zustand';
import { review } from '../../review/review';
import { contestOf } from '../../runs/many/contest';
import { NO_OUTCOME } from '../../runs/many/outcome';
import { startPool, type Pool, type PoolProgress } from '../../runs/many/pool';
import { startRun } from '../../runs/run';
import type { Comparison } from '../../school/comparison';
import { fingerprintOf, lockedOf, withComparison } from '../../school/comparisons';
import { pointsOf } from '../chart/curves';
import { applyTo } from '../keeping/schools';
import { setActivity } from '../running/activities';
import { nextTask } from '../running/next-task';
import { cores, spawnWorker } from '../running/spawn';
import { withResult } from '../running/track';
import { getProject, getSchoolId, useProject, useSchoolId } from '../store/project';
import { useRoute } from '../store/route';
import { setupFor } from './draft';
import { EMPTY_LANE, laneWith, type Lane } from './race/lane';

/** The comparison under way, or else the last. It outlives the screen. */
export interface Session {
  readonly schoolId: string;
  /** With the runs that have ended. */
  readonly comparison: Comparison;
  readonly state: 'running' | 'paused' | 'ended';
  readonly progress?: PoolProgress;
  /** A race has one for each entrant. */
  readonly lanes: readonly Lane[];
}

export const useSessions = create<{ session?: Session; pool?: Pool }>(() => ({}));

const isUnderWay = (session: Session | undefined): boolean =>
  session !== undefined && session.state !== 'ended';

function update(change: (session: Session) => Partial<Session>): void {
  useSessions.setState(({ session }) => ({ session: session && { ...session, ...change(session) } }));
}

function updateLane(entrant: number, change: (lane: Lane) => Lane): void {
  update(({ lanes }) => ({ lanes: lanes.map((lane, index) => (index === entrant ? change(lane) : lane)) }));
}

/** Nothing when no run has ended. A race keeps its curves. */
function toSave({ comparison, lanes }: Session): Comparison | undefined {
  if (comparison.runs.length === 0) return undefined;
  if (comparison.kind === 'many') return comparison;
  return {
    ...comparison,
    best: comparison.best.map((best) => ({ ...best, trail: pointsOf(lanes[best.entrant]) })),
  };
}

useSessions.subscribe(({ session }) => {
  if (!session || !isUnderWay(session)) return setActivity('comparison', undefined);
  setActivity('comparison', {
    schoolId: session.schoolId,
    step: 'compare',
    section: session.comparison.kind,
    done: session.progress?.done ?? 0,
    rescue: () => {
      const comparison = toSave(session);
      return comparison && { comparison };
    },
  });
});

export async function startComparison(kind: Comparison['kind']): Promise<void> {
  const schoolId = getSchoolId();
  if (!schoolId || isUnderWay(useSessions.getState().session)) return;
  const project = getProject();
  const setup = setupFor(kind);
  const locked = lockedOf(project);
  const date = new Date().toISOString();
  const schoolFingerprint = fingerprintOf(project.school);
  const comparison = { ...NO_OUTCOME, id: `${kind}-${date}`, kind, date, setup, schoolFingerprint, locked };
  const isRace = kind === 'race';
  const pool = startPool(contestOf(project.school, setup, locked), {
    start: (request, onProgress) => startRun(spawnWorker, request, onProgress),
    score: review,
    workers: isRace ? setup.entrants.length : cores(),
    keepCutShort: isRace,
    onProgress: (progress) =>
      update((last) => ({
        progress,
        comparison:
          progress.ended === last.progress?.ended ? last.comparison : { ...comparison, ...progress.outcome },
      })),
    ...(isRace && {
      onRunProgress: ({ entrant }, progress) => updateLane(entrant, (lane) => laneWith(lane, progress)),
      onRunEnd: ({ entrant }, result) => updateLane(entrant, (lane) => withResult(lane, result)),
    }),
  });
  const lanes = isRace ? setup.entrants.map(() => EMPTY_LANE) : [];
  useSessions.setState({ pool, session: { schoolId, comparison, state: 'running', lanes } });
  try {
    await pool.result;
    // Scoring the last run, saving and drawing the verdict would add up to one long task.
    await nextTask();
    const { session } = useSessions.getState();
    const saved = session && toSave(session);
    if (saved) await applyTo(schoolId, (before) => withComparison(before, saved), { undoable: false });
    await nextTask();
  } finally {
    update(() => ({ state: 'ended' }));
  }
}

export function pauseComparison(paused: boolean): void {
  const { session, pool } = useSessions.getState();
  if (!isUnderWay(session)) return;
  pool?.[paused ? 'pause' : 'resume']();
  update(() => ({ state: paused ? 'paused' : 'running' }));
}

export function stopComparison(): void {
  useSessions.getState().pool?.stop();
}

/** Comparisons share the cores, so two at once would spoil each other's times. */
export const useIsComparing = (): boolean => useSessions(({ session }) => isUnderWay(session));

export interface Shown {
  readonly comparison?: Comparison;
  readonly underWay: boolean;
}

/** The one under way, else the one that the address names, else the latest. */
export function useShown(kind: Comparison['kind']): Shown {
  const schoolId = useSchoolId();
  const wanted = useRoute().query.get('id');
  const saved = useProject((project) => project.comparisons)?.filter((each) => each.kind === kind);
  const live = useSessions(({ session }) =>
    session?.comparison.kind === kind && session.schoolId === schoolId ? session.comparison : undefined,
  );
  const underWay = useIsComparing() && live !== undefined;
  const named = saved?.find(({ id }) => id === wanted);
  // One whose every run crashed is not saved, but must be seen.
  const failed = live && live.runs.length === 0 && live.crashes.length > 0 ? live : undefined;
  return { underWay, comparison: underWay ? live : (named ?? failed ?? saved?.at(-1)) };
}
