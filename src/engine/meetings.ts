import { groupBy, sum } from '../school/collections';
import { blocksOf, cutEvenly, firstBlocks, leadOf, meetingOf } from '../school/meetings';
import { onlyRoom, roomNeeds } from '../school/rooms';
import { isRange, type BlockRange, type Id, type Lesson, type School } from '../school/school';
import type { Placement } from '../school/timetable';

/** One lesson's share of a piece. */
export interface Part {
  readonly lesson: Lesson;
  readonly meeting: Id;
  readonly length: number;
  /** Set when the solver cuts the lesson: its pieces are single hours, and neighbours form blocks. */
  readonly range?: BlockRange;
}

/** Lessons that move together, as the parts of each of their pieces. */
export type Meeting = Part[][];

/** The timetable that a problem begins from, by lesson. */
export type GivenBlocks = ReadonlyMap<Id, readonly Placement[]>;

/** Keeps the blocks that are placed already, and cuts the remaining hours evenly. */
function pinnedLengths(lead: Lesson, range: BlockRange, given: GivenBlocks): number[] {
  const kept: number[] = [];
  for (const { length } of given.get(lead.id) ?? []) {
    if (length >= range.min && length <= range.max && sum(kept) + length <= lead.hours) kept.push(length);
  }
  return [...kept, ...cutEvenly(lead.hours - sum(kept), range.max)].sort((a, b) => b - a);
}

function cutMeeting(school: School, lessons: Lesson[], given: GivenBlocks, keepBlocks: boolean): Meeting {
  const lead = leadOf(lessons);
  const meeting = meetingOf(school, lead.id);
  const blocks = blocksOf(school, lead);
  // A block has one room and one lock, which single hours that join and part could not promise.
  const mustBePinned = (lesson: Lesson): boolean =>
    roomNeeds(school, lesson).some((need) => onlyRoom(need) === undefined) ||
    (given.get(lesson.id) ?? []).some((block) => block.locked);
  const free = isRange(blocks) && !keepBlocks && !lessons.some(mustBePinned);
  const lengths = !isRange(blocks)
    ? blocks
    : free
      ? Array<number>(lead.hours).fill(1)
      : pinnedLengths(lead, blocks, given);

  const pieces: Meeting = lengths.map(() => []);
  for (const lesson of lessons) {
    const own = blocksOf(school, lesson);
    const range = free && isRange(own) ? own : undefined;
    firstBlocks(lengths, lesson.hours).forEach((length, block) =>
      pieces[block].push({ lesson, meeting, length, range }),
    );
  }
  return pieces;
}

/** Meetings that must start together move as one, block for block, where their blocks pair off. */
function joinSameStarts(school: School, meetings: Map<Id, Meeting>): void {
  const pairsOff = (meeting: Meeting, other: Meeting): boolean =>
    meeting.length === other.length &&
    meeting.every((parts) => parts.length === meeting[0].length && parts.every((part) => !part.range));

  for (const rule of school.rules) {
    if (rule.form !== 'relation' || rule.relation !== 'sameStart' || !rule.must) continue;
    const [first, ...others] = new Set(
      rule.lessons.flatMap((id) => [meetings.get(meetingOf(school, id)) ?? []]),
    );
    for (const other of others) {
      if (!pairsOff(first, other) || !pairsOff(other, first)) continue;
      other.forEach((parts, block) => first[block].push(...parts));
      for (const { meeting } of other.flat()) meetings.set(meeting, first);
    }
  }
}

export function cutMeetings(school: School, given: GivenBlocks, keepBlocks: boolean): Meeting[] {
  const taught = school.lessons.filter((lesson) => lesson.hours > 0);
  const meetings = new Map<Id, Meeting>();
  for (const [id, lessons] of groupBy(taught, (lesson) => meetingOf(school, lesson.id))) {
    meetings.set(id, cutMeeting(school, lessons, given, keepBlocks));
  }
  joinSameStarts(school, meetings);
  return [...new Set(meetings.values())];
}
