import { Play } from 'lucide-react';
import type { ReactNode } from 'react';
import { PARAMETERS } from '../../runs/methods';
import type { Comparison, Entrant } from '../../school/comparison';
import { MOST_SECONDS } from '../build/settings';
import { PENS } from '../chart/pens';
import { useMessages } from '../store/preferences';
import { setQuery } from '../store/route';
import { Button } from '../ui/Button';
import { Checkbox } from '../ui/Checkbox';
import { NumberField } from '../ui/NumberField';
import { SegmentedControl } from '../ui/SegmentedControl';
import { entrantOf, MOST_SEEDS, useDraft } from './draft';
import { startComparison, stopComparison, useIsComparing } from './session';

const EXTRAS = ['anneal', 'refine'] as const;
const UNITS = ['generations', 'seconds'] as const;
const MOST = { generations: PARAMETERS.pso.generations.max, seconds: MOST_SECONDS };

function Extra({ method }: { method: Entrant['method'] }): ReactNode {
  const { build } = useMessages();
  const entrants = useDraft((draft) => draft.entrants);
  const others = entrants.filter((entrant) => entrant.method !== method);
  const isIn = others.length < entrants.length;
  return (
    <Checkbox
      isSelected={isIn}
      isDisabled={isIn ? others.length < 2 : entrants.length >= PENS.length}
      onChange={(wanted) =>
        useDraft.setState({ entrants: wanted ? [...entrants, entrantOf(method)] : others })
      }
    >
      {build.methods.kinds[method].name}
    </Checkbox>
  );
}

/** The button that starts a comparison, and the few choices that most people make. */
export function SetupBar({ kind, label }: { kind: Comparison['kind']; label: string }): ReactNode {
  const { compare, build } = useMessages();
  const words = compare.setup;
  const { unit, amounts, seeds } = useDraft();
  const busy = useIsComparing();

  function start(): void {
    setQuery({ id: undefined });
    void startComparison(kind);
  }

  if (busy) {
    return (
      <p className="flex items-center gap-3 text-muted">
        {compare.busy}
        <Button onPress={stopComparison}>{build.run.stop}</Button>
      </p>
    );
  }
  return (
    <div className="flex flex-wrap items-end gap-x-6 gap-y-3">
      <Button variant="primary" size="lg" icon={Play} onPress={start}>
        {label}
      </Button>
      {kind === 'many' && (
        <NumberField
          label={words.seeds}
          value={seeds}
          minValue={2}
          maxValue={MOST_SEEDS}
          step={1}
          onChange={(value) => useDraft.setState({ seeds: value || seeds })}
          className="w-36"
        />
      )}
      <div role="group" aria-label={words.also} className="flex flex-col gap-1">
        <span className="text-xs font-medium text-muted">{words.also}</span>
        <div className="flex h-8 items-center gap-4">
          {EXTRAS.map((method) => (
            <Extra key={method} method={method} />
          ))}
        </div>
      </div>
      <div className="flex items-end gap-2">
        <SegmentedControl
          showLabel
          label={words.equal}
          options={UNITS.map((id) => ({ id, label: words.units[id] }))}
          value={unit}
          onChange={(chosen) => useDraft.setState({ unit: chosen })}
        />
        <NumberField
          label={build.chart[unit]}
          value={amounts[unit]}
          minValue={1}
          maxValue={MOST[unit]}
          step={1}
          onChange={(value) => useDraft.setState({ amounts: { ...amounts, [unit]: value || amounts[unit] } })}
          className="w-24"
        />
      </div>
      <p className="flex min-h-8 min-w-44 flex-1 items-center text-xs text-muted">{words.unitHints[unit]}</p>
    </div>
  );
}
