import { append, groupBy, unique } from '../../school/collections';
import type { Id, Room, RoomNeed } from '../../school/school';
import { child, flag, missing } from '../xml/elements';
import type { XmlElement } from '../xml/parse';
import {
  all,
  byName,
  optionalInteger,
  required,
  resolve,
  STUDENTS,
  SUBJECT,
  TAG,
  TEACHER,
  texts,
} from './fields';
import { listedActivities, matchingActivities, type Activity, type Constraint, type FetFile } from './file';
import type { RuleBook } from './rule-book';
import { listedSlots } from './times';

export interface FetRoom extends Room {
  /** A virtual room stands for one real room from each of these sets. */
  readonly sets?: readonly (readonly Id[])[];
}

export type FetRooms = ReadonlyMap<string, FetRoom>;

export interface Housing {
  readonly needs: readonly RoomNeed[];
  /** The virtual room that the needs stand for. */
  readonly virtual?: FetRoom;
}

interface Preference {
  readonly rule: Constraint;
  readonly isHome: boolean;
  readonly rooms: readonly FetRoom[];
}

/** What FET writes for a room whose size was never entered. */
const NO_CAPACITY = 30_000;
const PREFERRED = /^(Activity|Subject|ActivityTag|SubjectActivityTag)PreferredRooms?$/;
const HOME = /^(Teacher|StudentsSet)HomeRooms?$/;

export const isRoomRule = ({ kind }: Constraint): boolean =>
  kind === 'RoomNotAvailableTimes' || PREFERRED.test(kind) || HOME.test(kind);

export function readRooms({ root }: FetFile): FetRooms {
  const entries = all(child(root, 'Rooms_List'), 'Room');
  const ids = byName(entries, (_, index) => `room-${index + 1}`);
  const realRooms = (entry: XmlElement): Id[][] =>
    all(entry, 'Set_of_Real_Rooms').map((set) =>
      unique(texts(set, 'Real_Room')).map((name) => resolve(ids, name, entry)),
    );
  return byName(entries, (name, _, entry) => {
    const capacity = optionalInteger(entry, 'Capacity') ?? NO_CAPACITY;
    return {
      id: resolve(ids, name, entry),
      name,
      ...(capacity < NO_CAPACITY && { capacity }),
      ...(flag(entry, 'Virtual', false) && { sets: realRooms(entry) }),
    };
  });
}

/** Finds whom a room constraint binds. A home room is for an activity of that teacher, or set, alone. */
function boundActivities(file: FetFile): (rule: Constraint) => readonly Activity[] {
  const byOnly = <T>(owners: (activity: Activity) => readonly T[]): Map<T | undefined, Activity[]> =>
    groupBy(file.activities.values(), (each) => (owners(each).length === 1 ? owners(each)[0] : undefined));
  const ofTeacher = byOnly(({ teachers }) => teachers);
  const ofSet = byOnly(({ students }) => students);
  return ({ kind, element }) => {
    if (kind.startsWith('ActivityPreferred')) return listedActivities(file, element);
    if (kind.startsWith('TeacherHome')) {
      return ofTeacher.get(resolve(file.teachers, required(element, TEACHER), element).id) ?? [];
    }
    if (kind.startsWith('StudentsSetHome')) {
      return ofSet.get(resolve(file.sets, required(element, STUDENTS), element)) ?? [];
    }
    // An empty field would match every activity.
    if (kind.includes('Subject')) required(element, SUBJECT);
    if (kind.includes('Tag')) required(element, TAG);
    return matchingActivities(file, element);
  };
}

const common = (preferences: readonly Preference[]): FetRoom[] =>
  preferences[0].rooms.filter((room) => preferences.every(({ rooms }) => rooms.includes(room)));

const isMust = ({ rule }: Preference): boolean => rule.must;

/**
 * FET's order: a room must suit every preferred-room must; without one, a wished room is taken if it
 * is free; failing that, a room that suits every home-room constraint.
 */
function choose(preferences: readonly Preference[]): { rooms: FetRoom[]; optional: boolean } {
  const preferred = preferences.filter(({ isHome }) => !isHome);
  if (preferred.some(isMust)) return { rooms: common(preferred.filter(isMust)), optional: false };
  const homes = preferences.filter(({ isHome }) => isHome);
  const rooms = [...preferred.flatMap((each) => each.rooms), ...(homes.length > 0 ? common(homes) : [])];
  return { rooms: unique(rooms), optional: !homes.some(isMust) };
}

/** The wishes that still have a say once the musts have had theirs. */
function wishesAmong(preferences: readonly Preference[]): Preference[] {
  const preferred = preferences.filter(({ isHome }) => !isHome);
  if (preferred.length > 0) return preferred.filter((each) => !isMust(each));
  return preferences.some(isMust) ? [] : [...preferences];
}

function house(rooms: FetRooms, book: RuleBook, activity: Activity, preferences: Preference[]): Housing {
  for (const { rule, rooms: wished } of wishesAmong(preferences)) {
    book.wishRooms(rule, activity, unique(wished.flatMap((room) => room.sets?.[0] ?? room.id)));
  }
  const { rooms: allowed, optional } = choose(preferences);
  const need = (choices: readonly Id[]): RoomNeed => (optional ? { choices, optional } : { choices });
  const real = allowed.filter((room) => !room.sets);
  const virtuals = allowed.filter((room) => room.sets && (room.capacity ?? Infinity) >= activity.pupils);
  if (virtuals.length + Math.min(1, real.length) > 1) book.skip('Virtual room among other choices', activity);
  const [virtual] = virtuals;
  if (real.length > 0 || !virtual?.sets) return { needs: [need(real.map(({ id }) => id))] };

  const [locked] = preferences.filter(({ rule }) => rule.must && child(rule.element, 'Real_Room'));
  const lockedRooms = (locked ? texts(locked.rule.element, 'Real_Room') : []).map((name) => [
    resolve(rooms, name, locked.rule.element).id,
  ]);
  return { needs: (locked ? lockedRooms : virtual.sets).map(need), virtual };
}

/** Carries over every room constraint, and says what each activity that has one needs. */
export function houseActivities(file: FetFile, rooms: FetRooms, book: RuleBook): Map<Activity, Housing> {
  const bound = boundActivities(file);
  const preferences = new Map<Activity, Preference[]>();
  for (const rule of file.constraints.filter(isRoomRule)) {
    const { kind, element } = rule;
    const named = unique(texts(element, ['Room', 'Preferred_Room'])).map((name) =>
      resolve(rooms, name, element),
    );
    if (named.length === 0) throw missing(element, 'Room');
    if (kind !== 'RoomNotAvailableTimes') {
      const preference = { rule, rooms: named, isHome: HOME.test(kind) };
      for (const activity of bound(rule)) append(preferences, activity, preference);
    } else if (named[0].sets) {
      book.skip(`${element.name} (virtual room)`, rule);
    } else {
      const slots = listedSlots(file, element, 'Not_Available_Time');
      book.keepFree(rule, { kind: 'rooms', ids: [named[0].id] }, slots);
    }
  }
  return new Map([...preferences].map(([activity, own]) => [activity, house(rooms, book, activity, own)]));
}
