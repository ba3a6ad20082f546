import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { Autocomplete, Button, Popover, Select, SelectValue, useFilter } from 'react-aria-components';
import { useMessages } from '../store/preferences';
import { cx } from './cx';
import { Field, FIELD, type FieldProps } from './Field';
import { OptionList, OPTIONS_POPOVER, type Option } from './OptionList';
import { SearchField } from './SearchField';

interface Props<K extends string | number> extends FieldProps {
  readonly options: readonly Option<K>[];
  readonly value: readonly K[];
  readonly onChange: (value: K[]) => void;
  readonly placeholder?: string;
  readonly isDisabled?: boolean;
}

const MOST_NAMED = 3;
const MOST_WITHOUT_SEARCH = 8;

export function MultiSelect<K extends string | number>({
  options,
  value,
  onChange,
  placeholder,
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
      <Field {...field}>
        <Button className="control flex cursor-pointer items-center justify-between gap-2 pr-2 text-left">
          <SelectValue className="flex min-w-0 gap-1.5 data-placeholder:text-muted">
            <span className="truncate">
              {labels.slice(0, MOST_NAMED).join(', ') || (placeholder ?? shell.choose)}
            </span>
            {labels.length > MOST_NAMED && <span className="text-muted">+{labels.length - MOST_NAMED}</span>}
          </SelectValue>
          <ChevronDown size={14} className="text-muted" />
        </Button>
      </Field>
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
