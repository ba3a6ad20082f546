import { Copy, Diff, Ellipsis, Pencil, Send, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { currentTimetable } from '../../school/project';
import type { Timetable } from '../../school/timetable';
import {
  chooseTimetable,
  deleteTimetable,
  duplicateTimetable,
  publishTimetable,
  renameTimetable,
} from '../../school/timetables/versions';
import { FaultSummary } from '../grid/FaultSummary';
import { useMessages } from '../store/preferences';
import { editProject, useProject } from '../store/project';
import { setQuery } from '../store/route';
import { Badge } from '../ui/Badge';
import { Button, IconButton } from '../ui/Button';
import { askName, confirm } from '../ui/confirm';
import { cx } from '../ui/cx';
import { Dialog } from '../ui/Dialog';
import { Menu, MenuItem, MenuSeparator } from '../ui/Menu';
import { useReview } from './advice/consult';
import { planOf } from './current';

function Version({ timetable, onClose }: { timetable: Timetable; onClose: () => void }): ReactNode {
  const { shell, timetable: all } = useMessages();
  const words = all.versions;
  const project = useProject();
  const { id, name } = timetable;
  const reviewed = useReview(planOf(project.school, timetable.placements));
  const isCurrent = timetable === currentTimetable(project);
  const isPublished = id === project.published;

  function open(): void {
    if (!isCurrent) editProject((now) => chooseTimetable(now, id));
    onClose();
  }
  function compare(): void {
    setQuery({ panel: 'changes', since: id, fault: undefined });
    onClose();
  }
  async function rename(): Promise<void> {
    const typed = await askName({
      title: shell.rename,
      label: words.name,
      value: name,
      action: shell.rename,
    });
    if (typed !== undefined) editProject((now) => renameTimetable(now, id, typed));
  }
  async function remove(): Promise<void> {
    const body = isPublished ? words.deletePublished : words.deleteBody;
    const isSure = await confirm({
      title: words.deleteQuestion(name),
      body,
      action: shell.delete,
      danger: true,
    });
    if (isSure) editProject((now) => deleteTimetable(now, id));
  }

  return (
    <li
      aria-label={name}
      className={cx(
        'card relative flex items-center gap-2 py-2 pr-2 pl-3',
        isCurrent ? 'border-accent' : 'hover:bg-canvas',
      )}
    >
      <div className="min-w-0 flex-1">
        <div className="flex flex-wrap items-center gap-2">
          <button
            type="button"
            onClick={open}
            className="cursor-pointer text-left font-semibold wrap-anywhere after:absolute after:inset-0"
          >
            {name}
          </button>
          {isCurrent && <Badge tone="info">{words.current}</Badge>}
          {isPublished && (
            <Badge tone="good" icon={Send}>
              {words.published}
            </Badge>
          )}
        </div>
        <div className="mt-0.5 text-xs text-muted">
          {reviewed ? (
            <FaultSummary school={project.school} faults={reviewed.value.faults} linked={false} />
          ) : (
            all.checking
          )}
        </div>
      </div>
      <Button
        size="sm"
        className="relative"
        onPress={() => editProject((now) => publishTimetable(now, isPublished ? undefined : id))}
      >
        {isPublished ? words.unpublish : words.publish}
      </Button>
      <Menu
        placement="bottom end"
        trigger={<IconButton icon={Ellipsis} label={words.actions(name)} className="relative" />}
      >
        <MenuItem icon={Pencil} onAction={rename}>
          {shell.rename}
        </MenuItem>
        <MenuItem
          icon={Copy}
          onAction={() => editProject((now) => duplicateTimetable(now, id, words.copyOf(name)))}
        >
          {shell.duplicate}
        </MenuItem>
        <MenuItem icon={Diff} isDisabled={isCurrent} onAction={compare}>
          {words.compare}
        </MenuItem>
        <MenuSeparator />
        <MenuItem icon={Trash2} danger onAction={remove}>
          {shell.delete}
        </MenuItem>
      </Menu>
    </li>
  );
}

export function VersionsDialog({ onClose }: { onClose: () => void }): ReactNode {
  const words = useMessages().timetable.versions;
  const timetables = useProject((project) => project.timetables);
  return (
    <Dialog size="lg" title={words.title} onClose={onClose}>
      <p className="mb-3 text-muted">{words.explanation}</p>
      <ul className="flex flex-col gap-2">
        {timetables.toReversed().map((timetable) => (
          <Version key={timetable.id} {...{ timetable, onClose }} />
        ))}
      </ul>
    </Dialog>
  );
}
