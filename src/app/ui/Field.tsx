import type { ReactNode } from 'react';
import { FieldError, Label, Text } from 'react-aria-components';

export interface FieldProps {
  readonly label: string;
  /** Keeps the label for screen readers only. */
  readonly hideLabel?: boolean;
  readonly description?: ReactNode;
  readonly error?: string;
  readonly className?: string;
}

export const FIELD = 'relative flex min-w-0 flex-col gap-1';

/** The label above a control, and the help or error below it. */
export function Field({
  label,
  hideLabel,
  description,
  error,
  children,
}: FieldProps & { children: ReactNode }): ReactNode {
  return (
    <>
      <Label className={hideLabel ? 'sr-only' : 'text-xs font-medium text-muted'}>{label}</Label>
      {children}
      {description && (
        <Text slot="description" className="text-xs text-muted">
          {description}
        </Text>
      )}
      <FieldError className="text-xs text-must">{error}</FieldError>
    </>
  );
}
