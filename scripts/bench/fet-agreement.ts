/**
 * Do Shoal and FET call the same timetables valid? Each case is a tiny school with random constraints
 * and a random clash-free timetable, which `fet-cl` is given with every activity locked.
 *
 *   npx tsx scripts/bench/fet-agreement.ts [CASES] [SEED] [PATTERN OF CONSTRAINT NAMES]
 */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { readFet } from '../../src/formats/fet/read';
import { writeFet } from '../../src/formats/fet/write';
import { review } from '../../src/review/review';
import { range } from '../../src/school/collections';
import { lessonsById, lookup } from '../../src/school/lookup';
import type { School } from '../../src/school/school';
import type { Placement } from '../../src/school/timetable';
import { slotAt } from '../../src/school/week';
import { FET_DAYS, FET_HOURS, fetFile, fetSlots, listing, named } from '../../src/testing/fet-files';
import type { FetConstraint, Fields } from '../../src/testing/fet-files';

const [cases = '300', seed = '1', only = ''] = process.argv.slice(2);
/** FET accepts such a file at once, and searches for ever when it cannot. */
const PATIENCE_MS = 1_500;
const ACTIVITIES = 7;

const draws = fc.sample(fc.noBias(fc.nat()), { seed: Number(seed), numRuns: 100_003 });
let drawn = 0;
const below = (bound: number): number => draws[drawn++ % draws.length] % bound;
const pick = <T>(values: readonly T[]): T => values[below(values.length)];
const some = <T>(values: readonly T[], count: number): T[] => {
  const left = [...values];
  return range(count).flatMap(() => left.splice(below(left.length), 1));
};

const SLOTS = range(FET_DAYS).flatMap((day) => range(FET_HOURS).map((hour) => slotAt(day, hour)));
const teacher = (): string => pick(['T', 'U']);
const students = (): string => pick(['A', 'A', 'A1', 'A2', 'B']);
const ids = (count: number): number[] => some(range(ACTIVITIES), count).map((index) => index + 1);
const one = (): Fields => ({ Activity_Id: ids(1) });
const few = (): Fields => listing(...ids(2 + below(3)));
function inOrder(count: number): Fields {
  return Object.fromEntries(
    ids(count).map((id, n) => [`${['First', 'Second', 'Third'][n]}_Activity_Id`, id]),
  );
}
const matching = (): Fields => ({
  Teacher_Name: pick(['', '', teacher()]),
  Students_Name: pick(['', students()]),
  Subject_Name: pick(['', 'Art']),
  Activity_Tag_Name: pick(['', '', 'Hard']),
});
const starts = (): Fields => fetSlots('Preferred_Starting_Time', some(SLOTS, 14), 'Preferred_Starting_');
const slots = (): Fields => fetSlots('Preferred_Time_Slot', some(SLOTS, 14), 'Preferred_');
const selection = (): Fields => ({
  ...few(),
  ...fetSlots('Selected_Time_Slot', some(SLOTS, 8), 'Selected_'),
});
const away = (): Fields => fetSlots('Not_Available_Time', some(SLOTS, 3));
const room = (): Fields => ({ Weight_Percentage: pick([100, 0]), Room: pick(['R', 'S', 'Both']) });

/** FET 6 reads the first name for teachers and the second for students, and ignores the other. */
const HARD = { Activity_Tag_Name: 'Hard', Activity_Tag: 'Hard' };

