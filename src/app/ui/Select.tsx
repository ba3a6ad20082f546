import type { ReactNode } from 'react';
import { Select as AriaSelect, Popover } from 'react-aria-components';
import { cx } from './cx';
import { FIELD, type FieldProps } from './Field';
import { OptionList, OPTIONS_POPOVER, type Option } from './OptionList';
import { SelectButton } from './SelectButton';

interface Props<K extends string | number> extends FieldProps {
  readonly options: readonly Option<K>[];
  readonly value: K | null | undefined;
  readonly onChange: (value: K) => void;
  readonly placeholder?: string;
  readonly isDisabled?: boolean;
}

export function Select<K extends string | number>({
  options,
  value,
  onChange,
  isDisabled,
  className,
  ...field
}: Props<K>): ReactNode {
  return (
    <AriaSelect
      value={value ?? null}
      onChange={(key) => key !== null && onChange(key as K)}
      isDisabled={isDisabled}
      isInvalid={Boolean(field.error)}
      className={cx(FIELD, className)}
    >
      <SelectButton {...field} chosen={options.filter(({ id }) => id === value).map(({ label }) => label)} />
      <Popover offset={4} className={OPTIONS_POPOVER}>
        <OptionList options={options} />
      </Popover>
    </AriaSelect>
  );
}
