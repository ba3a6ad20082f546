import { describe, expect, it } from 'vitest';
import { compile } from '../../engine/problem';
import { exampleSchool } from '../../school/examples';
import { lesson, schoolOf, weekOf } from '../../testing/schools';
import { AFS_PARAMETERS, PSO_PARAMETERS, settingsOf } from '../parameters';
import { Search } from '../search';
import { FishSwarm } from './afs';
import { Approaches } from './approach';
import { Member, Memory } from './member';
import { ParticleSwarm } from './pso';
import { distanceBetween, Table } from './table';

/** Four full classes with single hours only, as in the paper's own table. */
const plain = schoolOf(
  [0, 1, 2, 3].flatMap((row) =>
    [0, 1, 2, 3, 4].map((subject) => lesson(`s${subject}-${row}`, `T${subject}`, `C${row}`, 4)),
  ),
  { week: weekOf(5, 4) },
);

function population(size: number, school = plain) {
  const search = new Search(compile(school), { seed: 1 });
  search.generation = 1;
  const table = new Table(search.problem);
  return {
    search,
    table,
    members: Array.from({ length: size }, (_, index) => new Member(search, table, index)),
  };
}

function particleSwarm(parameters = {}) {
  const { search, table, members } = population(2);
  return {
    table,
    members,
    swarm: new ParticleSwarm(search, table, members, settingsOf(PSO_PARAMETERS, parameters)),
  };
}

function fishSwarm(parameters = {}, school = plain) {
  const { search, table, members } = population(8, school);
  return {
    search,
    members,
    swarm: new FishSwarm(search, table, members, settingsOf(AFS_PARAMETERS, parameters)),
  };
}

describe('PSO', () => {
  it('InsertColumn copies a column and keeps every hour', () => {
    const { swarm, table, members } = particleSwarm();
    const [particle, source] = members;
    const hours = particle.cells.toSorted();
    const column = (member: Member) => member.cells.filter((_, cell) => cell % table.columns === 7);
    expect(column(particle)).not.toEqual(column(source));
    swarm.insertColumn(new Memory(source), particle, 7);
    expect(column(particle)).toEqual(column(source));
    expect(particle.cells.toSorted()).toEqual(hours);
  });

  it('SwapWithProbability never worsens at probability 0, and swaps whole columns at 1', () => {
    const never = particleSwarm({ clashSwapProbability: 0, worseSwapProbability: 0 });
    const first = never.members[0].fitness;
    for (let column = 1; column < never.table.columns; column++) {
      const before = never.members[0].fitness;
      never.swarm.swapWithProbability(never.members[0], 0, column);
      expect(never.members[0].fitness).toBeLessThanOrEqual(before + 1e-6);
    }
    expect(never.members[0].fitness).toBeLessThan(first);

    const { swarm, members, table } = particleSwarm({ clashSwapProbability: 1, worseSwapProbability: 1 });
    const before = members[0].cells.slice();
    swarm.swapWithProbability(members[0], 2, 9);
    for (let row = 0; row < table.size; row += table.columns)
      expect(members[0].cells[row + 2]).toBe(before[row + 9]);
  });

  it('the while loop brings a particle up to the global best', () => {
    const { swarm, members } = particleSwarm({ exitProbability: 0.001 });
    const laggard = members.find((member) => member.fitness > swarm.globalBest.fitness)!;
    swarm.whileLoopStructure(laggard);
    expect(laggard.fitness).toBeLessThanOrEqual(swarm.globalBest.fitness + 1e-6);
  });
});

describe('AFS', () => {
  it('Approach ends as soon as the distance is below (1 − step) of what it was', () => {
    const { search, table, members } = population(2);
    const [fish, target] = members;
    const goal = 0.7 * distanceBetween(fish.cells, target.cells);
    new Approaches(table, search.random).approach(fish, target.cells, 0.3);
    expect(distanceBetween(fish.cells, target.cells)).toBeLessThan(goal);
    expect(distanceBetween(fish.cells, target.cells)).toBeGreaterThanOrEqual(goal - 2);
  });

  it('RandomApproach ends early once the fish is better off', () => {
    const { search, table, members } = population(2);
    const [target, fish] = members.toSorted((a, b) => a.fitness - b.fitness);
    const before = fish.fitness;
    new Approaches(table, search.random).randomApproach(fish, target.cells, 1);
    expect(fish.fitness).toBeLessThan(before);
    expect(distanceBetween(fish.cells, target.cells)).toBeGreaterThan(0);
  });

  it('CreateNeighborhood lists the fish within the visual scope, the fittest first', () => {
    const { swarm, members } = fishSwarm();
    const { least, greatest } = swarm.distances;
    const near = members
      .slice(1)
      .filter(({ cells }) => distanceBetween(cells, members[0].cells) < least + 0.7 * (greatest - least));
    expect(near.length).toBeGreaterThan(1);
    expect(swarm.createNeighborhood(0).map(({ fitness }) => fitness)).toEqual(
      near.map(({ fitness }) => fitness).sort((a, b) => a - b),
    );
    expect(swarm.calculateLocalCentre().toSorted()).toEqual(members[0].cells.toSorted());
  });

  it('Leap draws the fish together and Turbulence drives them apart', () => {
    const { swarm } = fishSwarm({ stepRatio: 1 });
    expect(swarm.distances.greatest).toBeGreaterThan(40);
    for (let leap = 0; leap < 8; leap++) swarm.leap();
    expect(swarm.distances.greatest).toBe(0);
    swarm.turbulence();
    expect(swarm.distances.greatest).toBeGreaterThan(0);
  });

  it('keeps its distances and its table true among doubles and co-teachings', () => {
    const { swarm, members, search } = fishSwarm({ leapNumber: 10 }, exampleSchool('small'));
    const hours = members[0].cells.toSorted();
    for (; search.generation < 60; search.generation++) swarm.swimOneGeneration();
    expect(members.map((_, other) => swarm.distances.between(0, other))).toEqual(
      members.map(({ cells }) => distanceBetween(cells, members[0].cells)),
    );
    expect(members[3].cells.toSorted()).toEqual(hours);
    expect(Math.min(swarm.activity.preying, swarm.activity.swarming, swarm.activity.chasing)).toBeGreaterThan(
      0,
    );
  });
});
