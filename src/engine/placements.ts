import { append } from '../school/collections';
import { onlyRoom, roomNeeds } from '../school/rooms';
import type { Id, Lesson } from '../school/school';
import type { Placement } from '../school/timetable';
import { NONE, startAt, startDay, startPeriod, sumOverBlocks, UNPLACED, type Start } from './bits';
import type { Problem } from './problem';
import { emptySnapshot, type Snapshot } from './snapshot';

/** The timetable that the problem was compiled from. A room that is no longer a choice gives way to one that is. */
export function givenSnapshot(problem: Problem): Snapshot {
  const { pieces, tracks } = problem;
  const snapshot = emptySnapshot(problem);
  pieces.all.forEach((piece, index) => (snapshot.starts[index] = piece.given));
  tracks.needs.forEach(({ given, choices, optional }, need) => {
    snapshot.rooms[need] = given !== NONE || optional ? given : (choices[0] ?? NONE);
  });
  return snapshot;
}

function placementOf(problem: Problem, lesson: Lesson, start: Start, length: number): Placement {
  const rooms = roomNeeds(problem.school, lesson).map((need) => onlyRoom(need) ?? null);
  return {
    lesson: lesson.id,
    day: startDay(start),
    period: startPeriod(start),
    length,
    ...(rooms.length > 0 && { rooms }),
  };
}

/** The blocks of one placed piece, a part each. Hours of a freely cut lesson come out singly. */
export function blocksOfPiece(problem: Problem, { starts, rooms }: Snapshot, piece: number): Placement[] {
  const { firstNeed, tracks } = problem;
  const { parts, sources, locked } = problem.pieces.all[piece];
  return parts.map(({ lesson, length }, part) => {
    const block = placementOf(problem, lesson, starts[piece], length);
    const chosen: (Id | null)[] = [...(block.rooms ?? [])];
    for (let need = firstNeed[piece]; need < firstNeed[piece + 1]; need++) {
      if (tracks.needs[need].lesson !== lesson.id || rooms[need] === NONE) continue;
      chosen[tracks.needs[need].position] = tracks.all[rooms[need]].owners[0].id;
    }
    return {
      ...block,
      ...(block.rooms && { rooms: chosen }),
      ...(locked && sources[part]?.locked && { locked: true }),
    };
  });
}

export function placementsOf(problem: Problem, snapshot: Snapshot): Placement[] {
  const placements: Placement[] = [];
  const cutHours = new Map<Lesson, Start[]>();
  problem.pieces.all.forEach(({ parts }, piece) => {
    const start = snapshot.starts[piece];
    if (start === UNPLACED) return;
    if (parts[0].range) for (const { lesson } of parts) append(cutHours, lesson, start);
    else placements.push(...blocksOfPiece(problem, snapshot, piece));
  });
  for (const [lesson, starts] of cutHours) {
    const busy = problem.open.map(() => 0);
    for (const start of starts) busy[startDay(start)] |= 1 << startPeriod(start);
    busy.forEach((mask, day) =>
      sumOverBlocks(mask, problem.pieces.rangeOf(lesson.id)?.max ?? 1, (period, length) =>
        placements.push(placementOf(problem, lesson, startAt(day, period), length)),
      ),
    );
  }
  return placements;
}
