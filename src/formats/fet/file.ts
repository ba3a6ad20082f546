import { sum, unique } from '../../school/collections';
import { LIMITS, type LimitName } from '../../school/limits';
import type { Id, Named } from '../../school/school';
import { FileError } from '../file-error';
import { checkLimit } from '../limits';
import { badValue, child, decimal, duplicate, flag, integer } from '../xml/elements';
import { parseXml, type XmlElement } from '../xml/parse';
import {
  all,
  byName,
  optional,
  optionalInteger,
  required,
  resolve,
  STUDENTS,
  SUBJECT,
  TAG,
  TEACHER,
  texts,
  type Field,
} from './fields';
import { readStudents, type Students, type StudentSet } from './students';
import { readTimes, type Times } from './times';

export interface Activity {
  readonly number: number;
  /** The lesson that it becomes, before lessons are merged. */
  readonly id: Id;
  readonly subject: Id;
  readonly teachers: readonly Id[];
  readonly students: readonly StudentSet[];
  readonly tags: readonly string[];
  readonly duration: number;
  readonly pupils: number;
  /** Its place, from 1, among the parts of a split activity. */
  readonly component: number;
}

export interface Constraint {
  /** Its element's name after `Constraint`. */
  readonly kind: string;
  readonly element: XmlElement;
  readonly percent: number;
  readonly must: boolean;
}

/** A FET file's lists, with what is inactive left out. */
export interface FetFile extends Times, Students {
  readonly root: XmlElement;
  readonly teachers: ReadonlyMap<string, Named>;
  readonly subjects: ReadonlyMap<string, Named>;
  readonly activities: ReadonlyMap<number, Activity>;
  readonly constraints: readonly Constraint[];
}

const LIMITED_LISTS = new Map<string, LimitName>([
  ['Teachers_List', 'teachers'],
  ['Students_List', 'classes'],
  ['Rooms_List', 'rooms'],
  ['Activities_List', 'hours'],
  ['Time_Constraints_List', 'rules'],
  ['Space_Constraints_List', 'rules'],
]);

const isActive = (element: XmlElement): boolean => flag(element, 'Active', true);

function readNamed(root: XmlElement, entry: string): Map<string, Named> {
  const prefix = entry.toLowerCase();
  return byName(all(child(root, `${entry}s_List`), entry), (name, index) => ({
    id: `${prefix}-${index + 1}`,
    name,
  }));
}

function readActivity(lists: Omit<FetFile, 'activities' | 'constraints'>, element: XmlElement): Activity {
  const named = <T>(known: ReadonlyMap<string, T>, field: string): T[] =>
    unique(texts(element, field)).map((name) => resolve(known, name, element));
  const number = integer(element, 'Id');
  const duration = integer(element, 'Duration', { min: 1, max: LIMITS.periods });
  const students = named(lists.sets, 'Students');
  return {
    number,
    id: `activity-${number}`,
    subject: resolve(lists.subjects, required(element, 'Subject'), element).id,
    teachers: named(lists.teachers, 'Teacher').map(({ id }) => id),
    students,
    tags: unique(texts(element, 'Activity_Tag')),
    duration,
    pupils: optionalInteger(element, 'Number_Of_Students') ?? sum(students.map(({ size }) => size)),
    component: number - (optionalInteger(element, 'Activity_Group_Id') || number) + 1,
  };
}

function readConstraint(element: XmlElement): Constraint {
  const percent = decimal(element, 'Weight_Percentage', { max: 100 });
  return { kind: element.name.replace(/^Constraint/, ''), element, percent, must: percent === 100 };
}

export function parseFet(text: string): FetFile {
  const root = parseXml(text, LIMITED_LISTS);
  if (root.name.toLowerCase() !== 'fet') throw new FileError({ code: 'unknownKind' });
  const lists = {
    root,
    ...readTimes(root),
    ...readStudents(root),
    teachers: readNamed(root, 'Teacher'),
    subjects: readNamed(root, 'Subject'),
  };
  checkLimit('teachers', lists.teachers.size);
  const activities = new Map<number, Activity>();
  for (const element of all(child(root, 'Activities_List'), 'Activity').filter(isActive)) {
    const activity = readActivity(lists, element);
    if (activities.has(activity.number)) throw duplicate(element, String(activity.number));
    activities.set(activity.number, activity);
  }
  checkLimit('hours', sum([...activities.values()].map(({ duration }) => duration)));
  const constraints = all(root, ['Time_Constraints_List', 'Space_Constraints_List'])
    .flatMap((list) => list.children)
    .filter(isActive)
    .map(readConstraint);
  checkLimit('rules', constraints.length);
  return { ...lists, activities, constraints };
}

const ACTIVITY_ID = ['Activity_Id', 'First_Activity_Id', 'Second_Activity_Id', 'Third_Activity_Id'];

/** The activities that an element lists. As in FET, a constraint goes on without its inactive ones. */
export function listedActivities(file: FetFile, parent: XmlElement): Activity[] {
  const entries = all(parent, ACTIVITY_ID).sort(
    (a, b) => ACTIVITY_ID.indexOf(a.name) - ACTIVITY_ID.indexOf(b.name),
  );
  return unique(
    entries.flatMap(({ name, text }) => {
      if (/^\s*\d+\s*$/.test(text)) return file.activities.get(Number(text)) ?? [];
      throw badValue(parent, name, text);
    }),
  );
}

/** The activities that a constraint describes by teacher, students, subject, tag, length or part. */
export function matchingActivities(file: FetFile, element: XmlElement): Activity[] {
  function chosen<T>(known: ReadonlyMap<string, T>, field: Field): T | undefined {
    const name = optional(element, field);
    return name === undefined ? undefined : resolve(known, name, element);
  }
  const teacher = chosen(file.teachers, TEACHER)?.id;
  const subject = chosen(file.subjects, SUBJECT)?.id;
  const atoms = new Set(chosen(file.sets, STUDENTS)?.atoms);
  const tag = optional(element, TAG);
  const duration = optionalInteger(element, 'Duration');
  const component = optionalInteger(element, 'Component_Number');
  return [...file.activities.values()].filter(
    (activity) =>
      activity.subject === (subject ?? activity.subject) &&
      activity.duration === (duration ?? activity.duration) &&
      activity.component === (component ?? activity.component) &&
      (teacher === undefined || activity.teachers.includes(teacher)) &&
      (tag === undefined || activity.tags.includes(tag)) &&
      (atoms.size === 0 || activity.students.some((set) => set.atoms.some((atom) => atoms.has(atom)))),
  );
}
