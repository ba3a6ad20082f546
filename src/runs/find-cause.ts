import { paintedTimes } from '../school/availability';
import { groupBy, sum } from '../school/collections';
import { lookup } from '../school/lookup';
import { meetingOf } from '../school/meetings';
import { partiesOf, type PartyRef } from '../school/parties';
import { roomNeeds } from '../school/rooms';
import type { Rule } from '../school/rule';
import { totalHours, type Id, type Lesson, type School } from '../school/school';
import type { Placement } from '../school/timetable';
import { withoutLessons, withoutUnavailability } from './part-of-school';
import type { Conflict, Run, RunResult } from './request';
import { startRun } from './run';
import type { Spawn } from './spawn';

export interface CauseRequest {
  readonly school: School;
  readonly locks: readonly Placement[];
  /** What the failed search kept breaking, which says where to look first. */
  readonly conflicts: readonly Conflict[];
  readonly threads: number;
}

/** A small part of the school for which the search still finds no timetable. Likely, not proved. */
export interface Cause {
  readonly lessons: readonly Lesson[];
  readonly rules: readonly Rule[];
  /** Those whose unavailable times are part of it. */
  readonly unavailable: readonly PartyRef[];
  readonly locks: readonly Placement[];
}

export type CauseOutcome =
  | { readonly ending: 'found'; readonly cause: Cause }
  /** With its wishes set aside, the whole school turned out to have a timetable. */
  | { readonly ending: 'solved'; readonly placements: readonly Placement[] }
  /** Every part that seemed to fail was solved when given longer. */
  | { readonly ending: 'unclear' }
  | { readonly ending: 'cancelled' }
  | { readonly ending: 'crashed'; readonly error?: string };

export interface CauseProgress {
  /** From 0 to 1. It starts again when a first answer does not hold. */
  readonly done: number;
  readonly lessonsLeft: number;
}

export interface CauseSearch {
  readonly outcome: Promise<CauseOutcome>;
  cancel(): void;
}

interface Part {
  readonly school: School;
  readonly locks: readonly Placement[];
}

/** A trial's budget grows with its school, since a small one is soon solved if it can be. */
const LEAST_GENERATIONS = 20;
const GENERATIONS_PER_HOUR = 2;
/** Trials are short, so the answer is checked by one this much longer; each round is as much more patient. */
const PATIENCE = 5;
const ROUNDS = 2;
/** The share of the time that each stage takes, roughly: lessons, rules, unavailable times, locks. */
const STAGES = [0.7, 0.15, 0.1, 0.05];

class Ended extends Error {
  constructor(readonly outcome: CauseOutcome) {
    super(outcome.ending);
  }
}

/** Meetings in two lots, the unsuspected first, each in order of class so that halves hang together. */
function meetingLots({ school, conflicts }: CauseRequest): Lesson[][][] {
  const { classOf } = lookup(school);
  const classId = ({ attendees }: Lesson): Id => classOf.get(attendees[0])?.id ?? '';
  const suspects = new Set(conflicts.map(({ party }) => party.id));
  const isSuspect = (lesson: Lesson): boolean =>
    [lesson.id, classId(lesson), ...lesson.teachers].some((id) => suspects.has(id));
  const byClass = [...groupBy(school.lessons, classId).values()].flat();
  const meetings = [...groupBy(byClass, ({ id }) => meetingOf(school, id)).values()];
  return [false, true].map((suspect) => meetings.filter((each) => each.some(isSuspect) === suspect));
}

/** Those whose unavailable times touch a lesson of this part. */
function unavailableIn(school: School): PartyRef[] {
  const rooms = new Set(
    school.lessons.flatMap((each) => roomNeeds(school, each)).flatMap((need) => need.choices),
  );
  return paintedTimes(school)
    .filter(
      ({ code, party }) => code === 'unavailable' && (party.lessons.length > 0 || rooms.has(party.ref.id)),
    )
    .map(({ party }) => party.ref);
}

/** Unavailable times that excuse a gap also help, so the part could grow harder without them. */
function excusedIn(school: School): Set<Id> {
  const excusing = school.rules
    .filter((rule) => rule.form === 'limit')
    .filter((limit) => limit.excuseUnavailable);
  return new Set(excusing.flatMap(({ who }) => partiesOf(school, who)).map(({ ref }) => ref.id));
}

/** Takes away ever smaller lots of lessons, rules, unavailable times and locks while the search still fails. */
class Shrinker {
  private readonly running = new Set<Run>();
  private isCancelled = false;
  private seed = 0;
  private patience = 1;
  private part: Part;

  constructor(
    private readonly spawn: Spawn,
    private readonly request: CauseRequest,
    private readonly onProgress: (progress: CauseProgress) => void,
  ) {
    this.part = request;
  }

