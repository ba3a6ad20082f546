import { InvalidArgumentError, Option } from 'commander';
import type { Messages } from '../messages/messages';
import { METHODS, type Method, type Refinement } from '../runs/methods';
import { REFINEMENTS } from '../school/comparison';
import { LIMITS } from '../school/limits';

export interface InputOptions {
  readonly days?: number;
  readonly periods?: number;
}

export interface OutputOptions {
  readonly termStart?: string;
  readonly termEnd?: string;
  /** The one teacher or class that a calendar is for. */
  readonly for?: string;
}

export interface RunOptions extends InputOptions {
  readonly seed?: number;
  readonly seconds?: number;
  readonly generations?: number;
  readonly threads?: number;
  readonly refine?: Refinement;
  readonly fitness: 'file' | 'paper';
  readonly until?: 'valid' | number;
  readonly param: Readonly<Record<string, number>>;
  readonly json?: boolean;
}

export interface SolveOptions extends RunOptions, OutputOptions {
  readonly method: Method;
  readonly repair?: boolean;
  readonly out?: string;
}

export interface BenchOptions extends RunOptions {
  readonly method?: readonly Method[];
  readonly runs?: number;
}

const MOST = { port: 65_535, seed: 2 ** 32 - 1, threads: 256, generations: 1e9, runs: 100 };
const DEFAULT_PORT = 4173;

const decimal = (text: string): number =>
  /^(\d+\.?\d*|\.\d+)(e[+-]?\d{1,2})?$/i.test(text) ? Number(text) : NaN;

type Group = 'language' | 'serve' | 'json' | 'input' | 'output' | 'run' | 'solve' | 'convert' | 'bench';

/** Every option of every command, in the groups that commands share. Each call makes them anew. */
export function optionGroups({ cli: { help, expects } }: Messages): Record<Group, Option[]> {
  function checked<T>(value: T, isGood: boolean, expected: string): T {
    if (!isGood) throw new InvalidArgumentError(expected);
    return value;
  }
  const whole = (flags: string, description: string, min: number, max: number): Option =>
    new Option(flags, description).argParser((text) => {
      const value = decimal(text);
      const isGood = Number.isInteger(value) && value >= min && value <= max;
      if (!isGood) throw new InvalidArgumentError(expects.whole(min, max));
      return value;
    });
  const date = (flags: string, description: string): Option =>
    new Option(flags, description).argParser((text) =>
      checked(
        text,
        /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.slice(0, 10) === text,
        expects.date,
      ),
    );
  const seconds = (text: string): number => checked(decimal(text), decimal(text) > 0, expects.seconds);
  const until = (text: string): RunOptions['until'] =>
    text === 'valid' ? text : checked(decimal(text), decimal(text) >= 0, expects.until);
  function parameter(text: string, earlier: RunOptions['param']): RunOptions['param'] {
    const [, name, value = ''] = /^([a-z]\w*)=(.*)$/i.exec(text) ?? [];
    return checked({ ...earlier, [name]: decimal(value) }, decimal(value) >= 0, expects.parameter);
  }
  const methods = (text: string): Method[] =>
    text.split(',').map((name) => {
      const method = METHODS.find((each) => each === name.trim());
      if (!method) throw new InvalidArgumentError(expects.methods(METHODS));
      return method;
    });

  return {
    language: [new Option('--lang <language>', help.lang).choices(['en', 'el'])],
    serve: [whole('--port <n>', help.port, 0, MOST.port).default(DEFAULT_PORT)],
    json: [new Option('--json', help.json)],
    input: [
      whole('--days <n>', help.days, 1, LIMITS.days),
      whole('--periods <n>', help.periods, 1, LIMITS.periods),
    ],
    output: [
      date('--term-start <date>', help.termStart),
      date('--term-end <date>', help.termEnd),
      new Option('--for <name>', help.for),
    ],
    run: [
      whole('--seed <n>', help.seed, 0, MOST.seed),
      new Option('--seconds <s>', help.seconds).argParser(seconds),
      whole('--generations <n>', help.generations, 1, MOST.generations),
      whole('--threads <n>', help.threads, 1, MOST.threads),
      new Option('--refine <how>', help.refine).choices(REFINEMENTS),
      new Option('--fitness <whose>', help.fitness).choices(['file', 'paper']).default('file'),
      new Option('--until <valid|cost>', help.until).argParser(until),
      new Option('--param <name=value>', help.param).argParser(parameter).default({}, help.paperValues),
    ],
    solve: [
      new Option('--method <name>', help.method).choices(METHODS).default('auto'),
      new Option('--repair', help.repair),
      new Option('--out <file>', help.out),
    ],
    convert: [new Option('--no-timetable', help.noTimetable)],
    bench: [
      new Option('--method <a,b>', help.methods).argParser(methods),
      whole('--runs <n>', help.runs, 1, MOST.runs),
    ],
  };
}
