import type { Availability, Group, Id, School } from '../school';
import type { Slot } from '../week';
import { orAbsent, patched, revised } from './lists';
import { Refusal } from './refusal';

export type List = 'teachers' | 'classes' | 'subjects' | 'rooms' | 'lessons' | 'coTeachings';
export type NamedList = Exclude<List, 'lessons' | 'coTeachings'>;
type RecordOf<L extends List> = School[L][number];

export const tidyName = (text: string): string => text.normalize('NFC').trim().replace(/\s+/g, ' ');

/** Two names with one key are the same name to whoever types them. */
export const nameKey = (text: string): string =>
  tidyName(text).normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().replaceAll('ς', 'σ');

/** The name as it will be kept, once it is known to be there and to be nobody else's. */
export function freeName(text: string, others: readonly string[]): string {
  const name = tidyName(text);
  if (name === '') throw new Refusal({ code: 'emptyName' });
  const lowered = name.toLowerCase();
  const taken = others.find((other) => other.toLowerCase() === lowered);
  if (taken !== undefined) throw new Refusal({ code: 'nameTaken', name: taken });
  return name;
}

export function update<L extends List>(
  school: School,
  list: L,
  id: Id,
  changes: Partial<RecordOf<L>>,
): School {
  const records: readonly RecordOf<L>[] = school[list];
  return patched(school, {
    [list]: revised(records, (each) => (each.id === id ? patched(each, changes) : each)),
  });
}

const otherNames = (school: School, list: NamedList, id: Id): string[] =>
  school[list].filter((each) => each.id !== id).map(({ name }) => name);

export function addNamed(school: School, list: NamedList, id: Id, text: string): School {
  const name = freeName(text, otherNames(school, list, id));
  const record = list === 'classes' ? { id, name, divisions: [] } : { id, name };
  return { ...school, [list]: [...school[list], record] };
}

export function rename(school: School, list: NamedList, id: Id, text: string): School {
  return update(school, list, id, { name: freeName(text, otherNames(school, list, id)) });
}

export function reviseGroups(school: School, revise: (group: Group) => Group): School {
  const classes = revised(school.classes, (schoolClass) => {
    const divisions = revised(schoolClass.divisions, (each) =>
      patched(each, { groups: revised(each.groups, revise) }),
    );
    return patched(schoolClass, { divisions });
  });
  return patched(school, { classes });
}

type Owner = Availability & { readonly id: Id };

/** Changes the painted times of every teacher, class, group, room and lesson that `revise` answers for. */
export function reviseTimes(school: School, revise: (owner: Owner) => Availability | undefined): School {
  function repainted<T extends Owner>(owner: T): T {
    const times = revise(owner);
    if (!times) return owner;
    const changes = { unavailable: orAbsent(times.unavailable), unwanted: orAbsent(times.unwanted) };
    return patched(owner, changes as Partial<T>);
  }
  const withOwners = patched(school, {
    teachers: revised(school.teachers, repainted),
    classes: revised(school.classes, repainted),
    rooms: revised(school.rooms, repainted),
    lessons: revised(school.lessons, repainted),
  });
  return reviseGroups(withOwners, repainted);
}

export type Paint = 'free' | keyof Availability;

/** `slots` with `stroke` added or taken away, in order. */
export function stroked(slots: readonly Slot[] = [], stroke: readonly Slot[], add: boolean): Slot[] {
  return [...slots.filter((slot) => !stroke.includes(slot)), ...(add ? stroke : [])].sort((a, b) => a - b);
}

export function paint(school: School, ids: readonly Id[], slots: readonly Slot[], colour: Paint): School {
  const chosen = new Set(ids);
  return reviseTimes(school, ({ id, unavailable, unwanted }) =>
    chosen.has(id)
      ? {
          unavailable: stroked(unavailable, slots, colour === 'unavailable'),
          unwanted: stroked(unwanted, slots, colour === 'unwanted'),
        }
      : undefined,
  );
}
