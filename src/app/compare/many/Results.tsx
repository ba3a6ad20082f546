import { memo, useMemo, useState } from 'react';
import { describeEntrants, describeSetup } from '../../../messages/comparison-text';
import { PUBLISHED } from '../../../runs/many/published';
import { MEASURES, type Measure } from '../../../runs/many/statistics';
import type { Comparison } from '../../../school/comparison';
import { Chart } from '../../chart/Chart';
import { useMessages } from '../../store/preferences';
import { useSchool } from '../../store/project';
import { href, setQuery, useRoute } from '../../store/route';
import { Banner } from '../../ui/Banner';
import { SegmentedControl } from '../../ui/SegmentedControl';
import { Select } from '../../ui/Select';
import { CsvButtons } from '../CsvButtons';
import { runKey } from '../repeats';
import { RunList } from '../RunList';
import { ResultsTable } from './ResultsTable';
import { drawRuns, runFigures } from './run-plot';
import { Verdicts } from './Verdicts';

/** The verdicts wait for the last run: testing after every one would soon find a winner by chance. */
export const Results = memo(function Results({
  comparison,
  ended,
}: {
  comparison: Comparison;
  ended: boolean;
}) {
  const messages = useMessages();
  const { many, table, published, measures, measureHints } = messages.compare;
  const school = useSchool();
  const { setup, runs, best } = comparison;
  const [measure, setMeasure] = useState<Measure>('count');
  const chosen = Number(useRoute().query.get('published'));
  const instance = PUBLISHED.find(({ number }) => number === chosen);
  const drawing = useMemo(() => drawRuns(comparison, measure, messages), [comparison, measure, messages]);
  const figures = useMemo(() => runFigures(comparison, measure, messages), [comparison, measure, messages]);
  const total = setup.seeds * setup.entrants.length;
  const settings = describeEntrants(setup.entrants, messages);
  const [left, right] = best.map((run) => runKey(comparison, run));

  return (
    <>
      {ended && runs.length < total && <Banner tone="wish">{many.incomplete(runs.length, total)}</Banner>}
      {ended && <Verdicts comparison={comparison} measure={measure} />}
      <div className="grid grid-cols-1 items-start gap-4 xl:grid-cols-[2fr_3fr]">
        <Chart
          title={many.plot}
          caption={`${many.plotCaption} ${measureHints[measure]}`}
          subject={`${school.name} · ${describeSetup(setup, messages)}`}
          drawing={drawing}
          figures={figures}
          className="h-104"
          controls={
            <SegmentedControl
              label={many.measure}
              options={MEASURES.map((id) => ({ id, label: measures[id] }))}
              value={measure}
              onChange={setMeasure}
            />
          }
        />
        <div className="card flex xl:min-h-104 min-w-0 flex-col gap-2 p-4 pt-3">
          <div className="flex min-h-8 flex-wrap items-center gap-x-3">
            <h2 className="font-semibold">{table.title}</h2>
            <p className="text-muted">{[describeSetup(setup, messages), ...settings].join(' · ')}</p>
          </div>
          <ResultsTable comparison={comparison} published={instance} />
          <p className="text-xs text-muted">{table.note}</p>
          {instance && <p className="text-xs text-muted">{published.caveat}</p>}
          <div className="mt-auto flex flex-wrap items-center gap-2 pt-1">
            <Select
              hideLabel
              label={published.label}
              placeholder={published.label}
              options={[
                ...PUBLISHED.map((each) => ({ id: each.number, label: published.instance(each) })),
                ...(instance ? [{ id: 0, label: published.none }] : []),
              ]}
              value={instance?.number}
              onChange={(number) => setQuery({ published: number ? String(number) : undefined })}
              className="mr-auto w-72"
            />
            {ended && <CsvButtons comparison={comparison} />}
          </div>
          {ended && (
            <a className="link self-start" href={href('compare/timetables', { left, right })}>
              {many.seeBest}
            </a>
          )}
        </div>
      </div>
      {ended && <RunList comparison={comparison} />}
    </>
  );
});
