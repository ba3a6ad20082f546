import type { ReactNode } from 'react';
import type { RunResult } from '../../runs/request';
import { currentTimetable } from '../../school/project';
import { totalHours } from '../../school/school';
import { DiagnosisPanel } from '../diagnosis/DiagnosisPanel';
import { FailedSearch } from '../diagnosis/FailedSearch';
import { useDiagnosis } from '../diagnosis/useDiagnosis';
import { useJob } from '../running/job';
import { JobProgress } from '../running/JobProgress';
import { useMessages } from '../store/preferences';
import { useProject, useSchool } from '../store/project';
import { Banner } from '../ui/Banner';
import { ScreenHeader } from '../ui/ScreenHeader';
import { NoLessons } from './NoLessons';
import { ResultCard } from './ResultCard';
import { RunView } from './RunView';
import { StartCard } from './StartCard';

function Mishap({ result: { ending, error, placements } }: { result: RunResult }): ReactNode {
  const words = useMessages().build.result;
  if (ending !== 'crashed') return placements.length === 0 && <Banner>{words.stoppedEmpty}</Banner>;
  return (
    <Banner tone="must" title={words.crashed}>
      <p>{placements.length > 0 ? words.crashKept : words.crashEmpty}</p>
      <p className="text-xs text-muted">{error}</p>
    </Banner>
  );
}

function Build(): ReactNode {
  const job = useJob('fresh');
  const current = useProject(currentTimetable);
  const impossible = Boolean(useDiagnosis()?.proofs.length);
  const result = job?.result;
  const running = job && !result;
  // Once the timetable has been adjusted, undone or swapped for another, the result is about the past.
  const timetable = result && current?.placements === result.placements ? current : undefined;
  const failed = result !== undefined && timetable !== undefined && result.hard > 0;
  const showsDiagnosis = running || failed ? impossible : !timetable;
  return (
    <div className="flex shrink-0 grow flex-col gap-3 px-5 pb-5">
      {showsDiagnosis && <DiagnosisPanel />}
      {running && (
        <div className="card px-5 py-4">
          <JobProgress job={job} />
        </div>
      )}
      {result && <Mishap result={result} />}
      {result && timetable && <ResultCard request={job.request} result={result} timetable={timetable} />}
      {failed && result.conflicts.length > 0 && <FailedSearch conflicts={result.conflicts} />}
      {job && (running || timetable) && <RunView job={job} />}
      {!running && <StartCard again={timetable !== undefined} />}
    </div>
  );
}

export default function BuildScreen(): ReactNode {
  const { shell, build } = useMessages();
  const { classes, teachers, lessons } = useSchool();
  return (
    <>
      <ScreenHeader
        title={shell.steps.build}
        description={build.size(classes.length, teachers.length, totalHours(lessons))}
      />
      {lessons.length > 0 ? <Build /> : <NoLessons />}
    </>
  );
}
