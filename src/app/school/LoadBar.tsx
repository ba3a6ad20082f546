import { CircleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { useMessages } from '../store/preferences';
import { cx } from '../ui/cx';
import type { Load } from './loads';

export function LoadBar({ load: { hours, periods } }: { load: Load }): ReactNode {
  const words = useMessages().school;
  const isOver = hours > periods;
  return (
    <span
      className={cx('flex w-full min-w-0 items-center gap-2 tabular-nums', isOver && 'font-medium text-must')}
    >
      <span className="min-w-[5.2em] shrink-0 text-right whitespace-nowrap">
        {words.load(hours, periods)}
      </span>
      {isOver ? (
        <span className="flex min-w-0 items-center gap-1 text-xs">
          <CircleAlert size={13} />
          <span className="truncate">{words.tooMany(hours - periods)}</span>
        </span>
      ) : (
        <span className="h-1.5 max-w-32 flex-1 overflow-hidden rounded-full bg-line">
          <span
            style={{ width: `${(100 * hours) / Math.max(1, periods)}%` }}
            className={cx('block h-full rounded-full', hours === periods ? 'bg-good' : 'bg-accent')}
          />
        </span>
      )}
    </span>
  );
}
