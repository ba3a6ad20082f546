import { memo } from 'react';
import type { SwarmPicture } from '../../../runs/methods';
import { sum } from '../../../school/collections';
import type { Pen } from '../../chart/pens';
import { fitnessScale, roundUp } from '../../chart/scales';
import { useMessages } from '../../store/preferences';

const HEIGHT = 64;
/** Below this the members would all be one blot. */
const LEAST_REACH = 0.05;

/** Each member as a dot: the further right, the less like the best; the higher, the worse. */
export const SwarmPlot = memo(function SwarmPlot({ swarm, pen }: { swarm: SwarmPicture; pen: Pen }) {
  const { compare, build, number } = useMessages();
  const words = compare.swarm;
  const { fitness, distance } = swarm;
  const [least, most] = [Math.min(...fitness), Math.max(...fitness)];
  const up = fitnessScale(least, most);
  const reach = roundUp(Math.max(LEAST_REACH, ...distance));
  return (
    <div className="text-xs text-muted">
      <h3 className="font-medium text-ink">{words.title}</h3>
      <div aria-hidden className="mt-1.5 grid grid-cols-[auto_1fr] gap-x-2 text-2xs tabular-nums">
        <div className="flex flex-col items-end justify-between">
          <span>{number(up.ticks.at(-1) ?? 0)}</span>
          <span>{build.chart.fitness}</span>
          <span>{number(up.ticks[0])}</span>
        </div>
        <svg height={HEIGHT} className="w-full overflow-visible border-b border-l border-edge">
          {fitness.map((value, member) => (
            <circle
              key={member}
              cx={`${(100 * distance[member]) / reach}%`}
              cy={HEIGHT * (1 - up.place(value))}
              r={3.5}
              fill={`var(${pen.colour})`}
              fillOpacity={0.55}
            />
          ))}
        </svg>
        <div className="col-start-2 flex justify-between gap-2 pt-0.5">
          <span>{compare.percent(0)}</span>
          <span className="truncate">{words.distance}</span>
          <span>{compare.percent(reach)}</span>
        </div>
      </div>
      <p className="mt-1 min-h-8 tabular-nums">
        {words.describe(fitness.length, least, most, compare.percent(sum(distance) / distance.length))}
      </p>
    </div>
  );
});
