import { roomFor, type FindingParts, type FindingPhrases } from '../diagnosis-wording';
import { faults } from './faults';
import { count } from './wording';

const hours = (amount: number): string => count(amount, 'hour', 'hours');
const periods = (amount: number): string => count(amount, 'period', 'periods');
const only = (amount: number): string => (amount === 0 ? 'no period' : `only ${periods(amount)}`);
const times = (amount: number): string => ['never', 'once', 'twice'][amount] ?? `${amount} times`;

function blocks(amount: number, length: number): string {
  const name = ['double', 'triple'][length - 2] ?? `${length}-hour block`;
  return count(amount, name, `${name}s`);
}

const theRules = ({ rules, ruleCount }: FindingParts): string =>
  `the ${ruleCount > 1 ? 'rules' : 'rule'} ${rules}`;
const under = (parts: FindingParts): string => parts.rules && `, under ${theRules(parts)}`;
const relax = ({ ruleCount }: FindingParts): string =>
  ruleCount > 1 ? 'make one of the rules a wish' : 'make the rule a wish';
const orRelax = (parts: FindingParts): string => parts.rules && ` Or ${relax(parts)}.`;
const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

function because(limitedBy: string, parts: FindingParts): string {
  const causes = [limitedBy && `the unavailable times of ${limitedBy}`, parts.rules && theRules(parts)];
  return causes.some(Boolean) ? `, given ${causes.filter(Boolean).join(' and ')}` : '';
}

