import { useMemo, type ReactNode } from 'react';
import { inPrintOrder, ownersOf } from '../../formats/paper/owners';
import type { OwnerKind } from '../../formats/paper/week-cells';
import { namesOf } from '../../school/names';
import { useMessages } from '../store/preferences';
import { useSchool } from '../store/project';
import { Checkbox } from '../ui/Checkbox';
import { MultiSelect } from '../ui/MultiSelect';
import type { PrintSettings } from './settings';

interface Props {
  readonly kind: OwnerKind;
  readonly choice: PrintSettings[OwnerKind];
  readonly onChange: (choice: PrintSettings[OwnerKind]) => void;
}

/** Whether to print classes, teachers or rooms, and which. */
export function OwnerChoice({ kind, choice, onChange }: Props): ReactNode {
  const { print } = useMessages();
  const school = useSchool();
  const options = useMemo(
    () =>
      inPrintOrder(school, ownersOf(school, kind), print.paper).map(({ id }) => ({
        id,
        label: namesOf(school).of(id),
      })),
    [school, kind, print],
  );
  return (
    <div className="grid grid-cols-[7.5rem_1fr] items-center gap-2">
      {/* Ticking the box again is the way back from some to all. */}
      <Checkbox isSelected={choice.printed} onChange={(printed) => onChange({ printed, ids: [] })}>
        {print.paper.many[kind]}
      </Checkbox>
      <MultiSelect
        label={print.which[kind]}
        hideLabel
        options={options}
        value={choice.ids}
        placeholder={choice.printed ? `${print.all[kind]} (${options.length})` : print.none[kind]}
        onChange={(ids) => onChange({ printed: true, ids })}
      />
    </div>
  );
}
