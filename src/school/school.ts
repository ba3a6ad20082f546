import type { Rule } from './rule';
import type { Slot, Week } from './week';

/** Unique among all of a school's teachers, classes, groups, rooms, subjects, lessons, co-teachings and rules. */
export type Id = string;

export interface Availability {
  /** A must. */
  readonly unavailable?: readonly Slot[];
  /** A wish ("rather not"), at `Weights.unwanted` an hour. */
  readonly unwanted?: readonly Slot[];
}

export interface Named {
  readonly id: Id;
  readonly name: string;
}

export interface Teacher extends Named, Availability {
  /** Where this teacher's lessons go when neither they nor their class name a room. */
  readonly homeRooms?: readonly Id[];
}

export interface Group extends Named, Availability {
  readonly size?: number;
}

/** One way of dividing a class. Its groups may meet at once; groups of different divisions share pupils. */
export interface Division {
  readonly groups: readonly Group[];
}

export interface SchoolClass extends Named, Availability {
  readonly divisions: readonly Division[];
  readonly size?: number;
  /** Where the whole class's lessons go when they name no room. */
  readonly homeRooms?: readonly Id[];
}

export interface Room extends Named, Availability {
  readonly capacity?: number;
}

export interface Subject extends Named {
  /** For cells too small for the name. */
  readonly short?: string;
}

/** Block lengths left to the solver. */
export interface BlockRange {
  readonly min: number;
  readonly max: number;
}

/** Fixed lengths that sum to the lesson's hours (`[2, 1, 1]`), or a range. */
export type Blocks = readonly number[] | BlockRange;

/** Each block of the lesson takes one of these rooms. */
export interface RoomNeed {
  readonly choices: readonly Id[];
  /** The block may go without; a room rule then says what that costs. */
  readonly optional?: boolean;
}

export interface Lesson extends Availability {
  readonly id: Id;
  readonly subject: Id;
  readonly teachers: readonly Id[];
  /** Classes and groups. */
  readonly attendees: readonly Id[];
  readonly hours: number;
  /** Single periods when absent. */
  readonly blocks?: Blocks;
  readonly rooms?: readonly RoomNeed[];
  /** Overrides the attendees' sizes when a room is chosen. */
  readonly pupils?: number;
  readonly tags?: readonly string[];
  /** The events or activities of an imported file that became this lesson, one a block when several. */
  readonly sourceIds?: readonly string[];
}

/**
 * Lessons that run at the same time. They may share teachers and classes without clashing. The one
 * with most hours leads: the others follow its blocks. A lesson is in at most one co-teaching.
 */
export interface CoTeaching {
  readonly id: Id;
  readonly name?: string;
  readonly lessons: readonly Id[];
}

/** The paper's soft weights (ICDW, TEPW, ITDW) are the weights of its three wishes in `rules`. */
export interface Weights {
  /** HCW */
  readonly hard: number;
  /** BASE */
  readonly base: number;
  readonly unwanted: number;
}

/** What an importer could not carry over. While any is listed, no timetable is simply "valid". */
export interface Skipped {
  /** The file format's own name for it. */
  readonly name: string;
  readonly count: number;
}

export interface School {
  readonly name: string;
  /** Marks the example schools, which are made up. */
  readonly invented?: boolean;
  readonly week: Week;
  readonly teachers: readonly Teacher[];
  readonly classes: readonly SchoolClass[];
  readonly subjects: readonly Subject[];
  readonly rooms: readonly Room[];
  readonly lessons: readonly Lesson[];
  readonly coTeachings: readonly CoTeaching[];
  readonly rules: readonly Rule[];
  readonly weights: Weights;
  readonly skipped: readonly Skipped[];
}

export const isRange = (blocks: Blocks): blocks is BlockRange => 'min' in blocks;

export const groupsOf = (schoolClass: SchoolClass): Group[] =>
  schoolClass.divisions.flatMap((division) => division.groups);

export const totalHours = (lessons: readonly Lesson[]): number =>
  lessons.reduce((sum, lesson) => sum + lesson.hours, 0);
