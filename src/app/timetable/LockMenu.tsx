import { Lock, LockOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import { namesOf } from '../../school/names';
import { isLocked, type LockTarget } from '../../school/timetables/locks';
import { useMessages } from '../store/preferences';
import { Button } from '../ui/Button';
import { Menu, MenuItem, MenuSeparator } from '../ui/Menu';
import { usePlan } from './current';
import { toggleLock, unlockAll } from './edits';
import type { View } from './view';

function LockItem({ target, name }: { target: LockTarget; name: string }): ReactNode {
  const words = useMessages().timetable.locks;
  const { school, placements } = usePlan();
  const locked = isLocked(school, placements, target);
  return (
    <MenuItem icon={locked ? LockOpen : Lock} onAction={() => toggleLock(target)}>
      {locked ? words.unlockOf(name) : words.lockOf(name)}
    </MenuItem>
  );
}

export function LockMenu({ view }: { view: View }): ReactNode {
  const words = useMessages().timetable.locks;
  const { school, placements } = usePlan();
  const lockedCount = placements.filter(({ locked }) => locked).length;
  return (
    <Menu
      placement="bottom end"
      trigger={
        <Button icon={Lock} aria-label={words.title}>
          <span className="max-[1500px]:in-[:lang(el)]:hidden">{words.title}</span>
          {lockedCount > 0 && (
            <span className="text-xs font-normal text-muted tabular-nums">{lockedCount}</span>
          )}
        </Button>
      }
    >
      {(view.isChosen || !view.isSheet) && (
        <>
          <LockItem target={view.owner} name={namesOf(school).of(view.owner.id)} />
          <MenuSeparator />
        </>
      )}
      {school.week.days.map((name, day) => (
        <LockItem key={day} target={{ kind: 'day', day }} name={name} />
      ))}
      {lockedCount > 0 && (
        <>
          <MenuSeparator />
          <MenuItem icon={LockOpen} onAction={unlockAll}>
            {words.unlockAll(lockedCount)}
          </MenuItem>
        </>
      )}
    </Menu>
  );
}
