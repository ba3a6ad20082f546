import type { RefusalReason } from '../../school/edits/refusal';
import type { LimitName } from '../../school/limits';
import { count, list, number } from './wording';

const lessons = (amount: number): string => count(amount, 'lesson', 'lessons');
const rows = (amount: number): string => count(amount, 'row', 'rows');
const some = (names: readonly string[]): string =>
  names.length > 3 ? list([...names.slice(0, 2), `${number(names.length - 2)} more`]) : list(names);

const LIMITED: Partial<Record<LimitName, string>> = {
  days: 'days in a week',
  periods: 'periods in a day',
  hours: 'lesson hours in a week',
  cohortsPerClass: 'combinations of groups in one class',
};

function refusal(reason: RefusalReason): string {
  switch (reason.code) {
    case 'overLimit':
      return `Shoal takes at most ${number(reason.most)} ${LIMITED[reason.limit] ?? reason.limit}.`;
    case 'emptyName':
      return 'A name is needed here.';
    case 'noSubject':
      return 'A lesson needs a subject.';
    case 'nameTaken':
      return `“${reason.name}” is already in the list.`;
    case 'notWholeNumber':
      return `Write a whole number from ${reason.least} to ${number(reason.most)}${reason.text && `, not “${reason.text}”`}.`;
    case 'notBlocks':
      return `“${reason.text}” does not divide ${count(reason.hours, 'hour', 'hours')}. Write lengths such as 2+1+1, or a range such as 1-2.`;
    case 'blockTooLong':
      return `A block of ${reason.length} does not fit in a day of ${count(reason.periods, 'period', 'periods')}.`;
    case 'notClockTime':
      return `“${reason.text}” is not a time. Write it like 8:15.`;
    case 'emptyWeek':
      return 'A week needs at least one day and one period.';
  }
}

