import type { Names } from '../school/names';
import type { Placement } from '../school/timetable';
import type { Change } from '../school/timetables/difference';
import { isolated } from './bidi';

export interface ChangeWording {
  /** "Mon 2", or "Mon 2–3" for a double. */
  when(block: Pick<Placement, 'day' | 'period' | 'length'>, names: Names): string;
  /** "Mon 2 → Tue 4", with the rooms where they differ. */
  change(change: Change, names: Names): string;
}

interface ChangePhrases {
  readonly noRoom: string;
  added(when: string): string;
  removed(when: string): string;
}

export function changeWording(phrases: ChangePhrases): ChangeWording {
  const when: ChangeWording['when'] = ({ day, period, length }, names) =>
    isolated(
      `${names.day(day)} ${names.period(period)}${length > 1 ? `–${names.period(period + length - 1)}` : ''}`,
    );
  const rooms = (block: Placement, names: Names): string =>
    (block.rooms ?? []).flatMap((id) => (id === null ? [] : isolated(names.of(id)))).join(', ') ||
    phrases.noRoom;

  function change({ from, to }: Change, names: Names): string {
    if (!from) return to ? phrases.added(when(to, names)) : '';
    if (!to) return phrases.removed(when(from, names));
    const [was, is] = [from, to].map((block) => ({ time: when(block, names), room: rooms(block, names) }));
    if (was.room === is.room) return `${was.time} → ${is.time}`;
    if (was.time === is.time) return `${was.time}: ${was.room} → ${is.room}`;
    return `${was.time} (${was.room}) → ${is.time} (${is.room})`;
  }
  return { when, change };
}
