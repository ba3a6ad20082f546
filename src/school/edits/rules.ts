import { unique } from '../collections';
import { CLASS_IDLE, PAPER_WISHES } from '../paper';
import { roomNeeds } from '../rooms';
import type { RoomRule, Rule } from '../rule';
import type { Id, Lesson, School } from '../school';
import { idMaker } from './ids';
import { patched, revised } from './lists';
import { fewestLessons } from './remove';

export const PAPER_RULES: readonly Rule[] = [CLASS_IDLE, ...PAPER_WISHES];

/** Whether every blank that a rule's meaning depends on is filled. */
export function isComplete(rule: Rule): boolean {
  if (rule.form === 'relation') return rule.lessons.length >= fewestLessons(rule.relation);
  if (rule.form === 'room') return rule.lessons.length > 0 && rule.rooms.length > 0;
  const { who, within, outside, min = 0, max = Infinity } = rule;
  const lists = [within, outside, ...(who.kind === 'lessonSets' ? [who.sets, ...who.sets] : [who.ids])];
  return min <= max && lists.every((list) => list?.length !== 0);
}

/** The solver gives a lesson only rooms among its choices, so a room rule's rooms must be among them. */
function offerRooms(school: School, rule: RoomRule): School {
  function offered(lesson: Lesson): Lesson {
    if (!rule.lessons.includes(lesson.id)) return lesson;
    const needs = roomNeeds(school, lesson);
    if (needs.some(({ choices }) => choices.some((room) => rule.rooms.includes(room)))) return lesson;
    const [first = { choices: [], optional: true }, ...others] = needs;
    return {
      ...lesson,
      rooms: [{ ...first, choices: unique([...rule.rooms, ...first.choices]) }, ...others],
    };
  }
  return patched(school, { lessons: revised(school.lessons, offered) });
}

/** Replaces the rule with this id, or adds it. */
export function putRule(school: School, rule: Rule): School {
  const index = school.rules.findIndex(({ id }) => id === rule.id);
  const next = { ...school, rules: index < 0 ? [...school.rules, rule] : school.rules.with(index, rule) };
  return rule.form === 'room' ? offerRooms(next, rule) : next;
}

/** Adds a rule under a new id; with `apiece`, a rule of its own for each lesson that a relation lists. */
export function addRule(school: School, rule: Rule, apiece = false): School {
  const makeId = idMaker(school);
  const rules =
    apiece && rule.form === 'relation' ? rule.lessons.map((id) => ({ ...rule, lessons: [id] })) : [rule];
  return rules.reduce((next, each) => putRule(next, { ...each, id: makeId('rule') }), school);
}

export function setStrength(
  school: School,
  ids: readonly Id[],
  strength: Partial<Pick<Rule, 'must' | 'weight'>>,
): School {
  const chosen = new Set(ids);
  return patched(school, {
    rules: revised(school.rules, (rule) => (chosen.has(rule.id) ? patched<Rule>(rule, strength) : rule)),
  });
}
