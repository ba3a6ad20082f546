import type { Messages } from '../../../messages/messages';
import { leadersOf } from '../../../runs/many/verdict';
import type { RunRecord } from '../../../school/comparison';

function outcomeOf(
  runs: readonly RunRecord[],
  names: readonly string[],
  { compare: { race } }: Messages,
): string {
  const leaders = leadersOf(runs, 'final');
  const leading = leaders.map(({ entrant }) => names[entrant]);
  const { hard, fitness } = leaders[0].final;
  if (hard > 0) return race.noneValid(leading);
  if (leaders.length > 1) return race.tied(leading, fitness);
  const next = leadersOf(
    runs.filter((run) => run !== leaders[0]),
    'final',
  ).at(0);
  if (!next) return race.alone(leading[0], fitness);
  if (next.final.hard > 0) return race.onlyValid(leading[0]);
  return race.won(leading[0], fitness, names[next.entrant], next.final.fitness);
}

/** One sentence on a race of at least one run. It names the better swarm too, which refinement can hide. */
export function raceVerdict(
  runs: readonly RunRecord[],
  names: readonly string[],
  messages: Messages,
): string {
  const refined = runs.filter(({ swarmEnd, cutShort }) => swarmEnd && !cutShort);
  const ahead = leadersOf(refined, 'swarmEnd');
  const swarmLeader = refined.length > 1 && ahead.length === 1 ? names[ahead[0].entrant] : undefined;
  return messages.compare.race.verdict(outcomeOf(runs, names, messages), swarmLeader);
}
