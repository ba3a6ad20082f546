import type { Messages } from '../../../messages/messages';
import { newId } from '../../../school/edits/ids';
import { orAbsent } from '../../../school/edits/lists';
import { addNamed, rename, update, type NamedList } from '../../../school/edits/records';
import { remove } from '../../../school/edits/remove';
import { lookup } from '../../../school/lookup';
import { namesOf } from '../../../school/names';
import type { Availability, Id, School } from '../../../school/school';
import { ofSchool } from '../apply-edit';
import { LoadBar } from '../LoadBar';
import { loadOf } from '../loads';
import type { Choices, Column, TableModel } from '../table/model';
import { directoryOf, KIND_IN, readIds, type Separators } from './names-in-cells';

export type Words = Messages['school'];

export const listed = (school: School, ids: readonly Id[] = [], separator: string): string =>
  ids.map(namesOf(school).of).join(separator);

export function choicesOf(school: School, words: Words, list: NamedList, separators?: Separators): Choices {
  return {
    names: () => directoryOf(school, list).entries.map(({ name }) => name),
    separators: separators && separators.outer + separators.inner,
    describeNew: words.lists[list].describeNew,
  };
}

/** The table of a list whose records have names: the name, then `columns`. */
export function namedTable(
  school: School,
  words: Words,
  list: NamedList,
  columns: readonly Column[],
  show?: Column['show'],
): TableModel {
  const { title, one, prompt, empty } = words.lists[list];
  const nameOf = namesOf(school).of;
  const write = ofSchool((edited, id: Id, text: string) => rename(edited, list, id, text));
  return {
    label: title,
    ids: school[list].map(({ id }) => id),
    columns: [
      { header: one, width: 150, grows: true, hint: words.hints.name, text: nameOf, show, write },
      ...columns,
    ],
    empty,
    nameOf,
    remove: ofSchool(remove),
    adding: {
      column: 0,
      prompt,
      add(project, text) {
        const id = newId(project.school, KIND_IN[list]);
        return [{ ...project, school: addNamed(project.school, list, id, text) }, id];
      },
    },
  };
}

const ANY_OF: Separators = { outer: '', inner: '/|,;' };

export function homeRoomColumn(school: School, words: Words, list: 'teachers' | 'classes'): Column {
  const roomsOf = (id: Id): readonly Id[] | undefined => lookup(school)[list].get(id)?.homeRooms;
  return {
    header: words.columns.homeRoom,
    width: 130,
    hint: words.hints.homeRoom[list],
    choices: choicesOf(school, words, 'rooms', ANY_OF),
    text: (id) => listed(school, roomsOf(id), ' / '),
    write: ofSchool((edited, id, text) => {
      const [withRooms, rooms] = readIds(edited, 'rooms', text, ANY_OF, roomsOf(id));
      return update(withRooms, list, id, { homeRooms: orAbsent(rooms.flat()) });
    }),
  };
}

export function loadColumn(school: School, words: Words, hint: string): Column {
  return {
    header: words.columns.load,
    width: 180,
    hint,
    text: (id) => words.load(loadOf(school, id).hours, loadOf(school, id).periods),
    sortValue: (id) => loadOf(school, id).hours,
    show: (id) => <LoadBar load={loadOf(school, id)} />,
  };
}

export function timesColumn(words: Words, owners: ReadonlyMap<Id, Availability>): Column {
  const painted = (id: Id, kind: keyof Availability): number => owners.get(id)?.[kind]?.length ?? 0;
  return {
    header: words.columns.times,
    width: 140,
    grows: true,
    hint: words.hints.times,
    text: (id) => words.painted(painted(id, 'unavailable'), painted(id, 'unwanted')),
    sortValue: (id) => painted(id, 'unavailable'),
  };
}
