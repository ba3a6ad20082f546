import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { Select as AriaSelect, Button, Popover, SelectValue } from 'react-aria-components';
import { useMessages } from '../store/preferences';
import { cx } from './cx';
import { Field, FIELD, type FieldProps } from './Field';
import { OptionList, OPTIONS_POPOVER, type Option } from './OptionList';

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
  placeholder,
  isDisabled,
  className,
  ...field
}: Props<K>): ReactNode {
  const { shell } = useMessages();
  return (
    <AriaSelect
      value={value ?? null}
      onChange={(key) => key !== null && onChange(key as K)}
      isDisabled={isDisabled}
      isInvalid={Boolean(field.error)}
      className={cx(FIELD, className)}
    >
      <Field {...field}>
        <Button className="control flex cursor-pointer items-center justify-between gap-2 pr-2 text-left">
          <SelectValue className="truncate data-placeholder:text-muted">
            {({ isPlaceholder, selectedText }) =>
              isPlaceholder ? (placeholder ?? shell.choose) : selectedText
            }
          </SelectValue>
          <ChevronDown size={14} className="text-muted" />
        </Button>
      </Field>
      <Popover offset={4} className={OPTIONS_POPOVER}>
        <OptionList options={options} />
      </Popover>
    </AriaSelect>
  );
}
