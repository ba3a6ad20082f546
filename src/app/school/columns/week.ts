import { insertDay, insertPeriod, removeFromWeek, renameDay, updatePeriod } from '../../../school/edits/week';
import type { Id } from '../../../school/school';
import type { Week } from '../../../school/week';
import { ofSchool, type Edit } from '../apply-edit';
import type { Column, TableModel } from '../table/model';
import type { Words } from './common';
import { readClock } from './numbers-in-cells';

/** Days and periods have no ids, so a row is known by its place. */
const ofWeek = (edit: (week: Week, index: number, text: string) => Week): Edit<[Id, string]> =>
  ofSchool((school, id, text) => ({ ...school, week: edit(school.week, Number(id), text) }));

export const INSERT = { days: insertDay, periods: insertPeriod };

function weekTable(week: Week, words: Words, list: 'days' | 'periods', columns: Column[]): TableModel {
  return {
    label: words.week[list].title,
    ids: [...week[list].keys()].map(String),
    columns,
    isOrdered: true,
    nameOf: columns[0].text,
    remove: (project, ids) => removeFromWeek(project, list, ids.map(Number)),
    adding: {
      column: 0,
      prompt: words.week[list].prompt,
      add(project, text) {
        const at = project.school.week[list].length;
        return [INSERT[list](project, at, text), String(at)];
      },
    },
  };
}

export function daysTable(week: Week, words: Words): TableModel {
  const text = (id: Id): string => week.days[Number(id)];
  return weekTable(week, words, 'days', [
    { header: words.week.days.one, width: 120, grows: true, text, write: ofWeek(renameDay) },
  ]);
}

export function periodsTable(week: Week, words: Words): TableModel {
  const bell = (field: 'start' | 'end'): Column => ({
    header: words.week[field],
    width: 84,
    hint: words.hints.clock,
    text: (id) => week.periods[Number(id)][field] ?? '',
    write: ofWeek((edited, index, text) => updatePeriod(edited, index, { [field]: readClock(text) })),
  });
  const name: Column = {
    header: words.week.periods.one,
    width: 110,
    grows: true,
    text: (id) => week.periods[Number(id)].name,
    write: ofWeek((edited, index, text) => updatePeriod(edited, index, { name: text })),
  };
  return weekTable(week, words, 'periods', [name, bell('start'), bell('end')]);
}
