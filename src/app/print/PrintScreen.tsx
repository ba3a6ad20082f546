import { Printer } from 'lucide-react';
import type { ReactNode } from 'react';
import { currentTimetable } from '../../school/project';
import ExportPanel from '../export/ExportPanel';
import { useMessages } from '../store/preferences';
import { useProject } from '../store/project';
import { href } from '../store/route';
import { LinkButton } from '../ui/Button';
import { EmptyState } from '../ui/EmptyState';
import { ScreenHeader } from '../ui/ScreenHeader';
import { PrintDesk } from './PrintDesk';

export default function PrintScreen(): ReactNode {
  const { print, shell } = useMessages();
  const timetable = useProject(currentTimetable);
  if (timetable) return <PrintDesk timetable={timetable} />;
  const build = (
    <LinkButton variant="primary" href={href('build')}>
      {print.noTimetable.action}
    </LinkButton>
  );
  return (
    <>
      <ScreenHeader title={shell.steps.print} />
      <EmptyState icon={Printer} title={print.noTimetable.title} actions={build}>
        {print.noTimetable.body}
      </EmptyState>
      {/* The lesson list can be exported before there is a timetable. */}
      <div className="px-5 pb-5">
        <ExportPanel />
      </div>
    </>
  );
}
