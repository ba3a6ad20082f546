import type { ReactNode } from 'react';
import { cx } from './cx';

interface Props {
  readonly title: string;
  readonly description?: ReactNode;
  readonly className?: string;
  /** The screen's actions, the main one last. */
  readonly children?: ReactNode;
}

export function ScreenHeader({ title, description, className, children }: Props): ReactNode {
  return (
    <div
      className={cx(
        'flex min-h-14 shrink-0 flex-wrap items-center gap-x-4 gap-y-2 px-5 py-3 print:hidden',
        className,
      )}
    >
      <div className="flex min-w-0 flex-1 basis-72 flex-wrap items-baseline gap-x-3">
        <h1 className="text-lg font-semibold tracking-tight">{title}</h1>
        {description && <div className="min-w-0 text-muted">{description}</div>}
      </div>
      {children && <div className="flex flex-wrap items-center gap-2">{children}</div>}
    </div>
  );
}
