import { distinctCohortsOf } from '../school/cohorts';
import { unique } from '../school/collections';
import { lessonsById } from '../school/lookup';
import type { Relation, RelationKind } from '../school/rule';
import type { Lesson } from '../school/school';
import {
  countBits,
  firstBits,
  lowestBit,
  startAt,
  startDay,
  startPeriod,
  type Mask,
  type Start,
} from './bits';
import { BlockList, type Check } from './checks';
import { ruleTerm, type Draft } from './draft';

interface Related {
  readonly draft: Draft;
  readonly rule: Relation;
  readonly lessons: readonly Lesson[];
  readonly blocks: BlockList;
  /** Pieces beyond the lessons' own whose moves can change the amount. */
  readonly alsoWatch: number[];
}

type CheckMaker = (related: Related) => Check;

/** Counts the traits that some lessons have and others lack. Traits are bits, in one mask or one a day. */
function sameIn(daily: boolean, traitsOf: (start: Start, length: number) => Mask): CheckMaker {
  return ({ draft, blocks }) => {
    const rows = daily ? draft.days : 1;
    const held = new Int32Array(rows * blocks.lessons);
    return (view) => {
      const { size, starts, lengths, owners, lessons } = blocks.read(view);
      for (let block = 0; block < size; block++) {
        const row = daily ? startDay(starts[block]) : 0;
        held[row * lessons + owners[block]] |= traitsOf(starts[block], lengths[block]);
      }
      let amount = 0;
      for (let row = 0; row < rows; row++) {
        let bySome = 0;
        let byAll = ~0;
        for (let entry = row * lessons; entry < (row + 1) * lessons; entry++) {
          bySome |= held[entry];
          byAll &= held[entry];
          held[entry] = 0;
        }
        amount += countBits(bySome & ~byAll);
      }
      return amount;
    };
  };
}

function noPair(
  breaks: (blocks: BlockList, earlier: number, later: number, days: number) => boolean,
): CheckMaker {
  return ({ rule, blocks }) =>
    (view) => {
      const { size } = blocks.read(view);
      let amount = 0;
      for (let earlier = 0; earlier < size; earlier++) {
        for (let later = earlier + 1; later < size; later++) {
          if (breaks(blocks, earlier, later, rule.days ?? 1)) amount++;
        }
      }
      return amount;
    };
}

const daysBetween = ({ starts }: BlockList, a: number, b: number): number =>
  Math.abs(startDay(starts[a]) - startDay(starts[b]));
const endsAfterStartOf = ({ starts, lengths }: BlockList, a: number, b: number): boolean =>
  starts[a] + lengths[a] > starts[b];
const outOfOrder = (blocks: BlockList, earlier: number, later: number): boolean =>
  blocks.owners[earlier] !== blocks.owners[later] && endsAfterStartOf(blocks, earlier, later);

const consecutive: CheckMaker = ({ draft, blocks }) => {
  function isFollowed(block: number): boolean {
    const { size, starts, lengths, owners } = blocks;
    const day = startDay(starts[block]);
    const openAfter = draft.open[day] & ~firstBits(startPeriod(starts[block]) + lengths[block]);
    if (openAfter === 0) return false;
    for (let next = block + 1; next < size; next++) {
      if (owners[next] === owners[block] + 1 && starts[next] === startAt(day, lowestBit(openAfter)))
        return true;
    }
    return false;
  }
  return (view) => {
    const { size, owners, lessons } = blocks.read(view);
    let amount = 0;
    for (let block = 0; block < size; block++)
      if (owners[block] < lessons - 1 && !isFollowed(block)) amount++;
    return amount;
  };
};

const endsDay: CheckMaker = ({ draft: { school, tracks }, lessons, blocks, alsoWatch }) => {
  const pupilTracks = lessons.map(({ attendees }) =>
    unique(
      attendees.flatMap((id) => distinctCohortsOf(school, id)).map((cohort) => tracks.of(cohort.lessons)),
    ),
  );
  for (const track of unique(pupilTracks.flat()))
    alsoWatch.push(...tracks.all[track].uses.map((use) => use.piece));
  return (view) => {
    const { size, starts, lengths, owners } = blocks.read(view);
    let amount = 0;
    for (let block = 0; block < size; block++) {
      let busy = 0;
      for (const track of pupilTracks[owners[block]]) busy |= view.busyOn(track, startDay(starts[block]));
      if (busy >> (startPeriod(starts[block]) + lengths[block]) !== 0) amount++;
    }
    return amount;
  };
};

const CHECK_MAKERS: Record<RelationKind, CheckMaker> = {
  sameStart: sameIn(true, (start) => 1 << startPeriod(start)),
  sameDay: sameIn(false, (start) => 1 << startDay(start)),
  samePeriod: sameIn(false, (start) => 1 << startPeriod(start)),
  sameHours: sameIn(true, (start, length) => firstBits(length) << startPeriod(start)),
  apart: noPair((blocks, a, b) => endsAfterStartOf(blocks, a, b) && endsAfterStartOf(blocks, b, a)),
  minDaysApart: noPair((blocks, a, b, days) => daysBetween(blocks, a, b) < days),
  maxDaysApart: noPair((blocks, a, b, days) => daysBetween(blocks, a, b) > days),
  ordered: noPair(outOfOrder),
  orderedIfSameDay: noPair((blocks, a, b) => daysBetween(blocks, a, b) === 0 && outOfOrder(blocks, a, b)),
  consecutive,
  endsDay,
};

export function compileRelation(draft: Draft, rule: Relation): void {
  const lessons = lessonsById(draft.school, unique(rule.lessons));
  if (lessons.length === 0) return;
  const related: Related = { draft, rule, lessons, blocks: new BlockList(draft, lessons), alsoWatch: [] };
  const check = CHECK_MAKERS[rule.relation](related);
  const term = ruleTerm(draft.school, rule, { kind: 'lessons', id: lessons[0].id });
  draft.ledger.watch(term, unique([...related.blocks.pieces, ...related.alsoWatch]), check);
}