export const FINDING_PHRASES: FindingPhrases = {
  quoted: (text) => `“${text}”`,
  more: (amount) => `${amount} more`,
  withLocks: ({ problem, remedy }) => ({
    problem: `With the locked lessons where they are: ${problem}`,
    remedy: `${remedy} Unlocking some lessons may be enough.`,
  }),
  conflicts: {
    clash: (who) => `${who} kept having two lessons at once`,
    unavailable: (who) => `${who} kept being needed at an unavailable time`,
    unplaced: (who) => `${who} could not be placed`,
    blocks: (who) => `${who} could not keep its blocks`,
    room: (who) => `${who} could not find a room`,
  },
  findings: {
    overloaded(proof, { who }) {
      const over = proof.hours - proof.periods;
      const shed = {
        teacher: `Give ${hours(over)} to another teacher`,
        class: `Remove ${hours(over)}, mark lessons that run at the same time as a co-teaching`,
        room: `Let ${hours(over)} use another room`,
        lessons: `Remove ${hours(over)}`,
      }[proof.party.kind];
      return {
        problem: `${who} has ${hours(proof.hours)} of lessons, but ${only(proof.periods)} available: ${over} too many.`,
        remedy: `${shed}, or make ${count(over, 'more period', 'more periods')} available.`,
      };
    },
    roomsOverloaded: (proof, { listed }) => ({
      problem: `Lessons that need one of the rooms ${listed(proof.rooms)} have ${hours(proof.hours)}, but together these rooms have ${only(proof.periods)} available.`,
      remedy: `Let ${hours(proof.hours - proof.periods)} use another room, or make the rooms available more often.`,
    }),
    noCommonTime: (proof, parts) => ({
      problem: `${parts.lessons} ${proof.lessons.length > 1 ? 'run together and need' : 'needs'} ${periods(proof.hours)}, but ${only(proof.periods)} ${proof.periods > 1 ? 'suit' : 'suits'} everyone${because(parts.parties(proof.limitedBy), parts)}.`,
      remedy: `Free ${count(proof.hours - proof.periods, 'more period', 'more periods')} that they all have in common, or change who teaches it.${orRelax(parts)}`,
    }),
    crowded: (proof, parts) => ({
      problem: `${parts.who} has ${hours(proof.hours)} of ${parts.lessons}, with ${only(proof.periods)} to put them in${because(parts.parties(proof.limitedBy), parts)}.`,
      remedy: `Make ${count(proof.hours - proof.periods, 'other period', 'other periods')} possible for one of these lessons.${orRelax(parts)}`,
    }),
    entangled(proof, parts) {
      const causes = [
        proof.ties.length > 0 && `any two of them share one of ${parts.parties(proof.ties)}`,
        parts.rules && `of ${theRules(parts)}`,
      ];
      return {
        problem: `${parts.lessons} can never be at the same time, because ${causes.filter(Boolean).join(', or because ')}. Together they have ${hours(proof.hours)}, with ${only(proof.periods)} to put them in.`,
        remedy: `Give one of these lessons to someone else, or remove ${hours(proof.hours - proof.periods)}.${orRelax(parts)}`,
      };
    },
    tooFewTeachers: ({ slot, classes, teachers }, { names, listed }) => ({
      problem: `${listed(classes)} have no period to spare, so they need ${classes.length} teachers on ${names.slot(slot)}, but only ${teachers.length} of theirs can teach then: ${listed(teachers)}.`,
      remedy: `Make another of their teachers available on ${names.slot(slot)}.`,
    }),
    noRoom: ({ pupils, seats }, { who }) =>
      seats === undefined
        ? {
            problem: `${who} needs a room, but has none to choose from.`,
            remedy: 'Choose a room for the lesson.',
          }
        : {
            problem: `${who} has ${count(pupils, 'pupil', 'pupils')}, but its largest room seats ${seats}.`,
            remedy: 'Choose a larger room, or correct the room’s capacity.',
          },
    uncuttable: (proof, { who }) => ({
      problem: `${who} has ${hours(proof.hours)}, which cannot be cut into blocks of ${proof.min === proof.max ? proof.min : `${proof.min} to ${proof.max}`} periods.`,
      remedy: 'Change the lesson’s hours or its blocks.',
    }),
    unpackable(proof, parts) {
      const fit = roomFor(proof);
      const usable = proof.stretches.filter((length) => length > 1);
      const room = parts.tally(
        usable,
        (amount, length) => `${count(amount, 'stretch', 'stretches')} of ${length}`,
      );
      return {
        problem: `${parts.who} has ${parts.tally(proof.blocks, blocks)}, which cannot be fitted into the days: ${room ? `the periods in a row come to ${room}${fit === undefined ? '' : `, enough for ${fit}`}` : 'no two usable periods are in a row'}${under(parts)}.`,
        remedy: `Split a block into shorter ones, or make more periods in a row available.${orRelax(parts)}`,
      };
    },
    blockTooLong: ({ length }, parts) => ({
      problem: `${parts.who} has a block of ${periods(length)}, longer than is allowed by ${theRules(parts)}.`,
      remedy: `Split the block, or ${relax(parts)}.`,
    }),
    tooManyHours: (proof, parts) => ({
      problem: `${parts.who} has ${hours(proof.hours)} of lessons, but at most ${proof.periods} fit in the available periods${under(parts)}. The most that each day can take: ${parts.byDay(proof.daily)}.`,
      remedy: `Remove ${hours(proof.hours - proof.periods)}, make more periods available, or ${relax(parts)}.`,
    }),
    tooFewHours: (proof, parts) => ({
      problem: `${parts.who} has ${hours(proof.hours)} of lessons, but would need at least ${proof.periods}${under(parts)}.`,
      remedy: `Add ${hours(proof.periods - proof.hours)}, or ${relax(parts)}.`,
    }),
    noSplit: (proof, parts) => ({
      problem: `${parts.who} has ${hours(proof.hours)} of lessons, and no way of sharing them among the available days keeps ${theRules(parts)}.`,
      remedy: `Change the hours or the available days, or ${relax(parts)}.`,
    }),
    impossibleDay: ({ day, least, most }, parts) => ({
      problem: `${parts.who} needs at least ${hours(least)} on ${parts.names.day(day)}, but can have ${most === 0 ? 'none' : `at most ${most}`} that day${under(parts)}.`,
      remedy: `Make more periods available on ${parts.names.day(day)}, or ${relax(parts)}.`,
    }),
    tooFewDays: (proof, parts) => ({
      problem: `${parts.lessons} must meet ${times(proof.blocks)} a week, but has ${count(proof.days, 'possible day', 'possible days')}${proof.teachers.length > 0 ? ` with ${parts.listed(proof.teachers)}` : ''}, in which ${theRules(parts)} allows only ${proof.most}.`,
      remedy: `Join hours into longer blocks, make another day available, or ${relax(parts)}.`,
    }),
    opposedRules: (_, parts) => ({
      problem: `${parts.who} cannot keep ${theRules(parts)}: the least that is asked is more than the most that is allowed.`,
      remedy: `${capital(relax(parts))}.`,
    }),
    togetherAndApart: ({ tie }, parts) => ({
      problem: tie
        ? `${parts.lessons} both have ${parts.parties([tie])}, so they cannot keep ${theRules(parts)}.`
        : `${parts.lessons} must be both together and apart${parts.ruleCount === 1 ? ': they are a co-teaching' : ''}${under(parts)}.`,
      remedy: `${tie ? `Make them a co-teaching, or ${relax(parts)}` : capital(relax(parts))}.`,
    }),
    locked: ({ fault }, { names }) => ({
      problem: `Locked lessons break a must. ${faults.describe(fault, names)}.`,
      remedy: 'Unlock or move them in the timetable.',
    }),
    noTeacher: ({ lessons: [, ...others] }, { who }) => ({
      problem:
        others.length === 0
          ? `${who} has no teacher.`
          : `${who} and ${count(others.length, 'other lesson', 'other lessons')} of its subject have no teacher.`,
      remedy: 'Choose one, unless the lesson needs none.',
    }),
    blocksDiffer: ({ lessons: [lead] }, { who, names }) => ({
      problem: `${who} asks for other blocks than ${names.of(lead)}, with which it is co-taught, and will follow those.`,
      remedy: 'Give both the same blocks.',
    }),
    hoursDiffer: ({ lessons: [lead], hours: [most, own] }, { who, names }) => ({
      problem: `${who} has ${hours(own)}, but ${names.of(lead)}, with which it is co-taught, has ${most}.`,
      remedy: 'Check the hours. As they are, the shorter lesson runs during part of the longer.',
    }),
  },
};
