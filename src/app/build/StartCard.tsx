import { CalendarDays, Play } from 'lucide-react';
import type { ReactNode } from 'react';
import { currentTimetable } from '../../school/project';
import { cores } from '../running/spawn';
import { useMessages } from '../store/preferences';
import { useProject } from '../store/project';
import { Button } from '../ui/Button';
import { cx } from '../ui/cx';
import { Disclosure } from '../ui/Disclosure';
import { EmptyState } from '../ui/EmptyState';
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
  const promises = [timetable && build.keepsTimetable(timetable.name), locks > 0 && build.keepsLocks(locks)]
    .filter(Boolean)
    .join(' ');

  function start(): void {
    // Pressing the button may be what commits a number that was being typed.
    const latest = useBuildSettings.getState();
    void startBuild(planOf(latest), latest.seed);
  }

  return (
    <div className={cx('card flex flex-col', !again && 'grow')}>
      {again ? (
        <div className="flex flex-wrap items-center gap-4 px-5 py-3">
          <Button icon={Play} onPress={start}>
            {build.result.again}
          </Button>
          <p className="text-muted">{promises}</p>
        </div>
      ) : (
        <EmptyState
          icon={CalendarDays}
          title={build.readyToBuild}
          actions={
            <Button icon={Play} variant="primary" size="lg" onPress={start}>
              {build.start}
            </Button>
          }
        >
          <p>{build.invitation}</p>
          <p className="mt-2">{promises}</p>
        </EmptyState>
      )}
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
