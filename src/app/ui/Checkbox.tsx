import { Check, Minus } from 'lucide-react';
import type { ReactNode } from 'react';
import { CheckboxButton, CheckboxField, type CheckboxFieldProps } from 'react-aria-components';
import { cx } from './cx';

type Props = Omit<CheckboxFieldProps, 'className' | 'children'> & {
  readonly className?: string;
  readonly children?: ReactNode;
};

export function Checkbox({ children, className, ...props }: Props): ReactNode {
  return (
    <CheckboxField {...props} className={cx('flex', className)}>
      <CheckboxButton className="relative flex min-h-6 cursor-pointer items-center gap-2 outline-none data-disabled:opacity-50">
        {({ isSelected, isIndeterminate, isFocusVisible }) => (
          <>
            <span
              data-focus-visible={isFocusVisible || undefined}
              className={cx(
                'flex size-4 shrink-0 items-center justify-center rounded-sm border',
                isSelected || isIndeterminate
                  ? 'border-accent bg-accent text-on-accent'
                  : 'border-muted/70 bg-surface',
              )}
            >
              {isIndeterminate ? (
                <Minus size={12} strokeWidth={3} />
              ) : (
                isSelected && <Check size={12} strokeWidth={3} />
              )}
            </span>
            {children}
          </>
        )}
      </CheckboxButton>
    </CheckboxField>
  );
}
