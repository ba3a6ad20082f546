import { weekCells, type Owner } from '../../../formats/paper/week-cells';
import { append } from '../../../school/collections';
import type { School } from '../../../school/school';
import { slotsOf, type Placement } from '../../../school/timetable';
import { allSlots, type Slot } from '../../../school/week';

function readingsOf(school: School, placements: readonly Placement[], owner: Owner): Map<Slot, string[]> {
  const readings = new Map<Slot, string[]>();
  for (const { placement, text } of weekCells(school, placements, owner)) {
    for (const slot of slotsOf(placement)) append(readings, slot, JSON.stringify(text));
  }
  return readings;
}

/** The periods of one week that read differently in two timetables. */
export function differingSlots(
  school: School,
  owner: Owner,
  first: readonly Placement[],
  second: readonly Placement[],
): Set<Slot> {
  const [a, b] = [readingsOf(school, first, owner), readingsOf(school, second, owner)];
  return new Set(
    allSlots(school.week).filter((slot) => a.get(slot)?.sort().join() !== b.get(slot)?.sort().join()),
  );
}
