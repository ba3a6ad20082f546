import { append, ensure, sum, unique } from '../../school/collections';
import { LIMITS } from '../../school/limits';
import type { FetFile } from './file';
import { atomsOf, type StudentSet } from './students';

/** A set is a class when its pupils spend this much of their week together... */
const MOSTLY_TOGETHER = 0.5;
/** ...or when none of its parts spends this much of its week alone. */
const OFTEN_ALONE = 0.3;

interface Audience {
  readonly atoms: ReadonlySet<StudentSet>;
  hours: number;
}

/** Who is taught together, and for how long, listed under each of their atoms. */
function audiencesByAtom(file: FetFile): Map<StudentSet, Audience[]> {
  const audiences = new Map<string, Audience>();
  for (const { students, duration } of file.activities.values()) {
    const key = JSON.stringify(students.map(({ name }) => name));
    ensure(audiences, key, () => ({ atoms: new Set(atomsOf(students)), hours: 0 })).hours += duration;
  }
  const byAtom = new Map<StudentSet, Audience[]>();
  for (const audience of audiences.values()) {
    for (const atom of audience.atoms) append(byAtom, atom, audience);
  }
  return byAtom;
}

const below = (set: StudentSet): StudentSet[] => set.parts.flatMap((part) => [part, ...below(part)]);

/**
 * The sets that a school would call its classes; each atom is in one. FET's levels do not say: one
 * school enters its classes as years, the next as subgroups of a single year. How they are taught does.
 */
export function classSets(file: FetFile): StudentSet[] {
  const byAtom = audiencesByAtom(file);
  const audiencesOf = (atom: StudentSet): Audience[] => byAtom.get(atom) ?? [];
  const hoursOf = (audiences: Audience[]): number => sum(audiences.map(({ hours }) => hours));
  const shares = new Map<StudentSet, { together: number; alone: number }>();
  const shareOf = (set: StudentSet): { together: number; alone: number } =>
    ensure(shares, set, () => {
      const week = set.atoms.reduce((most, atom) => Math.max(most, hoursOf(audiencesOf(atom))), 1);
      const whole = audiencesOf(set.atoms[0]).filter(({ atoms }) => set.atoms.every((one) => atoms.has(one)));
      const alone = whole.filter(({ atoms }) => atoms.size === set.atoms.length);
      return { together: hoursOf(whole) / week, alone: hoursOf(alone) / week };
    });
  const isClass = (set: StudentSet): boolean =>
    set.atoms.length <= LIMITS.cohortsPerClass &&
    (shareOf(set).together >= MOSTLY_TOGETHER ||
      !below(set).some((part) => part.atoms.length < set.atoms.length && shareOf(part).alone >= OFTEN_ALONE));

  const classOf = new Map<StudentSet, StudentSet>();
  function gather(sets: readonly StudentSet[]): void {
    // Sets overlap (9A, 9B; 9 Physics, 9 Biology), so the most class-like choose first.
    for (const set of sets.toSorted((a, b) => shareOf(b).alone - shareOf(a).alone)) {
      if (set.atoms.some((atom) => classOf.has(atom)) || !isClass(set)) gather(set.parts);
      else for (const atom of set.atoms) classOf.set(atom, set);
    }
  }
  gather(file.years);

  const taught = new Set([...file.activities.values()].flatMap(({ students }) => students));
  const nameInUse = (set: StudentSet): StudentSet =>
    [set, ...below(set)].find((same) => same.atoms.length === set.atoms.length && taught.has(same)) ?? set;
  return unique(atomsOf(file.years).flatMap((atom) => classOf.get(atom) ?? [])).map(nameInUse);
}
