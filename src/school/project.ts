import type { Comparison } from './comparison';
import type { Id, School } from './school';
import type { Timetable } from './timetable';

/** The file that a school came from, kept because its own format is written back with its ids and rules. */
export interface Origin {
  readonly format: 'xhstt' | 'fet';
  readonly text: string;
}

/** Dates are `YYYY-MM-DD`. */
export interface Term {
  readonly start?: string;
  readonly end?: string;
}

export interface Project {
  readonly school: School;
  readonly timetables: readonly Timetable[];
  /** The timetable being worked on. */
  readonly current?: Id;
  readonly published?: Id;
  readonly term?: Term;
  readonly origin?: Origin;
  readonly comparisons?: readonly Comparison[];
}

export function currentTimetable(project: Project): Timetable | undefined {
  return project.timetables.find(({ id }) => id === project.current) ?? project.timetables.at(-1);
}
