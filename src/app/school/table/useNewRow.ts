import { useState } from 'react';
import { readSetting, writeSetting } from '../../store/local-setting';
import { getSchoolId } from '../../store/project';

type Cells = ReadonlyMap<number, string>;

function restored(key: string): Cells {
  const cells = readSetting('sessionStorage', key)?.split('\t') ?? [];
  return new Map([...cells.entries()].filter(([, text]) => text !== ''));
}

/** What has been typed into a row that is not yet part of the school. It outlives a reload. */
export function useNewRow(table: string, columns: number): [Cells, (cells: Cells) => void] {
  const key = `new-row.${getSchoolId()}.${table}`;
  const [cells, setCells] = useState(() => restored(key));
  function keep(next: Cells): void {
    const texts = Array.from({ length: columns }, (_, column) => next.get(column) ?? '');
    writeSetting('sessionStorage', key, next.size > 0 ? texts.join('\t') : undefined);
    setCells(next);
  }
  return [cells, keep];
}
