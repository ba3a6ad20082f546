import type { ReactNode } from 'react';
import { NumberField } from '../ui/NumberField';

interface Props {
  readonly label: string;
  readonly description: string;
  readonly value: number | undefined;
  readonly onChange: (seed: number | undefined) => void;
}

const MOST_SEED = 999_999_999;

export function SeedField({ value, onChange, ...field }: Props): ReactNode {
  return (
    <NumberField
      {...field}
      value={value ?? NaN}
      minValue={0}
      maxValue={MOST_SEED}
      step={1}
      formatOptions={{ useGrouping: false }}
      onChange={(seed) => onChange(Number.isNaN(seed) ? undefined : seed)}
      className="w-64"
    />
  );
}
