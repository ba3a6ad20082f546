import { ArrowRight } from 'lucide-react';
import type { ComponentType, ReactNode } from 'react';
import type { School } from '../../school/school';
import { ImportButton } from '../import/ImportButton';
import { useMessages } from '../store/preferences';
import { useSchool } from '../store/project';
import { href, navigate, useRoute } from '../store/route';
import { LinkButton } from '../ui/Button';
import { ScreenHeader } from '../ui/ScreenHeader';
import { Tabs } from '../ui/Tabs';
import type { Words } from './columns/common';
import { DiagnosisStrip } from './DiagnosisStrip';
import { ExportListButton } from './ExportListButton';
import { ClassesTab } from './tabs/ClassesTab';
import { CoTeachingsTab } from './tabs/CoTeachingsTab';
import { LessonsTab } from './tabs/LessonsTab';
import { RoomsTab, SubjectsTab, TeachersTab } from './tabs/SimpleTabs';
import type { TabProps } from './tabs/useSchoolTable';
import { WeekTab } from './tabs/WeekTab';

interface Section {
  readonly id: string;
  readonly label: string;
  readonly count?: number;
  readonly Tab: ComponentType<TabProps>;
}

/** Lessons come first: typing them creates the teachers, classes, subjects and rooms. */
function sectionsOf(school: School, { lessons, coTeachings, lists, week }: Words): Section[] {
  return [
    { id: 'lessons', label: lessons.title, count: school.lessons.length, Tab: LessonsTab },
    { id: 'co-teachings', label: coTeachings.title, count: school.coTeachings.length, Tab: CoTeachingsTab },
    { id: 'teachers', label: lists.teachers.title, count: school.teachers.length, Tab: TeachersTab },
    { id: 'classes', label: lists.classes.title, count: school.classes.length, Tab: ClassesTab },
    { id: 'subjects', label: lists.subjects.title, count: school.subjects.length, Tab: SubjectsTab },
    { id: 'rooms', label: lists.rooms.title, count: school.rooms.length, Tab: RoomsTab },
    { id: 'week', label: week.title, Tab: WeekTab },
  ];
}

export default function SchoolScreen(): ReactNode {
  const { shell, school: words } = useMessages();
  const school = useSchool();
  const { section, query } = useRoute();
  const sections = sectionsOf(school, words);
  const { id, Tab } = sections.find((each) => each.id === section) ?? sections[0];

  return (
    <>
      <ScreenHeader title={shell.steps.school} description={words.description} className="pb-1">
        <ImportButton />
        {school.lessons.length > 0 && <ExportListButton />}
        <LinkButton href={href('rules')} variant={school.lessons.length > 0 ? 'primary' : 'secondary'}>
          {words.next}
          <ArrowRight size={16} />
        </LinkButton>
      </ScreenHeader>
      <Tabs
        label={words.sections}
        tabs={sections}
        value={id}
        onChange={(next) => navigate(href(`school/${next}`))}
        className="flex-1 gap-3 px-5"
      >
        <Tab key={query.toString()} focus={query.get('focus') ?? undefined} />
      </Tabs>
      <DiagnosisStrip />
    </>
  );
}
