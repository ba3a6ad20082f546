import { paintedTimes } from '../school/availability';
import { range, sum } from '../school/collections';
import { penaltiesOf } from '../school/cost';
import { weeklyHours } from '../school/meetings';
import { coursesOf, partiesOf, type Party } from '../school/parties';
import { excess, isBlockMeasure, type BusyMeasure, type Limit } from '../school/rule';
import type { Lesson } from '../school/school';
import { countBits, hasBit, masksOf, sumOverBlocks, type Mask } from './bits';
import { DAY_MEASURES, NEEDS_WORKLOAD, type Workload } from './day-measures';
import { bar, ruleTerm, type Draft } from './draft';
import { NOTHING_ALLOWED, ONE_DAY, type Bounds, type Term } from './ledger';

/** One limit as it binds one party. */
interface Binding {
  readonly limit: Pick<Limit, 'per' | 'length' | 'measure'> & Bounds;
  readonly party: Party;
  readonly seen: readonly Mask[];
  readonly term: Term;
}

const ONCE_A_DAY: Bounds = { max: 1 };
const UNBOUNDED: Bounds = {};

const dayMarkOf = (term: Term): number => (term.growth === 'paper' ? ONE_DAY : 0);

/** Where a week's price is the sum of its days', each day is priced alone: quicker, and it shows where the trouble is. */
const isPricedByDay = ({ limit, term }: Binding): boolean => limit.per === 'day' && term.growth === 'linear';

function bindBusyMeasure(draft: Draft, binding: Binding, measure: BusyMeasure): void {
  const { limit, party, seen, term } = binding;
  const { ledger } = draft;
  const track = draft.tracks.ofParty(party);
  const daily = limit.per === 'day';
  const total = isPricedByDay(binding) ? undefined : ledger.addTerm(term, daily ? NOTHING_ALLOWED : limit);
  const load: Workload = {
    weeklyHours: NEEDS_WORKLOAD.has(measure) ? weeklyHours(draft.school, party.lessons) : 0,
    daysSeen: seen.filter((mask) => mask !== 0).length,
    slotsSeen: sum(seen.map(countBits)),
  };
  const dayMark = dayMarkOf(term);
  const key = [measure, NEEDS_WORKLOAD.has(measure) && Object.values(load)];
  if (daily) key.push([limit.min ?? 0, limit.max ?? Infinity, Number(limit.allowZero), dayMark]);

  seen.forEach((mask, day) => {
    if (mask === 0) return;
    const table = ledger.table(`${key.join('/')}/${mask}`, (busy) => {
      const value = DAY_MEASURES[measure](busy & mask, mask, load);
      if (!daily) return value;
      const amount = excess(limit, value);
      return amount > 0 ? amount + dayMark : 0;
    });
    ledger.gauges.push({ track, day, table, tally: total ?? ledger.addTerm(term, NOTHING_ALLOWED, day) });
  });
  if (term.must && limit.max === 0 && (measure === 'hours' || measure === 'days'))
    bar(draft.barredPeriods, track, seen);
}

/** Sends a lesson's blocks to `tally`, or to the day's tally from there on. */
function feedBlocks(draft: Draft, binding: Binding, lesson: Lesson, tally: number, daily: boolean): void {
  const { limit, seen, term } = binding;
  const { ledger, pieces } = draft;
  const worth = (length: number): number =>
    length !== (limit.length ?? length) ? 0 : limit.measure === 'blockHours' ? length : 1;
  const cut = pieces.rangeOf(lesson.id);
  if (cut) {
    const track = draft.tracks.of([lesson]);
    seen.forEach((mask, day) => {
      if (mask === 0) return;
      const table = ledger.table(`${limit.measure}/${limit.length}/${cut.max}/${mask}`, (busy) =>
        sumOverBlocks(busy, cut.max, (period, length) => (hasBit(mask, period) ? worth(length) : 0)),
      );
      ledger.gauges.push({ track, day, table, tally: daily ? tally + day : tally });
    });
    return;
  }
  for (const { piece, part } of pieces.sharesOf(lesson.id)) {
    if (worth(part.length) === 0) continue;
    ledger.feeds.push({ piece, seen, tally, daily, amount: worth(part.length) });
    if (term.must && limit.max === 0 && limit.measure !== 'repeats') bar(draft.barredStarts, piece, seen);
  }
}

/** Returns the first day's tally; the other days' follow it. */
function addDailyTallies({ ledger }: Draft, binding: Binding): number {
  const { limit, seen, term } = binding;
  const bounds = seen.map((mask) => (mask === 0 ? UNBOUNDED : limit));
  if (isPricedByDay(binding)) return bounds.map((own, day) => ledger.addTerm(term, own, day))[0];
  const total = ledger.addTerm(term);
  return bounds.map((own) => ledger.addTally(total, own, dayMarkOf(term)))[0];
}

function bindBlockMeasure(draft: Draft, binding: Binding): void {
  const { limit, party, term } = binding;
  const { ledger, pieces } = draft;
  const daily = limit.per === 'day';
  const target = daily ? addDailyTallies(draft, binding) : ledger.addTerm(term, limit);
  if (limit.measure !== 'repeats') {
    for (const lesson of party.lessons) feedBlocks(draft, binding, lesson, target, daily);
    return;
  }
  for (const course of coursesOf(draft.school, party.lessons)) {
    if (sum(course.map(({ id }) => pieces.sharesOf(id).length)) < 2) continue;
    const [first] = range(draft.days).map((day) =>
      ledger.addTally(daily ? target + day : target, ONCE_A_DAY),
    );
    for (const lesson of course) feedBlocks(draft, binding, lesson, first, true);
  }
}

function bind(draft: Draft, binding: Binding): void {
  const { measure } = binding.limit;
  if (isBlockMeasure(measure)) bindBlockMeasure(draft, binding);
  else bindBusyMeasure(draft, binding, measure);
}

export function compileLimit(draft: Draft, limit: Limit): void {
  const { school, days, periods, open } = draft;
  const within = limit.within ? masksOf(limit.within, days, periods) : open;
  const outside = masksOf(limit.outside ?? [], days, periods);
  const inView = open.map((mask, day) => mask & within[day] & ~outside[day]);
  for (const party of partiesOf(school, limit.who)) {
    const excused = limit.excuseUnavailable && masksOf(party.unavailable, days, periods);
    const seen = excused ? inView.map((mask, day) => mask & ~excused[day]) : inView;
    bind(draft, { limit, party, seen, term: ruleTerm(school, limit, party.ref) });
  }
}

export function compileAvailability(draft: Draft): void {
  const { school, days, periods } = draft;
  for (const { code, party, slots } of paintedTimes(school)) {
    const must = code === 'unavailable';
    const price = must ? penaltiesOf(school).unavailable : school.weights.unwanted;
    bind(draft, {
      limit: { measure: 'hours', per: 'week', max: 0 },
      party,
      seen: masksOf(slots, days, periods),
      term: { code, party: party.ref, must, price, growth: 'linear' },
    });
  }
}
