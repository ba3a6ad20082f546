import { Link2 } from 'lucide-react';
import { writeBlocks } from '../../../formats/sheet/cells';
import { newId } from '../../../school/edits/ids';
import { addLesson, giveTo, setBlocks, setHours } from '../../../school/edits/lessons';
import { orAbsent } from '../../../school/edits/lists';
import { update } from '../../../school/edits/records';
import { Refusal } from '../../../school/edits/refusal';
import { remove } from '../../../school/edits/remove';
import { lessonsById, lookup } from '../../../school/lookup';
import { blocksOf } from '../../../school/meetings';
import { namesOf } from '../../../school/names';
import { roomNeeds } from '../../../school/rooms';
import { isRange, type Id, type Lesson, type RoomNeed, type School } from '../../../school/school';
import { allSlots } from '../../../school/week';
import { ofSchool } from '../apply-edit';
import type { Column, TableModel } from '../table/model';
import { choicesOf, listed, type Words } from './common';
import { findOrAdd, readIds, type Separators } from './names-in-cells';
import { readBlocks, readWhole } from './numbers-in-cells';
import { SubjectName } from './SubjectName';

/** "7A + 7B" attend together; "7A, 7B" each get the lesson. */
const CLASSES: Separators = { outer: ',;', inner: '+' };
export const TEACHERS: Separators = { outer: '', inner: '+,;' };
/** "Lab 1 / Lab 2" is a choice; "Hall + Gym" takes both. */
const ROOMS: Separators = { outer: '+', inner: '/|,;' };

const lessonIn = (school: School, id: Id): Lesson => school.lessons.find((each) => each.id === id) as Lesson;

function subjectNamed(school: School, text: string, current: readonly Id[] = []): [School, Id] {
  if (text.trim() === '') throw new Refusal({ code: 'noSubject' });
  return findOrAdd(school, 'subjects', text, current);
}

/** Hours and blocks, for a table whose rows each stand for one lesson. */
export function shapeColumns(school: School, words: Words, lessonOf: (row: Id) => Id): Column[] {
  const shown = (row: Id): Lesson => lookup(school).lessons.get(lessonOf(row)) as Lesson;
  const writeShape = (edited: School, id: Id, text: string): School =>
    setBlocks(edited, id, readBlocks(text, lessonIn(edited, id).hours));
  const hours: Column = {
    header: words.columns.hours,
    width: 60,
    hint: words.hints.hours,
    text: (row) => String(shown(row).hours),
    write: ofSchool((edited, row, text) => {
      const id = lessonOf(row);
      if (text.includes('+')) return writeShape(setHours(edited, id, 1), id, text);
      return setHours(edited, id, readWhole(text, 1, allSlots(edited.week).length));
    }),
  };
  const blocks: Column = {
    header: words.columns.blocks,
    width: 84,
    hint: words.hints.blocks,
    text(row) {
      const wanted = blocksOf(school, shown(row));
      return isRange(wanted) || wanted[0] > 1 ? writeBlocks(wanted) : '';
    },
    write: ofSchool((edited, row, text) => writeShape(edited, lessonOf(row), text)),
  };
  return [hours, blocks];
}

function roomColumn(school: School, words: Words, lessonOf: (id: Id) => Lesson): Column {
  const written = (needs: readonly RoomNeed[] = []): string =>
    needs.map(({ choices }) => listed(school, choices, ' / ')).join(' + ');
  return {
    header: words.lists.rooms.one,
    width: 100,
    grows: true,
    hint: words.hints.rooms,
    choices: choicesOf(school, words, 'rooms', ROOMS),
    text: (id) => written(lessonOf(id).rooms),
    show: (id) => (
      <span dir="auto" className={lessonOf(id).rooms ? 'truncate' : 'truncate text-muted italic'}>
        {written(roomNeeds(school, lessonOf(id)))}
      </span>
    ),
    write: ofSchool((edited, id, text) => {
      const before = lessonIn(edited, id).rooms ?? [];
      const held = before.flatMap(({ choices }) => choices);
      const [withRooms, needs] = readIds(edited, 'rooms', text, ROOMS, held);
      const rooms = needs.map((choices, index) => ({ ...before.at(index), choices }));
      return update(withRooms, 'lessons', id, { rooms: orAbsent(rooms) });
    }),
  };
}

