import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  ComboBox as AriaComboBox,
  Button,
  Group,
  Input,
  Popover,
  type ComboBoxProps,
} from 'react-aria-components';
import { cx } from './cx';
import { Field, FIELD, type FieldProps } from './Field';
import { OptionList, OPTIONS_POPOVER, type Option } from './OptionList';

type Passed = Omit<ComboBoxProps<Option>, 'className' | 'children' | 'value' | 'onChange'>;

interface Props<K extends string> extends FieldProps, Passed {
  readonly options: readonly Option<K>[];
  readonly value: K | null | undefined;
  readonly onChange: (value: K) => void;
  readonly placeholder?: string;
}

/** A `Select` that narrows as the user types, whatever the case and accents. */
export function ComboBox<K extends string>({
  options,
  value,
  onChange,
  placeholder,
  className,
  label,
  hideLabel,
  description,
  error,
  ...props
}: Props<K>): ReactNode {
  return (
    <AriaComboBox
      allowsEmptyCollection
      isInvalid={Boolean(error)}
      {...props}
      value={value ?? null}
      onChange={(key) => key !== null && onChange(key as K)}
      className={cx(FIELD, className)}
    >
      <Field {...{ label, hideLabel, description, error }}>
        <Group className="relative outline-none">
          <Input
            placeholder={placeholder}
            onFocus={(event) => event.target.select()}
            className="control w-full truncate pr-8"
          />
          <Button className="absolute inset-y-0 right-0 flex w-8 cursor-pointer items-center justify-center text-muted">
            <ChevronDown size={14} />
          </Button>
        </Group>
      </Field>
      <Popover offset={4} placement="bottom start" className={OPTIONS_POPOVER}>
        <OptionList options={options} />
      </Popover>
    </AriaComboBox>
  );
}
