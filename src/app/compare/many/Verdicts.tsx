import { useMemo, type ReactNode } from 'react';
import { describeDuels, describeVerdict, entrantNames } from '../../../messages/comparison-text';
import type { Measure } from '../../../runs/many/statistics';
import { SIGNIFICANCE, verdictsOf } from '../../../runs/many/verdict';
import type { Comparison } from '../../../school/comparison';
import { useMessages } from '../../store/preferences';
import { Disclosure } from '../../ui/Disclosure';

export function Verdicts({
  comparison: { setup, runs },
  measure,
}: {
  comparison: Comparison;
  measure: Measure;
}): ReactNode {
  const messages = useMessages();
  const { compare } = messages;
  const names = entrantNames(setup.entrants, messages);
  const verdicts = useMemo(() => verdictsOf(setup, runs, measure), [setup, runs, measure]);
  if (verdicts.length === 0) return null;
  return (
    <section aria-label={compare.verdict.title} className="card px-4 pt-3 pb-1">
      <dl className="grid gap-x-8 gap-y-2 sm:grid-cols-2">
        {verdicts.map((verdict) => (
          <div key={verdict.stage}>
            <dt className="text-xs font-medium text-muted">{compare.stages[verdict.stage]}</dt>
            <dd className="text-base font-semibold">{describeVerdict(verdict, names, messages)}</dd>
          </div>
        ))}
      </dl>
      {runs.every(({ final }) => final.hard > 0) && (
        <p className="pt-2 text-must">{compare.verdict.noneValid}</p>
      )}
      <Disclosure title={compare.verdict.details} className="text-xs text-muted">
        <div className="grid gap-x-8 gap-y-2 sm:grid-cols-2">
          {verdicts.map((verdict) => (
            <ul
              key={verdict.stage}
              aria-label={compare.stages[verdict.stage]}
              className="text-ink tabular-nums"
            >
              {describeDuels(verdict, names, messages).map((line) => (
                <li key={line}>{line}</li>
              ))}
            </ul>
          ))}
        </div>
        <p className="py-2">{compare.verdict.test(SIGNIFICANCE)}</p>
      </Disclosure>
    </section>
  );
}
