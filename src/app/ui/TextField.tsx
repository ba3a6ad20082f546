import type { ReactNode } from 'react';
import { TextField as AriaTextField, Input, TextArea, type TextFieldProps } from 'react-aria-components';
import { cx } from './cx';
import { Field, FIELD, type FieldProps } from './Field';

type Props = Omit<TextFieldProps, 'className'> &
  FieldProps & { readonly placeholder?: string; readonly rows?: number };

export function TextField({
  label,
  hideLabel,
  description,
  error,
  className,
  placeholder,
  rows,
  ...props
}: Props): ReactNode {
  return (
    <AriaTextField isInvalid={error ? true : undefined} {...props} className={cx(FIELD, className)}>
      <Field {...{ label, hideLabel, description, error }}>
        {rows ? (
          <TextArea rows={rows} placeholder={placeholder} className="control h-auto w-full py-1.5" />
        ) : (
          <Input placeholder={placeholder} className="control w-full" />
        )}
      </Field>
    </AriaTextField>
  );
}