export const school = {
  description: 'Who teaches what to whom, and when they can.',
  sections: 'Parts of the school',
  next: 'Next: rules',
  exportList: 'Export the list',
  exportFailed: (cause: string) => `The list could not be exported. ${cause}`,
  details: 'Details',
  refusal,
  load: (hours: number, periods: number) => `${hours} of ${periods}`,
  tooMany: (hours: number) => `${hours} too many`,
  painted: (unavailable: number, unwanted: number) =>
    [unavailable && `${unavailable} unavailable`, unwanted && `${unwanted} rather not`]
      .filter(Boolean)
      .join(', '),
  choice: { all: (amount: number) => `All ${number(amount)}`, none: 'None' },

  lists: {
    teachers: {
      title: 'Teachers',
      one: 'Teacher',
      prompt: 'Add a teacher…',
      empty:
        'Type a name and press Enter, or paste a column of names. Teachers named in Lessons appear here too.',
      describeNew: (name: string) => `New teacher “${name}”`,
    },
    classes: {
      title: 'Classes',
      one: 'Class',
      prompt: 'Add a class…',
      empty: 'Type a name and press Enter. Once one class has its lessons, copy it to make the others.',
      describeNew: (name: string) => `New class “${name}”`,
    },
    subjects: {
      title: 'Subjects',
      one: 'Subject',
      prompt: 'Add a subject…',
      empty: 'Type a name and press Enter. Subjects named in Lessons appear here too.',
      describeNew: (name: string) => `New subject “${name}”`,
    },
    rooms: {
      title: 'Rooms',
      one: 'Room',
      prompt: 'Add a room…',
      empty: 'Rooms are optional. List those that classes compete for, such as a laboratory or the gym.',
      describeNew: (name: string) => `New room “${name}”`,
    },
  },
  columns: {
    load: 'Hours a week',
    times: 'Availability',
    homeRoom: 'Home room',
    groups: 'Groups',
    pupils: 'Pupils',
    short: 'Short name',
    seats: 'Seats',
    hours: 'Hours',
    blocks: 'Blocks',
    partners: 'Together with',
    kind: 'Kind',
    label: 'Label',
  },
  hints: {
    name: 'Type to change a name, or paste a column of names from a spreadsheet.',
    attendees: '“7A + 7B” attend together. “7A, 7B” each get the lesson. A group is “7A French”.',
    subject: 'Type a few letters to pick a subject, or a new name to create it.',
    teachers: 'Type a few letters, or a new name to create a teacher. Join two with +.',
    hours: 'Periods a week. Co-taught lessons change together.',
    blocks: '2+1+1 is a double and two singles. 1-2 leaves the lengths to Shoal. Empty is all singles.',
    rooms: '“Lab 1 / Lab 2” lets Shoal choose. “Hall + Gym” takes both. Empty is the home room, if any.',
    partners: 'Tick two or more lessons and press “Teach together”, or use the Co-teachings tab.',
    groups:
      '“French / German” can meet at once. Put ; before another way to divide: “French / German; Boys / Girls”.',
    pupils: 'Optional. It keeps the class out of rooms that are too small.',
    seats: 'Optional. A larger class is never put here.',
    short: 'Used where a timetable’s cell is too small for the name.',
    label: 'Optional. A name of your own for this co-teaching.',
    clock: 'Write a time such as 8:15. It is used on paper and in calendars.',
    times: 'Paint these times in the small week under “Details”.',
    fromLessons: 'Worked out from the lessons.',
    homeRoom: {
      teachers: 'Where their lessons go when neither the lesson nor the class has a room.',
      classes: 'Where the whole class’s lessons go when they name no room.',
    },
    load: {
      teachers: 'Hours taught, out of the periods in which the teacher is available.',
      classes: 'Hours of the class’s busiest pupils, out of the periods that they have.',
      rooms: 'Hours of lessons that can be nowhere else, out of the periods in which the room is available.',
    },
  },
  idle: {
    lessons:
      'Choose a lesson to see its class’s and teacher’s totals, and to paint times that do not suit it.',
    teachers: 'Choose a teacher to paint the times when they cannot come.',
    classes: 'Choose a class to paint the times when it has no lessons.',
    rooms: 'Choose a room to paint the times when it cannot be used.',
    coTeachings: 'Choose a co-teaching to see its lessons.',
  },

  table: {
    cell: (header: string, row?: number) => `${header}, ${row ? `row ${row}` : 'new row'}`,
    add: 'Add',
    deleteRows: (amount: number): string => (amount > 1 ? `Delete ${rows(amount)}` : 'Delete row'),
    newRow: 'New row',
    tick: (name: string) => `Select ${name}`,
    tickAll: 'Select all rows',
    chosen: (amount: number) => `${rows(amount)} selected`,
    found: (shown: number, all: number) => `${number(shown)} of ${rows(all)}`,
    nothingFound: 'Nothing matches the search.',
    changesTicked: (amount: number) => `What you type goes into all ${number(amount)} ticked rows.`,
    changedRows: (amount: number) => `Changed ${rows(amount)}.`,
    pasted: (amount: number) => `Pasted ${rows(amount)}.`,
    tooLongToPaste: (most: number) =>
      `At most ${rows(most)} can be pasted at once. For a longer list, use “Import a spreadsheet”.`,
    refusedCells: (cells: readonly { row: number; column: string; why: string }[]) =>
      [
        `${count(cells.length, 'cell was', 'cells were')} left out.`,
        ...cells.slice(0, 3).map(({ row, column, why }) => `Row ${row}, ${column}: ${why}`),
        ...(cells.length > 3
          ? [`Also rows ${[...new Set(cells.slice(3, 30).map(({ row }) => row))].join(', ')}…`]
          : []),
      ].join(' '),
    keysTitle: 'Keyboard',
    keys: [
      ['Any letter', 'Type over the cell'],
      ['Enter, F2', 'Edit the cell'],
      ['Tab, Enter', 'Keep it, and go right or to the next row'],
      ['Shift + arrows', 'Select cells'],
      ['Shift + Space', 'Tick the row'],
      ['Ctrl + C, V', 'Copy and paste, also from a spreadsheet'],
      ['Ctrl + D', 'Fill from the cell above'],
      ['Delete', 'Clear cells; on a name, delete the row'],
      ['Ctrl + End', 'Go to the new row'],
      ['Ctrl + Z, Y', 'Undo and redo'],
      ['Esc, then Tab', 'Leave the table'],
    ],
  },
  painter: {
    availability: 'Availability',
    brush: 'Availability: paint times as',
    wholeWeek: 'Whole week',
    hint: 'Drag over the week, or click a day or a period. Paint again to clear.',
    marks: {
      free: 'Free',
      unwanted: 'Rather not',
      unavailable: 'Unavailable',
      closed: 'Closed',
      chosen: 'Chosen',
      notChosen: 'Not chosen',
    },
  },
  losses: {
    deleteTitle: (names: readonly string[]) => `Delete ${some(names)}?`,
    changeTitle: 'This change deletes more',
    deleted: (names: readonly string[]) => `Deleted ${some(names)}.`,
    groups: (amount: number) => `${count(amount, 'group is', 'groups are')} deleted`,
    lessons: (amount: number) => `${count(amount, 'lesson is', 'lessons are')} deleted`,
    lessonsLosingTeacher: (amount: number) =>
      `${count(amount, 'lesson stays, but loses', 'lessons stay, but lose')} a teacher`,
    lessonsLosingClass: (amount: number) =>
      `${count(amount, 'lesson stays', 'lessons stay')} for the other classes`,
    lessonsLosingRoom: (amount: number) =>
      `${count(amount, 'lesson stays, but loses', 'lessons stay, but lose')} a room`,
    coTeachings: (amount: number) => `${count(amount, 'co-teaching ends', 'co-teachings end')}`,
    rules: (amount: number) => `${count(amount, 'rule is', 'rules are')} deleted`,
    narrowedRules: (amount: number) => `${count(amount, 'rule stays', 'rules stay')} for what remains`,
    placedHours: (amount: number) => `${count(amount, 'hour leaves', 'hours leave')} the timetable`,
  },

  lessons: {
    title: 'Lessons',
    prompt: 'Add a lesson…',
    empty:
      'Type a class, a subject, a teacher and the hours, with Tab between them and Enter at the end. New names are created as you go. You can also paste rows from a spreadsheet.',
    pastedCells: 'Pasted cells',
    count: lessons,
    summary: (amount: number, hours: number) => `${lessons(amount)} · ${count(hours, 'hour', 'hours')}`,
    giveSome: 'No lessons yet: add some',
    tags: (tags: readonly string[]) => `Tags: ${tags.join(', ')}`,
    showCoTeaching: 'Show its co-teaching',
    give: 'Give to classes',
    giveTitle: (names: readonly string[]) => `Give ${some(names)} to other classes`,
    giveHint: 'Each class gets a lesson of its own, with the same teacher, hours and rooms.',
    giveAction: (amount: number) => `Give to ${count(amount, 'class', 'classes')}`,
    given: (amount: number) => `Added ${lessons(amount)}.`,
    join: 'Teach together',
    joined: (amount: number) => `${lessons(amount)} now run at the same time.`,
  },
  classes: {
    whose: 'Times of',
    whole: 'The whole class',
    copy: 'Copy class',
    copyTitle: (name: string) => `Copy ${name} with its lessons`,
    copyName: 'Name of the new class',
    copied: (name: string, amount: number) => `Made ${name} with ${lessons(amount)}.`,
  },
  coTeachings: {
    title: 'Co-teachings',
    new: 'New co-teaching',
    add: 'Add co-teaching',
    whichKind: 'Which lessons run at the same time?',
    empty: 'Choose the picture that fits. If your school has none of these, go on to the next step.',
    classesFirst: 'First add a class',
    kinds: {
      team: {
        title: 'Two teachers in one room',
        short: 'Two teachers',
        example: 'Both teach Technology to the whole of 7A.',
      },
      split: {
        title: 'A class split between subjects',
        short: 'Split class',
        example: 'Half of 7A has French while the other half has German.',
      },
      joined: {
        title: 'Classes joined and regrouped',
        short: 'Joined classes',
        example: '7A and 7B mix for English, as beginners and advanced.',
      },
    },
    part: (place: number) => `Lesson ${place}`,
    removePart: (place: number) => `Remove lesson ${place}`,
    groupName: 'Name of the group',
    addTeacher: 'Another teacher',
    addGroup: 'Another group',
    createsLessons: 'This adds the lessons to your list, and any teacher, subject or group that is new.',
    takesOver: (names: readonly string[]) => `Already in your list, and used here: ${list(names)}.`,
    lacks: {
      class: 'Choose a class.',
      twoClasses: 'Choose two or more classes.',
      subject: 'Each lesson needs a subject.',
      teacher: 'Each lesson needs a teacher.',
      hours: 'Say how many hours a week.',
    },
    takeOut: (name: string) => `Take ${name} out of the co-teaching`,
    membersHint:
      'A lesson with fewer hours joins only some of the others’ periods. Deleting a co-teaching keeps its lessons.',
  },
  week: {
    title: 'Week',
    days: { title: 'Days', one: 'Day', prompt: 'Add a day…', insert: 'Insert a day above' },
    periods: { title: 'Periods', one: 'Period', prompt: 'Add a period…', insert: 'Insert a period above' },
    insert: 'Insert',
    start: 'Starts',
    end: 'Ends',
    bells: {
      title: 'Fill in times',
      first: 'First bell',
      lesson: 'Minutes in a period',
      pause: 'Minutes between periods',
      action: 'Time every period',
    },
    closedTitle: 'Breaks and short days',
    closedHint:
      'Drag over periods in which nobody is taught, such as lunch or Friday’s last. They never count as a gap.',
    openPeriods: (amount: number) => `${count(amount, 'period', 'periods')} a week for lessons.`,
  },
};
