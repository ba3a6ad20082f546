import { attribute, children, duplicate, textOf, unknownReference } from '../xml/elements';
import type { XmlElement } from '../xml/parse';

/** Things that the file defines with `Id` and points at with `Reference`. */
export interface Table<T> {
  readonly all: readonly T[];
  get(reference: XmlElement): T;
  /** What the references at the end of a path point at. */
  at(element: XmlElement | undefined, name: string, ...rest: string[]): T[];
}

export interface Identity {
  readonly id: string;
  readonly name: string;
}

export function tableOf<T>(
  elements: readonly XmlElement[],
  read: (identity: Identity, element: XmlElement) => T,
): Table<T> {
  const byId = new Map<string, T>();
  for (const element of elements) {
    const id = attribute(element, 'Id');
    if (byId.has(id)) throw duplicate(element, id);
    byId.set(id, read({ id, name: textOf(element, 'Name') ?? id }, element));
  }
  function get(reference: XmlElement): T {
    const id = attribute(reference, 'Reference');
    const found = byId.get(id);
    if (found === undefined) throw unknownReference(reference.parent ?? reference, id);
    return found;
  }
  return { all: [...byId.values()], get, at: (element, ...path) => children(element, ...path).map(get) };
}

/** A group of times, resources or events. Its members name it, so it is filled as they are read. */
export interface Group<T> extends Identity {
  /** The element's name: a `Day` and a `Course` are groups too. */
  readonly kind: string;
  readonly members: Set<T>;
}

export const groupsIn = <T>(list: XmlElement | undefined): Table<Group<T>> =>
  tableOf(list?.children ?? [], (identity, { name }) => ({ ...identity, kind: name, members: new Set<T>() }));

export const membersOf = <T>(groups: readonly Group<T>[]): T[] =>
  groups.flatMap((group) => [...group.members]);
