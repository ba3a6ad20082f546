import { AFS_PARAMETERS, PSO_PARAMETERS, type Parameter } from '../solvers/parameters';

export { isAllowed, type Parameter } from '../solvers/parameters';
export type { FishActivity, Phase, Refinement, SwarmPicture } from '../solvers/progress';

/** `auto` is `anneal` on every core. `refine` is refinement alone from a random start, the swarms' control. */
export const METHODS = ['auto', 'anneal', 'pso', 'afs', 'refine'] as const;

export type Method = (typeof METHODS)[number];

/** Each method's own description of what can be set. Forms and flags are generated from it. */
export const PARAMETERS = {
  auto: {},
  anneal: {},
  pso: PSO_PARAMETERS,
  afs: AFS_PARAMETERS,
  refine: {},
} satisfies Record<Method, Record<string, Parameter>>;

export type ParameterName = keyof typeof PSO_PARAMETERS | keyof typeof AFS_PARAMETERS;

/** Named settings other than the paper's. docs/algorithms.md says how each was found. */
export const PRESETS: Partial<Record<Method, Record<string, Record<string, number>>>> = {
  afs: { bolder: { stepRatio: 0.188, denseCoef: 1, leapNumber: 25 } },
};
