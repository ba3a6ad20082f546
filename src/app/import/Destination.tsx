import type { ReactNode } from 'react';
import { LIMITS } from '../../school/limits';
import { useMessages } from '../store/preferences';
import { Checkbox } from '../ui/Checkbox';
import { NumberField } from '../ui/NumberField';
import { SegmentedControl } from '../ui/SegmentedControl';
import { TextField } from '../ui/TextField';
import { ChangeList } from './ChangeList';
import type { UpdatePlan } from './plan';

export interface Target {
  readonly kind: 'new' | 'update';
  readonly name: string;
  readonly days: number;
  readonly periods: number;
  readonly keepUnlisted: boolean;
}

interface Props {
  readonly target: Target;
  readonly onChange: (target: Target) => void;
  readonly canUpdate: boolean;
  readonly plan?: UpdatePlan;
}

export function Destination({ target, onChange, canUpdate, plan }: Props): ReactNode {
  const { preview } = useMessages().sheets;
  const change = (patch: Partial<Target>): void => onChange({ ...target, ...patch });
  return (
    <section aria-label={preview.destination} className="flex min-w-0 flex-col gap-2">
      <h3 className="font-semibold">{canUpdate ? preview.destination : preview.targets.new}</h3>
      {canUpdate && (
        <SegmentedControl
          label={preview.destination}
          options={(['update', 'new'] as const).map((id) => ({ id, label: preview.targets[id] }))}
          value={target.kind}
          onChange={(kind) => change({ kind })}
        />
      )}
      {target.kind === 'new' ? (
        <div className="grid grid-cols-2 gap-3">
          <TextField
            label={preview.name}
            className="col-span-2"
            value={target.name}
            onChange={(name) => change({ name })}
          />
          {(['days', 'periods'] as const).map((size) => (
            <NumberField
              key={size}
              label={preview[size]}
              minValue={1}
              maxValue={LIMITS[size]}
              step={1}
              value={target[size]}
              onChange={(value) => change({ [size]: value || target[size] })}
            />
          ))}
        </div>
      ) : (
        <>
          <p className="text-muted">{preview.keeps}</p>
          {plan && <ChangeList plan={plan} />}
          {(target.keepUnlisted || Boolean(plan?.changes.removed.length)) && (
            <Checkbox isSelected={target.keepUnlisted} onChange={(keepUnlisted) => change({ keepUnlisted })}>
              {preview.keepUnlisted}
            </Checkbox>
          )}
        </>
      )}
    </section>
  );
}
