import type { ReactNode } from 'react';
import { Autocomplete, Popover, Select, useFilter } from 'react-aria-components';
import { useMessages } from '../store/preferences';
import { cx } from './cx';
import { FIELD, type FieldProps } from './Field';
import { OptionList, OPTIONS_POPOVER, type Option } from './OptionList';
import { SearchField } from './SearchField';
import { SelectButton } from './SelectButton';

interface Props<K extends string | number> extends FieldProps {
  readonly options: readonly Option<K>[];
  readonly value: readonly K[];
  readonly onChange: (value: K[]) => void;
  readonly placeholder?: string;
  readonly isDisabled?: boolean;
}

const MOST_WITHOUT_SEARCH = 8;

export function MultiSelect<K extends string | number>({
  options,
  value,
  onChange,
  isDisabled,
  className,
  ...field
}: Props<K>): ReactNode {
  const { shell } = useMessages();
  const { contains } = useFilter({ sensitivity: 'base' });
  const chosen = new Set(value);
  const labels = options.filter(({ id }) => chosen.has(id)).map(({ label }) => label);
  const list = <OptionList options={options} />;
  return (
    <Select
      selectionMode="multiple"
      value={value}
      onChange={(keys) => onChange(keys as K[])}
      isDisabled={isDisabled}
      isInvalid={Boolean(field.error)}
      className={cx(FIELD, className)}
    >
      <SelectButton {...field} chosen={labels} />
      <Popover offset={4} placement="bottom start" className={OPTIONS_POPOVER}>
        {options.length > MOST_WITHOUT_SEARCH ? (
          <Autocomplete filter={contains}>
            <SearchField label={shell.search} autoFocus className="m-1.5 mb-0.5" />
            {list}
          </Autocomplete>
        ) : (
          list
        )}
      </Popover>
    </Select>
  );
}
