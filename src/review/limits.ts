import { paintedTimes } from '../school/availability';
import { sum, unique } from '../school/collections';
import { penaltiesOf } from '../school/cost';
import { weeklyHours } from '../school/meetings';
import { coursesOf, partiesOf, slotsSeen, type Party } from '../school/parties';
import { excess, isBlockMeasure, type Limit } from '../school/rule';
import type { Id } from '../school/school';
import { slotsOf, startOf, type Placement } from '../school/timetable';
import type { Slot } from '../school/week';
import type { Fault } from './fault';
import { BLOCK_READINGS, BUSY_READINGS, type Reading } from './measures';
import type { Placed } from './placed';
import { ruleFault } from './price';

interface DayReading extends Reading {
  readonly seen: readonly Slot[];
}

function readDays(placed: Placed, limit: Limit, party: Party): DayReading[] {
  const { school } = placed;
  const { measure } = limit;
  const days = slotsSeen(school, limit, party).filter((seen) => seen.length > 0);
  const placements = placed.ofParty(party);

  if (isBlockMeasure(measure)) {
    let courses: (readonly Placement[])[] | undefined;
    return days.map((seen) => {
      const counts = (block: Placement): boolean =>
        seen.includes(startOf(block)) && block.length === (limit.length ?? block.length);
      const reading = BLOCK_READINGS[measure]({
        blocks: placements.filter(counts),
        courses: () =>
          (courses ??= coursesOf(school, party.lessons).map(placed.ofLessons)).map((all) =>
            all.filter(counts),
          ),
      });
      return { ...reading, seen };
    });
  }
  const busy = new Set(placements.flatMap(slotsOf));
  const week = {
    weeklyHours: weeklyHours(school, party.lessons),
    daysSeen: days.length,
    slotsSeen: sum(days.map((seen) => seen.length)),
  };
  return days.map((seen) => ({
    ...BUSY_READINGS[measure]({ ...week, seen, busy: seen.filter((slot) => busy.has(slot)) }),
    seen,
  }));
}

function lessonsAt(placements: readonly Placement[], slots: readonly Slot[]): Id[] {
  const at = new Set(slots);
  return unique(
    placements.filter((each) => slotsOf(each).some((slot) => at.has(slot))).map((each) => each.lesson),
  );
}

function partyFaults(placed: Placed, limit: Limit, party: Party): Fault[] {
  const readings = readDays(placed, limit, party);
  const daily = limit.per === 'day';
  const missed = daily ? readings.filter(({ value }) => excess(limit, value) > 0) : readings;
  const values = daily ? missed.map(({ value }) => value) : [sum(readings.map(({ value }) => value))];
  const amount = sum(values.map((value) => excess(limit, value)));
  if (amount === 0) return [];

  // Where something is lacking there may be no lesson to point at, so the empty slots stand for it.
  const shown = (days: DayReading[]): readonly Slot[] => {
    const slots = days.flatMap((day) => day.slots);
    return slots.length > 0 ? slots : days.flatMap((day) => day.seen);
  };
  const slots = unique(daily ? missed.flatMap((day) => shown([day])) : shown(missed));
  const lacking = sum(values.map((value) => excess({ ...limit, max: undefined }, value)));
  const breach = {
    party: party.ref,
    amount,
    lacking,
    slots,
    lessons: lessonsAt(placed.ofParty(party), slots),
  };
  if (!daily) return ruleFault(placed.school, limit, breach);
  const count = sum(missed.map((day) => day.count ?? excess(limit, day.value)));
  return ruleFault(placed.school, limit, breach, missed.length, count);
}

export function limitFaults(placed: Placed, limit: Limit): Fault[] {
  return partiesOf(placed.school, limit.who).flatMap((party) => partyFaults(placed, limit, party));
}

export function availabilityFaults(placed: Placed): Fault[] {
  const { school } = placed;
  return paintedTimes(school).flatMap(({ code, party, slots: painted }) => {
    const placements = placed.ofParty(party);
    const busy = new Set(placements.flatMap(slotsOf));
    const slots = unique(painted).filter((slot) => busy.has(slot));
    if (slots.length === 0) return [];
    const must = code === 'unavailable';
    const amount = slots.length;
    const cost = amount * (must ? penaltiesOf(school).unavailable : school.weights.unwanted);
    return {
      code,
      must,
      party: party.ref,
      amount,
      cost,
      count: amount,
      slots,
      lessons: lessonsAt(placements, slots),
    };
  });
}
