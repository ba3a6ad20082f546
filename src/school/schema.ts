import { z } from 'zod';
import { comparisonSchema } from './comparison-schema';
import { LIMITS } from './limits';
import type { Origin, Project, Term } from './project';
import {
  BLOCK_MEASURES,
  BUSY_MEASURES,
  RELATIONS,
  type EachOf,
  type LessonSets,
  type Limit,
  type Relation,
  type RoomRule,
} from './rule';
import type * as Model from './school';
import type { FormerLesson, Making, Placement, Timetable } from './timetable';
import type { Period, Week } from './week';
import './zod-without-eval';

/** Every field, optional ones too: a field that is added to the model and not here fails the type check. */
type Shape<T> = { [Key in keyof Required<T>]: z.ZodType<T[Key]> };

/** Stops at the first bad item. `z.array` would describe them all, and a damaged file may have millions. */
function list<T>(item: z.ZodType<T>): z.ZodType<T[]> {
  return z.custom<unknown[]>(Array.isArray).transform((items, context) => {
    const parsed: T[] = [];
    for (const [index, each] of items.entries()) {
      const result = item.safeParse(each);
      if (!result.success) {
        context.addIssue({ code: 'custom', path: [index, ...result.error.issues[0].path] });
        return z.NEVER;
      }
      parsed.push(result.data);
    }
    return parsed;
  });
}

const id = z.string();
const ids = list(id);
const whole = z.number().int().nonnegative();
const positive = z.number().int().positive();
const amount = z.number().nonnegative();
const slots = list(whole).optional();
const text = z.string().optional();
const flag = z.boolean().optional();
const clock = z.iso.time({ precision: -1 }).optional();
const date = z.iso.date().optional();

const named = { id, name: z.string() };
const availability = { unavailable: slots, unwanted: slots };

const period = z.object({ name: z.string(), start: clock, end: clock } satisfies Shape<Period>);
const week = z.object({
  days: list(z.string()).refine((days) => days.length > 0),
  periods: list(period).refine((periods) => periods.length > 0),
  closed: list(whole),
} satisfies Shape<Week>);

const teacher = z.object({
  ...named,
  ...availability,
  homeRooms: ids.optional(),
} satisfies Shape<Model.Teacher>);
const group = z.object({ ...named, ...availability, size: whole.optional() } satisfies Shape<Model.Group>);
const schoolClass = z.object({
  ...named,
  ...availability,
  divisions: list(z.object({ groups: list(group) } satisfies Shape<Model.Division>)),
  size: whole.optional(),
  homeRooms: ids.optional(),
} satisfies Shape<Model.SchoolClass>);
const room = z.object({ ...named, ...availability, capacity: whole.optional() } satisfies Shape<Model.Room>);
const subject = z.object({ ...named, short: text } satisfies Shape<Model.Subject>);

const blockRange = z
  .object({ min: positive, max: positive } satisfies Shape<Model.BlockRange>)
  .refine(({ min, max }) => min <= max);
const lesson = z
  .object({
    id,
    subject: id,
    teachers: ids,
    attendees: ids,
    hours: whole,
    blocks: z.union([list(positive), blockRange]).optional(),
    rooms: list(z.object({ choices: ids, optional: flag } satisfies Shape<Model.RoomNeed>)).optional(),
    pupils: whole.optional(),
    tags: list(z.string()).optional(),
    sourceIds: list(z.string()).optional(),
    ...availability,
  } satisfies Shape<Model.Lesson>)
  .refine(({ blocks, hours }) => !Array.isArray(blocks) || blocks.reduce((a, b) => a + b, 0) === hours, {
    path: ['blocks'],
  });

const priced = {
  id,
  must: z.boolean(),
  weight: amount,
  growth: z.enum(['linear', 'square', 'step', 'paper']).optional(),
  label: text,
};
const scope = z.discriminatedUnion('kind', [
  z.object({
    kind: z.enum(['teachers', 'classes', 'rooms', 'lessons', 'subjects']),
    ids: ids.optional(),
    except: ids.optional(),
    tag: text,
  } satisfies Shape<EachOf>),
  z.object({ kind: z.literal('lessonSets'), sets: list(ids) } satisfies Shape<LessonSets>),
]);
const rule = z.discriminatedUnion('form', [
  z.object({
    ...priced,
    form: z.literal('limit'),
    who: scope,
    measure: z.enum([...BUSY_MEASURES, ...BLOCK_MEASURES]),
    per: z.enum(['day', 'week']),
    min: whole.optional(),
    max: whole.optional(),
    within: slots,
    outside: slots,
    allowZero: flag,
    excuseUnavailable: flag,
    length: whole.optional(),
  } satisfies Shape<Limit>),
  z.object({
    ...priced,
    form: z.literal('relation'),
    relation: z.enum(RELATIONS),
    lessons: ids,
    days: whole.optional(),
  } satisfies Shape<Relation>),
  z.object({ ...priced, form: z.literal('room'), lessons: ids, rooms: ids } satisfies Shape<RoomRule>),
]);

const school = z.object({
  name: z.string(),
  invented: flag,
  week,
  teachers: list(teacher),
  classes: list(schoolClass),
  subjects: list(subject),
  rooms: list(room),
  lessons: list(lesson),
  coTeachings: list(z.object({ id, name: text, lessons: ids } satisfies Shape<Model.CoTeaching>)),
  rules: list(rule),
  weights: z.object({ hard: amount, base: amount, unwanted: amount } satisfies Shape<Model.Weights>),
  skipped: list(z.object({ name: z.string(), count: whole } satisfies Shape<Model.Skipped>)),
} satisfies Shape<Model.School>);

/** A timetable outlives edits to its school, so a placement may lie outside the week, but not outside every week. */
const placement = z.object({
  lesson: id,
  day: whole.lt(LIMITS.days),
  period: whole.lt(LIMITS.periods),
  length: positive.lte(LIMITS.periods),
  rooms: list(id.nullable()).optional(),
  locked: flag,
} satisfies Shape<Placement>);

const making = z.object({
  method: z.string(),
  seed: z.number(),
  seconds: amount,
  generations: amount.optional(),
  pace: list(amount).optional(),
  refine: text,
  parameters: z.record(z.string(), z.number()).optional(),
} satisfies Shape<Making>);

const formerLesson = z.object({
  name: z.string(),
  teachers: ids,
  attendees: ids,
  lesson: text,
  blocks: list(placement).optional(),
} satisfies Shape<FormerLesson>);

const timetable = z.object({
  ...named,
  placements: list(placement),
  made: making.optional(),
  former: list(formerLesson).optional(),
} satisfies Shape<Timetable>);

/** The shape of a project. The project reader also checks that its ids fit together. */
export const projectSchema: z.ZodType<Project> = z.object({
  school,
  timetables: list(timetable),
  current: text,
  published: text,
  term: z.object({ start: date, end: date } satisfies Shape<Term>).optional(),
  origin: z.object({ format: z.enum(['xhstt', 'fet']), text: z.string() } satisfies Shape<Origin>).optional(),
  comparisons: list(comparisonSchema(placement)).optional(),
} satisfies Shape<Project>);
