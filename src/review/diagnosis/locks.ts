import { groupBy, sum } from '../../school/collections';
import { lookup } from '../../school/lookup';
import { partiesOf } from '../../school/parties';
import type { RelationKind, Rule } from '../../school/rule';
import { growsWithLessons } from '../../school/growing-measures';
import type { Id, School } from '../../school/school';
import type { Placement } from '../../school/timetable';
import type { Fault, FaultCode } from '../fault';
import { explain } from '../findings';
import { limitFaults } from '../limits';
import { arrange } from '../placed';
import { review } from '../review';
import type { Proof } from './proof';
import { refKey } from './survey';

/** Placing more lessons never mends these faults or keeps these relations. */
const LASTING_FAULTS: readonly FaultCode[] = ['clash', 'closed', 'unavailable'];
const LASTING_RELATIONS: readonly RelationKind[] = [
  'apart',
  'minDaysApart',
  'maxDaysApart',
  'ordered',
  'orderedIfSameDay',
  'endsDay',
];

/** The musts that the locked lessons break, wherever the other lessons go. */
export function brokenByLocks(school: School, locks: readonly Placement[]): Proof[] {
  const { lessons } = lookup(school);
  const isSettled = (id: Id): boolean =>
    sum(placed.ofLesson(id).map(({ length }) => length)) === lessons.get(id)?.hours;
  const musts = school.rules.filter((rule) => rule.must && rule.form !== 'room');
  const placed = arrange(school, locks);

  const lasting = musts.flatMap((rule): Rule[] => {
    if (rule.form === 'relation') {
      return LASTING_RELATIONS.includes(rule.relation) || rule.lessons.every(isSettled) ? [rule] : [];
    }
    const grows = rule.form === 'limit' && growsWithLessons(rule.measure) && rule.max !== undefined;
    return grows ? [{ ...rule, min: undefined }] : [];
  });
  /** Any other limit is decided for a party once all its lessons are locked. */
  const decided = musts.flatMap((rule): Fault[] => {
    if (rule.form !== 'limit' || rule.who.kind === 'rooms') return [];
    if (growsWithLessons(rule.measure) && !rule.min) return [];
    const parties = groupBy(partiesOf(school, rule.who), ({ ref }) => refKey(ref));
    const isFixed = (key: string): boolean =>
      parties.get(key)?.every((party) => party.lessons.every(({ id }) => isSettled(id))) ?? false;
    if (![...parties.keys()].some(isFixed)) return [];
    return limitFaults(placed, rule).filter(({ party }) => isFixed(refKey(party)));
  });

  const faults = [
    ...review({ ...school, rules: lasting }, locks).faults.filter(
      ({ code }) => code === 'rule' || LASTING_FAULTS.includes(code),
    ),
    ...decided,
  ];
  const distinct = new Map(faults.map((fault) => explain(school, fault)).map((fault) => [fault.key, fault]));
  return [...distinct.values()].map((fault) => ({
    code: 'locked',
    party: fault.party,
    lessons: fault.lessons,
    rules: [],
    fault,
  }));
}
