import type { ReactNode } from 'react';
import { SwitchButton, SwitchField, type SwitchFieldProps } from 'react-aria-components';
import { cx } from './cx';

type Props = Omit<SwitchFieldProps, 'className' | 'children'> & {
  readonly className?: string;
  readonly children?: ReactNode;
};

export function Switch({ children, className, ...props }: Props): ReactNode {
  return (
    <SwitchField {...props} className={cx('flex', className)}>
      <SwitchButton className="relative flex min-h-6 cursor-pointer items-center gap-2 outline-none data-disabled:opacity-50">
        {({ isSelected, isFocusVisible }) => (
          <>
            <span
              data-focus-visible={isFocusVisible || undefined}
              className={cx('flex w-7 shrink-0 rounded-full p-0.5', isSelected ? 'bg-accent' : 'bg-muted/60')}
            >
              <span
                className={cx(
                  'size-3 rounded-full bg-surface transition-transform',
                  isSelected && 'translate-x-3',
                )}
              />
            </span>
            {children}
          </>
        )}
      </SwitchButton>
    </SwitchField>
  );
}
