import { Layers, PanelRightClose, PanelRightOpen, Send, Sparkles, Wrench } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { currentTimetable } from '../../school/project';
import { OwnerStepper } from '../grid/OwnerPicker';
import { ownerKinds } from '../grid/owners';
import { startJob, useJob } from '../running/job';
import { useMessages } from '../store/preferences';
import { getProject, useProject, useSchool } from '../store/project';
import { Badge } from '../ui/Badge';
import { Button, IconButton } from '../ui/Button';
import { SegmentedControl } from '../ui/SegmentedControl';
import { Select } from '../ui/Select';
import { toast } from '../ui/toast';
import { Tooltip } from '../ui/Tooltip';
import { savedPlan } from './current';
import { LockMenu } from './LockMenu';
import { improve, requestFor } from './solving/improve';
import { VersionsDialog } from './VersionsDialog';
import { showOwner, showPanel, showView, type View } from './view';

function ViewChoice({ view }: { view: View }): ReactNode {
  const words = useMessages().timetable.grid;
  const school = useSchool();
  const kinds = ownerKinds(school).map((id) => ({ id, label: words.owners[id] }));
  return (
    <>
      <SegmentedControl
        label={words.view}
        options={[...kinds, { id: 'school' as const, label: words.wholeSchool }]}
        value={view.isSheet ? 'school' : view.owner.kind}
        onChange={(chosen) => showView(chosen)}
      />
      {view.isSheet ? (
        <Select
          hideLabel
          label={words.rows}
          options={kinds}
          value={view.owner.kind}
          onChange={(rows) => showView('school', rows)}
          className="w-44"
        />
      ) : (
        <OwnerStepper school={school} owner={view.owner} onChange={(owner) => showOwner(owner, false)} />
      )}
    </>
  );
}

function VersionsButton(): ReactNode {
  const words = useMessages().timetable.versions;
  const name = useProject((project) => currentTimetable(project)?.name ?? '');
  const isPublished = useProject((project) => currentTimetable(project)?.id === project.published);
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button
        icon={Layers}
        aria-label={words.open(name)}
        onPress={() => setOpen(true)}
        className="min-w-0 shrink!"
      >
        <span className="max-w-56 truncate">{name}</span>
        {isPublished && (
          <Badge tone="good" icon={Send}>
            {words.published}
          </Badge>
        )}
      </Button>
      {isOpen && <VersionsDialog onClose={() => setOpen(false)} />}
    </>
  );
}

function SolveButtons({ isValid }: { isValid?: boolean }): ReactNode {
  const words = useMessages().timetable;
  const job = useJob('improve');
  const isImproving = job !== undefined && !job.result;
  function repair(): void {
    if (isValid) toast(words.repair.notNeeded);
    else void startJob(requestFor('repair', savedPlan(getProject())));
  }
  return (
    <>
      <Tooltip text={words.repair.hint}>
        <Button
          icon={Wrench}
          variant={isValid === false ? 'primary' : 'secondary'}
          isDisabled={isImproving || isValid === undefined}
          onPress={repair}
        >
          {words.repair.action}
        </Button>
      </Tooltip>
      <Tooltip text={words.improve.hint}>
        <Button
          icon={Sparkles}
          variant={isValid ? 'primary' : 'secondary'}
          isPending={isImproving}
          onPress={improve}
        >
          {words.improve.action}
        </Button>
      </Tooltip>
    </>
  );
}

/** `isValid` is undefined until the timetable has been reviewed. */
export function Toolbar({ view, isValid }: { view: View; isValid?: boolean }): ReactNode {
  const words = useMessages().timetable.panel;
  return (
    <div className="flex shrink-0 flex-wrap items-center gap-2 px-5 pt-3">
      <ViewChoice view={view} />
      <div className="flex min-w-0 flex-1 basis-120 items-center justify-end gap-2">
        <VersionsButton />
        <LockMenu view={view} />
        <SolveButtons isValid={isValid} />
        <IconButton
          icon={view.panel ? PanelRightClose : PanelRightOpen}
          label={view.panel ? words.hide : words.show}
          onPress={() => showPanel(view.panel ? undefined : 'faults')}
        />
      </div>
    </div>
  );
}
