import { CalendarDays } from 'lucide-react';
import type { ReactNode } from 'react';
import { addTimetable } from '../../school/timetables/versions';
import { useMessages } from '../store/preferences';
import { editProject, useProject, useSchool } from '../store/project';
import { href } from '../store/route';
import { Button, LinkButton } from '../ui/Button';
import { EmptyState } from '../ui/EmptyState';
import { useView } from './view';
import { Workbench } from './Workbench';

export default function TimetableScreen(): ReactNode {
  const { shell, timetable } = useMessages();
  const words = timetable.empty;
  const school = useSchool();
  const view = useView(school);
  const hasTimetable = useProject((project) => project.timetables.length > 0);
  if (view && hasTimetable) return <Workbench view={view} />;

  const hasLessons = view !== undefined && school.lessons.length > 0;
  const startByHand = (): void =>
    editProject((project) => addTimetable(project, { name: words.byHandName, placements: [] }));
  const actions = hasLessons ? (
    <>
      <LinkButton variant="primary" href={href('build')}>
        {words.build}
      </LinkButton>
      <Button onPress={startByHand}>{words.byHand}</Button>
    </>
  ) : (
    <LinkButton variant="primary" href={href('school/lessons')}>
      {words.enterLessons}
    </LinkButton>
  );
  return (
    <>
      <h1 className="sr-only">{shell.steps.timetable}</h1>
      <EmptyState icon={CalendarDays} title={words.title} actions={actions}>
        {hasLessons ? words.body : words.noLessons}
      </EmptyState>
    </>
  );
}
