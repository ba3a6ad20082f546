import { create } from 'zustand';
import { review } from '../../review/review';
import { contestOf, repeatOf, type Heat } from '../../runs/many/contest';
import type { Run } from '../../runs/request';
import { startRun } from '../../runs/run';
import type { Comparison, RunRecord } from '../../school/comparison';
import { compareCosts } from '../../school/cost';
import type { Placement } from '../../school/timetable';
import { spawnWorker } from '../running/spawn';
import { getProject } from '../store/project';

export type Repeat =
  | { readonly state: 'running'; readonly run: Run }
  | { readonly state: 'failed' }
  | {
      readonly state: 'same' | 'different';
      readonly fitness: number;
      readonly placements: readonly Placement[];
    };

/** By `runKey`. They last as long as the page, since any can be made again. */
export const useRepeats = create<{ repeats: ReadonlyMap<string, Repeat> }>(() => ({ repeats: new Map() }));

export const runKey = ({ id }: Comparison, { entrant, seed }: Heat): string => `${id}/${entrant}/${seed}`;

export async function repeatRun(comparison: Comparison, record: RunRecord): Promise<void> {
  const note = (repeat: Repeat): void =>
    useRepeats.setState(({ repeats }) => ({
      repeats: new Map(repeats).set(runKey(comparison, record), repeat),
    }));
  const contest = contestOf(getProject().school, comparison.setup, comparison.locked);
  const run = startRun(spawnWorker, repeatOf(contest, record), () => undefined);
  note({ state: 'running', run });
  const { ending, placements } = await run.result;
  if (ending === 'crashed' || ending === 'stopped') return note({ state: 'failed' });
  const score = review(contest.school, placements);
  const same = compareCosts(score, record.final) === 0 && score.count === record.final.count;
  note({ state: same ? 'same' : 'different', fitness: score.fitness, placements });
}
