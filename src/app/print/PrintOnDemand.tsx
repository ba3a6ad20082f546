import type { ReactNode } from 'react';
import type { Content } from '../../formats/paper/job';
import { ownersOf } from '../../formats/paper/owners';
import type { OwnerKind } from '../../formats/paper/week-cells';
import { currentTimetable } from '../../school/project';
import { useMessages } from '../store/preferences';
import { useProject } from '../store/project';
import { printJob } from './print-job';
import { PrintedPages } from './PrintedPages';
import { usePrintSettings } from './settings';

interface Props {
  /** The kind of week in view, or the whole school on one sheet. */
  readonly view: OwnerKind | 'school';
  /** Who runs down the side of the whole school's sheet. */
  readonly rows?: OwnerKind;
}

/** Makes Ctrl+P on another screen print a page for each class, teacher or room, or the wall sheet. */
export function PrintOnDemand({ view, rows = 'teacher' }: Props): ReactNode {
  const project = useProject();
  const { print } = useMessages();
  const [settings] = usePrintSettings();
  const timetable = currentTimetable(project);
  if (!timetable) return null;
  const content: Content =
    view === 'school'
      ? { kind: 'wall', owners: ownersOf(project.school, rows) }
      : { kind: 'weeks', owners: ownersOf(project.school, view), perPage: 1 };
  return <PrintedPages job={printJob(project, timetable, settings, content)} words={print.paper} />;
}
