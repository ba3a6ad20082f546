import type { ReactNode } from 'react';
import { isSwarm } from '../../runs/parameters';
import { useMessages } from '../store/preferences';
import { ProgressBar } from '../ui/ProgressBar';
import { pauseJob, stopJob, type Job } from './job';
import { RunControls } from './RunControls';
import { ValidityBadge } from './ValidityBadge';

export function JobProgress({ job }: { job: Job }): ReactNode {
  const { run, duration } = useMessages().build;
  const { progress, paused, request } = job;
  const phases = request.goal === 'repair' ? { ...run.phases, improving: run.fewerMoves } : run.phases;
  const phase = progress ? phases[progress.phase] : run.starting;
  const facts = progress && [
    run.fitness(progress.fitness),
    ...(isSwarm(request.method) ? [run.generation(progress.generation)] : []),
    duration(progress.seconds),
  ];
  return (
    <div className="flex flex-col gap-3">
      <div className="flex flex-wrap items-center gap-x-3 gap-y-2">
        <p role="status" className="text-base font-semibold">
          {paused ? run.paused : phase}
        </p>
        {progress && <ValidityBadge school={request.school} hard={progress.hard} />}
        <div className="ml-auto">
          <RunControls paused={paused} onPause={pauseJob} onStop={stopJob} />
        </div>
      </div>
      <ProgressBar label={run.label} value={progress?.done} />
      <div className="flex flex-wrap justify-between gap-x-4 text-muted">
        <p className="tabular-nums">{facts?.join(' · ')}</p>
        <p>{run.stopHint}</p>
      </div>
    </div>
  );
}
