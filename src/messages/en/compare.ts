import type { PublishedInstance } from '../../runs/many/published';
import type { Measure } from '../../runs/many/statistics';
import type { Budget, Stage } from '../../school/comparison';
import { count, list, number } from './wording';

const stages: Record<Stage, string> = {
  swarmEnd: 'At the swarm’s end',
  final: 'Final, after any refinement',
};
const measures: Record<Measure, string> = { count: 'Count', soft: 'Cost' };
const measureHints: Record<Measure, string> = {
  count: 'The count is the paper’s: one for each missed wish. Lower is better.',
  soft: 'The cost weighs each missed wish. It is the fitness of a valid timetable. Lower is better.',
};

const budget = ({ unit, amount }: Budget): string =>
  unit === 'seconds' ? `${number(amount)} s a run` : `${count(amount, 'generation', 'generations')} a run`;

const pValue = (p: number): string => (p < 0.001 ? `p < ${number(0.001, 3)}` : `p = ${number(p, 3)}`);

export const compare = {
  subtitle: 'Which method makes the better timetable for this school?',
  tabs: {
    race: 'Race',
    many: 'Many runs',
    methods: 'Methods and parameters',
    timetables: 'Side by side',
    saved: 'Saved',
  },
  stages,
  measures,
  measureHints,
  budget,
  seeds: (first: number, seeds: number) =>
    seeds === 1 ? `seed ${first}` : `seeds ${first} to ${first + seeds - 1}`,
  paperWishes: 'the paper’s three wishes',
  use: 'Use this timetable',
  adopted: (name: string) => `“${name}” is now your timetable. The earlier ones are kept.`,
  crashes: (said: readonly string[]) =>
    `${count(said.length, 'run', 'runs')} stopped unexpectedly (${[...new Set(said)].join('; ')}). Everything else is kept.`,
  schoolChanged:
    'The school has changed since this comparison. Its figures stand, but its runs cannot be repeated.',
  busy: 'Another comparison is running. Stop it, or wait for it to end.',
  validInPart: 'Not all of this school’s file was read. Here “valid” covers only the musts that were.',
  toRace: 'Go to the race',
  csv: {
    table: { action: 'Table as CSV', file: 'Comparison' },
    runs: { action: 'Runs as CSV', file: 'Runs' },
  },
  setup: {
    also: 'Also run',
    equal: 'Give every run',
    units: { generations: 'Equal generations', seconds: 'Equal time' },
    unitHints: {
      generations: 'The research paper compares this way. A generation takes each method a different time.',
      seconds: 'Fairer to whoever waits, but the results depend on this computer.',
    },
    firstSeed: 'First seed',
    firstSeedHint:
      'The same seed gives the same run. Left empty, a race draws a new one and many runs count from 1.',
    seeds: 'Runs per method',
    wishes: 'Judge by',
    fitness: { file: 'This school’s wishes', paper: 'The paper’s wishes' },
    wishesHint: 'The musts are the school’s either way.',
    add: 'Add a method',
    generationsElsewhere:
      'The generations are the same for every method, so they are set beside the start button.',
    addHint: 'Add a method twice to compare two of its settings.',
    remove: (name: string) => `Remove ${name}`,
  },
  race: {
    start: 'Start the race',
    again: 'Race again',
    invitation: 'Each method builds a timetable for this school, side by side, while you watch.',
    waiting: 'Its timetable appears here when the race begins.',
    beforeRefinement: (fitness: number) => `${number(fitness)} before refinement`,
    stopped: 'stopped early',
    noneValid: (leaders: readonly string[]) => `No method kept every must, and ${list(leaders)} came closest`,
    won: (winner: string, fitness: number, next: string, nextFitness: number) =>
      `${winner} won this race, with a fitness of ${number(fitness)} against ${number(nextFitness)} for ${next}`,
    onlyValid: (winner: string) => `${winner} won this race, as the only one to keep every must`,
    tied: (leaders: readonly string[], fitness: number) =>
      `${list(leaders)} tied, with a fitness of ${number(fitness)}`,
    alone: (name: string, fitness: number) =>
      `Only ${name} has a result, with a fitness of ${number(fitness)}`,
    /** Joins one of the five above to who led before refinement. */
    verdict: (outcome: string, swarmLeader?: string) =>
      swarmLeader ? `${outcome}; before refinement, ${swarmLeader} was ahead.` : `${outcome}.`,
    luck: 'One race is partly luck.',
    toMany: 'Many runs show whether a difference is real.',
    phases: {
      swarm: 'swarm at work',
      refinement: 'refining',
      searching: 'searching',
      improving: 'improving',
    },
    cutShort: 'The race was cut short, so the methods did not get equal budgets.',
  },
  swarm: {
    title: 'The swarm',
    distance: 'Distance from the best',
    describe: (members: number, least: number, most: number, distance: string) =>
      `${count(members, 'timetable', 'timetables')}, with fitness from ${number(least)} to ${number(most)}, on average ${distance} different from the best.`,
    activity: 'What the fish do',
    preying: 'Preying',
    swarming: 'Swarming',
    chasing: 'Chasing',
    leaps: (leaps: number) => count(leaps, 'leap', 'leaps'),
    turbulences: (turbulences: number) => count(turbulences, 'turbulence', 'turbulences'),
  },
  percent: (share: number) => `${number(share * 100, 0)}%`,
  many: {
    start: 'Start the runs',
    emptyTitle: 'One race can be luck',
    emptyText:
      'Run each method many times, each from a different random start, to see whether one is really better.',
    progress: (ended: number, total: number) => `${number(ended)} of ${count(total, 'run', 'runs')} done`,
    left: (time: string) => `about ${time} left`,
    incomplete: (kept: number, total: number) =>
      `Only ${number(kept)} of ${count(total, 'run', 'runs')} finished. Unfinished runs are left out.`,
    waiting: 'Each run appears here as it ends.',
    seeBest: 'See the best timetables side by side',
    measure: 'Compare by',
    plot: 'Every run',
    plotCaption: 'Each dot is a run and each bar a mean.',
    validRun: 'Valid run',
    invalidRun: 'Invalid run',
  },
  table: {
    title: 'Results',
    note: 'Best, worst, mean and standard deviation (SD) are of the valid runs. Times are of all runs.',
    method: 'Method',
    stage: 'Stage',
    runs: 'Runs',
    valid: 'Valid',
    best: 'Best',
    worst: 'Worst',
    mean: 'Mean',
    deviation: 'SD',
    time: 'Time (s)',
    seed: 'Seed',
    hard: 'Broken musts',
    generations: 'Generations',
    score: (violations: number, cost: number) => `count ${number(violations)} · cost ${number(cost)}`,
    settings: 'Settings',
    budget: 'Budget',
  },
  verdict: {
    winner: (name: string, rivals: readonly string[]) => `${name} does better than ${list(rivals)}.`,
    partial: (wins: readonly string[]) => `No method beats all the others, but ${list(wins)}.`,
    beats: (name: string, rivals: readonly string[]) => `${name} does better than ${list(rivals)}`,
    none: (names: readonly string[]) => `The runs do not tell ${list(names)} apart.`,
    duel: (ahead: string, behind: string, winShare: number, u: number, p: number) =>
      `${ahead} against ${behind}: ahead in ${number(winShare * 100, 0)}% of pairs of runs (U = ${number(u)}, ${pValue(p)})`,
    test: (significance: number) =>
      `Two-sided Mann-Whitney test with ties, Holm-corrected over the pairs of a stage, at p < ${number(significance)}. An invalid run ranks below every valid one.`,
    noneValid: 'No run kept every must. Give the runs more time or more generations.',
    title: 'Verdict',
    details: 'The test behind this',
  },
  published: {
    label: 'Show the paper’s figures',
    none: 'Do not show',
    instance: ({ number: instance, classes, teachers, hours }: PublishedInstance) =>
      `Instance ${instance} (${classes} classes, ${teachers} teachers, ${hours} hours)`,
    heading: (instance: number) => `Published for instance ${instance}`,
    caveat:
      'From Table 3 of Katsaragakis, Tassopoulos and Beligiannis (2015), doi:10.3390/a8030723. They apply only if that school is the one open. The file’s cost follows the same three criteria as the paper’s count, but is not proven equal to it. The paper does not describe its refinement, and ours is strong enough to hide the difference between the swarms. Its times are from another program on another computer.',
  },
  repeat: {
    title: 'Every run, and its seed',
    action: 'Repeat',
    of: (name: string, seed: number) => `Repeat ${name}, seed ${seed}`,
    running: 'Repeating…',
    same: 'Same result',
    different: (fitness: number) => `Ended at ${number(fitness)} this time`,
    failed: 'The repeat did not finish',
    timed: 'A timed run is repeated step for step, however long that takes.',
    show: 'Show',
  },
  timetables: {
    left: 'Left timetable',
    right: 'Right timetable',
    ofRun: (name: string, seed: number) => `${name}, seed ${seed}`,
    inUse: 'In use',
    sources: { race: 'Race', many: 'Best of many runs', repeat: 'Repeated run' },
    emptyTitle: 'Two timetables are needed',
    emptyText: 'Run a race or build a timetable, then come back to see how they differ.',
    differing: (here: number) =>
      here === 0
        ? 'This week is the same in both.'
        : `${count(here, 'period differs', 'periods differ')}, marked in both.`,
    moved: (blocks: number) =>
      `In the whole school, ${count(blocks, 'lesson is', 'lessons are')} placed differently.`,
  },
  saved: {
    emptyTitle: 'No comparisons yet',
    emptyText: 'Every race and every set of runs is saved here, with the school.',
    note: (most: number) =>
      `The latest ${most} races and the latest ${most} sets of runs are kept with the school.`,
    date: (iso: string) => new Date(iso).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' }),
    open: 'Open',
    reuse: 'Use its settings',
  },
};
