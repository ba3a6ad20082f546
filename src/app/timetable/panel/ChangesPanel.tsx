import { Columns2, Printer, Send } from 'lucide-react';
import type { ReactNode } from 'react';
import { currentTimetable } from '../../../school/project';
import type { Change } from '../../../school/timetables/difference';
import { baselinesFor, publishTimetable } from '../../../school/timetables/versions';
import { useMessages } from '../../store/preferences';
import { editProject, useProject } from '../../store/project';
import { href, setQuery } from '../../store/route';
import { Button, LinkButton } from '../../ui/Button';
import { Select } from '../../ui/Select';
import { ownerQuery, type View } from '../view';
import { baselineOf } from './baseline';
import { ChangeList } from './ChangeList';

export function ChangesPanel({ view, changes }: { view: View; changes?: readonly Change[] }): ReactNode {
  const { changes: words, versions } = useMessages().timetable;
  const project = useProject();
  const current = currentTimetable(project);
  const baseline = baselineOf(project, view);
  const baselines = baselinesFor(project, current);
  const isPublished = current?.id === project.published;
  return (
    <div className="flex min-h-0 flex-1 flex-col gap-3 overflow-auto p-3">
      {baselines.length > 0 && (
        <Select
          label={words.since}
          options={baselines.map(({ id, name }) => ({
            id,
            label: name,
            description: id === project.published ? versions.published : undefined,
          }))}
          value={baseline?.id}
          onChange={(since) => setQuery({ since })}
        />
      )}
      {baseline && changes && changes.length > 0 && (
        <div className="flex flex-wrap gap-2">
          {baseline !== current && (
            <LinkButton
              size="sm"
              icon={Columns2}
              href={href('compare/timetables', { left: baseline.id, right: current?.id })}
            >
              {words.sideBySide}
            </LinkButton>
          )}
          {baseline.id === project.published && (
            <LinkButton size="sm" icon={Printer} href={href('print', { what: 'changes' })}>
              {words.print}
            </LinkButton>
          )}
        </div>
      )}
      {changes ? (
        <ChangeList
          changes={changes}
          linkTo={(owner) =>
            href('timetable', { ...ownerQuery(owner, view.isSheet), panel: 'changes', since: view.since })
          }
        />
      ) : (
        <p className="text-muted">{isPublished ? words.isPublished : words.nothingToCompare}</p>
      )}
      {(baseline ? baseline === current : !isPublished) && (
        <Button
          icon={Send}
          className="self-start"
          onPress={() => editProject((now) => publishTimetable(now, current?.id))}
        >
          {versions.publish}
        </Button>
      )}
    </div>
  );
}
