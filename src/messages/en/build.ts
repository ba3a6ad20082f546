import type { Phase } from '../../runs/methods';
import { methods } from './methods';
import { count, number } from './wording';

function duration(seconds: number): string {
  if (seconds < 120) return `${number(seconds, seconds < 1 ? 2 : seconds < 10 ? 1 : 0)} s`;
  return seconds < 7200 ? `${number(seconds / 60, 0)} min` : `${number(seconds / 3600, 1)} h`;
}

const phases: Record<Phase, string> = {
  searching: 'Looking for a timetable that keeps every must',
  improving: 'Improving the timetable',
  swarm: 'The swarm is searching',
  refinement: 'Refining the swarm’s best timetable',
};

export const build = {
  methods,
  duration,
  size: (classes: number, teachers: number, hours: number) =>
    [
      count(classes, 'class', 'classes'),
      count(teachers, 'teacher', 'teachers'),
      `${count(hours, 'hour', 'hours')} a week`,
    ].join(' · '),
  empty: {
    title: 'There are no lessons to place yet',
    text: 'Say who teaches what to which class, then come back here.',
    action: 'Enter the lessons',
  },
  start: 'Build timetable',
  forAtMost: (seconds: number) => `up to ${duration(seconds)}`,
  forGenerations: (generations: number) => count(generations, 'generation', 'generations'),
  onCores: (cores: number) => count(cores, 'core', 'cores'),
  seedOf: (seed: number) => `seed ${seed}`,
  readyToBuild: 'Let Shoal build the week',
  invitation: 'It places every lesson, keeps every must and meets as many wishes as it can.',
  keepsLocks: (locks: number) =>
    locks === 1
      ? '1 locked lesson stays where it is.'
      : `${number(locks)} locked lessons stay where they are.`,
  keepsTimetable: (name: string) => `The new timetable is saved beside “${name}”, which stays as it is.`,
  settings: {
    title: 'Method and settings',
    method: 'Method',
    seconds: 'Time (seconds)',
    secondsHint: 'More time gives a better timetable. You can stop whenever you like.',
    swarmSecondsHint: 'The run ends at this time or at its last generation, whichever comes first.',
    seed: 'Seed',
    seedHint: 'Leave it empty for a different timetable each time.',
  },
  run: {
    label: 'Progress',
    starting: 'Starting…',
    phases,
    fewerMoves: 'Looking for fewer moves',
    paused: 'Paused',
    noWorker: 'The search could not be started.',
    fitness: (fitness: number) => `Fitness ${number(fitness)}`,
    pause: 'Pause',
    resume: 'Resume',
    stop: 'Stop',
    stopHint: 'Stopping keeps the best timetable so far.',
    generation: (generation: number) => `generation ${number(generation)}`,
    valid: 'Every must is kept',
    validInPart: 'Every must that was read is kept',
    broken: (hard: number) => count(hard, 'broken must', 'broken musts'),
    bestSoFar: 'Best timetable so far',
    building: 'Building',
    comparing: 'Comparing',
  },
  timetableName: (serial: number) => `Timetable ${serial}`,
  interruptedName: 'Interrupted build',
  recovered: 'The run was cut off. What it had found is saved.',
  notRecovered: 'A run was cut off, and what it had found could not be read.',
  result: {
    label: 'Result',
    ready: 'Your timetable is ready',
    readyInPart: 'A timetable was built, but not all of your file was taken into account',
    invalid: 'This timetable still breaks some musts',
    outdated: 'The school has changed since this timetable was begun',
    outdatedHint: 'Build again, or repair it in the Timetable step to keep the changes small.',
    optimal: 'It cannot be improved: this school has no better timetable.',
    stopped: 'You stopped the run. This is the best that it had found.',
    improvable: 'Improve, in the Timetable step, may meet more wishes.',
    stoppedEmpty: 'You stopped the run before it had a timetable.',
    crashed: 'The search stopped unexpectedly',
    crashKept: 'The best timetable that it had found is saved.',
    crashEmpty: 'It had no timetable yet. Your school is unharmed, so try again.',
    savedAs: (name: string) => `Saved as “${name}”.`,
    fitness: 'Fitness',
    fitnessHint: 'Penalty points: 0 is perfect',
    count: 'Missed wishes',
    countHint: 'Each miss counts once',
    swarmEnd: 'Before refinement',
    swarmEndHint: 'The swarm’s own fitness',
    time: 'Time',
    validAfter: (seconds: number) => `Every must kept after ${duration(seconds)}`,
    open: 'Open the timetable',
    print: 'Print',
    longer: (seconds: number) => `Try again for ${duration(seconds)}`,
    again: 'Build again',
  },
  chart: {
    title: 'Best fitness',
    caption: 'Fitness adds up penalty points for every fault: lower is better.',
    scales: 'Both scales stretch their small values, so the first fall and the last units both show.',
    against: 'Plot against',
    seconds: 'Seconds',
    generations: 'Generations',
    fitness: 'Fitness',
    method: 'Method',
    event: 'Event',
    becameValid: 'Every must kept',
    refinementBegan: 'Refinement began',
    showTable: 'Show as a table',
    showChart: 'Show as a chart',
    saveImage: 'Save as image',
  },
};
