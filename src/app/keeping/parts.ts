/**
 * A project is stored in parts: each of its fields, and each of its school's. Parts are immutable, so a
 * save can leave out those that are still the same object. Renaming a teacher then costs one short list,
 * however many timetables there are.
 */
export type Parts = ReadonlyMap<string, unknown>;

const OF_SCHOOL = 'school.';

export function splitRecord(record: object): Parts {
  const { school, ...rest } = record as { school?: object };
  const ofSchool = Object.entries(school ?? {}).map(([field, value]) => [OF_SCHOOL + field, value] as const);
  return new Map([...Object.entries(rest), ...ofSchool].filter(([, value]) => value !== undefined));
}

export function joinParts(parts: Parts): object {
  const entries = [...parts];
  const ofSchool = entries.flatMap(([name, value]) =>
    name.startsWith(OF_SCHOOL) ? [[name.slice(OF_SCHOOL.length), value]] : [],
  );
  return {
    ...Object.fromEntries(entries.filter(([name]) => !name.startsWith(OF_SCHOOL))),
    school: Object.fromEntries(ofSchool),
  };
}

/** The names of the parts that were changed, added or removed. */
export function changedParts(before: Parts, after: Parts): string[] {
  return [...new Set([...before.keys(), ...after.keys()])].filter(
    (name) => before.get(name) !== after.get(name),
  );
}

const ORIGIN = 'origin';

/** The imported file's text is most of a record and never changes, so a snapshot only notes that it is there. */
export const snapshotOf = (parts: Parts): Parts =>
  parts.has(ORIGIN) ? new Map(parts).set(ORIGIN, null) : parts;

/** Makes a snapshot whole again from the parts of its school, if those are still there. */
export function completeSnapshot(snapshot: Parts, school: Parts | undefined): Parts {
  const parts = new Map(snapshot);
  if (parts.delete(ORIGIN) && school?.has(ORIGIN)) parts.set(ORIGIN, school.get(ORIGIN));
  return parts;
}
