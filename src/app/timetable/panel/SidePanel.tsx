import type { ReactNode } from 'react';
import type { FaultGroup, Finding } from '../../../review/findings';
import type { Review } from '../../../review/review';
import { sum } from '../../../school/collections';
import type { Change } from '../../../school/timetables/difference';
import { useMessages } from '../../store/preferences';
import { Tabs } from '../../ui/Tabs';
import type { Answer } from '../advice/consult';
import { PANELS, showPanel, type Panel, type View } from '../view';
import { ChangesPanel } from './ChangesPanel';
import { FaultList } from './FaultList';
import { TeacherTable } from './TeacherTable';

interface Props {
  readonly panel: Panel;
  readonly view: View;
  readonly reviewed?: Answer<Review>;
  readonly groups: readonly FaultGroup[];
  readonly open?: Finding;
  readonly changes?: readonly Change[];
}

export function SidePanel({ panel, view, reviewed, groups, open, changes }: Props): ReactNode {
  const words = useMessages().timetable;
  const counts = { faults: sum(groups.map(({ count }) => count)), teachers: 0, changes: changes?.length };
  function content(): ReactNode {
    if (panel === 'changes') return <ChangesPanel {...{ view, changes }} />;
    if (!reviewed) return <p className="p-3 text-muted">{words.checking}</p>;
    return panel === 'faults' ? (
      <FaultList {...{ view, groups, open }} />
    ) : (
      <TeacherTable {...{ view, reviewed }} />
    );
  }
  return (
    <aside
      aria-label={words.panel.title}
      className="card flex min-h-0 shrink-0 overflow-hidden max-lg:h-72 lg:w-86"
    >
      <Tabs
        label={words.panel.title}
        tabs={PANELS.map((id) => ({ id, label: words.panel.tabs[id], count: counts[id] || undefined }))}
        value={panel}
        onChange={showPanel}
        className="min-w-0 flex-1"
        listClassName="[&_[role=tab]]:px-2.5"
      >
        {content()}
      </Tabs>
    </aside>
  );
}
