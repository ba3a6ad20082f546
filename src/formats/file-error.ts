import type { LimitName } from '../school/limits';
import type { SheetProblem } from './sheet/doubt';

/** Why a file cannot be read or written. `messages` words it. */
export type FileProblem =
  | { readonly code: 'empty' }
  | { readonly code: 'unknownKind' }
  | { readonly code: 'cutShort' }
  | { readonly code: 'notUnicode'; readonly line: number }
  | { readonly code: 'overLimit'; readonly limit: LimitName; readonly most: number; readonly found?: number }
  | { readonly code: 'malformed'; readonly line?: number; readonly detail: string }
  /** `place` is in the file's own terms: an element and its id, or a path in the JSON. */
  | { readonly code: 'missing'; readonly place: string; readonly field: string }
  | { readonly code: 'badValue'; readonly place: string; readonly field: string; readonly value: string }
  | { readonly code: 'unknownReference'; readonly place: string; readonly name: string }
  | { readonly code: 'duplicate'; readonly place: string; readonly name: string }
  | { readonly code: 'newerVersion'; readonly version: number }
  | { readonly code: 'sheet'; readonly problem: SheetProblem }
  | { readonly code: 'noTimetable' }
  | { readonly code: 'notFromFet' }
  /** `name` is the lesson, room or activity that no longer matches the file; empty for the week. */
  | { readonly code: 'changedSinceFet'; readonly name: string };

export class FileError extends Error {
  constructor(readonly problem: FileProblem) {
    super(JSON.stringify(problem));
    this.name = 'FileError';
  }
}
