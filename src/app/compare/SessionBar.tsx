import type { ReactNode } from 'react';
import { describeSetup } from '../../messages/comparison-text';
import { RunControls } from '../running/RunControls';
import { useMessages } from '../store/preferences';
import { ProgressBar } from '../ui/ProgressBar';
import { pauseComparison, stopComparison, useSessions } from './session';

/** Takes the place of the `SetupBar` while its comparison runs. */
export function SessionBar(): ReactNode {
  const messages = useMessages();
  const { build, compare } = messages;
  const session = useSessions((state) => state.session);
  if (!session) return null;
  const {
    progress,
    state,
    comparison: { setup },
  } = session;
  const paused = state === 'paused';
  const left = progress?.secondsLeft ?? null;
  const facts = [
    compare.many.progress(progress?.ended ?? 0, setup.seeds * setup.entrants.length),
    paused ? build.run.paused : left !== null && compare.many.left(build.duration(Math.ceil(left))),
  ];
  return (
    <div className="flex min-h-13 items-center gap-6">
      <RunControls paused={paused} onPause={pauseComparison} onStop={stopComparison} />
      <div className="flex min-w-0 flex-1 flex-col gap-1.5">
        <div className="flex flex-wrap justify-between gap-x-4 tabular-nums">
          <p className="font-medium">{facts.filter(Boolean).join(' · ')}</p>
          <p className="text-muted">{describeSetup(setup, messages)}</p>
        </div>
        <ProgressBar label={build.run.label} value={progress?.done} />
      </div>
    </div>
  );
}
