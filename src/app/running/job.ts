import { create } from 'zustand';
import { makingOf } from '../../runs/making';
import type { Run, RunRequest, RunResult } from '../../runs/request';
import { startRun } from '../../runs/run';
import { getMessages } from '../store/preferences';
import { getSchoolId, useSchoolId } from '../store/project';
import { setActivity } from './activities';
import type { Parcel } from './parcel';
import { cores, spawnWorker } from './spawn';
import { withProgress, withResult, type Track } from './track';

type Goal = NonNullable<RunRequest['goal']>;

/** The latest run that builds, improves or repairs a timetable. It outlives the screen that began it. */
export interface Job extends Track {
  readonly schoolId: string;
  readonly request: RunRequest;
  readonly paused: boolean;
}

const useLatest = create<{ job?: Job; run?: Run }>(() => ({}));

const goalOf = (job: Job): Goal => job.request.goal ?? 'fresh';

/** A repair is nothing until the user has seen whom it moves, so none is kept unasked. */
function rescue(job: Job): Parcel | undefined {
  const { request, placements, progress } = job;
  if (!placements || !progress || goalOf(job) === 'repair') return undefined;
  const made = makingOf(request, { seed: request.seed, seconds: progress.seconds });
  return { timetable: { name: getMessages().build.interruptedName, placements, made } };
}

useLatest.subscribe(({ job }) =>
  setActivity(
    'job',
    job && !job.result
      ? {
          schoolId: job.schoolId,
          step: goalOf(job) === 'fresh' ? 'build' : 'timetable',
          done: job.progress?.done ?? 0,
          rescue: () => rescue(job),
        }
      : undefined,
  ),
);

/** A run that another has replaced still ends, and still reports, but no longer to the screen. */
function update(request: RunRequest, change: (job: Job) => Job): void {
  useLatest.setState(({ job }) => (job?.request === request ? { job: change(job) } : {}));
}

/** Runs for the open school, stopping any job before it. The caller decides what becomes of the result. */
export async function startJob(request: RunRequest): Promise<RunResult> {
  stopJob();
  const run = startRun(
    spawnWorker,
    request,
    (progress) => update(request, (job) => withProgress(job, progress)),
    request.method === 'auto' ? cores() : 1,
  );
  useLatest.setState({ run, job: { schoolId: getSchoolId() ?? '', request, paused: false, trail: [] } });
  const result = await run.result;
  update(request, (job) => withResult({ ...job, paused: false }, result));
  return result;
}

export function pauseJob(paused: boolean): void {
  const { job, run } = useLatest.getState();
  if (!job || job.result) return;
  run?.[paused ? 'pause' : 'resume']();
  useLatest.setState({ job: { ...job, paused } });
}

/** Its result then holds the best so far. */
export function stopJob(): void {
  useLatest.getState().run?.stop();
}

export function dismissJob(): void {
  stopJob();
  useLatest.setState({ job: undefined, run: undefined });
}

/** The open school's latest job, if it had this goal. */
export function useJob(goal: Goal): Job | undefined {
  const schoolId = useSchoolId();
  return useLatest(({ job }) => (job && job.schoolId === schoolId && goalOf(job) === goal ? job : undefined));
}
