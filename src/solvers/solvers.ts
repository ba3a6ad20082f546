import { anneal } from './anneal/anneal';
import { refinementAlone } from './refinement';
import type { Solver } from './search';
import { afs } from './swarm/afs';
import { pso } from './swarm/pso';

export const SOLVERS = {
  auto: anneal,
  anneal,
  pso,
  afs,
  refine: refinementAlone,
} satisfies Record<string, Solver>;
