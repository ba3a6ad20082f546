import type { Fault } from '../../../review/fault';
import type { Id, School } from '../../../school/school';
import { roomsOf, slotsOf } from '../../../school/timetable';
import { partiesOfChange, type Change } from '../../../school/timetables/difference';
import type { Slot } from '../../../school/week';
import { ownerOfParty } from '../../grid/owners';
import type { CellTest } from '../../grid/WeekContents';

/** The cells that the grid points out. */
export interface Marks {
  /** Those of the chosen fault, or of the listed changes. */
  readonly isMarked?: CellTest;
  /** Those that break a must. */
  readonly isBroken?: CellTest;
}

/** None for no cells, so that a sheet with nothing to mark is not redrawn. */
function cellTest(areas: readonly { ids: readonly Id[]; slots: readonly Slot[] }[]): CellTest | undefined {
  const cells = new Set(
    areas.flatMap(({ ids, slots }) => ids.flatMap((id) => slots.map((slot) => `${slot} ${id}`))),
  );
  return cells.size > 0 ? (slot, id) => cells.has(`${slot} ${id}`) : undefined;
}

export const cellsAtFault = (school: School, faults: readonly Fault[]): CellTest | undefined =>
  cellTest(
    faults.map(({ party, lessons, slots }) => ({
      slots,
      ids: [...lessons, ownerOfParty(school, party)?.id ?? party.id],
    })),
  );

/** Where lessons have arrived, and the periods that they have left empty. */
export function cellsChanged(school: School, changes: readonly Change[]): CellTest | undefined {
  return cellTest(
    changes.flatMap((change) => {
      const { lesson: id, from, to } = change;
      const owners = [
        ...partiesOfChange(school, change, 'teacher'),
        ...partiesOfChange(school, change, 'class'),
        ...(from ? roomsOf(from) : []),
      ];
      return [
        { ids: [id], slots: to ? slotsOf(to) : [] },
        { ids: owners, slots: from ? slotsOf(from) : [] },
      ];
    }),
  );
}
