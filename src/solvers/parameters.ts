export interface Parameter {
  /** The paper's value. */
  readonly paper: number;
  readonly min: number;
  readonly max: number;
  readonly whole?: boolean;
}

const probability = (paper: number): Parameter => ({ paper, min: 0, max: 1 });
const whole = (paper: number, min: number, max: number): Parameter => ({ paper, min, max, whole: true });
const GENERATIONS = whole(10_000, 1, 10_000_000);

/** Algorithm 1 and the text around it. */
export const PSO_PARAMETERS = {
  generations: GENERATIONS,
  particles: whole(15, 1, 200),
  clashSwapProbability: probability(0.5),
  worseSwapProbability: probability(0.005),
  // Never zero: the while loop has no other way out for a particle that cannot catch up.
  exitProbability: { paper: 0.0108, min: 0.001, max: 1 },
} satisfies Record<string, Parameter>;

/** Table 1, in its order. */
export const AFS_PARAMETERS = {
  generations: GENERATIONS,
  numberOfFish: whole(24, 2, 200),
  visualScopeCoef: probability(0.7),
  sparseCoef: probability(0.1),
  denseCoef: probability(0.8),
  stepRatio: { paper: 0.047, min: 0.001, max: 1 },
  preyTryNumber: whole(3, 1, 100),
  minDistCoef: probability(0.01),
  leapNumber: whole(100, 1, 100_000),
  turbulenceIterations: whole(5, 0, 1_000),
  minImpr: probability(0.01),
} satisfies Record<string, Parameter>;

export type PsoSettings = Record<keyof typeof PSO_PARAMETERS, number>;
export type AfsSettings = Record<keyof typeof AFS_PARAMETERS, number>;

export function isAllowed({ min, max, whole }: Parameter, value: number): boolean {
  return value >= min && value <= max && (!whole || Number.isInteger(value));
}

/** The paper's values, with any that the user has set in their place. */
export function settingsOf<Name extends string>(
  parameters: Record<Name, Parameter>,
  chosen: Readonly<Record<string, number | undefined>>,
): Record<Name, number> {
  const settings = {} as Record<Name, number>;
  for (const name of Object.keys(parameters) as Name[]) {
    const { paper, min, max } = parameters[name];
    settings[name] = chosen[name] ?? paper;
    if (!isAllowed(parameters[name], settings[name])) {
      throw new RangeError(`${name} must lie between ${min} and ${max}`);
    }
  }
  return settings;
}
