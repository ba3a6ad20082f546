import { Repeat as RepeatIcon, Square } from 'lucide-react';
import type { ReactNode } from 'react';
import { entrantNames } from '../../messages/comparison-text';
import type { Comparison, Milestone, RunRecord } from '../../school/comparison';
import { fingerprintOf } from '../../school/comparisons';
import { useMessages } from '../store/preferences';
import { useSchool } from '../store/project';
import { href } from '../store/route';
import { Button } from '../ui/Button';
import { Disclosure } from '../ui/Disclosure';
import { repeatRun, runKey, useRepeats } from './repeats';

function RepeatCell({
  comparison,
  run,
  name,
}: {
  comparison: Comparison;
  run: RunRecord;
  name: string;
}): ReactNode {
  const { compare, build } = useMessages();
  const words = compare.repeat;
  const key = runKey(comparison, run);
  const repeat = useRepeats(({ repeats }) => repeats.get(key));
  const repeatable = fingerprintOf(useSchool()) === comparison.schoolFingerprint;
  if (run.cutShort) return compare.race.stopped;
  const running = repeat?.state === 'running' ? repeat.run : undefined;
  return (
    <div className="flex items-center gap-3">
      <Button
        size="sm"
        icon={running ? Square : RepeatIcon}
        aria-label={running ? undefined : words.of(name, run.seed)}
        isDisabled={!repeatable && !running}
        onPress={() => (running ? running.stop() : void repeatRun(comparison, run))}
      >
        {running ? build.run.stop : words.action}
      </Button>
      <span aria-live="polite">
        {repeat && (repeat.state === 'different' ? words.different(repeat.fitness) : words[repeat.state])}
      </span>
      {repeat && 'placements' in repeat && (
        <a className="link" href={href('compare/timetables', { left: key })}>
          {words.show}
        </a>
      )}
    </div>
  );
}

function RunTable({ comparison }: { comparison: Comparison }): ReactNode {
  const messages = useMessages();
  const { compare, build, number } = messages;
  const { table, stages } = compare;
  const names = entrantNames(comparison.setup.entrants, messages);
  const score = (milestone: Milestone | undefined): string =>
    !milestone
      ? '–'
      : milestone.hard > 0
        ? build.run.broken(milestone.hard)
        : table.score(milestone.count, milestone.soft);
  const head = [
    table.method,
    table.seed,
    stages.swarmEnd,
    stages.final,
    table.generations,
    table.time,
    compare.repeat.action,
  ];
  return (
    <div className="overflow-x-auto pb-2">
      <table
        aria-label={compare.repeat.title}
        className="w-full text-left whitespace-nowrap tabular-nums [&_td,&_th]:px-2 [&_td,&_th]:py-1"
      >
        <thead className="text-xs text-muted">
          <tr>
            {head.map((name) => (
              <th key={name} scope="col" className="font-medium last:w-1/3">
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {comparison.runs.map((run) => (
            <tr key={runKey(comparison, run)} className="border-t">
              <th scope="row" className="font-medium">
                {names[run.entrant]}
              </th>
              <td>{run.seed}</td>
              <td>{score(run.swarmEnd)}</td>
              <td>{score(run.final)}</td>
              <td>{number(run.final.generation)}</td>
              <td>{number(run.final.seconds)}</td>
              <td>
                <RepeatCell comparison={comparison} run={run} name={names[run.entrant]} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {comparison.setup.budget.unit === 'seconds' && (
        <p className="px-2 pt-2 text-xs text-muted">{compare.repeat.timed}</p>
      )}
    </div>
  );
}

export function RunList({ comparison }: { comparison: Comparison }): ReactNode {
  return (
    <Disclosure title={useMessages().compare.repeat.title} className="card px-4 py-1">
      <RunTable comparison={comparison} />
    </Disclosure>
  );
}
