import { useEffect, useMemo, type ReactNode } from 'react';
import type { Fault } from '../../review/fault';
import { summarise } from '../../review/findings';
import { FaultSummary } from '../grid/FaultSummary';
import { PrintOnDemand } from '../print/PrintOnDemand';
import { useMessages } from '../store/preferences';
import { useProject } from '../store/project';
import { hangUp, usePreparedGestures, useReview } from './advice/consult';
import { forgetDrops } from './advice/drops';
import { useAnnouncement } from './announce';
import { useChosenFaults } from './chosen-faults';
import { savedPlan, usePlan } from './current';
import { CarryingBar } from './moving/CarryingBar';
import { emptyHand, getHand } from './moving/hand';
import { Tray } from './moving/Tray';
import { useChanges } from './panel/baseline';
import { SidePanel } from './panel/SidePanel';
import { ImproveProgress } from './solving/ImproveProgress';
import { RepairDialog } from './solving/RepairDialog';
import { Toolbar } from './Toolbar';
import type { View } from './view';
import { cellsAtFault, cellsChanged } from './views/marks';
import { SchoolSheet } from './views/SchoolSheet';
import { WeekView } from './views/WeekView';

const NO_FAULTS: readonly Fault[] = [];

function LiveRegion(): ReactNode {
  return (
    <p aria-live="assertive" className="sr-only">
      {useAnnouncement()}
    </p>
  );
}

/** The current timetable, with all that is needed to adjust it. */
export function Workbench({ view }: { view: View }): ReactNode {
  const { shell, timetable: words } = useMessages();
  const plan = usePlan();
  const { school } = plan;
  const saved = useProject(savedPlan);
  usePreparedGestures(plan);
  useEffect(() => hangUp, []);
  useEffect(() => forgetDrops, []);
  // Advice is about one timetable, and is drawn in one week, so an undo or Back ends a move.
  useEffect(() => emptyHand, [plan]);
  useEffect(() => {
    if (getHand()?.owner.id !== view.owner.id) emptyHand();
  }, [view.owner.id, view.isSheet]);

  const reviewed = useReview(saved);
  const faults = reviewed?.value.faults ?? NO_FAULTS;
  const groups = useMemo(() => summarise(school, faults), [school, faults]);
  const { chosen, open } = useChosenFaults(view, groups);
  const changes = useChanges(view);
  const shownChanges = view.panel === 'changes' ? changes : undefined;
  const isBroken = useMemo(
    () =>
      cellsAtFault(
        school,
        faults.filter(({ must }) => must),
      ),
    [school, faults],
  );
  const isMarked = useMemo(
    () => (shownChanges ? cellsChanged(school, shownChanges) : cellsAtFault(school, chosen)),
    [school, shownChanges, chosen],
  );
  const Grid = view.isSheet ? SchoolSheet : WeekView;

  return (
    <div className="relative flex min-h-120 flex-1 flex-col">
      <h1 className="sr-only">{shell.steps.timetable}</h1>
      <Toolbar view={view} isValid={reviewed && reviewed.value.hard === 0} />
      <div className="relative flex min-h-10 shrink-0 items-center px-5 py-1.5">
        <div role="status" aria-label={words.result} aria-busy={reviewed?.plan !== saved}>
          {reviewed ? (
            <FaultSummary {...{ school, faults }} query={view.isSheet ? { view: 'school' } : undefined} />
          ) : (
            <p className="text-muted">{words.checking}</p>
          )}
        </div>
        <CarryingBar isSheet={view.isSheet} />
      </div>
      <div className="flex min-h-0 flex-1 gap-3 px-5 pb-3 max-lg:flex-col">
        <div className="flex min-h-0 min-w-0 flex-1 flex-col gap-2">
          <Grid {...{ view, faults }} marks={{ isBroken, isMarked }} />
          <Tray view={view} />
        </div>
        {view.panel && <SidePanel panel={view.panel} {...{ view, reviewed, groups, open, changes }} />}
      </div>
      <ImproveProgress />
      <RepairDialog />
      <LiveRegion />
      <PrintOnDemand view={view.isSheet ? 'school' : view.owner.kind} rows={view.owner.kind} />
    </div>
  );
}
