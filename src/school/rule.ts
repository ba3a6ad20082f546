import type { Id } from './school';
import type { Slot } from './week';

/** How a wish's cost grows with the amount it is missed by. `paper` is amount × BASE^days. */
export type Growth = 'linear' | 'square' | 'step' | 'paper';

interface RuleBase {
  readonly id: Id;
  readonly must: boolean;
  /** Weight and growth price a wish. A must keeps them for the day it is relaxed. */
  readonly weight: number;
  /** Linear when absent. */
  readonly growth?: Growth;
  /** The imported file's own name for the rule. */
  readonly label?: string;
}

/** Measures of which periods are busy. */
export const BUSY_MEASURES = [
  /** Busy periods. */
  'hours',
  /** Free periods between the day's first and last lesson. */
  'gaps',
  /** 1 for a day with any lesson. */
  'days',
  /** The longest stretch of lessons without a pause. */
  'longestRun',
  /** Separate stretches of lessons; a closed slot ends one. */
  'runs',
  /** Periods from the day's first lesson to its last, both counted. */
  'span',
  /** Free periods before the day's first lesson. */
  'lateStart',
  /** The paper's empty periods: before the last lesson or, given enough hours, anywhere but last. */
  'idle',
  /** Hours outside the even load: weekly hours over available days, rounded down or up. */
  'unevenHours',
] as const;

/** Measures of the blocks that start in the rule's slots. Rooms have none. */
export const BLOCK_MEASURES = [
  'blocks',
  /** The summed length of those blocks. */
  'blockHours',
  /** Blocks that repeat a subject within a day. */
  'repeats',
] as const;

export type BusyMeasure = (typeof BUSY_MEASURES)[number];
export type BlockMeasure = (typeof BLOCK_MEASURES)[number];
export type Measure = BusyMeasure | BlockMeasure;

export const isBlockMeasure = (measure: Measure): measure is BlockMeasure =>
  (BLOCK_MEASURES as readonly Measure[]).includes(measure);

/**
 * Whom a limit binds, each separately. `classes` takes class or group ids and binds each set of their
 * pupils with a week of its own. `subjects` binds each class's lessons in each subject.
 */
export interface EachOf {
  readonly kind: 'teachers' | 'classes' | 'rooms' | 'lessons' | 'subjects';
  /** Every one of the kind when absent. */
  readonly ids?: readonly Id[];
  readonly except?: readonly Id[];
  /** Only lessons with this tag count. Not for rooms. */
  readonly tag?: string;
}

/** Each set's lessons are measured together. */
export interface LessonSets {
  readonly kind: 'lessonSets';
  readonly sets: readonly (readonly Id[])[];
}

export type Scope = EachOf | LessonSets;

/** For these parties, this measure, in these slots, each day or over the week, stays between these bounds. */
export interface Limit extends RuleBase {
  readonly form: 'limit';
  readonly who: Scope;
  readonly measure: Measure;
  /** A week's measure is the sum of its days'. A day with none of the rule's slots is never judged. */
  readonly per: 'day' | 'week';
  readonly min?: number;
  readonly max?: number;
  /** The rule sees the open slots that are in `within` (when given) and not in `outside`. */
  readonly within?: readonly Slot[];
  readonly outside?: readonly Slot[];
  /** A measure of zero keeps the rule whatever `min` says: "at least 2 hours, or a day off". */
  readonly allowZero?: boolean;
  /** The rule does not see a party's unavailable slots, so they are no gap and no late start. */
  readonly excuseUnavailable?: boolean;
  /** Block measures count only blocks of this length. */
  readonly length?: number;
}

export const RELATIONS = [
  /** Amount: starts, days, periods or hours that some of the lessons have and others lack. */
  'sameStart',
  'sameDay',
  'samePeriod',
  'sameHours',
  /** Amount: pairs of blocks that overlap. */
  'apart',
  /** Amount: pairs of blocks fewer, or more, than `days` days apart. */
  'minDaysApart',
  'maxDaysApart',
  /** Amount: blocks not directly followed, closed slots aside, by a block of the next lesson listed. */
  'consecutive',
  /** Amount: pairs of blocks where the lesson listed earlier has not ended when the later starts. */
  'ordered',
  'orderedIfSameDay',
  /** Amount: blocks after which some of their pupils have another lesson that day. */
  'endsDay',
] as const;

export type RelationKind = (typeof RELATIONS)[number];

export interface Relation extends RuleBase {
  readonly form: 'relation';
  readonly relation: RelationKind;
  readonly lessons: readonly Id[];
  readonly days?: number;
}

/** Each lesson should be in one of these rooms. Amount: its hours that are not. */
export interface RoomRule extends RuleBase {
  readonly form: 'room';
  readonly lessons: readonly Id[];
  readonly rooms: readonly Id[];
}

export type Rule = Limit | Relation | RoomRule;

/** How far a measured value lies outside a limit's bounds. */
export function excess(limit: Pick<Limit, 'min' | 'max' | 'allowZero'>, value: number): number {
  if (value === 0 && limit.allowZero) return 0;
  return Math.max(0, (limit.min ?? 0) - value) + Math.max(0, value - (limit.max ?? Infinity));
}
