import { Check, Columns2 } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import type { Owner } from '../../../formats/paper/week-cells';
import { review } from '../../../review/review';
import { currentTimetable } from '../../../school/project';
import { movedBlocks } from '../../../school/timetables/difference';
import type { Slot } from '../../../school/week';
import { FaultSummary } from '../../grid/FaultSummary';
import { OwnerPicker } from '../../grid/OwnerPicker';
import { WeekGrid } from '../../grid/WeekGrid';
import { useOwner } from '../../running/use-owner';
import { useMessages } from '../../store/preferences';
import { useProject, useSchool } from '../../store/project';
import { href, setQuery, useRoute } from '../../store/route';
import { Button, LinkButton } from '../../ui/Button';
import { EmptyState } from '../../ui/EmptyState';
import { Select } from '../../ui/Select';
import { differingSlots } from './differing-slots';
import { useSources, type Source } from './use-sources';

interface SideProps {
  readonly side: 'left' | 'right';
  readonly source: Source;
  readonly sources: readonly Source[];
  readonly owner: Owner;
  readonly marked: ReadonlySet<Slot>;
}

function Side({ side, source, sources, owner, marked }: SideProps): ReactNode {
  const { compare, build } = useMessages();
  const school = useSchool();
  const { placements } = source;
  const inUse = useProject(currentTimetable)?.placements === placements;
  const { faults, fitness } = useMemo(() => review(school, placements), [school, placements]);
  return (
    <section
      aria-label={compare.timetables[side]}
      className="row-span-3 grid min-w-0 grid-cols-1 grid-rows-subgrid gap-2"
    >
      <div className="flex items-center gap-3">
        <Select
          hideLabel
          label={compare.timetables[side]}
          options={sources}
          value={source.id}
          onChange={(id) => setQuery({ [side]: id })}
          className="flex-1"
        />
        <p className="font-semibold tabular-nums">{build.run.fitness(fitness)}</p>
        <Button icon={Check} isDisabled={inUse} onPress={source.adopt}>
          {inUse ? compare.timetables.inUse : compare.use}
        </Button>
      </div>
      <FaultSummary school={school} faults={faults} linked={inUse} />
      <WeekGrid {...{ school, placements, owner, marked }} className="min-h-100" />
    </section>
  );
}

export function PairTab(): ReactNode {
  const { compare } = useMessages();
  const words = compare.timetables;
  const school = useSchool();
  const sources = useSources();
  const { query } = useRoute();
  const [owner, setOwner] = useOwner(school);
  const named = (side: SideProps['side']): Source | undefined =>
    sources.find(({ id }) => id === query.get(side));
  const left = named('left') ?? sources.at(0);
  const right = named('right') ?? sources.find((source) => source !== left);

  if (!left || !right || !owner) {
    return (
      <EmptyState
        icon={Columns2}
        title={words.emptyTitle}
        actions={<LinkButton href={href('compare/race')}>{compare.toRace}</LinkButton>}
      >
        {words.emptyText}
      </EmptyState>
    );
  }
  const marked = differingSlots(school, owner, left.placements, right.placements);
  return (
    <>
      <div className="flex flex-wrap items-center gap-x-6 gap-y-2">
        <OwnerPicker school={school} owner={owner} onChange={setOwner} />
        <p role="status" className="text-muted">
          {words.differing(marked.size)} {words.moved(movedBlocks(left.placements, right.placements))}
        </p>
      </div>
      <div className="grid gap-4 lg:grid-cols-2">
        <Side side="left" source={left} {...{ sources, owner, marked }} />
        <Side side="right" source={right} {...{ sources, owner, marked }} />
      </div>
    </>
  );
}
