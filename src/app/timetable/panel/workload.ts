import type { Fault } from '../../../review/fault';
import { groupBy, sum, unique } from '../../../school/collections';
import type { Id, School } from '../../../school/school';
import type { Placement } from '../../../school/timetable';
import { dayOf, openSlots } from '../../../school/week';
import { weekOutline } from '../../grid/slot-states';

export const WORKLOAD_COLUMNS = ['hours', 'days', 'gaps', 'firsts', 'lasts', 'faults'] as const;

export type WorkloadColumn = (typeof WORKLOAD_COLUMNS)[number];

/** One teacher's week in numbers. `firsts` and `lasts` count lessons in a day's first and last open period. */
export interface Workload extends Record<WorkloadColumn, number> {
  readonly id: Id;
  /** What their faults cost. */
  readonly cost: number;
}

/** The worst week first: by the school's own rules, then by gaps, then by late days. */
export function workloads(
  school: School,
  placements: readonly Placement[],
  faults: readonly Fault[],
): Workload[] {
  const openByDay = [...groupBy(openSlots(school.week), dayOf).values()];
  const faultsOf = groupBy(faults, ({ party }) => party.id);
  return school.teachers
    .map(({ id }): Workload => {
      const { busy, gaps } = weekOutline(school, placements, { kind: 'teacher', id });
      const own = faultsOf.get(id) ?? [];
      return {
        id,
        hours: busy.size,
        days: unique([...busy].map(dayOf)).length,
        gaps: gaps.size,
        firsts: openByDay.filter((slots) => busy.has(slots[0])).length,
        lasts: openByDay.filter((slots) => busy.has(slots[slots.length - 1])).length,
        faults: sum(own.map((fault) => fault.count)),
        cost: sum(own.map((fault) => fault.cost)),
      };
    })
    .sort((a, b) => b.cost - a.cost || b.gaps - a.gaps || b.lasts - a.lasts);
}
