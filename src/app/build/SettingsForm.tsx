import type { ReactNode } from 'react';
import { METHODS } from '../../runs/methods';
import { isSwarm } from '../../runs/parameters';
import { DEFAULT_SECONDS } from '../../runs/request';
import { useMessages } from '../store/preferences';
import { NumberField } from '../ui/NumberField';
import { SegmentedControl } from '../ui/SegmentedControl';
import { ParameterForm } from './ParameterForm';
import { SeedField } from './SeedField';
import { MOST_SECONDS, useBuildSettings } from './settings';

/** The control belongs to comparisons: nobody builds a school's timetable with it. */
const OFFERED = METHODS.filter((method) => method !== 'refine');

export function SettingsForm(): ReactNode {
  const { build, number } = useMessages();
  const { settings: words, methods } = build;
  const settings = useBuildSettings();
  const set = useBuildSettings.setState;
  const swarm = isSwarm(settings.method);
  const { title, explanation } = methods.kinds[settings.method];
  return (
    <div className="flex flex-col gap-4 pt-2 pb-3">
      <div className="flex flex-wrap items-start gap-x-8 gap-y-4">
        <div className="flex min-w-72 flex-1 flex-col items-start gap-1">
          <SegmentedControl
            showLabel
            label={words.method}
            options={OFFERED.map((id) => ({ id, label: methods.kinds[id].name }))}
            value={settings.method}
            onChange={(method) => set({ method, parameters: {} })}
          />
          <p className="max-w-xl text-xs text-muted">{methods.introduce(title, explanation)}</p>
        </div>
        <NumberField
          label={words.seconds}
          description={swarm ? words.swarmSecondsHint : words.secondsHint}
          placeholder={swarm ? undefined : number(DEFAULT_SECONDS)}
          value={settings.seconds ?? NaN}
          minValue={1}
          maxValue={MOST_SECONDS}
          onChange={(seconds) => set({ seconds: seconds || undefined })}
          className="w-56"
        />
        <SeedField
          label={words.seed}
          description={words.seedHint}
          value={settings.seed}
          onChange={(seed) => set({ seed })}
        />
      </div>
      <ParameterForm entrant={settings} onChange={set} />
    </div>
  );
}
