import { groupBy, sameMembers, sum } from '../../school/collections';
import { namesOf } from '../../school/names';
import type { Project } from '../../school/project';
import type { Id, Lesson, School } from '../../school/school';
import { roomsOf, startOf, type Placement, type Timetable } from '../../school/timetable';
import { FileError } from '../file-error';
import { blocksOfSources } from '../merge-lessons';
import { flag } from '../xml/elements';
import type { XmlElement } from '../xml/parse';
import { tag, writeXml, type Tag } from '../xml/write';
import { readClasses } from './classes';
import { optional } from './fields';
import { listedActivities, parseFet, type Activity, type FetFile } from './file';
import { timeLocks, type TimeLock } from './locks';
import { houseActivities, readRooms } from './rooms';
import { RuleBook } from './rule-book';

type Blocks = ReadonlyMap<Activity, Placement>;

/** What one of the file's two lists of constraints loses and gains. */
interface Relocking {
  readonly removed: readonly XmlElement[];
  readonly added: readonly Tag[];
}

const changed = (name: string): FileError => new FileError({ code: 'changedSinceFet', name });

/** Each lesson's activities, as long as the school still teaches exactly what the file says. */
function activitiesByLesson(file: FetFile, school: School): Map<Lesson, Activity[]> {
  const { days, periods } = school.week;
  if (days.length !== file.days.size || periods.length !== file.hours.size) throw changed('');
  const classes = readClasses(file);
  const left = new Map(file.activities);
  const byLesson = new Map<Lesson, Activity[]>();
  for (const lesson of school.lessons) {
    const activities = (lesson.sourceIds ?? []).flatMap((id) => left.get(Number(id)) ?? []);
    const isAsRead = (activity: Activity): boolean =>
      activity.subject === lesson.subject &&
      sameMembers(activity.teachers, lesson.teachers) &&
      sameMembers(classes.attendees(activity.students), lesson.attendees);
    if (sum(activities.map(({ duration }) => duration)) !== lesson.hours || !activities.every(isAsRead)) {
      throw changed(namesOf(school).of(lesson.id));
    }
    for (const { number } of activities) left.delete(number);
    byLesson.set(lesson, activities);
  }
  const [deleted] = left.keys();
  if (deleted !== undefined) throw changed(`Activity ${deleted}`);
  return byLesson;
}

/** A lesson's blocks are interchangeable, but one that has not moved keeps the activity locked there. */
function blocksOfLesson(
  activities: readonly Activity[],
  blocks: readonly Placement[],
  locks: ReadonlyMap<Activity, TimeLock>,
): Map<Activity, Placement> {
  const found = new Map<Activity, Placement>();
  const left = [...blocks];
  for (const activity of activities) {
    const start = locks.get(activity)?.start;
    const index = left.findIndex((block) => startOf(block) === start && block.length === activity.duration);
    if (index >= 0) found.set(activity, left.splice(index, 1)[0]);
  }
  const moved = activities.filter((activity) => !found.has(activity));
  const lengths = moved.map(({ duration }) => duration);
  for (const [index, block] of blocksOfSources(lengths, left).entries()) {
    if (block) found.set(moved[index], block);
  }
  return found;
}

const lockTag = (kind: string, activity: Activity, place: readonly Tag[], permanent: boolean): Tag =>
  tag(`ConstraintActivityPreferred${kind}`, [
    tag('Weight_Percentage', 100),
    tag('Activity_Id', activity.number),
    ...place,
    tag('Permanently_Locked', permanent),
    tag('Active', true),
    tag('Comments', ''),
  ]);

const isPermanent = (lock: XmlElement): boolean => flag(lock, 'Permanently_Locked', false);

function lockTimes(file: FetFile, blocks: Blocks, locks: ReadonlyMap<Activity, TimeLock>): Relocking {
  const prefix = parseInt(file.root.attributes.version ?? '') >= 7 ? '' : 'Preferred_';
  const [days, hours] = [[...file.days.keys()], [...file.hours.keys()]];
  const added = [...blocks].map(([activity, block]) => {
    const old = locks.get(activity);
    const place = [tag(`${prefix}Day`, days[block.day]), tag(`${prefix}Hour`, hours[block.period])];
    return lockTag(
      'StartingTime',
      activity,
      place,
      old?.start === startOf(block) && isPermanent(old.rule.element),
    );
  });
  return {
    added,
    removed: [...blocks.keys()].flatMap((activity) => locks.get(activity)?.rule.element ?? []),
  };
}

