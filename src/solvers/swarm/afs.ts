import type { Random } from '../../engine/random';
import { COST_TOLERANCE } from '../../engine/scores';
import { copySnapshot, emptySnapshot, type Snapshot } from '../../engine/snapshot';
import { AFS_PARAMETERS, settingsOf, type AfsSettings } from '../parameters';
import { localSearch } from '../refinement';
import type { Search, Steps } from '../search';
import { Approaches } from './approach';
import { Distances } from './distances';
import { Memory, type Member } from './member';
import { fittestOf, nextSwarmGeneration, parametersOf, populate, showSwarm } from './swarm';
import { Table, type Cells } from './table';

const MOST_LEAPS_IN_A_ROW = 10;

/** The procedures of Algorithms 2 to 5. Line numbers are those of Algorithm 2. */
export class FishSwarm {
  readonly minGlobalFish: Memory;
  readonly activity = { preying: 0, swarming: 0, chasing: 0, leaps: 0, turbulences: 0 };
  readonly distances: Distances;
  private readonly personalBests: readonly Memory[];
  private readonly approaches: Approaches;
  private readonly random: Random;
  /** Of the fish whose turn it is, the fittest first. */
  private readonly neighborhood: Member[] = [];
  private readonly localCentre: Cells;
  private readonly fishBefore: Snapshot;
  private readonly tempFish: Snapshot;
  private fitnessAtLastCheck: number;

  constructor(
    private readonly search: Search,
    private readonly table: Table,
    private readonly fish: readonly Member[],
    private readonly settings: AfsSettings,
  ) {
    // Lines 5 and 6.
    this.minGlobalFish = new Memory(fittestOf(fish));
    this.personalBests = fish.map((each) => new Memory(each));
    this.random = search.random;
    this.distances = new Distances(fish);
    this.approaches = new Approaches(table, search.random);
    this.localCentre = new Int32Array(table.size);
    this.fishBefore = emptySnapshot(search.problem);
    this.tempFish = emptySnapshot(search.problem);
    this.fitnessAtLastCheck = this.minGlobalFish.fitness;
  }

  /** Lines 9 to 27. */
  swimOneGeneration(): void {
    const { minDistCoef, leapNumber } = this.settings;
    if (this.distances.greatest < minDistCoef * this.table.size) this.turbulence();
    if (this.search.generation % leapNumber === 0) {
      for (let leaps = 0; leaps < MOST_LEAPS_IN_A_ROW && !this.hasImproved(); leaps++) this.leap();
      this.fitnessAtLastCheck = this.minGlobalFish.fitness;
    }
    for (let index = 0; index < this.fish.length; index++) this.swim(index);
  }

  turbulence(): void {
    const { random, table } = this;
    for (
      let swap = 0;
      swap < this.settings.turbulenceIterations * this.fish.length && table.rows > 0;
      swap++
    ) {
      const fish = this.anyOf(this.fish);
      if (
        fish.attemptSwap(random.below(table.rows), random.below(table.columns), random.below(table.columns))
      )
        fish.keep();
    }
    this.fish.forEach((_, index) => this.distances.update(index));
    this.activity.turbulences++;
  }

  leap(): void {
    this.fish.forEach((fish, index) => {
      this.approaches.approach(fish, this.minGlobalFish.cells, this.settings.stepRatio);
      this.arrive(index);
    });
    this.activity.leaps++;
  }

  createNeighborhood(index: number): readonly Member[] {
    const { distances, neighborhood, fish } = this;
    const visualScope =
      distances.least + (distances.greatest - distances.least) * this.settings.visualScopeCoef;
    neighborhood.length = 0;
    for (let other = 0; other < fish.length; other++) {
      if (other === index || distances.between(index, other) >= visualScope) continue;
      let place = neighborhood.length;
      for (; place > 0 && neighborhood[place - 1].fitness > fish[other].fitness; place--) {
        neighborhood[place] = neighborhood[place - 1];
      }
      neighborhood[place] = fish[other];
    }
    return neighborhood;
  }

