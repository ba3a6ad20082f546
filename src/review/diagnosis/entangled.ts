import { append, ensure, groupBy, unique } from '../../school/collections';
import { lessonsById } from '../../school/lookup';
import { onePerMeeting } from '../../school/meetings';
import type { Party } from '../../school/parties';
import type { Relation } from '../../school/rule';
import { totalHours, type Lesson } from '../../school/school';
import { shortOfPeriods } from './load';
import type { Proof } from './proof';
import { idsOf, limiters, type Survey } from './survey';

/** What keeps lessons from sharing a period. */
export type Tie = Party | Relation;

/** Meetings with the same ties. They exclude each other, and the same others. */
interface Knot {
  readonly lessons: readonly Lesson[];
  readonly ties: ReadonlySet<Tie>;
  readonly hours: number;
  /** The fewest periods that one of its lessons can choose from. */
  readonly periods: number;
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
  return [...groupBy(meetings, ({ key }) => key).values()].map((same) => {
    const lessons = same.map(({ lead }) => lead);
    const periods = lessons.reduce(
      (least, each) => Math.min(least, surveyed.slotsFor(each).length),
      Infinity,
    );
    return { lessons, ties: new Set(same[0].ties), hours: totalHours(lessons), periods };
  });
}

/** Whether some of these knots could be short of periods without that being one person's own problem. */
function mayBeShort(knots: readonly Knot[]): boolean {
  const hours = knots.reduce((total, knot) => total + knot.hours, 0);
  if (knots.every(({ periods }) => periods >= hours)) return false;
  return ![...knots[0].ties].some((tie) => !isRule(tie) && knots.every(({ ties }) => ties.has(tie)));
}

function neighboursOf(knots: readonly Knot[]): Map<Knot, Set<Knot>> {
  const tied = new Map<Tie, Knot[]>();
  for (const knot of knots) {
    for (const tie of knot.ties) append(tied, tie, knot);
  }
  return new Map(
    knots.map((knot) => {
      const others = new Set<Knot>();
      for (const tie of knot.ties) tied.get(tie)?.forEach((other) => others.add(other));
      others.delete(knot);
      return [knot, others];
    }),
  );
}

/** Bron and Kerbosch's search, with a pivot, for large sets of knots that all exclude each other. */
function suspectCliques(knots: readonly Knot[]): Knot[][] {
  const neighbours = neighboursOf(knots);
  const around = (knot: Knot): ReadonlySet<Knot> => neighbours.get(knot) ?? new Set();
  const cliques: Knot[][] = [];
  let steps = 0;

  function grow(clique: Knot[], candidates: Knot[]): void {
    if (!mayBeShort([...clique, ...candidates])) return;
    if (candidates.length === 0) cliques.push(clique);
    if (candidates.length === 0 || steps-- <= 0) return;
    const pivot = around(candidates[0]);
    let left = candidates;
    for (const knot of candidates.filter((each) => !pivot.has(each))) {
      const near = around(knot);
      left = left.filter((other) => other !== knot);
      grow(
        [...clique, knot],
        left.filter((other) => near.has(other)),
      );
    }
  }

  const done = new Set<Knot>();
  for (const knot of knots.toSorted((a, b) => around(a).size - around(b).size)) {
    steps = STEPS_PER_KNOT;
    grow(
      [knot],
      [...around(knot)].filter((other) => !done.has(other)),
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
  return suspectCliques(knots).flatMap((clique): Proof[] => {
    if (clique.some((knot) => blamed.has(knot))) return [];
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
