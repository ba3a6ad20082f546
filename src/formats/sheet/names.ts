import { ensure, groupBy } from '../../school/collections';
import type { NameKind, Place, Remark, Spelling } from './doubt';
import type { Entry } from './entries';
import { foldLooks } from './fold';

/** The user's word that one name in the sheet means another. */
export interface Renaming {
  readonly kind: NameKind;
  readonly from: string;
  readonly to: string;
}

function mapNames(entry: Entry, change: (kind: NameKind, name: string) => string): Entry {
  return {
    ...entry,
    attendees: entry.attendees.map(({ className, group, division }) => ({
      className: change('class', className),
      group: group && change('group', group),
      division,
    })),
    subject: change('subject', entry.subject),
    teachers: entry.teachers.map((name) => change('teacher', name)),
    rooms: entry.rooms.map((need) => ({
      ...need,
      choices: need.choices.map((name) => change('room', name)),
    })),
    together: entry.together && change('together', entry.together),
  };
}

export function renamed(entries: readonly Entry[], renamings: readonly Renaming[]): readonly Entry[] {
  if (renamings.length === 0) return entries;
  const names = new Map(renamings.map(({ kind, from, to }) => [`${kind} ${from}`, to]));
  return entries.map((entry) => mapNames(entry, (kind, name) => names.get(`${kind} ${name}`) ?? name));
}

/** Names that look alike stay apart until the user merges them: Ann and ANN could be two people. */
export function lookAlikes(entries: readonly Entry[]): Remark[] {
  const byKind = new Map<NameKind, Map<string, { name: string; place: Place; uses: number }>>();
  for (const entry of entries) {
    mapNames(entry, (kind, name) => {
      const spellings = ensure(byKind, kind, () => new Map());
      ensure(spellings, name, () => ({ name, place: entry.place, uses: 0 })).uses++;
      return name;
    });
  }
  const commonestFirst = (alike: Spelling[]): Spelling[] => alike.toSorted((a, b) => b.uses - a.uses);
  return [...byKind].flatMap(([kind, spellings]) =>
    [...groupBy(spellings.values(), ({ name }) => foldLooks(name)).values()]
      .filter((alike) => alike.length > 1)
      .map((alike): Remark => ({ code: 'lookAlikes', kind, spellings: commonestFirst(alike) })),
  );
}

/** A cell such as "7A, 7B" is one name, but is pointed out when its parts are names elsewhere in the sheet. */
export function maybeSeveral(entries: readonly Entry[]): Remark[] {
  const namesBy = {
    class: (entry: Entry) => entry.attendees.map(({ className }) => className),
    teacher: (entry: Entry) => entry.teachers,
  };
  return (['class', 'teacher'] as const).flatMap((field) => {
    const places = new Map(
      entries.toReversed().flatMap((entry) => namesBy[field](entry).map((name) => [name, entry.place])),
    );
    return [...places].flatMap(([value, place]): Remark[] => {
      const parts = value.split(/[,;&/]| and | και /).map((part) => part.trim());
      return parts.length > 1 && parts.every((part) => places.has(part))
        ? [{ code: 'maybeSeveral', place, field, value }]
        : [];
    });
  });
}
