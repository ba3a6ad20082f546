import { FileDiff, ListChecks } from 'lucide-react';
import { useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import { cautionFor } from '../../formats/paper/caution';
import { layOut } from '../../formats/paper/layout';
import type { Timetable } from '../../school/timetable';
import { baselinesFor } from '../../school/timetables/versions';
import ExportPanel from '../export/ExportPanel';
import { useMessages } from '../store/preferences';
import { useProject } from '../store/project';
import { href, setQuery, useRoute } from '../store/route';
import { Banner } from '../ui/Banner';
import { LinkButton } from '../ui/Button';
import { EmptyState } from '../ui/EmptyState';
import { ScreenHeader } from '../ui/ScreenHeader';
import { Select } from '../ui/Select';
import { Tabs } from '../ui/Tabs';
import { usePaperMeasure } from './paper-font';
import { Preview } from './Preview';
import { chosenContent, printJob } from './print-job';
import { PrintActions } from './PrintActions';
import { PrintedPages } from './PrintedPages';
import { PrintOptions } from './PrintOptions';
import { usePrintSettings, WHATS } from './settings';

const TABS = [...WHATS, 'export'] as const;

/** The Print screen of a school that has a timetable. */
export function PrintDesk({ timetable }: { timetable: Timetable }): ReactNode {
  const { print, shell } = useMessages();
  const project = useProject();
  const asked = useRoute().query.get('what');
  const [stored, change] = usePrintSettings();
  const tab = TABS.find((each) => each === asked) ?? stored.what;
  const settings = useMemo(() => (tab === 'export' ? stored : { ...stored, what: tab }), [stored, tab]);

  const [sinceId, setSinceId] = useState(project.published);
  const baselines = useMemo(() => baselinesFor(project, timetable), [project, timetable]);
  const since = useMemo(
    () => baselines.find(({ id }) => id === sinceId) ?? baselines.at(-1),
    [baselines, sinceId],
  );
  const job = useMemo(
    () => printJob(project, timetable, settings, chosenContent(project.school, settings, since ?? timetable)),
    [project, timetable, settings, since],
  );

  // The preview may lag behind typing; what is printed or downloaded never does.
  const previewed = useDeferredValue(job);
  const measure = usePaperMeasure();
  const printout = useMemo(
    () => measure && layOut(previewed, print.paper, measure),
    [previewed, print, measure],
  );
  const caution = cautionFor(job, print.paper);
  const lacksEarlier = tab === 'changes' && !since;
  const lacksOwners = job.content.owners.length === 0;

  function showTab(what: (typeof TABS)[number]): void {
    setQuery({ what });
    if (what !== 'export') change({ what });
  }

  const toTimetable = (
    <LinkButton size="sm" href={href('timetable')}>
      {print.toTimetable}
    </LinkButton>
  );
  return (
    <>
      <ScreenHeader title={shell.steps.print} description={timetable.name}>
        {tab !== 'export' && (
          <PrintActions job={job} printout={lacksEarlier || lacksOwners ? undefined : printout} />
        )}
      </ScreenHeader>
      {caution && tab !== 'export' && (
        <Banner tone="wish" className="mx-5 mb-1" actions={toTimetable}>
          {caution.reason} {print.marked(caution.badge)}
        </Banner>
      )}
      <Tabs
        label={print.what}
        tabs={TABS.map((id) => ({ id, label: print.tabs[id] }))}
        value={tab}
        onChange={showTab}
        className="flex-1 px-5"
      >
        {tab === 'export' ? (
          <div className="overflow-auto py-4">
            <ExportPanel />
          </div>
        ) : lacksEarlier ? (
          <EmptyState icon={FileDiff} title={print.noEarlier.title} actions={toTimetable}>
            {print.noEarlier.body}
          </EmptyState>
        ) : (
          <div className="flex min-h-0 flex-1 gap-4 py-4 max-lg:flex-col">
            <PrintOptions settings={settings} onChange={change}>
              {tab === 'changes' && (
                <Select
                  label={print.since}
                  className="mb-2"
                  options={baselines.map(({ id, name }) => ({
                    id,
                    label: id === project.published ? print.published(name) : name,
                  }))}
                  value={since?.id}
                  onChange={setSinceId}
                />
              )}
            </PrintOptions>
            <div className="flex min-h-72 min-w-0 flex-1 flex-col rounded-lg border bg-sunken">
              {lacksOwners ? (
                <EmptyState icon={ListChecks} title={print.nobody.title}>
                  {print.nobody.body}
                </EmptyState>
              ) : (
                printout && <Preview printout={printout} />
              )}
            </div>
          </div>
        )}
      </Tabs>
      {!lacksEarlier && !lacksOwners && <PrintedPages job={job} words={print.paper} />}
    </>
  );
}