function partnersColumn(school: School, words: Words): Column {
  function text(id: Id): string {
    const partners =
      lookup(school)
        .coTeachingOf.get(id)
        ?.lessons.filter((other) => other !== id) ?? [];
    const { subject } = lookup(school).lessons.get(id) as Lesson;
    const told = lessonsById(school, partners).flatMap((each) =>
      each.subject === subject && each.teachers.length > 0 ? each.teachers : each.subject,
    );
    return listed(school, [...new Set(told)], ', ');
  }
  return {
    header: words.columns.partners,
    width: 110,
    grows: true,
    hint: words.hints.partners,
    text,
    show: (id) =>
      text(id) && (
        <>
          <Link2 size={13} className="mr-1.5" />
          <span className="truncate">{text(id)}</span>
        </>
      ),
  };
}

export function lessonsTable(school: School, words: Words): TableModel {
  const names = namesOf(school);
  const lessonOf = (id: Id): Lesson => lookup(school).lessons.get(id) as Lesson;
  const columns: Column[] = [
    {
      header: words.lists.classes.one,
      width: 140,
      grows: true,
      hint: words.hints.attendees,
      choices: choicesOf(school, words, 'classes', CLASSES),
      writtenLast: true,
      text: (id) => listed(school, lessonOf(id).attendees, ' + '),
      show: (id) => (
        <span dir="auto" className="truncate">
          {names.attendees(lessonOf(id)).join(' + ')}
        </span>
      ),
      write: ofSchool((edited, id, text) => {
        const current = lessonIn(edited, id).attendees;
        const [withClasses, [attendees = [], ...others]] = readIds(edited, 'classes', text, CLASSES, current);
        return giveTo(update(withClasses, 'lessons', id, { attendees }), id, others);
      }),
    },
    {
      header: words.lists.subjects.one,
      width: 160,
      grows: true,
      hint: words.hints.subject,
      choices: choicesOf(school, words, 'subjects'),
      text: (id) => names.of(lessonOf(id).subject),
      show: (id) => <SubjectName school={school} id={lessonOf(id).subject} />,
      write: ofSchool((edited, id, text) => {
        const [withSubject, subject] = subjectNamed(edited, text, [lessonIn(edited, id).subject]);
        return update(withSubject, 'lessons', id, { subject });
      }),
    },
    {
      header: words.lists.teachers.one,
      width: 140,
      grows: true,
      hint: words.hints.teachers,
      choices: choicesOf(school, words, 'teachers', TEACHERS),
      text: (id) => listed(school, lessonOf(id).teachers, ' + '),
      write: ofSchool((edited, id, text) => {
        const [withTeachers, teachers] = readIds(
          edited,
          'teachers',
          text,
          TEACHERS,
          lessonIn(edited, id).teachers,
        );
        return update(withTeachers, 'lessons', id, { teachers: teachers.flat() });
      }),
    },
    ...shapeColumns(school, words, (id) => id),
    roomColumn(school, words, lessonOf),
    partnersColumn(school, words),
  ];
  return {
    label: words.lessons.title,
    ids: school.lessons.map(({ id }) => id),
    columns,
    empty: words.lessons.empty,
    nameOf: names.of,
    remove: ofSchool(remove),
    adding: {
      column: 1,
      prompt: words.lessons.prompt,
      add(project, text) {
        const [withSubject, subject] = subjectNamed(project.school, text);
        const id = newId(withSubject, 'lesson');
        return [{ ...project, school: addLesson(withSubject, id, subject) }, id];
      },
    },
  };
}
