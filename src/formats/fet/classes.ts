import { append, ensure, groupBy, sum, unique } from '../../school/collections';
import type { Group, Id, SchoolClass } from '../../school/school';
import { checkLimit } from '../limits';
import { classSets } from './class-sets';
import { optional, STUDENTS } from './fields';
import type { FetFile } from './file';
import { atomsOf, type StudentSet } from './students';

export interface Classes {
  readonly classes: readonly SchoolClass[];
  /** The classes and groups that hold exactly the pupils of these sets. */
  attendees(sets: readonly StudentSet[]): readonly Id[];
}

type Divisions = readonly (readonly StudentSet[])[];

const holds = (set: StudentSet, part: StudentSet): boolean =>
  part.atoms.every((atom) => set.atoms.includes(atom));

/** The class's own groups as divisions, when each choice of one group from each division is one atom. */
function crossedDivisions(whole: StudentSet, used: readonly StudentSet[]): Divisions | undefined {
  const divisions: StudentSet[][] = [];
  for (const part of whole.parts) {
    const isApart = (other: StudentSet): boolean => !other.atoms.some((atom) => part.atoms.includes(atom));
    const division = divisions.find((groups) => groups.every(isApart));
    if (division) division.push(part);
    else divisions.push([part]);
  }
  const choices = whole.atoms.map((atom) =>
    divisions.map((groups) => groups.findIndex((group) => group.atoms.includes(atom))),
  );
  const isMadeOfGroups = (set: StudentSet): boolean =>
    atomsOf(whole.parts.filter((part) => holds(set, part))).length ===
    whole.atoms.filter((atom) => set.atoms.includes(atom)).length;
  const isExact =
    divisions.length > 1 &&
    divisions.reduce((product, groups) => product * groups.length, 1) === whole.atoms.length &&
    !choices.flat().includes(-1) &&
    unique(choices.map(String)).length === whole.atoms.length &&
    used.every(isMadeOfGroups);
  return isExact ? divisions : undefined;
}

/** One division that can express any set: the atoms, or a set in use whose atoms nothing tells apart. */
function atomDivision(whole: StudentSet, usedBy: (atom: StudentSet) => readonly StudentSet[]): Divisions {
  const cells = [...groupBy(whole.atoms, (atom) => JSON.stringify(usedBy(atom).map(({ name }) => name)))];
  if (cells.length === 1) return [];
  const named = (cell: StudentSet[]): StudentSet | StudentSet[] =>
    usedBy(cell[0]).find((set) => set.atoms.length === cell.length) ?? cell;
  return [cells.flatMap(([, cell]) => named(cell))];
}

/** For each atom, the sets around it that an activity or a constraint names. */
function setsInUse(file: FetFile): Map<StudentSet, StudentSet[]> {
  const used = new Set([
    ...[...file.activities.values()].flatMap(({ students }) => students),
    ...file.constraints.flatMap(({ element }) => file.sets.get(optional(element, STUDENTS) ?? '') ?? []),
  ]);
  const byAtom = new Map<StudentSet, StudentSet[]>();
  for (const set of used) {
    for (const atom of set.atoms) append(byAtom, atom, set);
  }
  return byAtom;
}

export function readClasses(file: FetFile): Classes {
  const inUse = setsInUse(file);
  const usedBy = (atom: StudentSet): StudentSet[] => inUse.get(atom) ?? [];
  const ids = new Map([...file.sets.values()].map((set, index) => [set, `students-${index + 1}`]));
  const idOf = (set: StudentSet): Id => ids.get(set) ?? set.name;
  const entryOf = (set: StudentSet): Group => ({
    id: idOf(set),
    name: set.name,
    ...(set.size > 0 && { size: set.size }),
  });
  const wholes = classSets(file);
  checkLimit('classes', wholes.length);
  const divided = wholes.map((whole) => ({
    whole,
    divisions: crossedDivisions(whole, unique(whole.atoms.flatMap(usedBy))) ?? atomDivision(whole, usedBy),
  }));
  const classOf = new Map(divided.flatMap((each) => each.whole.atoms.map((atom) => [atom, each] as const)));

  function attendees(sets: readonly StudentSet[]): Id[] {
    return [...groupBy(atomsOf(sets), (atom) => classOf.get(atom))].flatMap(([owner, atoms]) => {
      if (!owner) return [];
      if (atoms.length === owner.whole.atoms.length) return idOf(owner.whole);
      const present = new Set(atoms);
      const groups = owner.divisions.flat().filter((group) => group.atoms.every((one) => present.has(one)));
      return groups.map(idOf);
    });
  }
  const known = new Map<string, Id[]>();
  return {
    classes: divided.map(({ whole, divisions }) => ({
      ...entryOf(whole),
      divisions: divisions.map((groups) => ({ groups: groups.map(entryOf) })),
    })),
    attendees: (sets) => ensure(known, sets.map(idOf).join(), () => attendees(sets)),
  };
}

/** The pupils whom the model counts for these attendees. */
export function headCounter(classes: readonly SchoolClass[]): (attendees: readonly Id[]) => number {
  const entries = classes.flatMap((each) => [each, ...each.divisions.flatMap(({ groups }) => groups)]);
  const sizes = new Map(entries.map(({ id, size = 0 }) => [id, size]));
  return (attendees) => sum(attendees.map((id) => sizes.get(id) ?? 0));
}
