import { PAPER_WEIGHTS, PAPER_WISHES } from '../../school/paper';
import type { Project } from '../../school/project';
import type { Lesson, School } from '../../school/school';
import { mergeLessons, type Imported } from '../merge-lessons';
import { flag } from '../xml/elements';
import { addActivityRule } from './activity-rules';
import { headCounter, readClasses, type Classes } from './classes';
import { readCoTeachings } from './co-teachings';
import { optional } from './fields';
import { parseFet, type Activity, type Constraint, type FetFile } from './file';
import { lockedTimetable, timeLocks } from './locks';
import { addPeopleRule } from './people-rules';
import { houseActivities, isRoomRule, readRooms, type Housing } from './rooms';
import { RuleBook } from './rule-book';
import { listedSlots, periodNamed } from './times';

/** The first two are what any timetable keeps: no clashes, and rooms that are large enough. */
const NOT_RULES = ['BasicCompulsoryTime', 'BasicCompulsorySpace', 'BreakTimes'];

function addTimeRules(file: FetFile, classes: Classes, book: RuleBook, rules: readonly Constraint[]): void {
  for (const { element } of rules.filter(({ kind }) => kind === 'BreakTimes')) {
    for (const slot of listedSlots(file, element, 'Break_Time')) book.closed.add(slot);
  }
  for (const rule of rules) {
    if (NOT_RULES.includes(rule.kind) || isRoomRule(rule)) continue;
    const carried = addActivityRule(file, book, rule) || addPeopleRule(file, classes, book, rule);
    if (!carried) book.skip(rule.element.name, rule);
  }
}

function lessonsOf(file: FetFile, classes: Classes, housing: ReadonlyMap<Activity, Housing>): Lesson[] {
  const headCount = headCounter(classes.classes);
  return [...file.activities.values()].map((activity) => {
    const { id, subject, teachers, duration, tags } = activity;
    const attendees = classes.attendees(activity.students);
    const housed = housing.get(activity);
    // FET seats the pupils in the virtual room, and asks nothing of the real rooms' sizes.
    const pupils = housed?.virtual ? 0 : activity.pupils;
    return {
      id,
      subject,
      teachers,
      attendees,
      hours: duration,
      ...(duration > 1 && { blocks: [duration] }),
      ...(housed && { rooms: housed.needs }),
      ...(housed && pupils !== headCount(attendees) && { pupils }),
      ...(tags.length > 0 && { tags }),
      sourceIds: [String(activity.number)],
    };
  });
}

/** The file as a school with one lesson for each activity. */
function translate(file: FetFile): Imported {
  const book = new RuleBook();
  const mode = optional(file.root, 'Mode') ?? 'Official';
  if (mode !== 'Official') book.skip(`Mode ${mode}`, file);

  // A finished timetable's locks become locked lessons, which can be unlocked. Permanent ones stay rules.
  const locks = timeLocks(file);
  const isFinished = locks.size > 0 && locks.size === file.activities.size;
  const passing = [...locks.values()].filter(({ rule }) => !flag(rule.element, 'Permanently_Locked', false));
  const inTimetable = new Set(isFinished ? passing.map(({ rule }) => rule) : []);
  const timeRules = file.constraints.filter((rule) => !inTimetable.has(rule));

  const classes = readClasses(file);
  addTimeRules(file, classes, book, timeRules);
  const rooms = readRooms(file);
  const housing = houseActivities(file, rooms, book);
  const coTeachings = readCoTeachings(book, housing);
  const painted = book.withAvailability.bind(book);
  const school: School = {
    name: optional(file.root, 'Institution_Name')?.trim() ?? '',
    week: {
      days: [...file.days.keys()],
      periods: [...file.hours.keys()].map(periodNamed),
      closed: [...book.closed],
    },
    teachers: [...file.teachers.values()].map(painted),
    classes: classes.classes.map((each) => ({
      ...painted(each),
      divisions: each.divisions.map(({ groups }) => ({ groups: groups.map(painted) })),
    })),
    subjects: [...file.subjects.values()],
    rooms: [...rooms.values()].filter((room) => !room.sets).map(painted),
    lessons: lessonsOf(file, classes, housing),
    coTeachings,
    rules: [...book.rules(), ...PAPER_WISHES],
    weights: PAPER_WEIGHTS,
    skipped: book.skipped(),
  };
  return { school, timetables: isFinished ? [lockedTimetable(school, locks)] : [] };
}

export function readFet(text: string): Project {
  return { ...mergeLessons(translate(parseFet(text))), origin: { format: 'fet', text } };
}
