import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import type { Owner } from '../../formats/paper/week-cells';
import { namesOf } from '../../school/names';
import type { School } from '../../school/school';
import { useLanguage, useMessages } from '../store/preferences';
import { IconButton } from '../ui/Button';
import { ComboBox } from '../ui/ComboBox';
import { SegmentedControl } from '../ui/SegmentedControl';
import { ownerKinds, ownersOf } from './owners';

interface Props {
  readonly school: School;
  readonly owner: Owner;
  readonly onChange: (owner: Owner) => void;
}

/** Chooses among the owners of one kind, by name or by stepping through them. */
export function OwnerStepper({ school, owner: { kind, id }, onChange }: Props): ReactNode {
  const words = useMessages().timetable;
  const language = useLanguage();
  const options = useMemo(
    () =>
      ownersOf(school, kind, language).map((each) => ({ id: each.id, label: namesOf(school).of(each.id) })),
    [school, kind, language],
  );
  function step(by: number): void {
    const next = options.at((options.findIndex((each) => each.id === id) + by) % options.length);
    if (next) onChange({ kind, id: next.id });
  }
  return (
    <div className="flex items-center">
      <ComboBox
        hideLabel
        label={words.grid.owner[kind]}
        options={options}
        value={id}
        onChange={(chosen) => onChange({ kind, id: chosen })}
        className="mr-1 w-44 font-semibold"
      />
      <IconButton icon={ChevronLeft} label={words.grid.previous} onPress={() => step(-1)} />
      <IconButton icon={ChevronRight} label={words.grid.next} onPress={() => step(1)} />
    </div>
  );
}

export function OwnerPicker({ school, owner, onChange }: Props): ReactNode {
  const words = useMessages().timetable;
  const language = useLanguage();
  return (
    <div className="flex flex-wrap items-center gap-2">
      <SegmentedControl
        label={words.grid.view}
        options={ownerKinds(school).map((kind) => ({ id: kind, label: words.grid.owners[kind] }))}
        value={owner.kind}
        onChange={(kind) => onChange(ownersOf(school, kind, language)[0])}
      />
      <OwnerStepper {...{ school, owner, onChange }} />
    </div>
  );
}
