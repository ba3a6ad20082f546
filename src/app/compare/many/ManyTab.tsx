import { ChartScatter } from 'lucide-react';
import type { ReactNode } from 'react';
import { useMessages } from '../../store/preferences';
import { EmptyState } from '../../ui/EmptyState';
import { Notices } from '../Notices';
import { useShown } from '../session';
import { SessionBar } from '../SessionBar';
import { SetupBar } from '../SetupBar';
import { Results } from './Results';

export function ManyTab(): ReactNode {
  const words = useMessages().compare.many;
  const { comparison, underWay } = useShown('many');
  return (
    <>
      {underWay ? <SessionBar /> : <SetupBar kind="many" label={words.start} />}
      {comparison && <Notices comparison={comparison} />}
      {comparison?.runs.length ? (
        <Results key={comparison.id} comparison={comparison} ended={!underWay} />
      ) : (
        <EmptyState icon={ChartScatter} title={words.emptyTitle}>
          {underWay ? words.waiting : words.emptyText}
        </EmptyState>
      )}
    </>
  );
}
