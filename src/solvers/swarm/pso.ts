import type { Random } from '../../engine/random';
import { COST_TOLERANCE } from '../../engine/scores';
import { copySnapshot, emptySnapshot, type Snapshot } from '../../engine/snapshot';
import { PSO_PARAMETERS, settingsOf, type PsoSettings } from '../parameters';
import { localSearch } from '../refinement';
import type { Search, Steps } from '../search';
import { Memory, type Member } from './member';
import { fittestOf, nextSwarmGeneration, parametersOf, populate, showSwarm } from './swarm';
import { Table } from './table';

const PASSES_BETWEEN_EXITS = 10;

const noWorse = (fitness: number, than: number): boolean => fitness <= than + COST_TOLERANCE;

/** The procedures of Algorithm 1. Line numbers are the paper's. */
export class ParticleSwarm {
  readonly globalBest: Memory;
  private readonly personalBests: readonly Memory[];
  private readonly auxiliaryParticle: Snapshot;
  private readonly random: Random;
  private readonly isSwapped: Uint8Array;

  constructor(
    private readonly search: Search,
    private readonly table: Table,
    private readonly particles: readonly Member[],
    private readonly settings: PsoSettings,
  ) {
    // Lines 5 to 10.
    this.personalBests = particles.map((particle) => new Memory(particle));
    this.globalBest = new Memory(fittestOf(particles));
    this.auxiliaryParticle = emptySnapshot(search.problem);
    this.random = search.random;
    this.isSwapped = new Uint8Array(table.rows);
  }

  /** Lines 13 to 39, for one particle. */
  fly(index: number): void {
    const particle = this.particles[index];
    const personalBest = this.personalBests[index];
    if (noWorse(particle.fitness, personalBest.fitness)) {
      personalBest.remember(particle);
      if (noWorse(particle.fitness, this.globalBest.fitness)) this.globalBest.remember(particle);
    }
    const { columns } = this.table;
    const first = this.anyColumn();
    this.swapWithProbability(particle, first, (first + 1 + this.random.below(columns - 1)) % columns);
    this.insertColumn(personalBest, particle, this.anyColumn());
    this.insertColumn(this.globalBest, particle, this.anyColumn());
    this.whileLoopStructure(particle);
    this.search.best.offer(particle.board);
  }

  swapWithProbability(particle: Member, first: number, second: number): void {
    const { board } = particle;
    const { rows, rowsOf } = this.table;
    this.isSwapped.fill(0);
    for (let row = 0; row < rows; row++) {
      const { hard, fitness } = board.scores;
      if (this.isSwapped[row] === 1 || !particle.attemptSwap(row, first, second)) continue;
      // Joined classes have had their turn too.
      for (let index = 0; index < board.move.size; index++) {
        const piece = board.move.pieces[index];
        for (let entry = rowsOf.from[piece]; entry < rowsOf.from[piece + 1]; entry++)
          this.isSwapped[rowsOf.items[entry]] = 1;
      }
      const accepted =
        board.scores.hard > hard
          ? this.random.chance(this.settings.clashSwapProbability)
          : noWorse(particle.fitness, fitness) || this.random.chance(this.settings.worseSwapProbability);
      if (accepted) particle.keep();
      else board.undo();
    }
  }

  /** Overwriting the column would lose hours, so each wanted lesson is swapped in from its row. */
  insertColumn(source: Memory, particle: Member, column: number): void {
    const { size, columns } = this.table;
    const wanted = source.cells;
    const { cells } = particle;
    for (let cell = column; cell < size; cell += columns) {
      if (cells[cell] !== wanted[cell]) particle.match(wanted, cell, 'fittest');
    }
  }

  /** Lines 28 to 39. */
  whileLoopStructure(particle: Member): void {
    const { globalBest } = this;
    const fitnessBefore = particle.fitness;
    if (noWorse(fitnessBefore, globalBest.fitness)) return;
    copySnapshot(particle.board, this.auxiliaryParticle);
    for (let pass = 1; !noWorse(particle.fitness, globalBest.fitness); pass++) {
      if (pass % PASSES_BETWEEN_EXITS === 0 && this.random.chance(this.settings.exitProbability)) break;
      this.insertColumn(globalBest, particle, this.anyColumn());
    }
    if (!noWorse(particle.fitness, fitnessBefore)) particle.goTo(this.auxiliaryParticle);
  }

  private anyColumn(): number {
    return this.random.below(this.table.columns);
  }
}

/** Algorithm 1: the particle swarm, then local search. */
export function* pso(search: Search): Steps {
  const settings = settingsOf(PSO_PARAMETERS, parametersOf(search));
  const table = new Table(search.problem);
  const particles = yield* populate(search, table, settings.particles);
  const swarm = new ParticleSwarm(search, table, particles, settings);
  showSwarm(search, particles, swarm.globalBest);
  while (nextSwarmGeneration(search, settings.generations)) {
    for (let index = 0; index < particles.length; index++) swarm.fly(index);
    yield;
  }
  yield* localSearch(search);
}
