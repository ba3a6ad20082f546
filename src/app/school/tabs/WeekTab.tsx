import { BetweenHorizontalStart } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { stroked } from '../../../school/edits/records';
import { openSlots, type Slot } from '../../../school/week';
import { useMessages } from '../../store/preferences';
import { editSchool, useSchool } from '../../store/project';
import { IconButton } from '../../ui/Button';
import { askName } from '../../ui/confirm';
import { tryEdit } from '../apply-edit';
import { daysTable, INSERT, periodsTable } from '../columns/week';
import { SlotPainter } from '../paint/SlotPainter';
import { TableCard } from '../table/TableCard';
import { useTable } from '../table/useTable';
import { BellsPopover } from './BellsPopover';

const MODELS = { days: daysTable, periods: periodsTable };

function WeekTable({ list, children }: { list: 'days' | 'periods'; children?: ReactNode }): ReactNode {
  const words = useMessages().school;
  const { week } = useSchool();
  const model = useMemo(() => MODELS[list](week, words), [list, week, words]);
  const table = useTable(model, { name: list });
  const { insert, one } = words.week[list];

  async function insertRow(): Promise<void> {
    const name = await askName({ title: insert, label: one, value: '', action: words.week.insert });
    if (name) tryEdit((project) => INSERT[list](project, table.cursor.row, name));
  }
  const actions = (
    <>
      {children}
      <IconButton icon={BetweenHorizontalStart} label={insert} onPress={insertRow} />
    </>
  );
  return <TableCard table={table} actions={actions} className="min-h-96 lg:min-h-64" />;
}

function close(slots: readonly Slot[], isClosed: boolean): void {
  editSchool((school) => ({
    ...school,
    week: { ...school.week, closed: stroked(school.week.closed, slots, isClosed) },
  }));
}

export function WeekTab(): ReactNode {
  const words = useMessages().school.week;
  const { week } = useSchool();
  return (
    <div className="grid flex-1 grid-cols-[2fr_3fr] gap-4 lg:min-h-0 lg:grid-cols-[3fr_5fr_5fr] lg:grid-rows-[minmax(0,1fr)]">
      <WeekTable list="days" />
      <WeekTable list="periods">
        <BellsPopover />
      </WeekTable>
      <section className="card flex min-w-0 flex-col gap-2 overflow-y-auto p-3 max-lg:col-span-2">
        <h2 className="font-semibold">{words.closedTitle}</h2>
        <p className="text-xs text-muted">{words.closedHint}</p>
        <SlotPainter
          label={words.closedTitle}
          week={week}
          brush="closed"
          markOf={(slot) => (week.closed.includes(slot) ? 'closed' : undefined)}
          onPaint={(slots, mark) => close(slots, mark !== undefined)}
        />
        <p className="text-xs text-muted">{words.openPeriods(openSlots(week).length)}</p>
      </section>
    </div>
  );
}
