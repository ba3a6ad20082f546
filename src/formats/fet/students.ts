import { unique } from '../../school/collections';
import { child } from '../xml/elements';
import type { XmlElement } from '../xml/parse';
import { all, optionalInteger, required } from './fields';

/** A year, a group or a subgroup. One that is not divided is an atom: pupils who are always together. */
export interface StudentSet {
  readonly name: string;
  readonly size: number;
  readonly parts: readonly StudentSet[];
  readonly atoms: readonly StudentSet[];
}

export interface Students {
  readonly years: readonly StudentSet[];
  /** Each set comes after its parts. */
  readonly sets: ReadonlyMap<string, StudentSet>;
}

const LEVELS = ['Year', 'Group', 'Subgroup'];

export function readStudents(root: XmlElement): Students {
  const sets = new Map<string, StudentSet>();
  function read(element: XmlElement, level: number): StudentSet {
    const name = required(element, 'Name');
    // Overlapping sets are written by listing the same name under each.
    const known = sets.get(name);
    if (known) return known;
    const parts = unique(all(element, LEVELS[level + 1] ?? []).map((part) => read(part, level + 1)));
    const atoms = unique(parts.flatMap((part) => part.atoms));
    const set = { name, size: optionalInteger(element, 'Number_of_Students') ?? 0, parts, atoms };
    if (parts.length === 0) atoms.push(set);
    sets.set(name, set);
    return set;
  }
  return { years: all(child(root, 'Students_List'), LEVELS[0]).map((year) => read(year, 0)), sets };
}

export const atomsOf = (sets: readonly StudentSet[]): readonly StudentSet[] =>
  sets.length === 1 ? sets[0].atoms : unique(sets.flatMap((set) => set.atoms));
