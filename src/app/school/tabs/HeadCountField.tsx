import type { ReactNode } from 'react';
import { useMessages } from '../../store/preferences';
import { NumberField } from '../../ui/NumberField';
import { MOST_PEOPLE } from '../columns/numbers-in-cells';

interface Props {
  readonly value: number | undefined;
  readonly placeholder?: string;
  readonly onChange: (value: number | undefined) => void;
}

export function HeadCountField({ value, placeholder, onChange }: Props): ReactNode {
  return (
    <NumberField
      label={useMessages().school.columns.pupils}
      value={value ?? NaN}
      placeholder={placeholder}
      minValue={1}
      maxValue={MOST_PEOPLE}
      step={1}
      onChange={(number) => onChange(Number.isNaN(number) ? undefined : number)}
      className="w-20"
    />
  );
}