  /** The centre begins as the best neighbour and approaches the i-th with a step of 1 / (i + 1). */
  calculateLocalCentre(): Cells {
    const { neighborhood, localCentre } = this;
    const approached = 1 + this.random.below(neighborhood.length);
    localCentre.set(neighborhood[0].cells);
    for (let i = 2; i <= approached; i++) {
      this.approaches.approachNotionally(localCentre, neighborhood[i - 1].cells, 1 / (i + 1));
    }
    return localCentre;
  }

  /** Algorithm 3. */
  prey(index: number): void {
    if (!this.followOneOf(this.fish, index)) this.randomApproach(index, this.personalBests[index].cells);
  }

  /** Algorithm 4. */
  innerPrey(index: number): void {
    if (!this.followOneOf(this.neighborhood, index)) this.prey(index);
  }

  /** Algorithm 5. The fish itself plays both temporary fish, one after the other. */
  swarmNChase(index: number): keyof FishSwarm['activity'] {
    const fish = this.fish[index];
    const fitnessBefore = fish.fitness;
    copySnapshot(fish.board, this.fishBefore);
    this.randomApproach(index, this.neighborhood[0].cells);
    const fitnessOfChase = fish.fitness;
    copySnapshot(fish.board, this.tempFish);
    fish.goTo(this.fishBefore);
    // Only this procedure reads the centre, so line 17 is put off until here.
    this.randomApproach(index, this.calculateLocalCentre());

    if (Math.min(fitnessOfChase, fish.fitness) > fitnessBefore + COST_TOLERANCE) {
      fish.goTo(this.fishBefore);
      this.innerPrey(index);
      return 'preying';
    }
    if (fish.fitness < fitnessOfChase) return 'swarming';
    fish.goTo(this.tempFish);
    return 'chasing';
  }

  /** Lines 14 to 26. */
  private swim(index: number): void {
    const { sparseCoef, denseCoef } = this.settings;
    const fish = this.fish[index];
    if (fish.fitness < this.personalBests[index].fitness) this.personalBests[index].remember(fish);
    const neighbors = this.createNeighborhood(index).length;
    let behaviour: keyof FishSwarm['activity'] = 'preying';
    if (neighbors === 0 || neighbors < sparseCoef * this.fish.length) this.prey(index);
    else if (neighbors > denseCoef * this.fish.length) this.innerPrey(index);
    else behaviour = this.swarmNChase(index);
    this.activity[behaviour]++;
    this.arrive(index);
  }

  private arrive(index: number): void {
    const fish = this.fish[index];
    this.distances.update(index);
    if (fish.fitness <= this.minGlobalFish.fitness + COST_TOLERANCE) this.minGlobalFish.remember(fish);
    this.search.best.offer(fish.board);
  }

  /** The loop that Algorithms 3 and 4 share. A worse fish is followed with probability e^(−dc/gen). */
  private followOneOf(others: readonly Member[], index: number): boolean {
    const fish = this.fish[index];
    for (let attempt = 0; attempt < this.settings.preyTryNumber; attempt++) {
      let other = this.anyOf(others);
      while (other === fish) other = this.anyOf(others);
      const dc = other.fitness - fish.fitness;
      if (dc > 0 && !this.random.chance(Math.exp(-dc / this.search.generation))) continue;
      this.randomApproach(index, other.cells);
      return true;
    }
    return false;
  }

  private randomApproach(index: number, target: Cells): void {
    this.approaches.randomApproach(this.fish[index], target, this.settings.stepRatio);
  }

  private hasImproved(): boolean {
    return (
      this.fitnessAtLastCheck - this.minGlobalFish.fitness > this.settings.minImpr * this.fitnessAtLastCheck
    );
  }

  private anyOf(fish: readonly Member[]): Member {
    return fish[this.random.below(fish.length)];
  }
}

/** Algorithm 2: the fish swarm, then local search. */
export function* afs(search: Search): Steps {
  const settings = settingsOf(AFS_PARAMETERS, parametersOf(search));
  const table = new Table(search.problem);
  const fish = yield* populate(search, table, settings.numberOfFish);
  const swarm = new FishSwarm(search, table, fish, settings);
  showSwarm(search, fish, swarm.minGlobalFish, swarm.activity);
  while (nextSwarmGeneration(search, settings.generations)) {
    swarm.swimOneGeneration();
    yield;
  }
  yield* localSearch(search);
}
