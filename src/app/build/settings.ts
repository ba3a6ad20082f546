import { create } from 'zustand';
import { isSwarm, PAPER_GENERATIONS } from '../../runs/parameters';
import { DEFAULT_SECONDS, type RunRequest } from '../../runs/request';
import type { Entrant } from '../../school/comparison';

export interface BuildSettings extends Entrant {
  readonly seconds?: number;
  /** A new one for each build when absent. */
  readonly seed?: number;
}

export const MOST_SECONDS = 86_400;

/** Short enough to read out or type in again. */
export const randomSeed = (): number => 1 + Math.floor(Math.random() * 99_999);

/** Kept while the page is open, so that they are still there after a look at the timetable. */
export const useBuildSettings = create<BuildSettings>(() => ({
  method: 'auto',
  parameters: {},
  refine: 'week',
}));

export type Plan = Omit<RunRequest, 'school' | 'seed'>;

/** A swarm runs for its generations, and a time is only its limit. Every other method runs for the time. */
export function planOf({ method, parameters, refine, seconds }: BuildSettings): Plan {
  if (!isSwarm(method)) return { method, seconds: seconds ?? DEFAULT_SECONDS };
  return { method, parameters, refine, seconds, generations: parameters.generations ?? PAPER_GENERATIONS };
}
