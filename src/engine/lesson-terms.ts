import { groupBy, range, unique } from '../school/collections';
import { lessonsById } from '../school/lookup';
import { blocksOf } from '../school/meetings';
import type { PartyRef } from '../school/parties';
import { onlyRoom, roomNeeds, usableRooms } from '../school/rooms';
import type { RoomRule } from '../school/rule';
import { isRange, type BlockRange, type Lesson } from '../school/school';
import { sumOverBlocks, UNPLACED } from './bits';
import { BlockList, type View } from './checks';
import { mustTerm, ruleTerm, type Draft } from './draft';

const partyOf = (lesson: Lesson): PartyRef => ({ kind: 'lessons', id: lesson.id });

function forbidShortBlocks(draft: Draft, lesson: Lesson, { min, max }: BlockRange): void {
  const { ledger, pieces } = draft;
  const tally = ledger.addTerm(mustTerm(draft.school, 'blocks', partyOf(lesson)));
  if (!pieces.rangeOf(lesson.id)) {
    for (const { piece, part } of pieces.sharesOf(lesson.id)) {
      if (part.length < min) ledger.feeds.push({ piece, seen: draft.open, tally, daily: false, amount: 1 });
    }
    return;
  }
  const track = draft.tracks.of([lesson]);
  const table = ledger.table(`short/${min}/${max}`, (busy) =>
    sumOverBlocks(busy, max, (_, length) => Number(length < min)),
  );
  for (const day of range(draft.days)) ledger.gauges.push({ track, day, table, tally });
}

/** The musts that every lesson carries: blocks that are long enough, and a room that seats it. */
export function compileLessons(draft: Draft): void {
  const { school, ledger } = draft;
  for (const lesson of school.lessons) {
    const wanted = blocksOf(school, lesson);
    if (isRange(wanted) && wanted.min > 1) forbidShortBlocks(draft, lesson, wanted);

    const unmet = roomNeeds(school, lesson).filter(
      (need) => !need.optional && usableRooms(school, lesson, need).length === 0,
    );
    if (unmet.length === 0) continue;
    const blocks = new BlockList(draft, [lesson]);
    ledger.watch(
      mustTerm(school, 'room', partyOf(lesson)),
      blocks.pieces,
      (view) => unmet.length * blocks.read(view).size,
    );
  }
}

export function compileRoomRule(draft: Draft, rule: RoomRule): void {
  const { school, tracks, pieces } = draft;
  const wanted = new Set(rule.rooms.map((room) => tracks.ofRoom(room)));
  for (const lesson of lessonsById(school, unique(rule.lessons))) {
    const fixedRooms = roomNeeds(school, lesson).map(onlyRoom);
    if (rule.rooms.some((room) => fixedRooms.includes(room))) continue;

    const shares = pieces.sharesOf(lesson.id);
    const needsByPiece = groupBy(tracks.needsOf(lesson.id), (need) => tracks.needs[need].piece);
    const needs = shares.map(({ piece }) => needsByPiece.get(piece) ?? []);
    const isHoused = (view: View, block: number): boolean => {
      for (const need of needs[block]) if (wanted.has(view.rooms[need])) return true;
      return false;
    };
    const hoursElsewhere = (view: View): number => {
      let hours = 0;
      for (let block = 0; block < shares.length; block++) {
        const { piece, part } = shares[block];
        if (view.starts[piece] !== UNPLACED && !isHoused(view, block)) hours += part.length;
      }
      return hours;
    };
    draft.ledger.watch(
      ruleTerm(school, rule, partyOf(lesson)),
      shares.map(({ piece }) => piece),
      hoursElsewhere,
    );
  }
}
