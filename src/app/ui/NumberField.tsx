import type { ReactNode } from 'react';
import { NumberField as AriaNumberField, Input, type NumberFieldProps } from 'react-aria-components';
import { cx } from './cx';
import { Field, FIELD, type FieldProps } from './Field';

type Props = Omit<NumberFieldProps, 'className'> & FieldProps & { readonly placeholder?: string };

/** `onChange` comes on Enter, an arrow key or leaving the field, with NaN for an empty one. */
export function NumberField({
  label,
  hideLabel,
  description,
  error,
  className,
  placeholder,
  ...props
}: Props): ReactNode {
  return (
    <AriaNumberField
      isWheelDisabled
      isInvalid={error ? true : undefined}
      {...props}
      className={cx(FIELD, className)}
    >
      <Field {...{ label, hideLabel, description, error }}>
        <Input placeholder={placeholder} className="control w-full tabular-nums" />
      </Field>
    </AriaNumberField>
  );
}
