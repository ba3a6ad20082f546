import { append, ensure, groupBy, unique } from '../../school/collections';
import { lessonsById } from '../../school/lookup';
import { onePerMeeting } from '../../school/meetings';
import type { Party } from '../../school/parties';
import type { Relation } from '../../school/rule';
import type { Lesson } from '../../school/school';
import { shortOfPeriods } from './load';
import type { Proof } from './proof';
import { idsOf, limiters, type Survey } from './survey';

/** What keeps lessons from sharing a period. */
export type Tie = Party | Relation;

/** Meetings with the same ties. They exclude each other, and the same others. */
interface Knot {
  readonly lessons: readonly Lesson[];
  readonly ties: ReadonlySet<Tie>;
}

/** The search around each knot stops here, so it stays linear in the size of the school. */
const STEPS_PER_KNOT = 60;

export const isRule = (tie: Tie): tie is Relation => 'form' in tie;

function knotsOf(surveyed: Survey): Knot[] {
  const { school } = surveyed;
  const rulesOf = new Map<Lesson, Relation[]>();
  for (const rule of school.rules) {
    if (!rule.must || rule.form !== 'relation' || rule.relation !== 'apart') continue;
    for (const lesson of lessonsById(school, rule.lessons)) append(rulesOf, lesson, rule);
  }
  const numbers = new Map<Tie, number>();
  const meetings = onePerMeeting(school, school.lessons)
    .map((lead) => {
      const companions = surveyed.companionsOf(lead);
      const ties = unique(
        companions.flatMap((each): Tie[] => [...surveyed.occupantsOf(each), ...(rulesOf.get(each) ?? [])]),
      );
      return {
        lead,
        ties,
        key: ties
          .map((tie) => ensure(numbers, tie, () => numbers.size))
          .sort()
          .join(),
      };
    })
    .filter(({ ties }) => ties.length > 1);
  return [...groupBy(meetings, ({ key }) => key).values()].map((same) => ({
    lessons: same.map(({ lead }) => lead),
    ties: new Set(same[0].ties),
  }));
}

/** Bron and Kerbosch's search, with a pivot, for the maximal sets of knots that all exclude each other. */
function cliquesOf(knots: readonly Knot[]): Knot[][] {
  const tied = new Map<Tie, Knot[]>();
  for (const knot of knots) {
    for (const tie of knot.ties) append(tied, tie, knot);
  }
  const neighbours = new Map<Knot, Set<Knot>>();
  const around = (knot: Knot): Set<Knot> =>
    ensure(neighbours, knot, () => {
      const others = new Set([...knot.ties].flatMap((tie) => tied.get(tie) ?? []));
      others.delete(knot);
      return others;
    });
  const cliques: Knot[][] = [];
  let steps = 0;

  function grow(clique: Knot[], candidates: Knot[], passed: Knot[]): void {
    if (candidates.length === 0 && passed.length === 0) cliques.push(clique);
    if (candidates.length === 0 || steps-- <= 0) return;
    const pivot = around(passed[0] ?? candidates[0]);
    for (const knot of candidates.filter((each) => !pivot.has(each))) {
      const near = (other: Knot): boolean => around(knot).has(other);
      grow([...clique, knot], candidates.filter(near), passed.filter(near));
      candidates = candidates.filter((other) => other !== knot);
      passed = [...passed, knot];
    }
  }

  const done = new Set<Knot>();
  for (const knot of knots.toSorted((a, b) => around(a).size - around(b).size)) {
    steps = STEPS_PER_KNOT;
    const others = [...around(knot)];
    grow(
      [knot],
      others.filter((other) => !done.has(other)),
      others.filter((other) => done.has(other)),
    );
    done.add(knot);
  }
  return cliques;
}

/** For each two knots, one thing that ties them; a person rather than a rule. */
function tiesAmong(knots: readonly Knot[]): Tie[] {
  const chosen = new Set<Tie>();
  for (const [index, knot] of knots.entries()) {
    for (const other of knots.slice(index + 1)) {
      const shared = [...knot.ties].filter((tie) => other.ties.has(tie));
      if (!shared.some((tie) => chosen.has(tie))) chosen.add(shared.find((tie) => !isRule(tie)) ?? shared[0]);
    }
  }
  return [...chosen];
}

/** Lessons that can never share a period, though no one person has them all, and that exceed the week. */
export function entangled(surveyed: Survey, isSuspect: (party: Party) => boolean): Proof[] {
  const knots = knotsOf(surveyed).filter(({ ties }) =>
    [...ties].every((tie) => isRule(tie) || isSuspect(tie)),
  );
  const blamed = new Set<Knot>();
  return cliquesOf(knots).flatMap((clique): Proof[] => {
    const hasOwner = [...clique[0].ties].some(
      (tie) => !isRule(tie) && clique.every(({ ties }) => ties.has(tie)),
    );
    if (hasOwner || clique.some((knot) => blamed.has(knot))) return [];
    const short = shortOfPeriods(
      surveyed,
      clique.flatMap(({ lessons }) => lessons),
    );
    if (!short) return [];
    const guilty = clique.filter(({ lessons }) => lessons.some((lesson) => short.lessons.includes(lesson)));
    for (const knot of guilty) blamed.add(knot);
    const ties = tiesAmong(guilty);
    return [
      {
        code: 'entangled',
        ...short,
        party: { kind: 'lessons', id: short.lessons[0].id },
        lessons: idsOf(short.lessons),
        ties: ties.flatMap((tie) => (isRule(tie) ? [] : tie.ref)),
        rules: [...ties.filter(isRule), ...limiters(surveyed, short.lessons).rules],
      },
    ];
  });
}