const FOR_PEOPLE: Record<string, () => Fields> = {
  MaxGapsPerDay: () => ({ Max_Gaps: below(3) }),
  MaxGapsPerWeek: () => ({ Max_Gaps: below(4) }),
  MaxHoursDaily: () => ({ Maximum_Hours_Daily: 2 + below(2) }),
  MinHoursDaily: () => ({ Minimum_Hours_Daily: 2, Allow_Empty_Days: true }),
  MaxHoursContinuously: () => ({ Maximum_Hours_Continuously: 2 }),
  MaxSpanPerDay: () => ({ Max_Span: 3 + below(3), Allow_One_Day_Exception_of_Plus_One: false }),
  MaxDaysPerWeek: () => ({ Max_Days_Per_Week: 2 }),
  MinRestingHours: () => ({ Minimum_Resting_Hours: 1 + below(5), Circular: pick([true, false]) }),
  IntervalMaxDaysPerWeek: () => ({
    Interval_Start_Hour: 'H3',
    Interval_End_Hour: pick(['H5', '']),
    Max_Days_Per_Week: 1,
  }),
  ActivityTagMaxHoursDaily: () => ({ ...HARD, Maximum_Hours_Daily: 1 + below(2) }),
  ActivityTagMinHoursDaily: () => ({ ...HARD, Minimum_Hours_Daily: 2, Allow_Empty_Days: true }),
  ActivityTagMaxHoursContinuously: () => ({ ...HARD, Maximum_Hours_Continuously: 1 + below(2) }),
};
const PEOPLE: Record<string, () => Fields> = {
  Teacher: () => ({ Teacher_Name: teacher() }),
  Teachers: () => ({}),
  StudentsSet: () => ({ Students: students() }),
  Students: () => ({}),
};
const KINDS = Object.entries<() => Fields>({
  ...Object.fromEntries(
    Object.entries(PEOPLE).flatMap(([people, who]) =>
      Object.entries(FOR_PEOPLE).map(([asked, fields]) => [
        people + asked,
        () => ({ ...who(), ...fields() }),
      ]),
    ),
  ),
  TeacherMinDaysPerWeek: () => ({ Teacher_Name: teacher(), Minimum_Days_Per_Week: 2 + below(2) }),
  StudentsSetMinHoursDaily: () => ({ Students: students(), Minimum_Hours_Daily: 1, Allow_Empty_Days: false }),
  StudentsEarlyMaxBeginningsAtSecondHour: () => ({ Max_Beginnings_At_Second_Hour: below(3) }),
  StudentsSetEarlyMaxBeginningsAtSecondHour: () => ({
    Students: students(),
    Max_Beginnings_At_Second_Hour: below(3),
  }),
  MinDaysBetweenActivities: () => ({
    Weight_Percentage: pick([100, 0, 0]),
    Consecutive_If_Same_Day: pick([true, false]),
    ...few(),
    MinDays: 1 + below(2),
  }),
  MaxDaysBetweenActivities: () => ({ ...few(), MaxDays: 1 }),
  MinGapsBetweenActivities: () => ({ ...few(), MinGaps: 1 + below(2) }),
  ActivitiesSameStartingTime: () => listing(...ids(2)),
  ActivitiesSameStartingDay: few,
  ActivitiesSameStartingHour: () => listing(...ids(2)),
  ActivitiesNotOverlapping: few,
  TwoActivitiesConsecutive: () => inOrder(2),
  TwoActivitiesGrouped: () => inOrder(2),
  ThreeActivitiesGrouped: () => inOrder(3),
  TwoActivitiesOrdered: () => inOrder(2),
  TwoActivitiesOrderedIfSameDay: () => inOrder(2),
  ActivityEndsStudentsDay: one,
  ActivityBeginsStudentsDay: one,
  ActivityEndsTeachersDay: one,
  ActivityBeginsTeachersDay: one,
  ActivitiesEndStudentsDay: matching,
  ActivityPreferredStartingTimes: () => ({ ...one(), ...starts() }),
  ActivityPreferredTimeSlots: () => ({ ...one(), ...slots() }),
  ActivitiesPreferredStartingTimes: () => ({ ...matching(), Duration: pick(['', 2]), ...starts() }),
  SubactivitiesPreferredTimeSlots: () => ({ Component_Number: 1, ...matching(), ...slots() }),
  ActivitiesOccupyMaxTimeSlotsFromSelection: () => ({ ...selection(), Max_Number_of_Occupied_Time_Slots: 1 }),
  ActivitiesOccupyMinTimeSlotsFromSelection: () => ({ ...selection(), Min_Number_of_Occupied_Time_Slots: 2 }),
  ActivitiesMaxSimultaneousInSelectedTimeSlots: () => ({
    ...selection(),
    Max_Number_of_Simultaneous_Activities: 1,
  }),
  ActivityPreferredRoom: () => ({ ...one(), ...room() }),
  SubjectPreferredRoom: () => ({ Subject: 'Art', ...room() }),
  TeacherHomeRoom: () => ({ Teacher: teacher(), ...room() }),
  StudentsSetHomeRoom: () => ({ Students: students(), ...room() }),
}).filter(([kind]) => new RegExp(only).test(kind));

