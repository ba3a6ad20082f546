import { findingWording } from '../diagnosis-wording';
import { FINDING_PHRASES } from './diagnosis-phrases';
import { faults } from './faults';
import { rules } from './rules';
import { count, wording } from './wording';

export const diagnosis = {
  ...findingWording(wording, faults, rules, FINDING_PHRASES),
  title: 'Can this school be timetabled?',
  checking: 'Checking the school…',
  notChecked: 'The school could not be checked just now.',
  noObstacle: 'A quick check found no obstacle to a timetable.',
  impossible: (reasons: number): string =>
    `No timetable is possible yet: ${count(reasons, 'thing', 'things')} to fix`,
  warnings: (amount: number): string => `${count(amount, 'thing', 'things')} worth checking`,
  showMore: (amount: number): string => `Show ${amount} more`,
  showRule: (nth?: number): string => (nth ? `Rule ${nth}` : 'The rule'),
  showLocks: 'The locked lessons',
  stuck: 'Where the search got stuck',
  stuckMeaning: 'These musts were broken most often. A longer search may still find a timetable.',
  share: (share: number): string => `${Math.max(1, Math.round(100 * share))}%`,
  cause: {
    find: 'Find the cause',
    offer: 'Tries ever smaller parts of the school, to find the few things that do not fit together.',
    narrowing: (lessons: number): string => `Narrowing it down: ${count(lessons, 'lesson', 'lessons')} left`,
    found: 'The likely cause',
    unproved: 'Likely, not proved',
    meaning:
      'No timetable was found even for this part alone, but one was whenever still more was left out. Change one of them and build again.',
    lessons: 'These lessons',
    rules: 'Under these musts',
    unavailable: 'With the unavailable times of',
    locks: 'With these locks',
    hours: (amount: number): string => count(amount, 'hour', 'hours'),
    solved:
      'There is a timetable after all: one was found with the wishes set aside. You can improve it from there.',
    use: 'Use this timetable',
    timetableName: 'Musts only',
    unclear: 'No small part of the school fails by itself. It may just be tight: try building for longer.',
    crashed: (error: string): string =>
      `The search for the cause stopped unexpectedly. Nothing is lost. ${error}`,
  },
};
