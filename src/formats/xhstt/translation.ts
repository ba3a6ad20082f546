import type { Limit, Relation, RoomRule } from '../../school/rule';
import type { Lesson, School } from '../../school/school';
import type { Constraint, Constraints } from './constraints';
import type { Event, Instance, Resource, ResourceType } from './instance';
import type { Kind } from './kinds';
import type { Need } from './needs';

/** The school as far as it stands before its rules, with what each part was made from. */
export interface Context {
  readonly instance: Instance;
  readonly constraints: Constraints;
  readonly school: School;
  /** The resources that the solver may choose for some event. */
  readonly choosable: ReadonlySet<Resource>;
  kindOf(type: ResourceType): Kind;
  lessonOf(event: Event): Lesson;
  needsOf(event: Event): readonly Need[];
}

type Unpriced<T> = Omit<T, 'id' | 'must' | 'weight'>;

/** A rule that takes its weight, and its growth unless it has one, from its constraint. */
export type Draft = Unpriced<Limit> | Unpriced<Relation> | Unpriced<RoomRule>;

export interface Translation {
  readonly rules: readonly Draft[];
  /** False when the rules, if any, only come close. The constraint is then listed as skipped. */
  readonly exact: boolean;
}

export type Translator = (constraint: Constraint, context: Context) => Translation;

export const exactly = (rules: readonly Draft[]): Translation => ({ rules, exact: true });

export const together = (parts: readonly Translation[]): Translation => ({
  rules: parts.flatMap((part) => part.rules),
  exact: parts.every((part) => part.exact),
});
