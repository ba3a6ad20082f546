import { foldLooks } from '../../../formats/sheet/fold';
import { ensure, groupBy, memoize } from '../../../school/collections';
import { newId, type IdKind } from '../../../school/edits/ids';
import { addNamed, tidyName, type NamedList } from '../../../school/edits/records';
import { namesOf } from '../../../school/names';
import { groupsOf, type Id, type Named, type School } from '../../../school/school';

export const KIND_IN: Record<NamedList, IdKind> = {
  teachers: 'teacher',
  classes: 'class',
  subjects: 'subject',
  rooms: 'room',
};

/** Everything that a cell can name from one list. The classes' includes their groups, as "7A French". */
export interface Directory {
  readonly entries: readonly Named[];
  readonly byLooks: ReadonlyMap<string, readonly Named[]>;
}

/** Kept by list and not by school, so that a long paste does not index the school anew for every cell. */
const directories = memoize<object, Map<NamedList, Directory>>(() => new Map());

export function directoryOf(school: School, list: NamedList): Directory {
  return ensure(directories(school[list]), list, () => {
    const groups = list === 'classes' ? school.classes.flatMap(groupsOf) : [];
    const entries = [...school[list], ...groups.map(({ id }) => ({ id, name: namesOf(school).of(id) }))];
    return { entries, byLooks: groupBy(entries, ({ name }) => foldLooks(name)) };
  });
}

/** Bounds the search for a known name in a cell that lists hundreds. */
const MOST_PIECES = 12;

/**
 * Reads "a + b, c" as lists of names: an `outer` character ends a list, an `inner` one only a name.
 * A known name stays whole even if it holds one of them.
 */
export function readLists(
  text: string,
  outer: string,
  inner: string,
  isKnown: (name: string) => boolean,
): string[][] {
  const ends = [...text.split('').keys()].filter((index) => (outer + inner).includes(text[index]));
  const lists: string[][] = [[]];
  for (let start = 0; start < text.length;) {
    const possible = [...ends.filter((end) => end >= start), text.length];
    const end =
      possible.slice(0, MOST_PIECES).findLast((each) => isKnown(text.slice(start, each))) ?? possible[0];
    const name = tidyName(text.slice(start, end));
    if (name !== '') lists[lists.length - 1].push(name);
    if (end < text.length && outer.includes(text[end])) lists.push([]);
    start = end + 1;
  }
  return lists.filter((names) => names.length > 0);
}

/** The id for a typed name, from a new record if nobody has it. Of namesakes, one in `current` is meant. */
export function findOrAdd(
  school: School,
  list: NamedList,
  name: string,
  current: readonly Id[] = [],
): [School, Id] {
  const alike = directoryOf(school, list).byLooks.get(foldLooks(name)) ?? [];
  const exact = alike.filter((each) => tidyName(each.name) === tidyName(name));
  const found = exact.find(({ id }) => current.includes(id)) ?? exact.at(0) ?? alike.at(0);
  if (found) return [school, found.id];
  const id = newId(school, KIND_IN[list]);
  return [addNamed(school, list, id, name), id];
}

export interface Separators {
  readonly outer: string;
  readonly inner: string;
}

/** The ids of a cell's lists of names, and the school with any that were new. */
export function readIds(
  start: School,
  list: NamedList,
  text: string,
  { outer, inner }: Separators,
  current: readonly Id[] = [],
): [School, Id[][]] {
  let school = start;
  const { byLooks } = directoryOf(school, list);
  const lists = readLists(text, outer, inner, (name) => byLooks.has(foldLooks(name))).map((names) => {
    const ids = new Set<Id>();
    for (const name of names) {
      const unused = current.filter((id) => !ids.has(id));
      const [next, id] = findOrAdd(school, list, name, unused);
      school = next;
      ids.add(id);
    }
    return [...ids];
  });
  return [school, lists];
}