function randomFile(rules: readonly FetConstraint[]): string {
  const sets = [['R'], ['S', 'Spare']].map((real) => ({
    Number_of_Real_Rooms: real.length,
    Real_Room: real,
  }));
  const background: FetConstraint[] = [
    ['BreakTimes', fetSlots('Break_Time', some(SLOTS, 2))],
    ['TeacherNotAvailableTimes', { Teacher: teacher(), ...away() }],
    ['StudentsSetNotAvailableTimes', { Students: students(), ...away() }],
  ];
  return fetFile({
    years: [{ Name: 'A', Group: named('A1', 'A2') }, { Name: 'B' }],
    activities: range(ACTIVITIES).map(() => ({
      Teacher: teacher(),
      Students: students(),
      Subject: pick(['Maths', 'Art']),
      Activity_Tag: pick([undefined, 'Hard']),
      Duration: pick([1, 1, 1, 2]),
    })),
    rooms: [
      ...named('R', 'S', 'Spare'),
      { Name: 'Both', Virtual: true, Number_of_Sets_of_Real_Rooms: 2, Set_of_Real_Rooms: sets },
    ],
    constraints: [...some(background, below(4)), ...rules],
  });
}

function randomTimetable(school: School): Placement[] {
  const starts = new Map<string, { day: number; period: number }>();
  return school.lessons.flatMap((lesson) => {
    const lengths = Array.isArray(lesson.blocks) ? lesson.blocks : range(lesson.hours).map(() => 1);
    const [lead] = lessonsById(school, lookup(school).coTeachingOf.get(lesson.id)?.lessons ?? [lesson.id]);
    return lengths.map((length: number, index) => {
      const key = `${lead.id} ${index}`;
      const start = starts.get(key) ?? { day: below(FET_DAYS), period: below(FET_HOURS + 1 - length) };
      starts.set(key, start);
      const rooms = lesson.rooms?.map(
        (need) => pick([...need.choices, ...(need.optional ? [null] : [])]) ?? null,
      );
      return { lesson: lesson.id, ...start, length, rooms };
    });
  });
}

/** A timetable that breaks nothing but rules, and breaks them by exactly `amount`. */
function timetableBreaking(school: School, amount: number): Placement[] | undefined {
  for (let attempt = 0; attempt < 400; attempt++) {
    const placements = randomTimetable(school);
    const { hard, faults } = review(school, placements);
    if (hard === amount && faults.every(({ must, code }) => !must || code === 'rule')) return placements;
  }
}

const folder = mkdtempSync(join(tmpdir(), 'fet-agreement-'));
function askFet(name: string, text: string): 'valid' | 'invalid' | 'refused' {
  const input = join(folder, name);
  writeFileSync(input, text);
  const options = [`--inputfile=${input}`, `--outputdir=${join(folder, 'out')}`, '--htmllevel=0'];
  const run = spawnSync('fet-cl', options, { timeout: PATIENCE_MS, killSignal: 'SIGKILL', encoding: 'utf8' });
  if (run.error && !run.signal) throw run.error;
  if (run.stdout.includes('successful')) return 'valid';
  return run.error ? 'invalid' : 'refused';
}

const tally = new Map<string, number>();
for (const index of range(Number(cases))) {
  const kinds = [KINDS[index % KINDS.length], ...some(KINDS, below(2))];
  const rules = kinds.map(([kind, fields]): FetConstraint => [kind, fields()]);
  const project = readFet(randomFile(rules));
  const school = { ...project.school, rules: project.school.rules.filter(({ must }) => must) };
  if (school.skipped.length > 0) continue;
  for (const [shoal, amount] of [
    ['valid', 0],
    ['invalid', 1],
  ] as const) {
    const placements = timetableBreaking(school, amount);
    if (!placements) continue;
    const name = `${index}-${shoal}.fet`;
    const fet = askFet(name, writeFet(project, { id: 'random', name, placements }));
    tally.set(`${shoal} | ${fet}`, (tally.get(`${shoal} | ${fet}`) ?? 0) + 1);
    if ((fet === 'valid') !== (shoal === 'valid')) {
      console.error(`${join(folder, name)}: FET says ${fet} (${rules.map(([kind]) => kind).join(', ')})`);
    }
  }
}
console.log('| Shoal | FET | cases |\n|---|---|---|');
for (const [verdicts, count] of [...tally].sort()) console.log(`| ${verdicts} | ${count} |`);
