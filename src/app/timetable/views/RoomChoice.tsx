import type { ReactNode } from 'react';
import { lookup } from '../../../school/lookup';
import { namesOf } from '../../../school/names';
import { roomNeeds, seats } from '../../../school/rooms';
import type { Id, Lesson } from '../../../school/school';
import { roomsOf, slotsOf, type Placement } from '../../../school/timetable';
import { changeRoom, overlap } from '../../../school/timetables/blocks';
import { useMessages } from '../../store/preferences';
import { Select } from '../../ui/Select';
import { usePlan } from '../current';
import { changePlacements } from '../edits';

/** No id is empty. */
const NO_ROOM = '';

/** One list for each room that the lesson needs. A room that will not do says why, and may still be chosen. */
export function RoomChoice({ lesson, block }: { lesson: Lesson; block: Placement }): ReactNode {
  const words = useMessages().timetable.lesson;
  const { school, placements } = usePlan();
  const names = namesOf(school);
  const meanwhile = placements.filter((other) => other !== block && overlap(other, block));

  function stateOf(room: Id): string {
    const user = meanwhile.find((other) => roomsOf(other).includes(room));
    const unavailable = lookup(school).rooms.get(room)?.unavailable ?? [];
    if (user) return words.roomTaken(names.of(user.lesson));
    if (slotsOf(block).some((slot) => unavailable.includes(slot))) return words.roomUnavailable;
    return seats(school, room, lesson) ? words.roomFree : words.roomTooSmall;
  }

  return roomNeeds(school, lesson).map((need, index) => {
    const chosen = block.rooms?.[index] ?? NO_ROOM;
    const others = school.rooms.map(({ id }) => id).filter((id) => !need.choices.includes(id));
    const options = [
      ...need.choices.map((id) => ({ id, label: names.of(id), description: stateOf(id) })),
      ...(need.optional || chosen === NO_ROOM ? [{ id: NO_ROOM, label: words.noRoom }] : []),
      ...others.map((id) => ({
        id,
        label: names.of(id),
        description: `${stateOf(id)} · ${words.roomNotItsOwn}`,
      })),
    ];
    return (
      <Select
        key={index}
        label={words.room}
        options={options}
        value={chosen}
        onChange={(room) => changePlacements(changeRoom(school, placements, block, index, room || null))}
      />
    );
  });
}
