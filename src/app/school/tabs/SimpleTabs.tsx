import type { ReactNode } from 'react';
import { useMessages } from '../../store/preferences';
import { roomsTable, subjectsTable, teachersTable } from '../columns/named-lists';
import { AvailabilityPainter } from '../paint/AvailabilityPainter';
import { LessonsOf } from './LessonsOf';
import { TableTab } from './TableTab';
import { useSchoolTable, type TabProps } from './useSchoolTable';

export function TeachersTab({ focus }: TabProps): ReactNode {
  const table = useSchoolTable(teachersTable, focus);
  return (
    <TableTab table={table} idle={useMessages().school.idle.teachers}>
      <AvailabilityPainter ids={table.chosen} />
      {table.chosen.length === 1 && <LessonsOf id={table.chosen[0]} />}
    </TableTab>
  );
}

export function SubjectsTab({ focus }: TabProps): ReactNode {
  return <TableTab table={useSchoolTable(subjectsTable, focus)} />;
}

export function RoomsTab({ focus }: TabProps): ReactNode {
  const table = useSchoolTable(roomsTable, focus);
  return (
    <TableTab table={table} idle={useMessages().school.idle.rooms}>
      <AvailabilityPainter ids={table.chosen} />
    </TableTab>
  );
}
