import { useMemo, type ReactNode } from 'react';
import { describeSetup } from '../../../messages/comparison-text';
import { isSwarm } from '../../../runs/parameters';
import type { Comparison } from '../../../school/comparison';
import { pointOf, pointsOf, refinementOf, type Curve } from '../../chart/curves';
import { FitnessChart } from '../../chart/FitnessChart';
import { LIVE_CHART_MS, useThrottled } from '../../running/use-throttled';
import { useMessages } from '../../store/preferences';
import { useSchool } from '../../store/project';
import { useSessions } from '../session';
import type { Lane } from './lane';

function curveOf(race: Comparison, entrant: number, lane: Lane | undefined): Omit<Curve, 'label'> {
  const trail = race.best.find((best) => best.entrant === entrant)?.trail;
  const { method, refine } = race.setup.entrants[entrant];
  if (lane && !trail)
    return { points: pointsOf(lane), refinementBegan: isSwarm(method) ? refinementOf(lane) : undefined };
  const { swarmEnd, final } = race.runs.find((run) => run.entrant === entrant) ?? {};
  const refined = swarmEnd && final && refine !== 'none' && final.seconds > swarmEnd.seconds;
  return { points: trail ?? [], refinementBegan: refined ? pointOf(swarmEnd) : undefined };
}

export function RaceChart({
  race,
  names,
}: {
  race: Comparison | undefined;
  names: readonly string[];
}): ReactNode {
  const messages = useMessages();
  const school = useSchool();
  const heard = useSessions(({ session }) =>
    session && session.comparison.id === race?.id ? session.lanes : undefined,
  );
  const lanes = useThrottled(heard, LIVE_CHART_MS);
  const curves = useMemo(
    () =>
      names.map((label, entrant) => ({
        label,
        ...(race ? curveOf(race, entrant, lanes?.[entrant]) : { points: [] }),
      })),
    [race, names, lanes],
  );
  const subject = race ? `${school.name} · ${describeSetup(race.setup, messages)}` : school.name;
  return <FitnessChart curves={curves} subject={subject} className="h-96 lg:sticky lg:top-4 lg:h-116" />;
}
