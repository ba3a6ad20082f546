import type { Method, ParameterName, Refinement } from '../../runs/methods';
import { number } from './wording';

interface Explained {
  readonly name: string;
  readonly explanation: string;
}

const kinds: Record<Method, Explained & { readonly title: string }> = {
  auto: {
    name: 'Automatic',
    title: 'The fastest way to a good timetable',
    explanation:
      'Annealing on every core of this computer. It first finds a timetable that keeps every must, then improves it until the time is up.',
  },
  anneal: {
    name: 'Annealing',
    title: 'Simulated annealing, on one core',
    explanation:
      'One timetable is changed again and again by chains of swaps. At first a change for the worse is often accepted, which gets it out of dead ends. As it cools, only improvements are.',
  },
  pso: {
    name: 'PSO',
    title: 'Particle swarm optimisation',
    explanation:
      'A flock of timetables improves together. Each swaps some lessons at random, then copies whole periods from its own best and from the flock’s best. So the flock stays close to its leader.',
  },
  afs: {
    name: 'AFS',
    title: 'Artificial fish swarm',
    explanation:
      'Each timetable is a fish that sees those most like it. It chases the best of them, swims to their centre or preys on its own, by how crowded it is. A stuck shoal leaps towards its best fish, and a huddled one is shaken apart.',
  },
  refine: {
    name: 'Refinement alone',
    title: 'The control: no swarm at all',
    explanation:
      'The polishing that follows both swarms, run on a random timetable. It keeps every swap that makes nothing worse. A swarm earns its time only by ending better than this.',
  },
};

const parameters: Record<ParameterName, Explained> = {
  generations: { name: 'Generations', explanation: 'How many times every member of the swarm moves.' },
  particles: { name: 'Particles', explanation: 'How many timetables fly in the swarm.' },
  clashSwapProbability: {
    name: 'Chance of a clashing swap',
    explanation: 'How often a swap that breaks a must is made anyway.',
  },
  worseSwapProbability: {
    name: 'Chance of a worse swap',
    explanation: 'How often a swap that only misses more wishes is made anyway.',
  },
  exitProbability: {
    name: 'Chance of giving up',
    explanation: 'How often, every tenth copy, a particle stops catching up with the best.',
  },
  numberOfFish: { name: 'Number of fish', explanation: 'How many timetables swim in the shoal.' },
  visualScopeCoef: {
    name: 'Visual scope',
    explanation: 'How far a fish sees, from the shoal’s least distance (0) to its greatest (1).',
  },
  sparseCoef: {
    name: 'Sparse share',
    explanation: 'A fish that sees less of the shoal than this preys anywhere.',
  },
  denseCoef: {
    name: 'Dense share',
    explanation: 'A fish that sees more of the shoal than this preys among its neighbours.',
  },
  stepRatio: { name: 'Step ratio', explanation: 'The share of the distance that one approach covers.' },
  preyTryNumber: { name: 'Prey tries', explanation: 'How many others a preying fish looks at.' },
  minDistCoef: {
    name: 'Least distance',
    explanation: 'Turbulence begins when no two fish differ in this share of their cells.',
  },
  leapNumber: { name: 'Leap number', explanation: 'The generations over which progress is judged.' },
  turbulenceIterations: {
    name: 'Turbulence iterations',
    explanation: 'How many random swaps a turbulence makes for each fish.',
  },
  minImpr: {
    name: 'Least improvement',
    explanation: 'The shoal leaps when its best has improved by no more than this share.',
  },
};

const refinements: Record<Refinement, string> = {
  week: 'Across the week',
  day: 'Within each day',
  none: 'None',
};

export const methods = {
  kinds,
  parameters,
  refinements,
  introduce: (title: string, explanation: string) => `${title}. ${explanation}`,
  refinement: 'Refinement',
  refinementHint: 'The polishing that follows the swarm.',
  bounds: (min: number, max: number, paper: number) =>
    `${number(min, 4)} to ${number(max, 4)} · paper: ${number(paper, 4)}`,
  presets: new Map([['bolder', 'Bolder fish']]),
  reset: 'Reset to the paper’s',
};