function lockRooms(file: FetFile, school: School, blocks: Blocks): Relocking {
  const rooms = readRooms(file);
  const housing = houseActivities(file, rooms, new RuleBook());
  const names = new Map([...rooms.values()].map(({ id, name }) => [id, name]));
  function nameOf(room: Id): string {
    const name = names.get(room);
    if (name === undefined) throw changed(namesOf(school).of(room));
    return name;
  }
  const oldLocks = groupBy(
    file.constraints.filter(({ kind, must }) => kind === 'ActivityPreferredRoom' && must),
    ({ element }) => listedActivities(file, element).at(0),
  );
  const removed: XmlElement[] = [];
  const added: Tag[] = [];
  for (const [activity, block] of blocks) {
    const real = roomsOf(block).map(nameOf);
    const { virtual, needs = [] } = housing.get(activity) ?? {};
    if (real.length > (virtual ? needs.length : 1)) throw changed(namesOf(school).of(block.lesson));
    if (real.length < (virtual ? needs.length : 1)) continue;
    const room = virtual?.name ?? real[0];
    const old = (oldLocks.get(activity) ?? []).map(({ element }) => element);
    const parts = [tag('Number_of_Real_Rooms', real.length), ...real.map((name) => tag('Real_Room', name))];
    const permanent = old.some((lock) => optional(lock, 'Room') === room && isPermanent(lock));
    removed.push(...old);
    added.push(lockTag('Room', activity, [tag('Room', room), ...(virtual ? parts : [])], permanent));
  }
  return { removed, added };
}

function rewritten(root: XmlElement, lists: ReadonlyMap<string, Relocking>): Tag {
  const removed = new Set([...lists.values()].flatMap((list) => list.removed));
  function copy({ name, attributes, children, text }: XmlElement): Tag {
    const content = children.length > 0 ? children.filter((each) => !removed.has(each)).map(copy) : text;
    return tag(name, content, attributes as Tag['attributes']);
  }
  const kept = root.children.filter(({ name }) => !lists.has(name)).map(copy);
  const relocked = [...lists].map(([name, { added }]) => {
    const old = root.children.filter((list) => list.name === name).flatMap((list) => list.children);
    return tag(name, [...old.filter((each) => !removed.has(each)).map(copy), ...added]);
  });
  // FET expects the constraints after everything that they name, and before its generation options.
  const isOption = ({ name }: Tag): boolean => name === 'Timetable_Generation_Options_List';
  const content = [...kept.filter((each) => !isOption(each)), ...relocked, ...kept.filter(isOption)];
  return tag(root.name, content, root.attributes as Tag['attributes']);
}

/** The FET file that the school came from, with every placed activity locked at its time and room. */
export function writeFet({ school, origin }: Project, timetable: Timetable | undefined): string {
  if (origin?.format !== 'fet') throw new FileError({ code: 'notFromFet' });
  const file = parseFet(origin.text);
  const byLesson = activitiesByLesson(file, school);
  if (!timetable) return origin.text;

  const locks = timeLocks(file);
  const inWeek = timetable.placements.filter(
    ({ day, period }) => day < file.days.size && period < file.hours.size,
  );
  const placed = groupBy(inWeek, (block) => block.lesson);
  const blocks = new Map(
    [...byLesson].flatMap(([{ id }, activities]) => {
      const own = placed.get(id) ?? [];
      const found = blocksOfLesson(activities, own, locks);
      if (found.size < own.length) throw changed(namesOf(school).of(id));
      return [...found];
    }),
  );
  const lists = new Map([
    ['Time_Constraints_List', lockTimes(file, blocks, locks)],
    ['Space_Constraints_List', lockRooms(file, school, blocks)],
  ]);
  return writeXml(rewritten(file.root, lists));
}
