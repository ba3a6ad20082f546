import { append, memoize } from '../../school/collections';
import { LIMITS } from '../../school/limits';
import type { Id } from '../../school/school';
import { checkCount } from '../limits';
import { hoursOf, type Event, type Instance, type Resource } from './instance';
import { isPupils } from './kinds';

/** A class resource is a set of pupils who are never parted. A real class may be several of them. */
export interface Gathered {
  readonly id: Id;
  readonly name: string;
  readonly atoms: readonly Resource[];
}

/** The share of their hours that atoms must spend together to count as one class. */
const TOGETHER = { inNamedGroup: 1 / 3, pupils: 0.5, alikeInName: 0.8 };

const hoursAttended = memoize((atom: Resource) => hoursOf(atom.events));

function staysTogether(atoms: readonly Resource[]): boolean {
  const attending = new Map<Event, number>();
  for (const event of atoms.flatMap((atom) => atom.events)) {
    attending.set(event, (attending.get(event) ?? 0) + 1);
  }
  const shared = hoursOf([...attending.keys()].filter((event) => attending.get(event) === atoms.length));
  return shared > 0 && atoms.every((atom) => shared >= TOGETHER.inNamedGroup * hoursAttended(atom));
}

/** `7A` for `7A_French` and `7A_German`, and nothing for `7A` and `7B`. */
function commonStem(atoms: readonly Resource[]): string {
  const [first, ...others] = atoms.map(({ name }) => name.split(/(?=[\s_-])/));
  const differs = first.findIndex((word, index) => others.some((words) => words[index] !== word));
  return first.slice(0, differs < 0 ? undefined : differs).join('');
}

/** Each atom joins the earlier one that it spends most hours with, if those are enough. */
function byAttendance(atoms: readonly Resource[]): Resource[][] {
  const classes = new Map<Resource, Resource[]>();
  const foundersAt = new Map<Event, Resource[]>();
  for (const atom of atoms) {
    const shared = new Map<Resource, number>();
    for (const event of atom.events) {
      for (const other of foundersAt.get(event) ?? [])
        shared.set(other, (shared.get(other) ?? 0) + event.duration);
    }
    const fits = ([other, hours]: [Resource, number]): boolean => {
      if (other.type !== atom.type || classes.get(other)?.length === LIMITS.cohortsPerClass) return false;
      const share = hours / Math.max(hoursAttended(atom), hoursAttended(other));
      if (isPupils(atom.type)) return share >= TOGETHER.pupils;
      return share >= TOGETHER.alikeInName && commonStem([atom, other]) !== '';
    };
    const founder = [...shared].sort((a, b) => b[1] - a[1]).find(fits)?.[0];
    append(classes, founder ?? atom, atom);
    checkCount('classes', classes.size);
    if (!founder) for (const event of atom.events) append(foundersAt, event, atom);
  }
  return [...classes.values()];
}

/** Gathering changes how a school reads, never what a timetable costs: each atom stays a group of its own. */
export function gatherClasses(instance: Instance, atoms: readonly Resource[]): Gathered[] {
  const left = new Set(atoms);
  const found: Omit<Gathered, 'id'>[] = [];
  // The smallest first, so that a year which is often taught together does not swallow its classes.
  for (const { name, members } of instance.resourceGroups.all.toSorted(
    (a, b) => a.members.size - b.members.size,
  )) {
    const own = [...members];
    const isWholeType = own.length === own.at(0)?.type.members.length;
    if (own.length < 2 || own.length > LIMITS.cohortsPerClass || (isWholeType && !commonStem(own))) continue;
    if (!own.every((atom) => left.has(atom)) || !staysTogether(own)) continue;
    for (const atom of own) left.delete(atom);
    found.push({ name, atoms: own });
  }
  for (const own of byAttendance([...left])) {
    const stem = isPupils(own[0].type) ? '' : commonStem(own);
    found.push({
      name: own.length === 1 ? own[0].name : stem || `${own[0].name} +${own.length - 1}`,
      atoms: own,
    });
  }
  const position = new Map(atoms.map((atom, index) => [atom, index]));
  return found
    .sort((a, b) => (position.get(a.atoms[0]) ?? 0) - (position.get(b.atoms[0]) ?? 0))
    .map((each) => ({
      ...each,
      id: each.atoms.length === 1 ? each.atoms[0].key : `class-${each.atoms[0].id}`,
    }));
}
