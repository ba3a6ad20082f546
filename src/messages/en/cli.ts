import type { Method, Parameter, Phase } from '../../runs/methods';
import type { Ending, Moment, RunResult } from '../../runs/request';
import type { Skipped } from '../../school/school';
import { count, list, number } from './wording';

type Size = Record<'teachers' | 'classes' | 'rooms' | 'hours' | 'days' | 'periods', number>;

const PHASES: Record<Phase, string> = {
  swarm: 'swarm',
  refinement: 'refining',
  searching: 'searching',
  improving: 'improving',
};

const ENDINGS: Record<Ending, string> = {
  finished: '',
  stopped: ' Stopped early.',
  target: '',
  optimal: ' It cannot be improved.',
  crashed: '',
};

const SYSTEM_ERRORS = new Map([
  ['ENOENT', 'There is no such file.'],
  ['ENOTDIR', 'There is no such folder.'],
  ['EISDIR', 'This is a folder, not a file.'],
  ['EACCES', 'Permission is denied.'],
  ['EPERM', 'Permission is denied.'],
  ['EROFS', 'The disk is read-only.'],
  ['ENOSPC', 'The disk is full.'],
]);

export const cli = {
  help: {
    shoal: 'A school timetabler. With no command, serves the app on this computer and prints its address.',
    solve: 'build a timetable for a school',
    check: 'score a file’s timetables, and look for proof that none can exist',
    convert: 'write a school in the format that the extension names',
    bench: 'compare methods over many seeds',
    help: 'show help',
    seeHelp: '(add --help for the options)',
    version: 'show the version',
    lang: 'the language of messages and written files',
    port: 'the port to serve on; 0 picks a free one',
    json: 'print one JSON object',
    days: 'the days of a spreadsheet’s week (default: 5)',
    periods: 'the periods of a spreadsheet’s day (default: 7)',
    termStart: 'the term’s first day, as YYYY-MM-DD',
    termEnd: 'the term’s last day',
    for: 'the one teacher or class that an .ics calendar is for',
    seed: 'the seed of the random numbers (default: 1)',
    seconds: 'the time limit (default: 10 for auto and anneal)',
    generations: 'a budget in steps, which makes a run repeat exactly',
    threads: 'how many workers run at once',
    refine: 'what follows a swarm',
    fitness: 'score by the file’s wishes, or by the paper’s three',
    until: 'stop at the first valid timetable, or the first of at most this cost',
    param: 'set a parameter of pso or afs; may be repeated',
    paperValues: 'the paper’s values',
    method: 'how to search',
    methods: 'the methods to compare',
    runs: 'the number of seeds for each method',
    repair: 'make the file’s timetable valid again, moving as few lessons as possible',
    out: 'write the timetable: .json .xml .fet .csv .xlsx .pdf .ics .html',
    noTimetable: 'leave the timetables out; a .csv is then the lesson list',
  },
  expects: {
    whole: (min: number, max: number): string => `Give a whole number from ${min} to ${max}.`,
    seconds: 'Give a number of seconds above 0.',
    until: 'Give “valid” or a cost.',
    date: 'Give a date as YYYY-MM-DD.',
    parameter: 'Give a name and a number, such as particles=30.',
    methods: (methods: readonly string[]): string =>
      `Give methods with commas between them, from: ${methods.join(', ')}.`,
  },

  unknownCommand: (name: string, known: readonly string[]): string =>
    `There is no command “${name}”. The commands are ${list(known)}.`,
  unknownParameter: (name: string, methods: readonly string[], known: readonly string[]): string =>
    `“${name}” is not a parameter of ${methods.join(' or ')}. ${known.length > 0 ? `There are: ${known.join(', ')}.` : 'Only pso and afs have parameters.'}`,
  badParameter: (name: string, { min, max, whole }: Parameter): string =>
    `${name} must be a ${whole ? 'whole ' : ''}number from ${min} to ${max}.`,
  unknownExtension: (path: string, known: readonly string[]): string =>
    `${path}: The extension must name a format: ${known.join(' ')}`,
  noFolder: (folder: string): string => `The folder ${folder} does not exist.`,
  systemError: (code: string): string => SYSTEM_ERRORS.get(code) ?? `The system refuses this file (${code}).`,
  forCalendarsOnly: '--for applies only to an .ics calendar.',
  notOneOwner: (name: string, found: number): string =>
    `${found === 0 ? 'No teacher or class is' : 'Several teachers or classes are'} called “${name}”.`,
  termBackwards: (start: string, end: string): string =>
    `The term ends (${end}) before it starts (${start}).`,
  nothingToRepair: 'The file has no timetable to repair. Solve it without --repair first.',
  crashed: (cause: string): string => `The search failed: ${cause}`,
  unexpected: (cause: string): string => `Something went wrong in Shoal itself: ${cause}`,

  serving: (address: string): string => `Shoal is at ${address}\nOpen it in a browser. Ctrl-C stops it.`,
  portTaken: (port: number): string =>
    `Port ${port} is already in use, perhaps by another Shoal. Stop that program, or choose another port with --port.`,
  portForbidden: (port: number): string => `You may not use port ${port}. Choose one above 1023 with --port.`,
  notBuilt: 'The app has not been built. Run “npm run build”.',

  hasOwnWeek: 'This file has its own week, so --days and --periods are ignored.',
  /** A sheet's entry is a whole sentence about one row. */
  skipped: ({ name, count }: Skipped): string =>
    name.endsWith('.') && count === 1 ? name : `${name} (${count})`,
  notCarried: (what: string): string => `Not carried over: ${what}`,
  school: (name: string, { teachers, classes, rooms, hours, days, periods }: Size): string =>
    `${name}: ${[
      count(teachers, 'teacher', 'teachers'),
      count(classes, 'class', 'classes'),
      ...(rooms > 0 ? [count(rooms, 'room', 'rooms')] : []),
      count(hours, 'lesson hour', 'lesson hours'),
      `${count(days, 'day', 'days')} of ${count(periods, 'period', 'periods')}`,
    ].join(', ')}`,
  impossible: (problems: readonly string[]): string =>
    ['No timetable can exist:', ...problems].join('\n  - '),
  noProof: 'Nothing was found that rules a timetable out.',
  warning: (text: string): string => `Warning: ${text}`,
  verdict({ hard, soft, unchecked }: { hard: number; soft: number; unchecked: boolean }): string {
    if (hard > 0) return `Not valid: musts are broken by ${number(hard)}. Cost ${number(soft)}.`;
    return `${unchecked ? 'Keeps the musts that were carried over; the rest are unchecked' : 'Valid'}. Cost ${number(soft)}.`;
  },
  andMore: (amount: number): string => `and ${number(amount)} more`,
  progress: ({ seconds, phase, hard, soft }: Moment): string =>
    `${seconds.toFixed(1)} s  ${PHASES[phase]}  ${hard > 0 ? `musts broken by ${hard}` : `cost ${number(soft)}`}`,
  run: ({
    method,
    seed,
    seconds,
    secondsToValid,
    ending,
    moved,
  }: RunResult & { method: Method; moved?: number }): string =>
    `${moved === undefined ? `Method ${method}` : `Moved ${count(moved, 'lesson', 'lessons')}`}, seed ${seed}, ${number(seconds)} s${
      secondsToValid === null ? '' : `; no must broken after ${number(secondsToValid)} s`
    }.${ENDINGS[ending]}`,
  timetableName: (method: Method, seed: number): string => `${method}, seed ${seed}`,
  wrote: (path: string): string => `Wrote ${path}`,
  notSaved: 'Add --out FILE to save the timetable.',
};
