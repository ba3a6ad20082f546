import { useMemo, type ReactNode } from 'react';
import type { RunResult } from '../../../runs/request';
import { changesBetween, isMove } from '../../../school/timetables/difference';
import { FaultSummary } from '../../grid/FaultSummary';
import { keepRestorePoint } from '../../keeping/restore-points';
import { dismissJob, useJob } from '../../running/job';
import { JobProgress } from '../../running/JobProgress';
import { useMessages } from '../../store/preferences';
import { getProject, useProject } from '../../store/project';
import { Banner } from '../../ui/Banner';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { toast } from '../../ui/toast';
import { useReview } from '../advice/consult';
import { planOf, savedPlan, type Plan } from '../current';
import { changePlacements } from '../edits';
import { ChangeList } from '../panel/ChangeList';
import { showPanel } from '../view';

function Proposal({ plan, result }: { plan: Plan; result: RunResult }): ReactNode {
  const { shell, timetable } = useMessages();
  const words = timetable.repair;
  const { school } = plan;
  const before = useReview(plan)?.value;
  const after = useReview(planOf(school, result.placements))?.value;
  const changes = useMemo(() => changesBetween(plan.placements, result.placements), [plan, result]);
  const isValid = result.hard === 0;
  const helps = isValid || (before !== undefined && result.hard < before.hard);
  const advice = plan.placements.some(({ locked }) => locked) ? words.failedLocked : words.failedBody;

  function accept(): void {
    dismissJob();
    void keepRestorePoint('repair');
    changePlacements(result.placements);
    // Whoever has the published timetable must now be told what moved.
    if (isValid && getProject().published !== undefined) showPanel('changes');
    if (isValid) toast(words.done, { tone: 'good' });
  }
  return (
    <Dialog
      size="lg"
      title={isValid ? words.found(changes.filter(isMove).length) : words.failed}
      onClose={dismissJob}
      footer={
        <>
          <Button onPress={dismissJob}>{helps ? shell.cancel : shell.close}</Button>
          {helps && (
            <Button variant="primary" onPress={accept}>
              {isValid ? words.accept : words.acceptPart}
            </Button>
          )}
        </>
      }
    >
      <div className="flex flex-col gap-4">
        {!isValid && (
          <Banner tone="must">{result.ending === 'crashed' ? timetable.improve.crashed : advice}</Banner>
        )}
        <dl className="grid grid-cols-[auto_1fr] gap-x-4 gap-y-1.5 rounded-lg bg-canvas p-3">
          {[[words.before, before] as const, ...(helps ? [[words.after, after] as const] : [])].map(
            ([label, reviewed]) => (
              <div key={label} className="contents">
                <dt className="text-muted">{label}</dt>
                <dd>
                  {reviewed ? (
                    <FaultSummary school={school} faults={reviewed.faults} linked={false} />
                  ) : (
                    timetable.checking
                  )}
                </dd>
              </div>
            ),
          )}
        </dl>
        {helps && <ChangeList changes={changes} />}
      </div>
    </Dialog>
  );
}

/** Shows a repair under way, then whom it would move. Nothing changes until the user accepts. */
export function RepairDialog(): ReactNode {
  const words = useMessages().timetable.repair;
  const job = useJob('repair');
  const plan = useProject(savedPlan);
  // A repair of the school or timetable as it used to be is no longer on offer.
  if (!job || planOf(job.request.school, job.request.from ?? []) !== plan) return null;
  if (job.result) return <Proposal plan={plan} result={job.result} />;
  return (
    <Dialog title={words.action} onClose={dismissJob}>
      <JobProgress job={job} />
    </Dialog>
  );
}
