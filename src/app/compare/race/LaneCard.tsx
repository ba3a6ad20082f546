import { Check } from 'lucide-react';
import { memo, useMemo, type ReactNode } from 'react';
import type { Owner } from '../../../formats/paper/week-cells';
import { describeSettings } from '../../../messages/comparison-text';
import { review } from '../../../review/review';
import type { Comparison, Entrant } from '../../../school/comparison';
import type { School } from '../../../school/school';
import type { Placement } from '../../../school/timetable';
import { penOf } from '../../chart/pens';
import { PenStroke } from '../../chart/PenStroke';
import { FaultSummary } from '../../grid/FaultSummary';
import { WeekGrid } from '../../grid/WeekGrid';
import { LIVE_GRID_MS, useThrottled } from '../../running/use-throttled';
import { useMessages } from '../../store/preferences';
import { Button } from '../../ui/Button';
import { adoptRun } from '../adopt';
import { useSessions } from '../session';
import { FishActivityPlot } from './FishActivityPlot';
import { SwarmPlot } from './SwarmPlot';

interface Props {
  readonly school: School;
  readonly owner: Owner | undefined;
  readonly index: number;
  readonly entrant: Entrant;
  readonly name: string;
  /** Absent before the first race. */
  readonly race: Comparison | undefined;
}

interface BestProps extends Pick<Props, 'school' | 'owner'> {
  readonly placements: readonly Placement[];
}

const BestWeek = memo(function BestWeek({ school, owner, placements }: BestProps) {
  return owner && <WeekGrid compact {...{ school, owner, placements }} />;
});

const BestFaults = memo(function BestFaults({ school, placements }: Omit<BestProps, 'owner'>) {
  const { faults } = useMemo(() => review(school, placements), [school, placements]);
  return <FaultSummary school={school} faults={faults} linked={false} className="text-xs" />;
});

/** One entrant of a race: its best week, its faults and its swarm. */
export const LaneCard = memo(function LaneCard({
  school,
  owner,
  index,
  entrant,
  name,
  race,
}: Props): ReactNode {
  const messages = useMessages();
  const { build, compare } = messages;
  const heard = useSessions(({ session }) =>
    session && session.comparison.id === race?.id ? session.lanes[index] : undefined,
  );
  const lane = useThrottled(heard, LIVE_GRID_MS);
  const run = race?.runs.find((each) => each.entrant === index);
  const placements = race?.best.find((each) => each.entrant === index)?.placements ?? lane?.placements;
  // Each follows in a task of its own, as all at once would hold up the page.
  const drawn = useThrottled(placements, 0);
  const reviewed = useThrottled(drawn, 0);
  const latest = run?.final ?? lane?.progress;
  const { title, explanation } = build.methods.kinds[entrant.method];
  const pen = penOf(index);
  const status = run
    ? [
        build.duration(run.final.seconds),
        run.cutShort
          ? compare.race.stopped
          : run.swarmEnd && compare.race.beforeRefinement(run.swarmEnd.fitness),
      ]
    : lane?.progress && [compare.percent(lane.progress.done), compare.race.phases[lane.progress.phase]];

  return (
    <section aria-label={name} className="card flex min-w-0 flex-col gap-2.5 p-4 pt-3">
      <div>
        <div className="flex items-center gap-2">
          <PenStroke pen={pen} />
          <h2 className="mr-auto text-base font-semibold">{name}</h2>
          {latest && (
            <p className="font-semibold whitespace-nowrap tabular-nums">
              {build.run.fitness(latest.fitness)}
            </p>
          )}
        </div>
        <p className="text-xs text-muted tabular-nums">
          {status ? status.filter(Boolean).join(' · ') : title}
        </p>
        <p className="text-xs text-muted">{describeSettings(entrant, messages)}</p>
      </div>
      {drawn && <BestWeek {...{ school, owner }} placements={drawn} />}
      {drawn && (
        <div className="min-h-8">{reviewed && <BestFaults school={school} placements={reviewed} />}</div>
      )}
      {race && run && placements && (
        <Button size="sm" icon={Check} onPress={() => adoptRun(race, run, placements)}>
          {compare.use}
        </Button>
      )}
      {lane?.swarm && <SwarmPlot swarm={lane.swarm} pen={pen} />}
      {lane?.swarm?.activity && (
        <FishActivityPlot samples={lane.activity} total={lane.swarm.activity} pen={pen} />
      )}
      <p className={placements ? 'mt-auto border-t pt-2.5 text-xs text-muted' : undefined}>
        {placements ? build.methods.introduce(title, explanation) : explanation}
      </p>
      {!race && (
        <p className="flex min-h-32 grow items-center justify-center rounded-lg border border-dashed border-edge p-6 text-center text-muted">
          {compare.race.waiting}
        </p>
      )}
    </section>
  );
});
