import { CalendarDays } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { calendarAssumptions } from '../../formats/ics/assumptions';
import { inPrintOrder, ownersOf } from '../../formats/paper/owners';
import { namesOf } from '../../school/names';
import type { Term } from '../../school/project';
import type { Timetable } from '../../school/timetable';
import { useMessages } from '../store/preferences';
import { editProject, useProject } from '../store/project';
import { Select } from '../ui/Select';
import { TextField } from '../ui/TextField';
import { ExportCard } from './ExportCard';
import { calendarFile, calendarsFile, type CalendarOwner } from './files';

const EVERYONE = -1;

function setTermDate(side: keyof Term, value: string): void {
  // A date field takes years of up to six digits, which a project file does not.
  if (value.length > 'YYYY-MM-DD'.length) return;
  editProject((project) => ({ ...project, term: { ...project.term, [side]: value || undefined } }), {
    gesture: `term ${side}`,
  });
}

export function CalendarCard({ timetable }: { timetable: Timetable }): ReactNode {
  const { panel, words, assumed } = useMessages().exports;
  const project = useProject();
  const { school, term } = project;
  const [today] = useState(() => new Date());
  const [chosen, setChosen] = useState(EVERYONE);
  const owners = inPrintOrder(
    school,
    [...ownersOf(school, 'class'), ...ownersOf(school, 'teacher')],
    words.paper,
  ) as CalendarOwner[];
  const owner: CalendarOwner | undefined = owners[chosen];
  const assumptions = calendarAssumptions(project, today);
  const isBackwards = assumptions.term.end < assumptions.term.start;
  const offer = {
    label: panel.calendar.download,
    isDisabled: isBackwards,
    make: () =>
      owner
        ? calendarFile(project, timetable, words, owner)
        : calendarsFile(project, timetable, words, owners),
  };

  return (
    <ExportCard
      icon={CalendarDays}
      title={panel.calendar.title}
      description={panel.calendar.description}
      offers={[offer]}
    >
      <div className="flex flex-wrap items-start gap-3">
        <Select
          label={panel.calendar.whose}
          className="w-56"
          value={chosen}
          onChange={setChosen}
          options={[
            { id: EVERYONE, label: panel.calendar.everyone },
            ...owners.map(({ id }, index) => ({ id: index, label: namesOf(school).of(id) })),
          ]}
        />
        {(['start', 'end'] as const).map((side) => (
          <TextField
            key={side}
            type="date"
            label={panel.calendar[side]}
            className="w-40"
            value={term?.[side] ?? ''}
            error={side === 'end' && isBackwards ? panel.calendar.backwards : undefined}
            onChange={(value) => setTermDate(side, value)}
          />
        ))}
      </div>
      <p className="text-xs text-muted empty:hidden">{assumed(assumptions).join(' ')}</p>
    </ExportCard>
  );
}
