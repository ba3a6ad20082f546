import { useMemo } from 'react';
import type { Id, School } from '../../../school/school';
import { useMessages } from '../../store/preferences';
import { useSchool } from '../../store/project';
import { useRoute } from '../../store/route';
import type { Words } from '../columns/common';
import type { TableModel } from '../table/model';
import { useTable, type Table } from '../table/useTable';

export interface TabProps {
  /** The row that a link leads to. */
  readonly focus?: Id;
}

/** The open tab's table, starting at the row or the search that the address names. */
export function useSchoolTable(modelOf: (school: School, words: Words) => TableModel, focus?: Id): Table {
  const words = useMessages().school;
  const school = useSchool();
  const { section = 'lessons', query } = useRoute();
  const model = useMemo(() => modelOf(school, words), [modelOf, school, words]);
  return useTable(model, { name: section, focus, search: query.get('search') ?? undefined });
}
