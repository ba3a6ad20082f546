import { groupBy, unique } from '../../../school/collections';
import { setGroups } from '../../../school/edits/classes';
import { tidyName, update } from '../../../school/edits/records';
import { lookup } from '../../../school/lookup';
import { weeklyHours } from '../../../school/meetings';
import { groupsOf, type Id, type Lesson, type School } from '../../../school/school';
import { ofSchool } from '../apply-edit';
import type { Column, TableModel } from '../table/model';
import { homeRoomColumn, listed, loadColumn, namedTable, timesColumn, type Words } from './common';
import { readLists } from './names-in-cells';
import { readHeadCount } from './numbers-in-cells';
import { SubjectName } from './SubjectName';

export function teachersTable(school: School, words: Words): TableModel {
  const { teachers, lessonsOf } = lookup(school);
  return namedTable(school, words, 'teachers', [
    {
      header: words.lists.subjects.title,
      width: 150,
      grows: true,
      hint: words.hints.fromLessons,
      text: (id) => listed(school, unique(lessonsOf.get(id)?.map(({ subject }) => subject) ?? []), ', '),
    },
    loadColumn(school, words, words.hints.load.teachers),
    timesColumn(words, teachers),
    homeRoomColumn(school, words, 'teachers'),
  ]);
}

function groupsColumn(school: School, words: Words): Column {
  const { classes } = lookup(school);
  return {
    header: words.columns.groups,
    width: 200,
    grows: true,
    hint: words.hints.groups,
    text: (id) =>
      (classes.get(id)?.divisions ?? [])
        .map(({ groups }) => groups.map(({ name }) => name).join(' / '))
        .join('; '),
    write: ofSchool((edited, id, text) => {
      const schoolClass = classes.get(id);
      const known = new Set(schoolClass && groupsOf(schoolClass).map(({ name }) => tidyName(name)));
      return setGroups(
        edited,
        id,
        readLists(text, ';', '/|,', (name) => known.has(tidyName(name))),
      );
    }),
  };
}

export function classesTable(school: School, words: Words): TableModel {
  const { classes } = lookup(school);
  return namedTable(school, words, 'classes', [
    groupsColumn(school, words),
    {
      header: words.columns.pupils,
      width: 80,
      hint: words.hints.pupils,
      text: (id) => String(classes.get(id)?.size ?? ''),
      write: ofSchool((edited, id, text) => update(edited, 'classes', id, { size: readHeadCount(text) })),
    },
    homeRoomColumn(school, words, 'classes'),
    loadColumn(school, words, words.hints.load.classes),
    timesColumn(words, classes),
  ]);
}

export function subjectsTable(school: School, words: Words): TableModel {
  const bySubject = groupBy(school.lessons, ({ subject }) => subject);
  const lessonsIn = (id: Id): Lesson[] => bySubject.get(id) ?? [];
  const columns: Column[] = [
    {
      header: words.columns.short,
      width: 140,
      hint: words.hints.short,
      text: (id) => lookup(school).subjects.get(id)?.short ?? '',
      write: ofSchool((edited, id, text) =>
        update(edited, 'subjects', id, { short: tidyName(text) || undefined }),
      ),
    },
    {
      header: words.columns.load,
      width: 140,
      hint: words.hints.fromLessons,
      text: (id) => String(weeklyHours(school, lessonsIn(id))),
    },
    {
      header: words.lists.teachers.title,
      width: 220,
      grows: true,
      hint: words.hints.fromLessons,
      text: (id) => listed(school, unique(lessonsIn(id).flatMap(({ teachers }) => teachers)), ', '),
    },
  ];
  return namedTable(school, words, 'subjects', columns, (id) => <SubjectName school={school} id={id} />);
}

export function roomsTable(school: School, words: Words): TableModel {
  const { rooms } = lookup(school);
  return namedTable(school, words, 'rooms', [
    {
      header: words.columns.seats,
      width: 90,
      hint: words.hints.seats,
      text: (id) => String(rooms.get(id)?.capacity ?? ''),
      write: ofSchool((edited, id, text) => update(edited, 'rooms', id, { capacity: readHeadCount(text) })),
    },
    loadColumn(school, words, words.hints.load.rooms),
    timesColumn(words, rooms),
  ]);
}
