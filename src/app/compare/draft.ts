import { create } from 'zustand';
import { DEFAULT_SEEDS } from '../../runs/many/statistics';
import { PAPER_GENERATIONS } from '../../runs/parameters';
import type { Budget, Comparison, Entrant, Setup } from '../../school/comparison';
import { randomSeed } from '../build/settings';

/** The next comparison, as the forms have it. */
interface Draft extends Pick<Setup, 'entrants' | 'seeds' | 'fitness'> {
  readonly unit: Budget['unit'];
  /** Each unit keeps its amount while the other is chosen. */
  readonly amounts: Readonly<Record<Budget['unit'], number>>;
  readonly firstSeed?: number;
}

export const MOST_SEEDS = 100;

export const entrantOf = (method: Entrant['method']): Entrant => ({ method, parameters: {}, refine: 'week' });

export const useDraft = create<Draft>(() => ({
  entrants: [entrantOf('pso'), entrantOf('afs')],
  unit: 'generations',
  amounts: { generations: PAPER_GENERATIONS, seconds: 5 },
  seeds: DEFAULT_SEEDS,
  fitness: 'file',
}));

export function setupFor(kind: Comparison['kind']): Setup {
  const { entrants, unit, amounts, firstSeed, seeds, fitness } = useDraft.getState();
  return {
    entrants,
    budget: { unit, amount: amounts[unit] },
    firstSeed: firstSeed ?? (kind === 'race' ? randomSeed() : 1),
    seeds: kind === 'race' ? 1 : seeds,
    fitness,
  };
}

export function reuse({ kind, setup: { budget, seeds, ...setup } }: Comparison): void {
  useDraft.setState((draft) => ({
    ...setup,
    unit: budget.unit,
    amounts: { ...draft.amounts, [budget.unit]: budget.amount },
    seeds: kind === 'race' ? draft.seeds : seeds,
  }));
}
