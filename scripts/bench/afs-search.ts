/** A modest search for AFS's parameters on the examples: each is quartered and quadrupled in turn, and kept if better. */
import { isAllowed, PARAMETERS, type Parameter } from '../../src/runs/methods';
import { exampleSchool } from '../../src/school/examples';
import { solveNow } from '../../src/testing/in-process';
import { mean, printHead, printRow, seeds } from './figures';

const GENERATIONS = 1_500;
const FACTORS = [0.25, 4];
/** A change must gain this much to be more than luck. */
const CLEAR_GAIN = 0.9;
const SEARCHED = [
  'stepRatio',
  'visualScopeCoef',
  'denseCoef',
  'preyTryNumber',
  'leapNumber',
  'minDistCoef',
  'turbulenceIterations',
] as const;

const schools = [exampleSchool('small'), exampleSchool('medium')];

/** The geometric mean of the fitness at the swarm's end, since one broken must outweighs all the wishes. */
function scoreOf(parameters: Record<string, number>): number {
  const runs = schools.flatMap((school) =>
    seeds(2).map((seed) =>
      solveNow({ school, method: 'afs', seed, parameters, generations: GENERATIONS, refine: 'none' }),
    ),
  );
  return Math.exp(mean(runs.map(({ fitness }) => Math.log(fitness))));
}

let best = { parameters: {}, score: scoreOf({}) };
printHead('Change', 'Fitness', 'Kept');
printRow('none', best.score.toFixed(1), '');
for (const name of SEARCHED) {
  const parameter: Parameter = PARAMETERS.afs[name];
  for (const factor of FACTORS) {
    const scaled = Math.min(parameter.max, parameter.paper * factor);
    const value = parameter.whole ? Math.round(scaled) : scaled;
    if (!isAllowed(parameter, value)) continue;
    const parameters = { ...best.parameters, [name]: value };
    const score = scoreOf(parameters);
    const kept = score < CLEAR_GAIN * best.score;
    if (kept) best = { parameters, score };
    printRow(`${name} ${value}`, score.toFixed(1), kept ? 'yes' : '');
  }
}
console.log(best.parameters);
