import type { ReactNode } from 'react';
import type { Review } from '../../review/review';
import { isSwarm } from '../../runs/parameters';
import type { RunRequest, RunResult } from '../../runs/request';
import { useMessages } from '../store/preferences';

interface Props {
  readonly request: RunRequest;
  readonly result: RunResult;
  readonly review: Review;
}

export function ResultFigures({ request: { method }, result, review }: Props): ReactNode {
  const { build, number } = useMessages();
  const words = build.result;
  const { swarmEnd, secondsToValid } = result;
  const refined = isSwarm(method) && result.phase === 'refinement' && swarmEnd;
  const figures = [
    [words.fitness, number(review.fitness), words.fitnessHint],
    [words.count, number(review.count), words.countHint],
    ...(refined ? [[words.swarmEnd, number(refined.fitness), words.swarmEndHint]] : []),
    [
      words.time,
      build.duration(result.seconds),
      secondsToValid === null ? '' : words.validAfter(secondsToValid),
    ],
    [build.settings.method, build.methods.kinds[method].name, build.seedOf(result.seed)],
  ];
  return (
    <dl className="flex flex-wrap gap-x-10 gap-y-2 border-t pt-3">
      {figures.map(([name, value, hint]) => (
        <div key={name} className="grid grid-cols-[auto_1fr] gap-x-2">
          <dt className="text-muted">{name}</dt>
          <dd className="font-semibold tabular-nums">{value}</dd>
          <dd className="col-span-2 text-xs text-muted">{hint}</dd>
        </div>
      ))}
    </dl>
  );
}
