import { memo } from 'react';
import type { FishActivity } from '../../../runs/methods';
import { sum } from '../../../school/collections';
import type { Pen } from '../../chart/pens';
import { useMessages } from '../../store/preferences';
import type { ActivitySample } from './lane';

interface Props {
  readonly samples: readonly ActivitySample[];
  readonly total: FishActivity;
  readonly pen: Pen;
}

/** From the top down, each darker than the last, so they differ without colour. */
const BEHAVIOURS = [
  ['preying', 0.18],
  ['swarming', 0.5],
  ['chasing', 1],
] as const;
const EVENTS = [
  ['leaps', '▲'],
  ['turbulences', '≈'],
] as const;

const NOTHING: ActivitySample = { done: 0, preying: 0, swarming: 0, chasing: 0, leaps: 0, turbulences: 0 };

/** The shares of the three behaviours through the run, with a sign under each stretch that had leaps or turbulence. */
export const FishActivityPlot = memo(function FishActivityPlot({ samples, total, pen }: Props) {
  const { compare } = useMessages();
  const words = compare.swarm;
  const moves = sum(BEHAVIOURS.map(([name]) => total[name])) || 1;
  const background = `var(${pen.colour})`;
  return (
    <div className="text-xs text-muted">
      <h3 className="font-medium text-ink">{words.activity}</h3>
      <div aria-hidden className="mt-1.5 flex h-13">
        {samples.map((sample, index) => {
          const before = samples[index - 1] ?? NOTHING;
          return (
            <div
              key={index}
              className="flex min-w-0 basis-0 flex-col"
              style={{ flexGrow: 100 * (sample.done - before.done) }}
            >
              <div className="flex flex-1 flex-col">
                {BEHAVIOURS.map(([name, opacity]) => (
                  <div key={name} style={{ background, opacity, flexGrow: sample[name] - before[name] }} />
                ))}
              </div>
              {EVENTS.map(([name, sign]) => (
                <div key={name} className="flex h-2.5 items-center justify-center text-[7px] text-ink">
                  {sample[name] > before[name] && sign}
                </div>
              ))}
            </div>
          );
        })}
      </div>
      <ul className="flex flex-wrap gap-x-3 tabular-nums">
        {BEHAVIOURS.map(([name, opacity]) => (
          <li key={name} className="flex items-center gap-1">
            <span className="size-2.5 rounded-xs" style={{ background, opacity }} />
            {words[name]} {compare.percent(total[name] / moves)}
          </li>
        ))}
        {EVENTS.map(([name, sign]) => (
          <li key={name} className="flex items-center gap-1">
            <span aria-hidden className="text-2xs text-ink">
              {sign}
            </span>
            {words[name](total[name])}
          </li>
        ))}
      </ul>
    </div>
  );
});
