import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

interface Props {
  readonly icon: LucideIcon;
  readonly title: string;
  readonly about: string;
  readonly button: ReactNode;
  /** A lesser choice, under the button. */
  readonly children: ReactNode;
}

/** One of the start screen's three cards. The cards share their rows, so that their buttons line up. */
export function WayIn({ icon: Icon, title, about, button, children }: Props): ReactNode {
  return (
    <section className="card row-span-4 grid grid-cols-1 grid-rows-subgrid gap-0 rounded-xl p-5 pb-3">
      <h2 className="flex items-center gap-2.5 text-base font-semibold">
        <span className="flex size-8 shrink-0 items-center justify-center rounded-lg bg-accent-soft text-accent">
          <Icon size={17} />
        </span>
        {title}
      </h2>
      <p className="mt-3 mb-4 text-muted">{about}</p>
      {button}
      <div className="mt-2 flex min-h-7 flex-wrap items-center justify-center text-center text-xs text-muted">
        {children}
      </div>
    </section>
  );
}
