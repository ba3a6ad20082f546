import { memo, useMemo, type ReactNode } from 'react';
import { isSwarm } from '../../runs/parameters';
import type { School } from '../../school/school';
import type { Placement } from '../../school/timetable';
import { pointsOf, refinementOf } from '../chart/curves';
import { FitnessChart } from '../chart/FitnessChart';
import { OwnerPicker } from '../grid/OwnerPicker';
import { WeekGrid } from '../grid/WeekGrid';
import type { Job } from '../running/job';
import { useOwner } from '../running/use-owner';
import { LIVE_GRID_MS, useThrottled } from '../running/use-throttled';
import { useMessages } from '../store/preferences';

const NOTHING_PLACED: readonly Placement[] = [];

const BestWeek = memo(function BestWeek(props: { school: School; placements: readonly Placement[] }) {
  const { build } = useMessages();
  const [owner, setOwner] = useOwner(props.school);
  if (!owner) return null;
  return (
    <section aria-label={build.run.bestSoFar} className="flex min-w-0 flex-col gap-2">
      <OwnerPicker school={props.school} owner={owner} onChange={setOwner} />
      <WeekGrid {...props} owner={owner} className="flex-1" />
    </section>
  );
});

/** The fitness falling, beside the best timetable so far. */
export function RunView({ job }: { job: Job }): ReactNode {
  const { school, method } = job.request;
  const label = useMessages().build.methods.kinds[method].name;
  const swarm = isSwarm(method);
  const curves = useMemo(
    () => [{ label, points: pointsOf(job), refinementBegan: swarm ? refinementOf(job) : undefined }],
    [label, job, swarm],
  );
  const placements = useThrottled(job.placements ?? NOTHING_PLACED, LIVE_GRID_MS);
  return (
    <div className="grid grow grid-cols-1 gap-4 lg:grid-cols-[2fr_3fr]">
      <FitnessChart curves={curves} subject={school.name} plain={!swarm} />
      <BestWeek school={school} placements={placements} />
    </div>
  );
}
