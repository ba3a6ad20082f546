import type { ComponentType, ReactNode } from 'react';
import { NoLessons } from '../build/NoLessons';
import { useMessages } from '../store/preferences';
import { useProject } from '../store/project';
import { href, navigate, useRoute } from '../store/route';
import { ScreenHeader } from '../ui/ScreenHeader';
import { Tabs } from '../ui/Tabs';
import { ManyTab } from './many/ManyTab';
import { MethodsTab } from './MethodsTab';
import { PairTab } from './pair/PairTab';
import { RaceTab } from './race/RaceTab';
import { SavedTab } from './SavedTab';

const PANELS = {
  race: RaceTab,
  many: ManyTab,
  methods: MethodsTab,
  timetables: PairTab,
  saved: SavedTab,
} satisfies Record<string, ComponentType>;

const TABS = Object.keys(PANELS) as (keyof typeof PANELS)[];

export default function CompareScreen(): ReactNode {
  const { shell, compare } = useMessages();
  const { section } = useRoute();
  const hasLessons = useProject(({ school }) => school.lessons.length > 0);
  const saved = useProject(({ comparisons }) => comparisons?.length || undefined);
  const tab = TABS.find((each) => each === section) ?? 'race';
  const Panel = PANELS[tab];
  return (
    <>
      <ScreenHeader title={shell.steps.compare} description={compare.subtitle} />
      {hasLessons ? (
        <Tabs
          label={shell.steps.compare}
          tabs={TABS.map((id) => ({
            id,
            label: compare.tabs[id],
            count: id === 'saved' ? saved : undefined,
          }))}
          value={tab}
          onChange={(id) => navigate(href(`compare/${id}`))}
          className="shrink-0 grow px-5"
        >
          <div className="flex grow flex-col gap-3 pt-3 pb-5">
            <Panel />
          </div>
        </Tabs>
      ) : (
        <NoLessons />
      )}
    </>
  );
}
