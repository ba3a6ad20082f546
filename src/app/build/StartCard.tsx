import { Play } from 'lucide-react';
import type { ReactNode } from 'react';
import { currentTimetable } from '../../school/project';
import { cores } from '../running/spawn';
import { useMessages } from '../store/preferences';
import { useProject } from '../store/project';
import { Button } from '../ui/Button';
import { cx } from '../ui/cx';
import { Disclosure } from '../ui/Disclosure';
import { planOf, useBuildSettings } from './settings';
import { SettingsForm } from './SettingsForm';
import { startBuild } from './start-build';

/** The one big button. Under a result it steps back, as the next step is then the timetable. */
export function StartCard({ again }: { again: boolean }): ReactNode {
  const { build } = useMessages();
  const settings = useBuildSettings();
  const timetable = useProject(currentTimetable);
  const locks = timetable?.placements.filter(({ locked }) => locked).length ?? 0;
  const { method, seconds, generations } = planOf(settings);
  const summary = [
    build.methods.kinds[method].name,
    generations !== undefined && build.forGenerations(generations),
    seconds !== undefined && build.forAtMost(seconds),
    method === 'auto' && build.onCores(cores()),
    settings.seed !== undefined && build.seedOf(settings.seed),
  ].filter(Boolean);
  const promises = [timetable && build.keepsTimetable(timetable.name), locks > 0 && build.keepsLocks(locks)];

  function start(): void {
    // Pressing the button may be what commits a number that was being typed.
    const latest = useBuildSettings.getState();
    void startBuild(planOf(latest), latest.seed);
  }

  return (
    <div className="card">
      <div
        className={cx(
          'flex items-center gap-4 px-5',
          again ? 'flex-wrap py-3' : 'flex-col py-14 text-center',
        )}
      >
        {!again && <p className="max-w-md text-base text-balance">{build.invitation}</p>}
        <Button
          icon={Play}
          variant={again ? 'secondary' : 'primary'}
          size={again ? 'md' : 'lg'}
          onPress={start}
        >
          {again ? build.result.again : build.start}
        </Button>
        {timetable && <p className="text-muted">{promises.filter(Boolean).join(' ')}</p>}
      </div>
      <Disclosure
        className="border-t px-5 py-1.5"
        title={
          <span>
            {build.settings.title}
            <span className="ml-2 font-normal text-muted"> {summary.join(' · ')}</span>
          </span>
        }
      >
        <SettingsForm />
      </Disclosure>
    </div>
  );
}