  async find(): Promise<CauseOutcome> {
    const { school, locks } = this.request;
    const whole = { school: { ...school, rules: school.rules.filter(({ must }) => must) }, locks };
    for (let round = 0; round < ROUNDS; round++, this.patience *= PATIENCE) {
      this.part = whole;
      this.report(0, 0);
      const { hard, placements } = await this.search(whole, 2 * this.patience);
      if (hard === 0) return { ending: 'solved', placements };
      await this.shrinkAll();
      if ((await this.search(this.part, PATIENCE * this.patience)).hard === 0) continue;
      const { school: left, locks: locksLeft } = this.part;
      const cause = {
        lessons: left.lessons,
        rules: left.rules,
        unavailable: unavailableIn(left),
        locks: locksLeft,
      };
      return { ending: 'found', cause };
    }
    return { ending: 'unclear' };
  }

  cancel(): void {
    this.isCancelled = true;
    for (const run of this.running) run.stop();
  }

  private async shrinkAll(): Promise<void> {
    await this.shrink(0, meetingLots(this.request), ({ school, locks }, meetings) => {
      const gone = meetings.flat().map(({ id }) => id);
      return {
        school: withoutLessons(school, gone),
        locks: locks.filter(({ lesson }) => !gone.includes(lesson)),
      };
    });
    await this.shrink(1, [this.part.school.rules], ({ school, locks }, gone) => ({
      school: { ...school, rules: school.rules.filter((rule) => !gone.includes(rule)) },
      locks,
    }));
    const excused = excusedIn(this.part.school);
    const owners = unavailableIn(this.part.school).filter(({ id }) => !excused.has(id));
    await this.shrink(2, [owners.map(({ id, groups }) => groups?.[0] ?? id)], ({ school, locks }, gone) => ({
      school: withoutUnavailability(school, gone),
      locks,
    }));
    await this.shrink(3, [this.part.locks], ({ school, locks }, gone) => ({
      school,
      locks: locks.filter((lock) => !gone.includes(lock)),
    }));
  }

  /** A lot that cannot go is halved, down to single items, which stay. Each worker tries a different lot. */
  private async shrink<T>(
    stage: number,
    lots: readonly (readonly T[])[],
    without: (part: Part, gone: readonly T[]) => Part,
  ): Promise<void> {
    const waiting = lots.filter((lot) => lot.length > 0);
    const undecided = (): number => sum(waiting.map((lot) => lot.length));
    const total = undecided();
    while (waiting.length > 0) {
      const before = this.part;
      const tried = waiting
        .splice(0, this.request.threads)
        .map((lot) => ({ lot, part: without(before, lot) }));
      const results = await Promise.all(tried.map(({ part }) => this.search(part, this.patience)));
      for (const [index, { lot, part }] of tried.entries()) {
        const half = Math.ceil(lot.length / 2);
        if (results[index].hard === 0)
          waiting.push(...(lot.length > 1 ? [lot.slice(0, half), lot.slice(half)] : []));
        else if (this.part === before) this.part = part;
        // Two lots that can each go may be two causes, and one of them must stay.
        else waiting.unshift(lot);
      }
      this.report(stage, 1 - undecided() / total);
    }
  }

  private async search(
    { school, locks }: Part,
    patience: number,
  ): Promise<Pick<RunResult, 'hard' | 'placements'>> {
    if (school.lessons.length === 0) return { hard: 0, placements: [] };
    const generations = patience * (LEAST_GENERATIONS + GENERATIONS_PER_HOUR * totalHours(school.lessons));
    const request = {
      school,
      from: locks,
      method: 'anneal',
      seed: ++this.seed,
      generations,
      until: 'valid',
    } as const;
    const run = startRun(this.spawn, request, () => undefined);
    this.running.add(run);
    const result = await run.result;
    this.running.delete(run);
    if (this.isCancelled) throw new Ended({ ending: 'cancelled' });
    if (result.ending === 'crashed') throw new Ended({ ending: 'crashed', error: result.error });
    return result;
  }

  private report(stage: number, share: number): void {
    const done = sum(STAGES.slice(0, stage)) + STAGES[stage] * share;
    this.onProgress({ done, lessonsLeft: this.part.school.lessons.length });
  }
}

/** Shrinks a school that the search cannot solve to a small part that it still cannot. Never rejects. */
export function findCause(
  spawn: Spawn,
  request: CauseRequest,
  onProgress: (progress: CauseProgress) => void,
): CauseSearch {
  const shrinker = new Shrinker(spawn, request, onProgress);
  const outcome = shrinker.find().catch((error: unknown): CauseOutcome => {
    shrinker.cancel();
    return error instanceof Ended ? error.outcome : { ending: 'crashed', error: String(error) };
  });
  return { outcome, cancel: () => shrinker.cancel() };
}
