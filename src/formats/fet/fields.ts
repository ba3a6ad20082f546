import { duplicate, integer, missing, textOf, unknownReference } from '../xml/elements';
import type { XmlElement } from '../xml/parse';

/** A field's name, or the names that it has had in FET 5 to 7. */
export type Field = string | readonly string[];

export const TEACHER = ['Teacher', 'Teacher_Name'];
export const STUDENTS = ['Students', 'Students_Name'];
export const SUBJECT = ['Subject', 'Subject_Name'];
export const TAG = ['Activity_Tag', 'Activity_Tag_Name'];

const isNamed = (element: XmlElement, field: Field): boolean =>
  typeof field === 'string' ? element.name === field : field.includes(element.name);

export const all = (parent: XmlElement | undefined, field: Field): XmlElement[] =>
  parent?.children.filter((child) => isNamed(child, field)) ?? [];

/** Untrimmed, since FET tells "7A" from "7A ". It writes an empty element for "any" and for "none". */
export const optional = (parent: XmlElement, field: Field): string | undefined =>
  parent.children.find((child) => isNamed(child, field))?.text || undefined;

export const texts = (parent: XmlElement, field: Field): string[] =>
  all(parent, field).flatMap(({ text }) => text || []);

export function required(parent: XmlElement, field: Field): string {
  const text = optional(parent, field);
  if (text === undefined) throw missing(parent, [field].flat()[0]);
  return text;
}

export const optionalInteger = (parent: XmlElement, field: string): number | undefined =>
  textOf(parent, field) === undefined ? undefined : integer(parent, field);

/** What `name` stands for, as `place` refers to it. */
export function resolve<T>(known: ReadonlyMap<string, T>, name: string, place: XmlElement): T {
  const found = known.get(name);
  if (found === undefined) throw unknownReference(place, name);
  return found;
}

/** The entries of one of the file's lists, by name. The first files of FET 5 list bare names. */
export function byName<T>(
  entries: readonly XmlElement[],
  read: (name: string, index: number, entry: XmlElement) => T,
): Map<string, T> {
  const named = new Map<string, T>();
  for (const entry of entries) {
    const name = entry.name === 'Name' ? entry.text : required(entry, 'Name');
    if (named.has(name)) throw duplicate(entry.parent ?? entry, name);
    named.set(name, read(name, named.size, entry));
  }
  return named;
}
