import type { Id } from '../school';

/** Maps a list, dropping what becomes undefined. An untouched list stays the same object. */
export function revised<T>(items: readonly T[], revise: (item: T) => T | undefined): readonly T[] {
  const next = items.map(revise).filter((item) => item !== undefined);
  return sameItems(items, next) ? items : next;
}

export const sameItems = <T>(a: readonly T[], b: readonly T[]): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index]);

export const without = (ids: readonly Id[], gone: ReadonlySet<Id>): readonly Id[] =>
  revised(ids, (id) => (gone.has(id) ? undefined : id));

export const orAbsent = <T>(items: readonly T[] | undefined): readonly T[] | undefined =>
  items?.length ? items : undefined;

/** A field changed to undefined is left out. An untouched record stays the same object. */
export function patched<T extends object>(record: T, changes: Partial<T>): T {
  if (Object.entries(changes).every(([key, value]) => record[key as keyof T] === value)) return record;
  const fields = Object.entries({ ...record, ...changes }).filter(([, value]) => value !== undefined);
  return Object.fromEntries(fields) as T;
}
