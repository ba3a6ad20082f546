import type { FishActivity } from '../progress';
import type { Search } from '../search';
import { Member, type Memory } from './member';
import { distanceBetween, type Table } from './table';

/** Of a time limit, the swarm leaves this much for refinement. */
const REFINEMENT_SHARE = 0.25;

/** "Initialize with random structure". Yields between members, since a large school's take a while. */
export function* populate(search: Search, table: Table, size: number): Generator<void, Member[], void> {
  search.phase = 'swarm';
  const members: Member[] = [];
  while (members.length < size) {
    members.push(new Member(search, table, members.length));
    search.best.offer(members[members.length - 1].board);
    yield;
  }
  return members;
}

export const fittestOf = (members: readonly Member[]): Member =>
  members.reduce((fittest, member) => (member.fitness < fittest.fitness ? member : fittest));

/** The budget in generations, as a parameter. A time limit given alone is the whole budget. */
export function parametersOf({ options }: Search): Record<string, number | undefined> {
  return { ...options.parameters, generations: options.generations ?? options.parameters?.generations };
}

/** Counts a generation, unless the swarm's budget is spent. */
export function nextSwarmGeneration(search: Search, generations: number): boolean {
  const { timed, refine, generations: given } = search.options;
  const share = refine === 'none' ? 1 : 1 - REFINEMENT_SHARE;
  const budget = timed && given === undefined ? Infinity : generations;
  search.done = (share * search.generation) / budget;
  if (search.generation >= budget || search.clock >= share) return false;
  search.generation++;
  return true;
}

export function showSwarm(
  search: Search,
  members: readonly Member[],
  best: Memory,
  activity?: FishActivity,
): void {
  search.picture = () => ({
    fitness: members.map((member) => member.fitness),
    distance: members.map(({ cells }) => distanceBetween(cells, best.cells) / Math.max(1, cells.length)),
    activity: activity && { ...activity },
  });
}
