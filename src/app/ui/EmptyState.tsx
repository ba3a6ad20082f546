import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { cx } from './cx';

interface Props {
  readonly icon: LucideIcon;
  readonly title: string;
  /** The way on: buttons or links. */
  readonly actions?: ReactNode;
  readonly className?: string;
  /** What to do next, in a sentence. */
  readonly children?: ReactNode;
}

export function EmptyState({ icon: Icon, title, actions, className, children }: Props): ReactNode {
  return (
    <div className={cx('m-auto flex max-w-lg flex-col items-center px-6 py-10 text-center', className)}>
      <span className="mb-4 flex size-12 items-center justify-center rounded-full bg-accent-soft text-accent">
        <Icon size={22} />
      </span>
      <h2 className="text-base font-semibold">{title}</h2>
      {children && <div className="mt-1 text-pretty text-muted">{children}</div>}
      {actions && <div className="mt-5 flex flex-wrap justify-center gap-2">{actions}</div>}
    </div>
  );
}
