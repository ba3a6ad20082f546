import { append, ensure, groupBy, range } from '../school/collections';
import type { BlockRange, Id, School } from '../school/school';
import type { Placement } from '../school/timetable';
import {
  hasBit,
  startAt,
  startDay,
  startPeriod,
  startsWithin,
  UNPLACED,
  type Mask,
  type Start,
} from './bits';
import { cutMeetings, type GivenBlocks, type Meeting, type Part } from './meetings';

/** What the solvers move: one block of a meeting, with all of its lessons. */
export interface Piece {
  readonly parts: readonly Part[];
  readonly length: number;
  /** Pieces of one kind are interchangeable, as two hours of one lesson are. */
  readonly kind: number;
  /** Where the given timetable has it. */
  readonly given: Start;
  /** The given timetable's block for each part: the one at `given`, else one that lies astray. */
  readonly sources: readonly (Placement | undefined)[];
  readonly locked: boolean;
}

export interface Share {
  readonly piece: number;
  readonly part: Part;
}

export interface Pieces {
  readonly all: readonly Piece[];
  readonly kinds: number;
  sharesOf(lesson: Id): readonly Share[];
  /** The lengths allowed, for a lesson that the solver cuts. */
  rangeOf(lesson: Id): BlockRange | undefined;
}

interface Seat {
  readonly start: Start;
  readonly blocks: readonly Placement[];
}

const lengthOf = (parts: readonly Part[]): number => Math.max(...parts.map((part) => part.length));

function seatsOf(meeting: Meeting, given: GivenBlocks): Seat[] {
  const byStart = new Map<Start, Placement[]>();
  for (const { lesson, range: cut } of meeting[0]) {
    for (const block of given.get(lesson.id) ?? []) {
      for (const hour of range(cut ? block.length : 1))
        append(byStart, startAt(block.day, block.period + hour), block);
    }
  }
  // A lesson that overlaps itself has several blocks at one start, and each is a seat of its own.
  const layers = (blocks: Placement[]): Placement[][] => {
    const byLesson = [...groupBy(blocks, (block) => block.lesson).values()];
    const depth = meeting[0][0].range ? 1 : Math.max(...byLesson.map((own) => own.length));
    return range(depth).map((layer) => byLesson.flatMap((own) => own[layer] ?? []));
  };
  const isLocked = (seat: Seat): number => Number(seat.blocks.some((block) => block.locked));
  return [...byStart]
    .flatMap(([start, blocks]) => layers(blocks).map((layer) => ({ start, blocks: layer })))
    .sort((a, b) => isLocked(b) - isLocked(a));
}

const sourceOf = (part: Part, seat?: Seat): Placement | undefined =>
  seat?.blocks.find(
    (block) => block.lesson === part.lesson.id && (part.range || block.length === part.length),
  );

/** Seats each piece where the given timetable has all of its parts, failing that where it has some. */
function seatPieces(meeting: Meeting, given: GivenBlocks, open: readonly Mask[]): (Seat | undefined)[] {
  const free = seatsOf(meeting, given);
  const seats = meeting.map((): Seat | undefined => undefined);
  for (const exactly of [true, false]) {
    meeting.forEach((parts, block) => {
      const suits = (seat: Seat): boolean => {
        const found = parts.filter((part) => sourceOf(part, seat)).length;
        const fits = hasBit(
          startsWithin(open[startDay(seat.start)] ?? 0, lengthOf(parts)),
          startPeriod(seat.start),
        );
        return fits && (exactly ? found === parts.length && found === seat.blocks.length : found > 0);
      };
      const index = seats[block] ? -1 : free.findIndex(suits);
      if (index >= 0) [seats[block]] = free.splice(index, 1);
    });
  }
  return seats;
}

export function cutPieces(
  school: School,
  from: readonly Placement[],
  keepBlocks: boolean,
  open: readonly Mask[],
): Pieces {
  const given = groupBy(from, (block) => block.lesson);
  const all: Piece[] = [];
  const shares = new Map<Id, Share[]>();
  let kinds = 0;
  for (const meeting of cutMeetings(school, given, keepBlocks)) {
    const seats = seatPieces(meeting, given, open);
    const kindByShape = new Map<string, number>();
    const seated = meeting.map((parts, block) => parts.map((part) => sourceOf(part, seats[block])));
    const used = new Set(seated.flat());
    const strayOf = ({ lesson, length }: Part): Placement | undefined => {
      const stray = given.get(lesson.id)?.find((block) => block.length === length && !used.has(block));
      used.add(stray);
      return stray;
    };
    meeting.forEach((parts, block) => {
      const locked = seated[block].some((source) => source?.locked);
      const sources = parts.map((part, index) => seated[block][index] ?? strayOf(part));
      const kind = locked
        ? kinds++
        : ensure(kindByShape, parts.map((part) => part.length).join(), () => kinds++);
      for (const part of parts) append(shares, part.lesson.id, { piece: all.length, part });
      all.push({
        parts,
        length: lengthOf(parts),
        kind,
        given: seats[block]?.start ?? UNPLACED,
        sources,
        locked,
      });
    });
  }
  return {
    all,
    kinds,
    sharesOf: (lesson) => shares.get(lesson) ?? [],
    rangeOf: (lesson) => shares.get(lesson)?.[0].part.range,
  };
}
