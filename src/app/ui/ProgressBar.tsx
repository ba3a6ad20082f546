import type { ReactNode } from 'react';
import { ProgressBar as AriaProgressBar } from 'react-aria-components';
import { cx } from './cx';

interface Props {
  /** For screen readers. */
  readonly label: string;
  /** From 0 to 1; absent when unknown. */
  readonly value?: number;
  readonly className?: string;
}

/** It does not glide: painting every frame would take time from the search that it shows. */
export function ProgressBar({ label, value, className }: Props): ReactNode {
  return (
    <AriaProgressBar
      aria-label={label}
      value={value}
      maxValue={1}
      isIndeterminate={value === undefined}
      className={cx('h-1.5 overflow-hidden rounded-full bg-line', className)}
    >
      {({ percentage = 100, isIndeterminate }) => (
        <div
          className={cx('h-full rounded-full bg-accent', isIndeterminate && 'animate-pulse')}
          style={{ width: `${percentage}%` }}
        />
      )}
    </AriaProgressBar>
  );
}
