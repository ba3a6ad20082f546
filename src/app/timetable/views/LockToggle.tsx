import { Lock, LockOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import type { LockTarget } from '../../../school/timetables/locks';
import { useMessages } from '../../store/preferences';
import { cx } from '../../ui/cx';
import { toggleLock } from '../edits';

interface Props {
  readonly target: LockTarget;
  readonly name: string;
  readonly isLocked: boolean;
}

/** The padlock in a heading of class `group/heading`. The keyboard has the Locks menu for the same. */
export function LockToggle({ target, name, isLocked }: Props): ReactNode {
  const words = useMessages().timetable.locks;
  const label = isLocked ? words.unlockOf(name) : words.lockOf(name);
  return (
    <button
      type="button"
      tabIndex={-1}
      aria-label={label}
      title={label}
      onClick={() => toggleLock(target)}
      className={cx(
        'absolute right-0.5 flex size-6 cursor-pointer items-center justify-center rounded-md bg-surface hover:bg-sunken',
        !isLocked && 'text-muted opacity-0 group-hover/heading:opacity-100 pointer-coarse:hidden',
      )}
    >
      {isLocked ? <Lock size={13} /> : <LockOpen size={13} />}
    </button>
  );
}
